import { Refusal } from '../../../language/notices/notices.ts';
import { byLooseKey, looseKey } from '../../../notation/keys.ts';
import { excerpt } from '../../../notation/notation.ts';
import type { Project } from '../../../project/project.ts';
import type { Task } from '../../../project/task.ts';
import type { SheetRow } from '../sheet/sheet.ts';
import { has, type Table, textIn } from './table.ts';

/** The columns that can say which task a row is about, the surest first. */
export const KEYS = ['uid', 'id', 'name'] as const;
const MOST_IDS_LISTED = 10;

/** Finds a row's task by the first key that the row fills in. Refuses a key that fits several tasks. */
export function taskFinder(table: Table, { tasks }: Project): (row: SheetRow) => Task | undefined {
  const keys = KEYS.filter((key) => has(table, key));
  const groups = new Map(keys.map((key) => [key, byLooseKey(tasks, (task) => task[key])]));
  return (row) => {
    const key = keys.find((field) => textIn(table, row, field) !== '');
    if (!key) return undefined;
    const text = textIn(table, row, key);
    const alike = groups.get(key)?.get(looseKey(text)) ?? [];
    const found = alike.length > 1 ? alike.filter((task) => task[key].trim() === text) : alike;
    if (alike.length <= 1 || found.length === 1) return found[0];
    const ids = alike.slice(0, MOST_IDS_LISTED).map(({ id }) => id);
    throw new Refusal('crash-row-several', { row: row.number, key: excerpt(text), ids });
  };
}
