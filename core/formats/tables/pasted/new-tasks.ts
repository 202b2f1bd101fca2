/**
 * Pasted tasks go after the project's last, and get its next ids. Only in a project without tasks do they keep the
 * table's ids, so that a price list which comes later finds them by those.
 */

import type { TaskChange } from '../../../editing/edit.ts';
import { insertTasks } from '../../../editing/rows.ts';
import { Refusal } from '../../../language/notices/notices.ts';
import { merged } from '../../../project/additions.ts';
import { ownCostsOf } from '../../../project/costs.ts';
import { isSummaryIn } from '../../../project/outline.ts';
import type { Project } from '../../../project/project.ts';
import type { Task } from '../../../project/task.ts';
import { LIMITS } from '../../input/limits.ts';
import { idFieldOf, readIdentities } from '../table/identities.ts';
import { readLevels } from '../task-table/levels.ts';
import type { Destination } from './destinations.ts';
import type { PastedTable } from './paste.ts';
import type { RowOnTask } from './row-changes.ts';

function blankTasks(project: Project, count: number): Task[] {
  const known = project.tasks.length;
  if (known + count > LIMITS.tasks) throw new Refusal('table-too-many-tasks', { limit: LIMITS.tasks });
  return insertTasks(project, known, count).tasks.slice(known);
}

/** Each row with the task that it is read over. A new task has its id, its name and its level already. */
export function rowsOnTasks(project: Project, table: PastedTable, destinations: Destination[]): RowOnTask[] {
  const adding = { ...table, rows: table.rows.filter((_, at) => !destinations[at].task) };
  const [identities, levels] = [readIdentities(adding), readLevels(adding)];
  const keepsIds = project.tasks.length === 0 && idFieldOf(table) !== undefined;
  const blanks = blankTasks(project, adding.rows.length);
  let count = 0;
  return table.rows.map((row, line) => {
    const { task } = destinations[line];
    if (task) return { row, task, isNew: false, isSummary: isSummaryIn(project.tasks, task.uid) };
    const at = count++;
    const { id, name } = identities[at];
    const isNamed = table.columns.name !== undefined || idFieldOf(table) !== undefined;
    const added = { ...blanks[at], level: levels[at], ...(isNamed && { name }), ...(keepsIds && { id }) };
    return { row, task: added, isNew: true, isSummary: levels[at + 1] > levels[at] };
  });
}

/** In a table a summary's cost includes its subtasks'. A cost that an edit gives a new summary is its own. */
export function withOwnCosts(rows: RowOnTask[], changes: TaskChange[]): TaskChange[] {
  const added = rows.flatMap(({ task, isNew }, at) => (isNew ? [merged(task, changes[at])] : []));
  const costs = ownCostsOf(added);
  const costOf = new Map(added.map(({ uid }, at) => [uid, costs[at]]));
  return changes.map((change, at) =>
    rows[at].isSummary ? { ...change, cost: costOf.get(change.uid) || undefined } : change,
  );
}

/** The changes that make blank tasks into those of an arrow table, whose links are all among themselves. */
export function asNewTasks(project: Project, tasks: Task[]): TaskChange[] {
  const blanks = blankTasks(project, tasks.length);
  const uidOf = new Map(tasks.map(({ uid }, at) => [uid, blanks[at].uid]));
  return tasks.map((task, at) => ({
    ...task,
    uid: blanks[at].uid,
    id: project.tasks.length === 0 ? task.id : blanks[at].id,
    links: task.links.map((link) => ({ ...link, from: uidOf.get(link.from) ?? link.from })),
  }));
}
