import { z } from 'zod';
import type { Params } from '../../language/messages.ts';
import { Refusal } from '../../language/notices/notices.ts';

/** The user's answers to what a file leaves open. */
export const choicesSchema = z.object({
  decimal: z.enum(['point', 'comma']).optional(),
  /** What the comma in `3FS+2,5` does. */
  linkComma: z.enum(['separator', 'decimal']).optional(),
  dateOrder: z.enum(['day-first', 'month-first']).optional(),
  /** Whether empty rows have row numbers, in a table without ids. */
  emptyRows: z.enum(['counted', 'skipped']).optional(),
  sheet: z.string().optional(),
  encoding: z.string().optional(),
});

export type Choices = z.infer<typeof choicesSchema>;

type ChoiceName = keyof typeof CODES;

/** The parameters that every `ambiguous-…` refusal has. `readings[i]` is what the file says under `answers[i]`. */
export type Ambiguity = Params & { question: ChoiceName; answers: string[]; readings: string[] };

/** A refusal that a choice can lift. Each reading is what the answer at its index would make of the file. */
export function ambiguity<Asked extends ChoiceName>(
  question: Asked,
  answers: NonNullable<Choices[Asked]>[],
  readings: string[],
  params: Params = {},
): Refusal {
  return new Refusal(CODES[question], { ...params, question, answers, readings });
}

const CODES = {
  decimal: 'ambiguous-number',
  linkComma: 'ambiguous-links',
  dateOrder: 'ambiguous-date',
  emptyRows: 'ambiguous-row-number',
  sheet: 'ambiguous-sheet',
} as const;
