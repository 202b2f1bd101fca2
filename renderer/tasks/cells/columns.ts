import type { Span } from '../../../core/calendar/time.ts';
import { formatLinks, parseLinks } from '../../../core/notation/links.ts';
import { formatNumber, parseMoney } from '../../../core/notation/numbers.ts';
import { formatSpan, parseSpan } from '../../../core/notation/spans.ts';
import { normalCostsOf } from '../../../core/project/costs.ts';
import type { Money } from '../../../core/project/crash-data.ts';
import { outlineOf } from '../../../core/project/outline.ts';
import { normalCostOf, type Task, type Uid } from '../../../core/project/task.ts';
import { isSummary } from '../../state/tasks.ts';
import type { CellContext, GridColumn } from './column.ts';
import { CRASH_COLUMNS } from './crash-columns.ts';
import { DATE_COLUMNS } from './date-columns.ts';
import type { ShownTask } from './rows.ts';

const name: GridColumn = {
  key: 'name',
  show: (task) => task.name,
  read: (text) => ({ name: text }),
};

const duration: GridColumn = {
  key: 'duration',
  figure: true,
  leavesOnly: true,
  show(task, context) {
    const span = spanOf(task, context);
    return span ? formatSpan(span, context.notation) : '';
  },
  read: (text, _, { notation }) => (text === '' ? {} : { duration: parseSpan(text, notation) }),
  order: (task, context) => spanOf(task, context)?.seconds,
};

const predecessors: GridColumn = {
  key: 'predecessors',
  width: 100,
  show(task, { project: { tasks }, notation }) {
    const idOf = (uid: Uid) => tasks[outlineOf(tasks).indexOf.get(uid) ?? -1]?.id ?? uid;
    return formatLinks(task.links, notation, idOf);
  },
  read: (text, _, { notation, findTask }) => ({ links: parseLinks(text, notation, findTask) }),
};

const cost: GridColumn = {
  key: 'cost',
  figure: true,
  leavesOnly: true,
  show: (task, context) => shown(rolledUpCost(task, context), context.figures.money),
  entry: (task, { notation }) => shown(normalCostOf(task), (amount) => formatNumber(amount, notation)),
  read: (text, _, { notation }) => ({ cost: text === '' ? null : parseMoney(text, notation) }),
  order: (task, context) => rolledUpCost(task, context) || undefined,
};

/** In the order of a task table, so that a range copied from one fits. */
export const COLUMNS: GridColumn[] = [name, duration, predecessors, cost, ...CRASH_COLUMNS, ...DATE_COLUMNS];

/** A summary cannot be shortened, whatever crash data its file gave it. */
export function isBlankOnSummary(column: GridColumn, { expanded }: ShownTask): boolean {
  return expanded !== undefined && CRASH_COLUMNS.includes(column);
}

function spanOf(task: Task, { project, datesOf }: CellContext): Span | undefined {
  if (!isSummary(task, project)) return task.duration;
  const seconds = datesOf(task.uid)?.duration;
  const hundredth = project.units.day / 100;
  return seconds === undefined ? undefined : { seconds: Math.round(seconds / hundredth) * hundredth, unit: 'day' };
}

function rolledUpCost({ uid }: Task, { project: { tasks } }: CellContext): Money {
  return normalCostsOf(tasks).totals[outlineOf(tasks).indexOf.get(uid) ?? -1];
}

/** Most files give every task a cost of 0, which would fill the column with noise. */
function shown(amount: Money, write: (amount: number) => string): string {
  return amount ? write(amount) : '';
}
