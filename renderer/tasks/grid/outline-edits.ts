import { previewEdit } from '../../../core/editing/apply-edit.ts';
import type { Edit, SingleEdit, TaskChange } from '../../../core/editing/edit.ts';
import { withSubtasks } from '../../../core/editing/rows.ts';
import { givenDurationOf } from '../../../core/project/crash-data.ts';
import { labelIn, labelOf } from '../../../core/project/names.ts';
import { outlineOf, taskOf } from '../../../core/project/outline.ts';
import type { Task, Uid } from '../../../core/project/task.ts';
import { currentProject, edit, editWithUndo } from '../../state/session.ts';
import { toast, type Wording } from '../../state/toasts.ts';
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

/** A summary that has to stay, because some of its subtasks are hidden, takes none of them with it. */
export function deleteTasks(cursor: Cursor): void {
  const { tasks, terms } = currentProject();
  const meant = new Set(cursor.meant);
  const chosen = cursor.rows.map((row) => row.task.uid).filter((uid) => meant.has(uid));
  const deleted = withSubtasks(tasks, chosen);
  const change: Edit = { kind: 'deleteTasks', uids: chosen };
  if (terms.milestone !== undefined && deleted.has(terms.milestone)) {
    void editWithUndo(change, { message: TASKS.aimDeleted, params: { name: labelOf(taskOf(tasks, terms.milestone)) } });
  } else if (deleted.size > chosen.length) {
    void editWithUndo(change, { message: TASKS.deleted, params: { count: deleted.size } });
  } else if (chosen.length > 0) void edit(change);
  if (chosen.length < cursor.rows.length) toast({ message: TASKS.summaryKept });
  cursor.moveTo({ row: cursor.bounds.top, column: cursor.active.column });
}

/** Indents or outdents the selection. A summary moves with its subtasks. */
export function shiftLevel(cursor: Cursor, rows: ShownTask[], by: 1 | -1): void {
  if (!canShiftLevel(cursor, by)) return;
  const { tasks } = currentProject();
  const changes = cursor.meant.map((uid) => ({ uid, level: taskOf(tasks, uid).level + by }));
  const change: SingleEdit = { kind: 'changeTasks', changes };
  if (isFiltered(useView.getState().arrangement) && regroupsHiddenTasks(change, rows)) {
    toast({ message: TASKS.hiddenWouldMove });
    return;
  }
  void regroup(change);
  unfoldTo(cursor.rows.map((row) => row.task.uid));
}

/** A task that becomes a summary loses its crash data, and its links with its own subtasks. The user is told of both. */
async function regroup(shift: SingleEdit): Promise<void> {
  const project = currentProject();
  const shifted = previewEdit(project, shift);
  const isUnpriced = ({ crash }: Task, index: number) =>
    givenDurationOf(crash) !== undefined && !shifted.tasks[index].crash;
  const names = project.tasks.filter(isUnpriced).map(labelOf);
  const links = linksWithinSummaries(shifted.tasks);
  const written = links.map(({ from, to }) => `${labelIn(project, from)} → ${labelIn(project, to)}`);
  const losses: Wording[] = [];
  if (links.length > 0)
    losses.push({ message: TASKS.summaryUnlinked, params: { count: links.length, links: written } });
  if (names.length > 0) losses.push({ message: TASKS.summaryUnpriced, params: { names } });

  const change: Edit = { kind: 'together', edits: [shift, { kind: 'removeLinks', links }] };
  const [first, second] = losses;
  const isMade = await (first ? editWithUndo(change, first) : edit(shift));
  if (isMade && second) toast(second);
}

function linksWithinSummaries(tasks: readonly Task[]): { from: Uid; to: Uid }[] {
  const { indexOf, end } = outlineOf(tasks);
  const isOver = (summary: number, task: number) => summary < task && task < end[summary];
  return tasks.flatMap(({ uid, links }, index) =>
    links.flatMap(({ from }) => {
      const source = indexOf.get(from) ?? index;
      return isOver(source, index) || isOver(index, source) ? [{ from, to: uid }] : [];
    }),
  );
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
