import { previewEdit } from '../../../core/editing/apply-edit.ts';
import type { Edit, TaskChange } from '../../../core/editing/edit.ts';
import { givenDurationOf } from '../../../core/project/crash-data.ts';
import { labelOf } from '../../../core/project/names.ts';
import { outlineOf, taskOf } from '../../../core/project/outline.ts';
import { currentProject, edit, editWithUndo } from '../../state/session.ts';
import { toast } from '../../state/toasts.ts';
import { isFiltered } from '../cells/order.ts';
import type { ShownTask } from '../cells/rows.ts';
import { TASKS } from '../common/messages.ts';
import { showAdded, unfoldTo, useView } from '../common/view.ts';
import type { Cursor } from './cursor.ts';
import { goTo } from './place.ts';

/** Adds a task above the selection. */
export function addTask(cursor: Cursor): void {
  const [below] = cursor.rows;
  const at = below?.index ?? currentProject().tasks.length;
  void edit({ kind: 'insertTasks', at, count: 1 });
  const { uid } = currentProject().tasks[at];
  showAdded([uid], below?.task.uid);
  goTo({ uid, row: cursor.bounds.top, column: 'name' });
}

export function deleteTasks(cursor: Cursor): void {
  const uids = cursor.meant;
  const deleted = new Set(uids);
  const { tasks, terms } = currentProject();
  const change: Edit = { kind: 'deleteTasks', uids };
  if (terms.milestone !== undefined && deleted.has(terms.milestone)) {
    void editWithUndo(change, { message: TASKS.aimDeleted, params: { name: labelOf(taskOf(tasks, terms.milestone)) } });
  } else if (uids.length > 0) void edit(change);
  if (cursor.rows.some((row) => !deleted.has(row.task.uid))) toast({ message: TASKS.summaryKept });
  cursor.moveTo({ row: cursor.bounds.top, column: cursor.active.column });
}

/** Indents or outdents the selection. A summary moves with its subtasks. */
export function shiftLevel(cursor: Cursor, rows: ShownTask[], by: 1 | -1): void {
  if (!canShiftLevel(cursor, by)) return;
  const { tasks } = currentProject();
  const changes = cursor.meant.map((uid) => ({ uid, level: taskOf(tasks, uid).level + by }));
  const change: Edit = { kind: 'changeTasks', changes };
  if (isFiltered(useView.getState().arrangement) && regroupsHiddenTasks(change, rows)) {
    toast({ message: TASKS.hiddenWouldMove });
    return;
  }
  const names = pricesClearedBy(change);
  void (names.length > 0 ? editWithUndo(change, { message: TASKS.summaryUnpriced, params: { names } }) : edit(change));
  unfoldTo(cursor.rows.map((row) => row.task.uid));
}

/** The tasks that would become summaries, and so lose figures that the user gave. */
function pricesClearedBy(change: Edit): string[] {
  const project = currentProject();
  const { tasks } = previewEdit(project, change);
  return project.tasks
    .filter(({ crash }, index) => givenDurationOf(crash) !== undefined && !tasks[index].crash)
    .map(labelOf);
}

export function canShiftLevel({ meant }: Cursor, by: 1 | -1): boolean {
  const { tasks } = currentProject();
  const { indexOf } = outlineOf(tasks);
  if (meant.length === 0 || useView.getState().arrangement.sort) return false;
  if (by < 0) return meant.every((uid) => taskOf(tasks, uid).level > 1);
  const first = indexOf.get(meant[0]) ?? 0;
  return (tasks[first - 1]?.level ?? 0) >= tasks[first].level;
}

/** An indent can make a summary of the hidden task above, and an outdent takes in the hidden tasks below. */
function regroupsHiddenTasks(change: Edit, rows: ShownTask[]): boolean {
  const project = currentProject();
  const [before, after] = [project, previewEdit(project, change)].map(({ tasks }) => outlineOf(tasks));
  const shown = new Set(rows.map((row) => row.index));
  return project.tasks.some(
    (_, index) =>
      !shown.has(index) && (before.parent[index] !== after.parent[index] || before.end[index] !== after.end[index]),
  );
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
