import { CommanderError } from 'commander';
import type { Ambiguity } from '../../core/formats/input/choices.ts';
import type { Locale } from '../../core/language/locale.ts';
import { describe, Refusal } from '../../core/language/notices/notices.ts';
import { printable } from './print.ts';

const EXIT = { done: 0, refused: 1, usage: 2, targetUnmet: 3 };

/** The command was called wrongly, whatever its file holds. */
export class UsageError extends Error {}

/** A refusal that is about another file than the command's own FILE. */
export class FileRefusal extends Error {
  readonly path: string;
  readonly refusal: Refusal;

  constructor(path: string, refusal: Refusal) {
    super(`${path}: ${refusal.message}`);
    this.path = path;
    this.refusal = refusal;
  }
}

/** Does `work`, and lays what it refuses at the door of `path`. */
export async function concerning<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Refusal ? new FileRefusal(path, error) : error;
  }
}

/** Says what went wrong, without a stack, and returns the exit code. */
export function reportFailure(error: unknown, file: string | undefined, locale: Locale): number {
  // Commander has printed its own errors, and ends --help and --version the same way.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
  if (error instanceof FileRefusal) return reportFailure(error.refusal, error.path, locale);
  if (error instanceof UsageError) {
    complain([`error: ${error.message}`, 'Add --help to see how it is used.']);
    return EXIT.usage;
  }
  const reason = error instanceof Error ? error.message : String(error);
  const refusal = error instanceof Refusal ? error : new Refusal('internal-fault', { reason });
  complain([`${file ?? 'tautline'}: ${describe(refusal, locale)}`, ...flagsThatAnswer(refusal)]);
  return refusal.code.startsWith('target-') ? EXIT.targetUnmet : EXIT.refused;
}

function flagsThatAnswer({ code, params }: Refusal): string[] {
  if (!code.startsWith('ambiguous-')) return [];
  const { question, answers, readings } = params as Ambiguity;
  const flag = `--${question.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  return answers.map((answer, at) =>
    answer === readings[at] ? `  ${flag} ${JSON.stringify(answer)}` : `  ${flag} ${answer}  →  ${readings[at]}`,
  );
}

function complain(lines: string[]): void {
  process.stderr.write(`${lines.map(printable).join('\n')}\n`);
}
