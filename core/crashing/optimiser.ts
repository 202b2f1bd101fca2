import type { Money } from '../project/crash-data.ts';
import type { Analysis } from './analysis.ts';
import { type DatedPoint, type Deadline, meets } from './candidate.ts';
import type { Clock } from './clock.ts';
import type { Frontier } from './frontier.ts';
import { isDearer } from './model/cost-curve.ts';
import type { Model } from './model/model.ts';
import { pricerOf } from './model/total-cost.ts';

/** What a search is for: the whole curve, or the best plan for one target. */
export type Aim =
  | { kind: 'curve' }
  | { kind: 'deadline'; deadline: Deadline }
  | { kind: 'budget'; budget: Money }
  | { kind: 'cheapest' };

/**
 * Improves the `known` frontier for an aim, and keeps every plan of it that it cannot beat.
 * An optimiser learns of another's work only through that frontier.
 */
export type Optimiser = (analysis: Analysis, known: Frontier, aim: Aim, clock: Clock) => Promise<Frontier>;

export function keyOf(aim: Aim): string {
  if (aim.kind === 'deadline') return `deadline ${aim.deadline.duration} ${aim.deadline.finish ?? ''}`;
  return aim.kind === 'budget' ? `budget ${aim.budget}` : aim.kind;
}

/** Whether the plan would be the aim's answer in place of `best`. For a curve, the soonest plan is the best. */
export function isNewBest(model: Model, aim: Aim, plan: DatedPoint, best?: DatedPoint): boolean {
  if (!meets(plan, aim.kind === 'deadline' ? aim.deadline : { duration: Infinity })) return false;
  if (aim.kind === 'budget' && isDearer(plan.cost, aim.budget)) return false;
  if (!best) return true;
  if (aim.kind === 'cheapest') {
    const price = pricerOf(model);
    return isDearer(price(best).totalCost, price(plan).totalCost);
  }
  if (aim.kind !== 'deadline' && plan.duration !== best.duration) return plan.duration < best.duration;
  return isDearer(best.cost, plan.cost);
}
