/** Picks, from the plans that a search tells of, the one that would be the answer if it ended now. */

import { type DatedPoint, meets } from '../crashing/candidate.ts';
import { isDearer } from '../crashing/model/cost-curve.ts';
import type { Model } from '../crashing/model/model.ts';
import { pricerOf } from '../crashing/model/total-cost.ts';
import type { BestPlan } from '../language/plan-words.ts';
import { amountOf } from '../project/estimates.ts';
import type { Target } from '../project/terms.ts';
import { markOfLevers } from './marks.ts';

/**
 * A listener for `SearchOptions.onPlan`. A search for a target may trace the curve on its way, and so tell of plans
 * that miss the target or go beyond it. Without a target the soonest plan is the best.
 */
export function bestSoFar(model: Model, target: Target | undefined, onBest: (best: BestPlan) => void) {
  let best: DatedPoint | undefined;
  return (plan: DatedPoint): void => {
    if (!isAnswerTo(target, plan) || (best && !isBetter(model, target, plan, best))) return;
    best = plan;
    // A project that is scheduled from its finish keeps its date, whatever is gained.
    const isDated = model.project.fromFinish === undefined || model.milestone !== undefined;
    const time = isDated ? { date: plan.finish } : { days: plan.duration / model.project.units.day };
    onBest({ time, cost: amountOf(plan.cost, markOfLevers(model)), endsCurve: !target });
  };
}

function isAnswerTo(target: Target | undefined, plan: DatedPoint): boolean {
  if (!target || target.kind === 'cheapest') return true;
  if (target.kind === 'budget') return !isDearer(plan.cost, target.budget);
  return meets(plan, target.kind === 'duration' ? target : { duration: Infinity, finish: target.date });
}

function isBetter(model: Model, target: Target | undefined, plan: DatedPoint, best: DatedPoint): boolean {
  if (target?.kind === 'cheapest') return isDearer(pricerOf(model)(best).totalCost, pricerOf(model)(plan).totalCost);
  const bySoonest = !target || target.kind === 'budget';
  return bySoonest && plan.duration !== best.duration ? plan.duration < best.duration : isDearer(best.cost, plan.cost);
}
