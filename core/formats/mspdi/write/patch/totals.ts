import type { Addition } from '../../../../project/costs.ts';
import { formatDuration, percentOf, rounded } from '../../units.ts';
import type { XmlElement } from '../document/element.ts';

const WORK = ['Work', 'ActualWork', 'OvertimeWork'] as const;
const COSTS = ['Cost', 'ActualCost', 'OvertimeCost'] as const;
const TOTAL_NAMES = [...WORK, ...COSTS];
type TotalName = (typeof TOTAL_NAMES)[number];

/** What adds up from assignments to tasks, summaries and resources: seconds of work, and hundredths of money. */
export type Totals = Record<TotalName, number>;

function totalsFrom(amountOf: (total: TotalName) => number): Totals {
  const totals = { ...NOTHING };
  for (const total of TOTAL_NAMES) totals[total] = amountOf(total);
  return totals;
}

export const NOTHING: Totals = { Work: 0, ActualWork: 0, OvertimeWork: 0, Cost: 0, ActualCost: 0, OvertimeCost: 0 };

export function totalsOf(element: XmlElement): Totals {
  const totals = totalsFrom((total) => (total.endsWith('Work') ? element.seconds(total) : element.number(total)));
  // Some programs state only what remains.
  if (!element.text('ActualWork') && element.text('RemainingWork')) {
    totals.ActualWork = Math.max(0, totals.Work - element.seconds('RemainingWork'));
  }
  return totals;
}

export function plus(one: Totals, other: Totals = NOTHING): Totals {
  return totalsFrom((total) => rounded(one[total] + other[total]));
}

export const TOTALS: Addition<Totals> = { zero: NOTHING, plus };

export function minus(one: Totals, other: Totals): Totals {
  return totalsFrom((total) => rounded(one[total] - other[total]));
}

export function costsOf(totals: Totals): Totals {
  return { ...totals, Work: 0, ActualWork: 0, OvertimeWork: 0 };
}

/** A work variance is in thousandths of a minute. */
const VARIANCE_A_SECOND = 1000 / 60;

/** Moves the totals that a task, an assignment or a resource has, and all that follows from them. */
export function shiftTotals(element: XmlElement, change: Totals): void {
  if (TOTAL_NAMES.every((total) => change[total] === 0)) return;
  const shiftWork = (name: string, by: number) => {
    if (by !== 0) element.update({ [name]: formatDuration(Math.max(0, element.seconds(name) + by)) });
  };
  const shiftNumber = (name: string, by: number) => {
    if (by !== 0) element.update({ [name]: rounded(element.number(name) + by) });
  };
  for (const total of WORK) shiftWork(total, change[total]);
  shiftWork('RegularWork', change.Work - change.OvertimeWork);
  shiftWork('RemainingWork', change.Work - change.ActualWork);
  shiftWork('RemainingOvertimeWork', change.OvertimeWork);
  for (const total of COSTS) shiftNumber(total, change[total]);
  shiftNumber('RemainingCost', change.Cost - change.ActualCost);
  shiftNumber('RemainingOvertimeCost', change.OvertimeCost);

  const keepsVariance = (name: string) => element.child('Baseline') || element.number(name) !== 0;
  if (keepsVariance('WorkVariance')) shiftNumber('WorkVariance', change.Work * VARIANCE_A_SECOND);
  if (keepsVariance('CostVariance')) shiftNumber('CostVariance', change.Cost);
  const done = element.seconds('ActualWork');
  const hasMoved = change.ActualWork !== 0 || (change.Work !== 0 && done > 0);
  if (hasMoved) element.update({ PercentWorkComplete: percentOf(done / element.seconds('Work')) });
}
