import { withSubtasks } from '../../../core/editing/rows.ts';
import { outlineOf } from '../../../core/project/outline.ts';
import type { Task, Uid } from '../../../core/project/task.ts';

export interface ShownTask {
  task: Task;
  /** Its place in the project's tasks. */
  index: number;
  indent: number;
  /** Absent from a task without subtasks. */
  expanded?: boolean;
}

export function outlineRows(tasks: readonly Task[], collapsed: ReadonlySet<Uid>): ShownTask[] {
  const outline = outlineOf(tasks);
  const rows: ShownTask[] = [];
  for (let index = 0; index < tasks.length; index++) {
    const task = tasks[index];
    const expanded = outline.isSummary(index) ? !collapsed.has(task.uid) : undefined;
    rows.push({ task, index, indent: task.level - 1, expanded });
    if (expanded === false) index = outline.end[index] - 1;
  }
  return rows;
}

/** The tasks that were found, under their summaries. */
export function filteredRows(tasks: readonly Task[], found: readonly Uid[]): ShownTask[] {
  const { indexOf, parent } = outlineOf(tasks);
  const isKept = new Uint8Array(tasks.length);
  for (const uid of found) {
    for (let at = indexOf.get(uid) ?? -1; at >= 0 && !isKept[at]; at = parent[at]) isKept[at] = 1;
  }
  return outlineRows(tasks, new Set()).filter(({ index }) => isKept[index]);
}

/** A sort leaves the outline out, and with it the summaries. */
export function sortedRows(tasks: readonly Task[], order: readonly Uid[]): ShownTask[] {
  const outline = outlineOf(tasks);
  return order
    .map((uid) => outline.indexOf.get(uid) ?? -1)
    .filter((index) => index >= 0 && !outline.isSummary(index))
    .map((index) => ({ task: tasks[index], index, indent: 0 }));
}

/**
 * The tasks that the selected rows stand for, in the order of the outline. A summary stands for its subtasks too, even
 * when collapsed, but not for those that a filter hides. A summary over a hidden task is itself left out, since it
 * cannot be deleted or moved without that task.
 */
export function tasksMeant(tasks: readonly Task[], selected: readonly ShownTask[], rows: readonly ShownTask[]): Uid[] {
  if (selected.every((row) => row.expanded === undefined))
    return [...selected].sort((one, other) => one.index - other.index).map((row) => row.task.uid);

  const { parent, end } = outlineOf(tasks);
  const isShown = new Uint8Array(tasks.length);
  for (const { index, expanded } of rows) isShown.fill(1, index, expanded === false ? end[index] : index + 1);
  for (let index = tasks.length - 1; index >= 0; index--) {
    if (!isShown[index] && parent[index] >= 0) isShown[parent[index]] = 0;
  }
  const covered = withSubtasks(
    tasks,
    selected.map((row) => row.task.uid),
  );
  return tasks.filter((task, index) => isShown[index] && covered.has(task.uid)).map((task) => task.uid);
}
