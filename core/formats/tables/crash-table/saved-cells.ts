/**
 * A template comes filled with the figures that the tasks have, and may come back after those have changed.
 * Its last column repeats what was filled in, so that only the cells that somebody changed are read.
 */

import type { Notation } from '../../../notation/notation.ts';
import { readNumber } from '../../../notation/numbers.ts';
import { givenDurationOf } from '../../../project/crash-data.ts';
import type { Task } from '../../../project/task.ts';
import { normalCostOf } from '../../../project/task.ts';
import type { Cell, SheetRow } from '../sheet/sheet.ts';
import { cellIn, has, type Table, textIn } from '../table/table.ts';

/** The list of options is last, since it alone may hold the separator. */
export const FILLED_FIELDS = ['cost', 'crashDuration', 'crashCost', 'extraCost', 'costPerDay', 'options'] as const;
export type FilledField = (typeof FILLED_FIELDS)[number];

const SEPARATOR = '|';

export function savedCell(cells: (Cell | undefined)[]): string {
  return cells.map((cell) => cell ?? '').join(SEPARATOR);
}

function savedIn(table: Table, row: SheetRow): string[] | undefined {
  const saved = textIn(table, row, 'saved').split(SEPARATOR);
  const last = FILLED_FIELDS.length - 1;
  return saved.length > last ? [...saved.slice(0, last), saved.slice(last).join(SEPARATOR)] : undefined;
}

/** The fields of a template's row that are as they were saved. In any other table there are none. */
function untouchedIn(table: Table, row: SheetRow, { decimal }: Notation): FilledField[] {
  const saved = savedIn(table, row);
  if (!saved) return [];
  return FILLED_FIELDS.filter((field, at) => {
    const [was, cell, text] = [saved[at], cellIn(table, row, field), textIn(table, row, field)];
    // A spreadsheet may write the same number with other marks.
    const figure = typeof cell === 'number' ? cell : readNumber(text, decimal);
    return text === '' || text === was || (was !== '' && Math.abs((figure ?? Number.NaN) - Number(was)) < 1e-6);
  });
}

/** All the crash data that the row was saved with has been rubbed out. */
export function isWithdrawn(table: Table, row: SheetRow): boolean {
  const [, ...saved] = savedIn(table, row) ?? [];
  const [, ...fields] = FILLED_FIELDS;
  const wasFilled = fields.some((field, at) => saved[at] && has(table, field));
  return wasFilled && fields.every((field) => textIn(table, row, field) === '');
}

export function isUntouched(table: Table, row: SheetRow, notation: Notation): boolean {
  return untouchedIn(table, row, notation).length === FILLED_FIELDS.length;
}

/** A task without figures of its own takes the saved ones, so that a template can carry prices to another project. */
export function withoutUntouched(table: Table, row: SheetRow, task: Task, notation: Notation): SheetRow {
  const untouched = untouchedIn(table, row, notation);
  const isNew = (field: FilledField) => !untouched.includes(field);
  const isSaved = (field: FilledField) => !isNew(field) && textIn(table, row, field) !== '';
  const hasNewPrice = isNew('crashCost') || isNew('extraCost') || isNew('costPerDay');
  const hasOwn = givenDurationOf(task.crash) !== undefined;
  const takesSaved = !hasOwn && (isSaved('crashDuration') || isSaved('options'));

  function isRead(field: FilledField): boolean {
    if (field === 'cost') return takesSaved || normalCostOf(task) === 0;
    // An option that is given beside a list is added to it.
    if (field === 'options') return takesSaved || isNew('crashDuration');
    return field === 'crashDuration' ? takesSaved || hasNewPrice : takesSaved && !hasNewPrice;
  }
  const passed = untouched.filter((field) => !isRead(field)).map((field) => table.columns[field]);
  return { ...row, cells: row.cells.map((cell, column) => (passed.includes(column) ? '' : cell)) };
}
