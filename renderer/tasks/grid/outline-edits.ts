import type { TaskChange } from '../../../core/editing/edit.ts';
import { withSubtasks } from '../../../core/editing/rows.ts';
import { currentProject, edit } from '../../state/session.ts';
import { isFiltered } from '../cells/rows.ts';
import { changeView, useView, WHOLE_OUTLINE } from '../common/view.ts';
import type { Cursor } from './cursor.ts';

/** Adds a task above the selection, and shows the whole outline, since a blank task would pass no filter. */
export function addTask(cursor: Cursor): void {
  const view = useView.getState();
  const at = cursor.rows[0]?.index ?? currentProject().tasks.length;
  const isRearranged = isFiltered(view) || view.sort !== undefined;
  if (isRearranged) changeView({ ...WHOLE_OUTLINE, collapsed: new Set() });
  void edit({ kind: 'insertTasks', at, count: 1 });
  const cell = { row: isRearranged ? at : cursor.bounds.top, column: 0 };
  cursor.choose({ active: cell, corner: cell });
}

export function deleteTasks(cursor: Cursor): void {
  void edit({ kind: 'deleteTasks', uids: uidsIn(cursor) });
  cursor.moveTo({ row: cursor.bounds.top, column: cursor.active.column });
}

/** Indents or outdents the selection. A summary moves with its subtasks. */
export function shiftLevel(cursor: Cursor, by: 1 | -1): void {
  if (!canShiftLevel(cursor, by)) return;
  const { tasks } = currentProject();
  const moving = withSubtasks(tasks, uidsIn(cursor));
  const changes = tasks.filter((task) => moving.has(task.uid)).map(({ uid, level }) => ({ uid, level: level + by }));
  void edit({ kind: 'changeTasks', changes });
}

export function canShiftLevel({ rows }: Cursor, by: 1 | -1): boolean {
  if (rows.length === 0 || useView.getState().sort) return false;
  if (by < 0) return rows.every((row) => row.task.level > 1);
  return (currentProject().tasks[rows[0].index - 1]?.level ?? 0) >= rows[0].task.level;
}

/** Links each selected task to the one above it, finish to start. */
export function linkTasks(cursor: Cursor): void {
  const tasks = cursor.rows.filter((row) => row.expanded === undefined).map((row) => row.task);
  const changes = tasks.slice(1).flatMap(({ uid, links }, above): TaskChange[] => {
    const from = tasks[above].uid;
    return links.some((link) => link.from === from) ? [] : [{ uid, links: [...links, { from, type: 'FS' }] }];
  });
  void edit({ kind: 'changeTasks', changes });
}

function uidsIn(cursor: Cursor) {
  return cursor.rows.map((row) => row.task.uid);
}
