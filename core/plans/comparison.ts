import type { Analysis } from '../crashing/analysis.ts';
import type { Outcome, TimeCostCurve } from './plan.ts';
import { wholePoints } from './targets.ts';
import { pricerOf } from './total-cost.ts';
import { type DatedPoint, everythingCrashed } from './trial.ts';

export interface Comparison {
  normal: Outcome;
  cheapest: Outcome;
  /** At the least cost that reaches it. */
  shortest: Outcome;
  /** Every task at its shortest, needed or not. */
  everything: Outcome;
}

export function comparisonOf(analysis: Analysis, { points, totals, convex, cheapest }: TimeCostCurve): Comparison {
  const price = pricerOf(analysis);
  // Of two plans with one duration, the dearer only ends earlier within time off.
  const plans: DatedPoint[] = convex ? totals : wholePoints(analysis);
  const shortest = plans.reduce((best, plan) => (plan.duration < best.duration ? plan : best));
  return {
    normal: points[0],
    cheapest,
    shortest: price(shortest),
    everything: price(everythingCrashed(analysis)),
  };
}
