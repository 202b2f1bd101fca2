import type { Candidate } from '../candidate.ts';
import { meets } from '../candidate.ts';
import type { Clock } from '../clock.ts';
import { isDearer } from '../model/cost-curve.ts';
import { pricerOf } from '../model/total-cost.ts';
import type { Aim } from '../optimiser.ts';
import type { EitherOrSearch } from './search.ts';

type TargetAim = Exclude<Aim, { kind: 'curve' }>;

/** Tells the clock of each plan that suits the aim better than all before it, the known plans included. */
export function announcer({ analysis, known }: EitherOrSearch, aim: TargetAim, clock: Clock) {
  const price = pricerOf(analysis);
  const suits = (plan: Candidate) => {
    if (aim.kind === 'deadline') return meets(plan, aim.deadline);
    return !plan.missesDate && (aim.kind === 'cheapest' || !isDearer(plan.cost, aim.budget));
  };
  const isBetter = (plan: Candidate, other: Candidate) => {
    if (aim.kind === 'cheapest') return isDearer(price(other).totalCost, price(plan).totalCost);
    if (aim.kind === 'budget' && plan.duration !== other.duration) return plan.duration < other.duration;
    return isDearer(other.cost, plan.cost);
  };
  let best: Candidate | undefined;
  const isNewBest = (plan: Candidate) => suits(plan) && (!best || isBetter(plan, best));
  for (const plan of known) if (isNewBest(plan)) best = plan;

  return (plan: Candidate): void => {
    if (!isNewBest(plan)) return;
    best = plan;
    clock.found(plan);
  };
}
