/** The plans that a search keeps: as on a frontier, the normal plan first, and each further one sooner and dearer. */

import { firstWhere } from '../graph/lists.ts';
import type { Money } from '../project/crash-data.ts';
import { type Candidate, type Deadline, isSooner, meets } from './candidate.ts';
import { isDearer } from './model/cost-curve.ts';

/** Adds the plan in place of those that it beats, unless one as soon costs no more than `margin` above it. */
export function keepPlan(plans: Candidate[], plan: Candidate, margin: Money = 0): boolean {
  if (!isSooner(plan, plans[0])) return false;
  const place = firstWhere(plans.length, (index) => !isSooner(plan, plans[index]));
  const rival = plans.at(place);
  if (rival && (rival.cost <= plan.cost + margin || !isDearer(rival.cost, plan.cost))) return false;
  let first = place;
  while (first > 1 && !isDearer(plan.cost, plans[first - 1].cost)) first--;
  const isAsSoon = rival !== undefined && !isSooner(rival, plan);
  plans.splice(first, place - first + Number(isAsSoon), plan);
  return true;
}

export function cheapestBy({ plans }: { plans: readonly Candidate[] }, deadline: Deadline): Candidate | undefined {
  return plans.at(firstWhere(plans.length, (index) => meets(plans[index], deadline)));
}

export function soonestWithin({ plans }: { plans: readonly Candidate[] }, budget: Money): Candidate {
  return plans.findLast(({ cost }) => !isDearer(cost, budget)) ?? plans[0];
}
