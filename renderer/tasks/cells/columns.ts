import { max, sum } from 'd3-array';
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

const name: GridColumn = {
  key: 'name',
  width: 250,
  show: (task) => task.name,
  read: (text) => ({ name: text }),
};

const duration: GridColumn = {
  key: 'duration',
  width: 76,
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
  width: 104,
  show(task, { project: { tasks }, notation }) {
    const idOf = (uid: Uid) => tasks[outlineOf(tasks).indexOf.get(uid) ?? -1]?.id ?? uid;
    return formatLinks(task.links, notation, idOf);
  },
  read: (text, _, { notation, findTask }) => ({ links: parseLinks(text, notation, findTask) }),
};

const cost: GridColumn = {
  key: 'cost',
  width: 84,
  figure: true,
  leavesOnly: true,
  show: (task, context) => shown(rolledUpCost(task, context), context.figures.money),
  entry: (task, { notation }) => shown(normalCostOf(task), (amount) => formatNumber(amount, notation)),
  read: (text, _, { notation }) => ({ cost: text === '' ? null : parseMoney(text, notation) }),
  order: rolledUpCost,
};

/** In the order of a task table, so that a range copied from one fits. */
export const COLUMNS: GridColumn[] = [name, duration, predecessors, cost, ...CRASH_COLUMNS, ...DATE_COLUMNS];

const MONEY_COLUMNS = COLUMNS.filter(({ key }) => key === 'cost' || key === 'crashCost' || key === 'perDay');
/** The money columns have room for this many characters, and need about this many pixels for each further one. */
const MONEY = { characters: 9, pixels: 8 };

/** The columns' widths until the user drags them. Amounts in dong or roubles need more room than those in euros. */
export function defaultWidths(context: CellContext): number[] {
  const { project, figures } = context;
  const dearest = max(MONEY_COLUMNS, ({ order }) => max(project.tasks, (task) => order?.(task, context))) ?? 0;
  // A summary's cost is longer than any task's, and an estimate has its mark.
  const extra = Math.max(0, figures.money(Math.round(dearest)).length + 1 - MONEY.characters) * MONEY.pixels;
  return COLUMNS.map((column) => column.width + (MONEY_COLUMNS.includes(column) ? extra : 0));
}

/** The width up to the last column of crash data. That much must show: a price cut short reads as a lower one. */
export function widthThroughCrashData(widths: readonly number[]): number {
  return sum(widths.slice(0, -DATE_COLUMNS.length));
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
