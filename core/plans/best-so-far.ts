/** Picks, from the plans that a search tells of, the one that would be the answer if it ended now. */

import type { DatedPoint } from '../crashing/candidate.ts';
import type { Model } from '../crashing/model/model.ts';
import { type Aim, isNewBest } from '../crashing/optimiser.ts';
import type { BestPlan } from '../language/plan-words.ts';
import { amountOf } from '../project/estimates.ts';
import type { Target } from '../project/terms.ts';
import { markOfLevers } from './marks.ts';

/**
 * A listener for `SearchOptions.onPlan`. A search for a target may trace the curve on its way, and so tell of plans
 * that miss the target or go beyond it. Without a target the soonest plan is the best.
 */
export function bestSoFar(model: Model, target: Target | undefined, onBest: (best: BestPlan) => void) {
  const aim = aimFor(target);
  let best: DatedPoint | undefined;
  return (plan: DatedPoint): void => {
    if (!isNewBest(model, aim, plan, best)) return;
    best = plan;
    // A project that is scheduled from its finish keeps its date, whatever is gained.
    const isDated = model.project.fromFinish === undefined || model.milestone !== undefined;
    const time = isDated ? { date: plan.finish } : { days: plan.duration / model.project.units.day };
    onBest({ time, cost: amountOf(plan.cost, markOfLevers(model)), endsCurve: !target });
  };
}

function aimFor(target: Target | undefined): Aim {
  if (!target) return { kind: 'curve' };
  if (target.kind === 'duration') return { kind: 'deadline', deadline: target };
  return target.kind === 'finish'
    ? { kind: 'deadline', deadline: { duration: Infinity, finish: target.date } }
    : target;
}
