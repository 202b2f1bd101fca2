import { LONGEST_FIGURE } from '../../../notation/numbers.ts';
import { meaningsOfUnit } from '../../../notation/unit-words.ts';
import type { Cell } from '../sheet/sheet.ts';
import { type Field, HEADINGS } from './headings.ts';

/** Where each field is, counting from 0. */
export type Columns = Partial<Record<Field, number>>;

interface HeadingMeaning {
  field: Field;
  /** Of two columns for one field, the lower rank is taken. */
  rank: number;
}

const MEANINGS = new Map<string, HeadingMeaning>();
for (const [field, headings] of Object.entries(HEADINGS) as [Field, string][]) {
  for (const [rank, heading] of headings.split(',').entries()) MEANINGS.set(plainHeading(heading), { field, rank });
}

/** A textbook's `Activity` column holds the names, unless a description stands beside it: then it holds the ids. */
const NAME_OR_ID = new Set(['task', 'activity', 'job', 'задача', 'работа', 'операция']);
const CURRENCY_WORD = /^(?:\p{Sc}|usd|eur|gbp|rub|руб|рублей|р)$/u;
const RATE = /(?:\/|(?<!\p{L})(?:per|за|в(?=\s(?:день|час|неделю|месяц)(?!\p{L})))[\s_])\s*(\p{L}+)/iu;

/** Without case, accents, spaces and punctuation: `Task_Name`, `TASK NAME` and `taskName` are one heading. */
function plainHeading(heading: string): string {
  return heading
    .toLowerCase()
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}#№°]/gu, '');
}

/** Splits `Duration (weeks)`, `Стоимость, руб.` or `duration_days` into the heading and the remark after it. */
export function splitHeading(heading: string): { title: string; remark: string } {
  const [, title = heading, remark = ''] = /^([^([,]+)[([,](.*)$/s.exec(heading) ?? [];
  if (remark) return { title, remark: remark.replace(/[)\]]|^\s*(?:in|в)\s/gi, '').trim() };
  const [, start, last = ''] = /^(.+?)[\s_-]+(?:(?:in|в)[\s_])?([^\s_-]+)$/is.exec(heading) ?? [];
  const isRemark = meaningsOfUnit(last).length > 0 || CURRENCY_WORD.test(last.toLowerCase().replace('.', ''));
  return isRemark && !MEANINGS.has(plainHeading(heading)) ? { title: start, remark: last } : { title, remark };
}

function meaningOf(cell: Cell): HeadingMeaning | undefined {
  if (typeof cell === 'number' || cell.length > LONGEST_FIGURE) return undefined;
  const exact = MEANINGS.get(plainHeading(cell));
  if (exact) return exact;
  if (isCrashRate(cell)) return { field: 'costPerDay', rank: 0.5 };
  const remarked = MEANINGS.get(plainHeading(splitHeading(cell.trim()).title));
  return remarked && { ...remarked, rank: remarked.rank + 0.5 };
}

/** The unit of time in `Crash cost per week ($)` or `Доплата, руб./день`. */
export function rateWordIn(heading: string): string | undefined {
  const word = RATE.exec(heading)?.[1];
  return word && meaningsOfUnit(word).length > 0 ? word : undefined;
}

function isCrashRate(heading: string): boolean {
  if (rateWordIn(heading) === undefined) return false;
  const field = MEANINGS.get(plainHeading(splitHeading(heading.split(RATE)[0].trim()).title))?.field;
  return field === 'crashCost' || field === 'extraCost' || field === 'cost';
}

export function matchColumns(headings: readonly Cell[]): Columns {
  const meanings = headings.map(meaningOf);
  const candidates = (field: Field) =>
    meanings
      .flatMap((meaning, column) => (meaning?.field === field ? [{ column, rank: meaning.rank }] : []))
      .sort((one, other) => one.rank - other.rank)
      .map(({ column }) => column);

  const columns: Columns = {};
  for (const meaning of meanings) if (meaning) columns[meaning.field] ??= candidates(meaning.field)[0];
  const names = candidates('name');
  const ids = names.find((column) => isNameOrId(String(headings[column])));
  if (columns.id !== undefined || ids === undefined || names.length < 2) return columns;
  return { ...columns, id: ids, name: names.find((column) => column !== ids) };
}

export function scoreHeader(cells: readonly Cell[]): number {
  return Object.keys(matchColumns(cells)).length;
}

/** Whether a heading is a word such as `Task`, which may as well be a name as stand above the names. */
export function isNameOrId(heading: string): boolean {
  return NAME_OR_ID.has(plainHeading(heading));
}

/** The column that has the same heading as `column`, if there is one. */
export function twinOf(headings: readonly string[], column: number): number | undefined {
  const plain = plainHeading(headings[column] ?? '');
  if (plain === '') return undefined;
  const twin = headings.findIndex((heading, other) => other !== column && plainHeading(heading) === plain);
  return twin < 0 ? undefined : twin;
}
