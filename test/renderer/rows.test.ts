import { expect, test } from 'vitest';
import type { Task } from '../../core/project/task.ts';
import { filteredRows, outlineRows, type ShownTask, sortedRows, tasksMeant } from '../../renderer/tasks/cells/rows.ts';

const LEVELS = { house: 1, shell: 2, dig: 3, pour: 3, inside: 2, paint: 3, garden: 1 };
const tasks = Object.entries(LEVELS).map(
  ([uid, level]): Task => ({ uid, id: uid, name: uid, level, duration: { seconds: 0, unit: 'day' }, links: [] }),
);
const meantBy = (uid: string, rows: ShownTask[]) =>
  tasksMeant(
    tasks,
    rows.filter((row) => row.task.uid === uid),
    rows,
  );

test('a summary means its subtasks, collapsed or not', () => {
  for (const collapsed of [[], ['shell']])
    expect(meantBy('shell', outlineRows(tasks, new Set(collapsed)))).toEqual(['shell', 'dig', 'pour']);
});

test('under a filter, a summary means only what is shown, and itself only if nothing of it is hidden', () => {
  expect(meantBy('house', filteredRows(tasks, ['pour', 'paint']))).toEqual(['pour', 'inside', 'paint']);
  expect(meantBy('shell', filteredRows(tasks, ['shell']))).toEqual([]);
});

test('a sorted list means no summary, and passes over deleted tasks', () => {
  const rows = sortedRows(tasks, ['paint', 'gone', 'inside', 'dig']);
  expect(tasksMeant(tasks, rows, rows)).toEqual(['dig', 'paint']);
});
