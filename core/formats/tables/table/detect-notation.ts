import { formatMoment, type Units } from '../../../calendar/time.ts';
import type { Finding } from '../../../language/notices/notices.ts';
import { parseDate } from '../../../notation/dates.ts';
import { type Notation, type NotationLanguage, plainNotation } from '../../../notation/notation.ts';
import { splitQuantity } from '../../../notation/spans.ts';
import { meaningsOfUnit } from '../../../notation/unit-words.ts';
import { ambiguity, type Choices } from '../../input/choices.ts';
import { cluesIn, DATE_FIELDS, TIME_FIELDS } from './clues.ts';
import { detectDecimalMark } from './decimal-mark.ts';
import { has, headingIn, placeOf, type Table, textIn } from './table.ts';

const MARKS = { point: '.', comma: ',' } as const;
const SLASHED_DATE = /(?<!\d)(\d\d?)[/-](\d\d?)[/-]\d\d/g;

/** Settles by the whole table what a single cell leaves open, and asks where the table does not settle it. */
export function detectNotation(table: Table, units: Units, choices: Choices, findings: Finding[]): Notation {
  return {
    ...plainNotation(units),
    language: detectLanguage(table),
    decimal: choices.decimal ? MARKS[choices.decimal] : detectDecimalMark(table, findings),
    dayFirst: choices.dateOrder ? choices.dateOrder === 'day-first' : detectDayFirst(table),
  };
}

/** Only German and Italian read a unit otherwise than the rest, and their other units give them away. */
function detectLanguage(table: Table): NotationLanguage {
  const entries = new Set(cluesIn(table, TIME_FIELDS, /^.{1,20}\p{L}.{0,20}$/gu).map((clue) => clue.text));
  for (const entry of entries) {
    const meanings = meaningsOfUnit(splitQuantity(entry)?.word ?? '');
    for (const language of ['de', 'it'] as const) {
      if (meanings.length > 0 && meanings.every((meaning) => meaning.language === language)) return language;
    }
  }
  const heading = headingIn(table, 'duration');
  if (/^dauer/i.test(heading)) return 'de';
  return /^durata/i.test(heading) ? 'it' : 'en';
}

function detectDayFirst(table: Table): boolean {
  const parts = (text: string) => text.split(/[/-]/).map(Number);
  // The start and finish columns are not read, but they are written like the others.
  const everywhere = DATE_FIELDS.some((field) => has(table, field))
    ? table.rows.flatMap((row) => row.cells.flatMap((cell) => (String(cell).match(SLASHED_DATE) ?? []).map(parts)))
    : [];
  const [dayFirst, monthFirst] = [0, 1].map((at) => everywhere.some((date) => date[at] > 12));
  if (dayFirst !== monthFirst) return dayFirst;

  const open = cluesIn(table, DATE_FIELDS, SLASHED_DATE).find(({ text }) => {
    const [first, second] = parts(text);
    return first !== second && first <= 12 && second <= 12;
  });
  if (!open) return true;
  const { row, field } = open;
  const text = textIn(table, row, field);
  const readings = [true, false].map((dayFirst) => formatMoment(parseDate(text, { dayFirst })).slice(0, 10));
  throw ambiguity('dateOrder', ['day-first', 'month-first'], readings, { ...placeOf(table, row, field), text });
}
