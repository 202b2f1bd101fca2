import { outlineOf } from '../../../core/project/outline.ts';
import { matcherOf } from '../../../core/project/search.ts';
import type { Task, Uid } from '../../../core/project/task.ts';
import { isTight } from '../../state/tasks.ts';
import type { CellContext, GridColumn } from './column.ts';

export const FILTERS = ['all', 'critical', 'nearCritical', 'withCrashData', 'withoutCrashData', 'inPlan'] as const;
export type TaskFilter = (typeof FILTERS)[number];

export interface Arrangement {
  search: string;
  filter: TaskFilter;
  /** Only these tasks, at another screen's request. */
  only?: ReadonlySet<Uid>;
  sort?: { column: GridColumn; descending: boolean };
  collapsed: ReadonlySet<Uid>;
}

export interface ShownTask {
  task: Task;
  /** Its place in the project's tasks. */
  index: number;
  indent: number;
  /** Absent from a task without subtasks. */
  expanded?: boolean;
}

/** The rows on show. A filter keeps the summaries over what it finds; a sort leaves the outline out. */
export function arrangeRows(context: CellContext, arrangement: Arrangement, planned: ReadonlySet<Uid>): ShownTask[] {
  const { tasks } = context.project;
  const outline = outlineOf(tasks);
  const isKept = isFiltered(arrangement) ? keptBy(context, arrangement, planned) : undefined;
  const rows: ShownTask[] = [];

  for (let index = 0; index < tasks.length; index++) {
    const task = tasks[index];
    if (isKept && !isKept[index]) continue;
    if (!outline.isSummary(index)) rows.push({ task, index, indent: arrangement.sort ? 0 : task.level - 1 });
    else if (!arrangement.sort) {
      const expanded = isKept !== undefined || !arrangement.collapsed.has(task.uid);
      rows.push({ task, index, indent: task.level - 1, expanded });
      if (!expanded) index = outline.end[index] - 1;
    }
  }
  return arrangement.sort ? sorted(rows, arrangement.sort, context) : rows;
}

export function isFiltered({ search, filter, only }: Arrangement): boolean {
  return search.trim() !== '' || filter !== 'all' || only !== undefined;
}

function keptBy(context: CellContext, { search, filter, only }: Arrangement, planned: ReadonlySet<Uid>): Uint8Array {
  const { tasks } = context.project;
  const outline = outlineOf(tasks);
  const matches = matcherOf(search);
  const passes = testOf(filter, context, planned);
  const isKept = new Uint8Array(tasks.length);

  tasks.forEach((task, index) => {
    if (only && !only.has(task.uid)) return;
    if (search && !matches(task)) return;
    if (filter !== 'all' && (outline.isSummary(index) || !passes(task))) return;
    for (let at = index; at >= 0 && !isKept[at]; at = outline.parent[at]) isKept[at] = 1;
  });
  return isKept;
}

function testOf(
  filter: TaskFilter,
  { project, datesOf }: CellContext,
  planned: ReadonlySet<Uid>,
): (task: Task) => boolean {
  const hasCrashData = (task: Task) => Boolean(task.crash?.options.length);
  return {
    all: () => true,
    critical: (task: Task) => datesOf(task.uid)?.critical === true,
    nearCritical: (task: Task) => isTight(task, datesOf(task.uid), project),
    withCrashData: hasCrashData,
    withoutCrashData: (task: Task) => !hasCrashData(task),
    inPlan: (task: Task) => planned.has(task.uid),
  }[filter];
}

/** Empty cells come last in both directions, as in a spreadsheet. */
function sorted(
  rows: ShownTask[],
  { column, descending }: NonNullable<Arrangement['sort']>,
  context: CellContext,
): ShownTask[] {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const direction = descending ? -1 : 1;
  const keyed = rows.map((row) => ({
    row,
    key: column.order ? column.order(row.task, context) : column.show(row.task, context) || undefined,
  }));
  keyed.sort(({ key: first }, { key: second }) => {
    if (first === undefined || second === undefined) return Number(first === undefined) - Number(second === undefined);
    return (
      direction *
      (typeof first === 'number' && typeof second === 'number'
        ? first - second
        : compare(String(first), String(second)))
    );
  });
  return keyed.map(({ row }) => row);
}
