/** What is proven about a plan or a curve, from the bounds that the optimisers have left on the frontier. */

import type { Seconds } from '../calendar/time.ts';
import type { Analysis } from '../crashing/analysis.ts';
import type { DatedPoint } from '../crashing/candidate.ts';
import type { Frontier } from '../crashing/frontier.ts';
import { boundAt } from '../crashing/frontier.ts';
import { isDearer } from '../crashing/model/cost-curve.ts';
import { pricerOf } from '../crashing/model/total-cost.ts';
import type { Aim } from '../crashing/optimiser.ts';
import { provenBound, shortestInModel } from '../crashing/proven.ts';
import { inDaysAndHours } from '../language/figures.ts';
import type { Money } from '../project/crash-data.ts';
import { amountOf } from '../project/estimates.ts';
import type { Outcome, Plan, Status } from '../project/plan.ts';
import type { Target } from '../project/terms.ts';
import { reasonsOf } from './findings.ts';
import { distinctDurations } from './read-frontier.ts';

type Assurance = Pick<Plan, 'status' | 'bound' | 'durationBound' | 'reasons'>;

export function assuranceOf(
  analysis: Analysis,
  frontier: Frontier,
  aim: Aim,
  plan: Outcome & Pick<Plan, 'changes'>,
): Assurance {
  const proven = boundsFor(analysis, frontier, aim, plan);
  const figure = aim.kind === 'cheapest' ? plan.totalCost : plan.cost;
  const bounds = { ...proven, bound: isDearer(figure, proven.bound) ? proven.bound : figure };
  const gap = gapOf({ ...plan, ...bounds }, aim.kind);
  if ('cost' in gap && gap.cost === 0) return { ...bounds, status: 'optimal', reasons: [] };

  const reasons = reasonsOf(analysis, { timedOut: frontier.timedOut });
  // Where only the model falls short, the gap is often too loose to be worth a sentence.
  if (frontier.timedOut && 'cost' in gap)
    reasons.push({ code: 'gap-cost', params: { gap: amountOf(gap.cost, plan.changes) } });
  if (frontier.timedOut && 'duration' in gap) {
    reasons.push({ code: 'gap-duration', params: { gap: inDaysAndHours(gap.duration, analysis.project.units) } });
  }
  return { ...bounds, status: 'feasible', reasons };
}

function boundsFor(
  analysis: Analysis,
  frontier: Frontier,
  aim: Aim,
  plan: Outcome,
): Pick<Plan, 'bound' | 'durationBound'> {
  const deadline = aim.kind === 'deadline' ? aim.deadline : { duration: plan.duration };
  const isContinuous = frontier.coverage === 'continuous';
  // A continuous frontier has a proof for every duration. That of this plan is checked here.
  const bound = isContinuous ? (provenBound(analysis, deadline.duration)?.cost ?? 0) : boundAt(frontier, deadline);
  const isProven = isContinuous && !isDearer(plan.cost, bound);
  if (aim.kind === 'cheapest') return { bound: isProven ? plan.totalCost : totalBound(analysis, frontier) };
  if (aim.kind !== 'budget') return { bound };
  const soonest = isProven ? plan.duration : soonestBound(analysis, frontier, aim.budget);
  return { bound, durationBound: Math.min(plan.duration, soonest) };
}

/** The most by which any plan for the same target can be cheaper or, under a budget, sooner. */
export type OptimalityGap = { cost: Money } | { duration: Seconds };

export function gapOf(
  plan: Outcome & Pick<Plan, 'bound' | 'durationBound'>,
  kind: (Aim | Target)['kind'],
): OptimalityGap {
  const sooner = plan.duration - (plan.durationBound ?? plan.duration);
  return sooner > 0 ? { duration: sooner } : { cost: (kind === 'cheapest' ? plan.totalCost : plan.cost) - plan.bound };
}

/** A curve is optimal if each plan is cheapest for every deadline that it serves, and no plan beats the last. */
export function curveStatus(frontier: Frontier): Status {
  const points = distinctDurations(frontier);
  const isProven = ({ duration }: DatedPoint, index: number) => {
    const bound = boundAt(frontier, { duration: duration - 1 });
    return index + 1 < points.length
      ? bound === Infinity || !isDearer(points[index + 1].cost, bound)
      : bound === Infinity;
  };
  return frontier.coverage === 'continuous' || points.every(isProven) ? 'optimal' : 'feasible';
}

/** Indirect cost rises with the duration, so between two bounds the total is least at the shortest duration. */
function totalBound(analysis: Analysis, frontier: Frontier): Money {
  const price = pricerOf(analysis);
  const durations = [leastDuration(analysis), ...frontier.bounds.map(({ duration }) => duration + 1)];
  const totals = durations.map(
    (duration) => price({ duration, finish: 0, cost: boundAt(frontier, { duration }) }).totalCost,
  );
  return Math.max(
    totals.reduce((least, total) => Math.min(least, total)),
    frontier.totalBound ?? -Infinity,
  );
}

function soonestBound(analysis: Analysis, { bounds }: Frontier, budget: Money): Seconds {
  const tooDear = bounds.filter(({ cost }) => cost === Infinity || isDearer(cost, budget));
  return tooDear.reduce((most, { duration }) => Math.max(most, duration + 1), leastDuration(analysis));
}

/** It is 0 unless a lead can put a milestone before the project's start. */
const leastDuration = (analysis: Analysis) => Math.min(0, shortestInModel(analysis));
