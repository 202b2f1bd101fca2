import { Refusal } from '../../../language/notices/notices.ts';
import { excerpt } from '../../../notation/notation.ts';
import type { Uid } from '../../../project/task.ts';
import type { Field } from './headings.ts';
import { has, placeOf, type Table, textIn } from './table.ts';

export interface Identity {
  uid: Uid;
  id: string;
  name: string;
}

/** The column that says what predecessor lists call each task. Without one, they go by names or row numbers. */
export function idFieldOf(table: Table): Field | undefined {
  return (['id', 'uid'] as const).find((field) => has(table, field));
}

export function readIdentities(table: Table): Identity[] {
  const names = table.rows.map((row) => textIn(table, row, 'name'));
  const idField = idFieldOf(table);
  const ids = idField ? readKeys(table, idField) : standInIds(names);
  const uids = has(table, 'uid') && idField !== 'uid' ? readKeys(table, 'uid') : ids;
  return ids.map((id, at) => ({ uid: uids[at], id, name: has(table, 'name') ? names[at] : id }));
}

function standInIds(names: string[]): string[] {
  const areDistinct = new Set(names).size === names.length && !names.includes('');
  return areDistinct ? names : names.map((_, at) => String(at + 1));
}

function readKeys(table: Table, field: Field): string[] {
  const rowOfKey = new Map<string, number>();
  // Data tools write a column of whole numbers as 1.0, 2.0.
  const areFloats = table.rows.every((row) => /^\d+\.0$/.test(textIn(table, row, field)));
  return table.rows.map((row) => {
    const key = textIn(table, row, field).slice(0, areFloats ? -2 : undefined);
    if (key === '') throw new Refusal('table-cell-empty', placeOf(table, row, field));
    const first = rowOfKey.get(key);
    if (first !== undefined) throw new Refusal('table-id-twice', { row: row.number, first, id: excerpt(key) });
    rowOfKey.set(key, row.number);
    return key;
  });
}
