import type { SheetRow } from '../sheet/sheet.ts';
import type { Field } from './headings.ts';
import { cellIn, has, type Table } from './table.ts';

/** A piece of a cell that says something about how the table is written. */
export interface Clue {
  text: string;
  row: SheetRow;
  field: Field;
}

export const TIME_FIELDS: Field[] = ['duration', 'crashDuration', 'reduction'];
export const MONEY_FIELDS: Field[] = ['cost', 'crashCost', 'extraCost', 'costPerDay'];
export const LINK_FIELDS: Field[] = ['linkDetails', 'predecessors', 'uidPredecessors', 'successors'];
export const DATE_FIELDS: Field[] = ['constraintDate', 'deadline', 'manualStart', 'manualFinish', 'projectStart'];

/** Every match of a global `pattern` in the text cells of `fields`. */
export function cluesIn(table: Table, fields: Field[], pattern: RegExp): Clue[] {
  const clues: Clue[] = [];
  for (const field of fields.filter((wanted) => has(table, wanted))) {
    for (const row of table.rows) {
      const cell = cellIn(table, row, field);
      if (typeof cell === 'string') for (const text of cell.match(pattern) ?? []) clues.push({ text, row, field });
    }
  }
  return clues;
}
