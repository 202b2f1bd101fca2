import { outlineOf } from '../../../core/project/outline.ts';
import type { Project } from '../../../core/project/project.ts';
import { matcherOf } from '../../../core/project/search.ts';
import type { Task, Uid } from '../../../core/project/task.ts';
import { isSummary, isTight } from '../../state/tasks.ts';
import type { CellContext, GridColumn } from './column.ts';
import { differsFromFile } from './file-dates.ts';

export const FILTERS = [
  'all',
  'critical',
  'nearCritical',
  'withCrashData',
  'withoutCrashData',
  'inPlan',
  'toReview',
  'datesDiffer',
] as const;
export type TaskFilter = (typeof FILTERS)[number];

/** Which tasks the user has asked to see, and in what order. */
export interface Arrangement {
  search: string;
  filter: TaskFilter;
  /** Only these tasks, at another screen's request. */
  only?: ReadonlySet<Uid>;
  sort?: { column: GridColumn; descending: boolean };
}

export function isFiltered({ search, filter, only }: Arrangement): boolean {
  return search.trim() !== '' || filter !== 'all' || only !== undefined;
}

/** The tasks that pass the search and the filter, in the order of the sort. Absent where neither is set. */
export function orderOf(context: CellContext, arrangement: Arrangement, planned: ReadonlySet<Uid>): Uid[] | undefined {
  const { search, filter, only, sort } = arrangement;
  if (!sort && !isFiltered(arrangement)) return undefined;
  const { tasks } = context.project;
  const outline = outlineOf(tasks);
  const matches = matcherOf(search);
  const passes = testOf(filter, context, planned);

  const found = tasks.filter((task, index) => {
    if (only && !only.has(task.uid)) return false;
    if (search && !matches(task)) return false;
    return filter === 'all' || (!outline.isSummary(index) && passes(task));
  });
  return (sort ? sorted(found, sort, context) : found).map((task) => task.uid);
}

/** The task has changed since the user priced it. */
export function needsReview(task: Task, project: Project): boolean {
  return task.crash?.review !== undefined && !isSummary(task, project);
}

function testOf(filter: TaskFilter, context: CellContext, planned: ReadonlySet<Uid>): (task: Task) => boolean {
  const { project, datesOf } = context;
  const hasCrashData = (task: Task) => Boolean(task.crash?.options.length);
  const tests: Record<TaskFilter, (task: Task) => boolean> = {
    all: () => true,
    critical: (task) => datesOf(task.uid)?.critical === true,
    nearCritical: (task) => isTight(task, datesOf(task.uid), project),
    withCrashData: hasCrashData,
    withoutCrashData: (task) => !hasCrashData(task),
    inPlan: (task) => planned.has(task.uid),
    toReview: (task) => needsReview(task, project),
    datesDiffer: (task) => differsFromFile(task, context),
  };
  return tests[filter];
}

/** Empty cells come last in both directions, as in a spreadsheet. */
function sorted(tasks: Task[], { column, descending }: NonNullable<Arrangement['sort']>, context: CellContext): Task[] {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const direction = descending ? -1 : 1;
  const keyed = tasks.map((task) => ({
    task,
    key: column.order ? column.order(task, context) : column.show(task, context) || undefined,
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
  return keyed.map(({ task }) => task);
}
