import type { Finding, Refusal } from '../../../language/notices/notices.ts';
import type { DecimalMark } from '../../../notation/notation.ts';
import { decimalMarkIn, hasTwoReadings, splitAmount } from '../../../notation/numbers.ts';
import { ambiguity } from '../../input/choices.ts';
import type { Cell } from '../sheet/sheet.ts';
import { type Clue, cluesIn, LINK_FIELDS, MONEY_FIELDS, TIME_FIELDS } from './clues.ts';
import { placeOf, type Table, textIn } from './table.ts';

const FIGURE_WITH_MARK = /(?<![\d.,])\d{1,20}(?:[\s'’.,]\d{1,3}){0,6}[.,]\d+/g;
/** An option's name may hold any figure, and a comma after its cost may begin the next option. */
const OPTION_COST = new RegExp(`(?<=:\\D{0,5})${FIGURE_WITH_MARK.source}(?![\\d.]*\\p{L}*:)`, 'gu');
const OPTION_DURATION = /(?<=^|;\s?)\d+[.,]\d+/g;
const LAG_WITH_MARK = /(?<=[+-])\d+(?:\.\d+|,\d+(?=\s*(?:%|\p{Ll})))/gu;
const SMALL_WHOLE = /(?:^|:)\s*\d{1,3}\s*(?:$|;)/g;

/** What the mark in `1,250` does in this table. A mere likelihood adds a finding, and an open question is refused. */
export function detectDecimalMark(table: Table, findings: Finding[]): DecimalMark {
  const figures = figuresWithMarks(table);
  const proven = new Set(figures.flatMap(({ text }) => decimalMarkIn(text) ?? []));
  if (proven.size === 1) return [...proven][0];
  const open = figures.filter(({ text }) => hasTwoReadings(text));
  if (open.length === 0) return '.';

  const grouped = surelyGrouped(table, open);
  if (grouped) return markBeside(grouped);
  if (proven.size === 0 && fitsPlainCsv(table, open)) return '.';
  const likely = proven.size === 0 ? likelyGrouped(open) : undefined;
  if (!likely) throw openNumber(table, open[0]);
  const params = { ...placeOf(table, likely.row, likely.field), text: likely.text, reading: ungrouped(likely.text) };
  findings.push({ level: 'warning', code: 'table-thousands-assumed', params });
  return markBeside(likely);
}

function figuresWithMarks(table: Table): Clue[] {
  const hasMark = (cell: Cell) => typeof cell === 'string' && (cell.includes('.') || cell.includes(','));
  const marked = { ...table, rows: table.rows.filter(({ cells }) => cells.some(hasMark)) };
  return [
    cluesIn(marked, [...TIME_FIELDS, ...MONEY_FIELDS], FIGURE_WITH_MARK),
    cluesIn(marked, ['options'], OPTION_DURATION),
    cluesIn(marked, ['options'], OPTION_COST),
    cluesIn(marked, LINK_FIELDS, LAG_WITH_MARK),
  ].flat();
}

/** A figure whose mark must separate thousands: a price has no third decimal, and five is not `5,000` beside `600`. */
function surelyGrouped(table: Table, open: Clue[]): Clue | undefined {
  const withSmallWholes = new Set(cluesIn(table, [...MONEY_FIELDS, 'options'], SMALL_WHOLE).map(({ field }) => field));
  return open.find(({ text, row, field }) => {
    const isPrice = MONEY_FIELDS.includes(field) && splitAmount(textIn(table, row, field)).currency !== undefined;
    return isPrice || (text.endsWith('0') && withSmallWholes.has(field));
  });
}

/** Commas between cells go with a decimal point, but a task of `1,500` days is too unlikely to assume. */
function fitsPlainCsv(table: Table, open: Clue[]): boolean {
  const isLongTask = ({ text, row, field }: Clue) =>
    TIME_FIELDS.includes(field) && text.includes(',') && !/\d\s*(?:h|min)/i.test(textIn(table, row, field));
  return table.delimiter === ',' && !open.some(isLongTask);
}

/** A figure whose mark probably separates thousands, being one of several round costs such as `5.000` and `12.500`. */
function likelyGrouped(open: Clue[]): Clue | undefined {
  const round = open.filter(({ text, field }) => MONEY_FIELDS.includes(field) && text.endsWith('0'));
  return round.length > 1 && new Set(open.map(markBeside)).size === 1 ? round[0] : undefined;
}

/** The decimal mark of a table in which this figure has a thousands separator. */
function markBeside({ text }: Clue): DecimalMark {
  return text.includes(',') ? '.' : ',';
}

function ungrouped(figure: string): string {
  return figure.replace(/[.,]/, '');
}

function openNumber(table: Table, { text, row, field }: Clue): Refusal {
  const fraction = String(Number(text.replace(',', '.')));
  const readings = ['.', ','].map((mark) => (text.includes(mark) ? fraction : ungrouped(text)));
  return ambiguity('decimal', ['point', 'comma'], readings, { ...placeOf(table, row, field), text });
}
