import { outlineOf } from '../../../core/project/outline.ts';
import { matcherOf } from '../../../core/project/search.ts';
import type { Task, Uid } from '../../../core/project/task.ts';
import { isTight } from '../../state/tasks.ts';
import type { CellContext, GridColumn } from './column.ts';

export const FILTERS = ['all', 'critical', 'nearCritical', 'withCrashData', 'withoutCrashData', 'inPlan'] as const;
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
    return passes(task, outline.isSummary(index));
  });
  return (sort ? sorted(found, sort, context) : found).map((task) => task.uid);
}

type TaskTest = (task: Task, isSummary: boolean) => boolean;

function testOf(filter: TaskFilter, { project, datesOf }: CellContext, planned: ReadonlySet<Uid>): TaskTest {
  const hasCrashData = (task: Task) => Boolean(task.crash?.options.length);
  const ofLeaves =
    (test: (task: Task) => boolean): TaskTest =>
    (task, isSummary) =>
      !isSummary && test(task);
  return {
    all: () => true,
    critical: ofLeaves((task) => datesOf(task.uid)?.critical === true),
    nearCritical: ofLeaves((task) => isTight(task, datesOf(task.uid), project)),
    withCrashData: ofLeaves(hasCrashData),
    withoutCrashData: ofLeaves((task) => !hasCrashData(task)),
    inPlan: ofLeaves((task) => planned.has(task.uid)),
  }[filter];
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
