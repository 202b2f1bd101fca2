import { DAY, HOUR, type Moment, type Seconds, type Span } from '../../../calendar/time.ts';
import { Refusal } from '../../../language/notices/notices.ts';
import { parseDate } from '../../../notation/dates.ts';
import type { Notation } from '../../../notation/notation.ts';
import { parseMoney } from '../../../notation/numbers.ts';
import { parseSpan } from '../../../notation/spans.ts';
import type { Constraint, Task } from '../../../project/task.ts';
import type { SheetRow } from '../sheet/sheet.ts';
import { crashReader } from '../table/crash-cells.ts';
import { notationIn } from '../table/heading-units.ts';
import type { Field } from '../table/headings.ts';
import type { Identity } from '../table/identities.ts';
import { has, placeOf, readCell, type Table, textIn } from '../table/table.ts';
import { parseConstraintType, parseYesNo } from '../table/words.ts';

/** What a date without a time means, in a table's working day. */
export const MORNING: Seconds = 8 * HOUR;
const EVENING: Seconds = 17 * HOUR;

const TIMING_FIELDS: Field[] = ['constraint', 'deadline', 'manualStart', 'manualFinish'];

/** One task for each row, as yet without links. */
export function readTasks(table: Table, identities: Identity[], levels: number[], notation: Notation): Task[] {
  const durationNotation = notationIn(table, 'duration', notation);
  const readSpan = (text: string) => parseSpan(text, durationNotation);
  const costNotation = notationIn(table, 'cost', notation);
  const readMoney = (text: string) => parseMoney(text, costNotation);
  const readCrash = crashReader(table, notation);
  const hasDates = TIMING_FIELDS.some((field) => has(table, field));

  return table.rows.map((row, at) => {
    const { uid, id, name } = identities[at];
    const isSummary = levels[at + 1] > levels[at];
    const duration = readCell(table, row, 'duration', readSpan) ?? noDuration(table, row, isSummary);
    const task: Task = { uid, id, name, level: levels[at], duration, links: [] };
    const cost = readCell(table, row, 'cost', readMoney);
    if (cost !== undefined) task.cost = cost;
    const crash = readCrash(row, task);
    if (crash) task.crash = crash;
    if (isInactive(table, row)) task.inactive = true;
    if (hasDates) addDates(task, table, row, notation);
    return task;
  });
}

function noDuration(table: Table, row: SheetRow, isSummary: boolean): Span {
  if (isSummary || readCell(table, row, 'milestone', parseYesNo)) return { seconds: 0, unit: 'day' };
  throw new Refusal('table-duration-missing', placeOf(table, row, 'duration'));
}

function isInactive(table: Table, row: SheetRow): boolean {
  // Russian `нет` is also a word for an empty cell.
  return readCell(table, row, 'active', parseYesNo) === false || /^нет$/i.test(textIn(table, row, 'active'));
}

function addDates(task: Task, table: Table, row: SheetRow, notation: Notation): void {
  const dateIn = (field: Field, time: Seconds) =>
    readCell(table, row, field, (text) => parseCellDate(text, notation, time));
  const required = (field: Field, time: Seconds) => {
    const date = dateIn(field, time);
    if (date === undefined) throw new Refusal('table-cell-empty', placeOf(table, row, field));
    return date;
  };

  const type = readCell(table, row, 'constraint', parseConstraintType) ?? 'ASAP';
  if (type === 'ALAP') task.constraint = { type };
  else if (type !== 'ASAP') task.constraint = { type, date: required('constraintDate', timeOf(type)) };

  const deadline = dateIn('deadline', EVENING);
  if (deadline !== undefined) task.deadline = deadline;
  const start = dateIn('manualStart', MORNING);
  if (start === undefined) return;
  task.manual = { start, finish: required('manualFinish', EVENING) };
  if (task.manual.finish < start) throw new Refusal('table-finish-before-start', { row: row.number });
}

/** A spreadsheet's date that has lost its format is a count of days, with 1970-01-01 as day 25569. */
export function parseCellDate(text: string, notation: Notation, defaultTime: Seconds): Moment {
  if (!/^\d{5}(?:[.,]\d+)?$/.test(text)) return parseDate(text, notation, defaultTime);
  const days = Number(text.replace(',', '.')) - 25_569;
  return Number.isInteger(days) ? days * DAY + defaultTime : Math.round(days * DAY);
}

function timeOf(type: Constraint['type']): Seconds {
  return type.includes('F') ? EVENING : MORNING;
}
