/** What is proven about a plan or a curve, from the bounds that the optimisers have left on the frontier. */

import type { Seconds, Units } from '../calendar/time.ts';
import type { Analysis } from '../crashing/analysis.ts';
import type { Frontier } from '../crashing/frontier.ts';
import { boundAt } from '../crashing/frontier.ts';
import { isDearer } from '../crashing/model/cost-curve.ts';
import type { CurvePoint } from '../crashing/model/problem.ts';
import { pricerOf } from '../crashing/model/total-cost.ts';
import type { Aim } from '../crashing/optimiser.ts';
import { provenBound, shortestInModel } from '../crashing/proven.ts';
import type { Assurance } from '../language/assurance.ts';
import { inDaysAndHours } from '../language/figures.ts';
import type { Money } from '../project/crash-data.ts';
import { markOf } from '../project/estimates.ts';
import type { Outcome, Plan } from '../project/plan.ts';
import { reasonsOf } from './findings.ts';
import { markOfLevers } from './marks.ts';
import { distinctDurations } from './read-frontier.ts';

type Proven = Pick<Plan, 'status' | 'bound' | 'boundsTotal' | 'durationBound' | 'amongEstimates'>;

export function assuranceOf(
  analysis: Analysis,
  frontier: Frontier,
  aim: Aim,
  plan: Outcome,
): Proven & Pick<Plan, 'reasons'> {
  const proven = boundsFor(analysis, frontier, aim, plan);
  const figure = aim.kind === 'cheapest' ? plan.totalCost : plan.cost;
  const bounds = {
    ...proven,
    bound: isDearer(figure, proven.bound) ? proven.bound : figure,
    ...(aim.kind === 'cheapest' && { boundsTotal: true }),
    ...(markOfLevers(analysis).estimate && { amongEstimates: true }),
  };
  const gap = gapOf({ ...plan, ...bounds });
  return 'cost' in gap && gap.cost === 0
    ? { ...bounds, status: 'optimal', reasons: [] }
    : { ...bounds, status: 'feasible', reasons: reasonsOf(analysis, { ...frontier, stride: undefined }) };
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

export function gapOf(plan: Outcome & Omit<Proven, 'status'>): OptimalityGap {
  const sooner = plan.duration - (plan.durationBound ?? plan.duration);
  return sooner > 0 ? { duration: sooner } : { cost: (plan.boundsTotal ? plan.totalCost : plan.cost) - plan.bound };
}

/** Nothing where the plan is the normal one and is proven to be the answer, which needs no saying. */
export function planAssurance(plan: Plan, units: Units): Assurance | undefined {
  const isProven = plan.status === 'optimal';
  if (isProven && plan.changes.length === 0) return undefined;
  const subject = plan.boundsTotal ? 'total' : plan.durationBound === undefined ? 'date' : 'budget';
  const about = { subject, isProven, ...markOf({ estimate: plan.amongEstimates }) } as const;
  if (isProven) return about;
  const gap = gapOf(plan);
  return 'duration' in gap
    ? { ...about, soonerBy: inDaysAndHours(gap.duration, units) }
    : { ...about, cheaperBy: widestGap([{ money: gap.cost, bound: plan.bound }]) };
}

/** A curve is proven if each plan is cheapest for every deadline that it serves, and no plan beats the last. */
export function curveAssurance(analysis: Analysis, frontier: Frontier): Assurance {
  const about = { subject: 'curve', ...markOfLevers(analysis) } as const;
  if (frontier.coverage === 'continuous') return { ...about, isProven: true };
  const points = distinctDurations(frontier);
  // The bound is lowest at the latest deadline that a plan serves, just before the plan ahead of it ends.
  const boundBefore = (index: number) => boundAt(frontier, { duration: points[index].duration - 1 });
  const gaps = points.slice(1).flatMap(({ cost }, index) => {
    const bound = boundBefore(index);
    return bound < Infinity && isDearer(cost, bound) ? { money: cost - bound, bound } : [];
  });
  const soonest = soonestBound(analysis, frontier, Infinity);
  const sooner = points[points.length - 1].duration - soonest;
  return {
    ...about,
    isProven: gaps.length === 0 && sooner <= 0,
    ...(gaps.length > 0 && { cheaperBy: widestGap(gaps) }),
    ...(sooner > 0 && { isEndOpen: true }),
    ...(sooner > 0 && soonest > 0 && { soonerBy: inDaysAndHours(sooner, analysis.project.units) }),
  };
}

function widestGap(gaps: { money: Money; bound: Money }[]): Assurance['cheaperBy'] {
  const money = gaps.reduce((most, gap) => Math.max(most, gap.money), 0);
  if (gaps.some(({ bound }) => bound <= 0)) return { money };
  return { money, share: gaps.reduce((most, gap) => Math.max(most, gap.money / gap.bound), 0) };
}

/** The least that any plan costs which takes no longer than this point of the curve. */
export function boundOfPoint(frontier: Frontier, { duration, cost }: CurvePoint): Money {
  const bound = frontier.coverage === 'continuous' ? cost : boundAt(frontier, { duration });
  return bound < Infinity && isDearer(cost, bound) ? bound : cost;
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
  const tooDear = bounds.filter(({ cost }) => cost === Infinity || (budget < Infinity && isDearer(cost, budget)));
  return tooDear.reduce((most, { duration }) => Math.max(most, duration + 1), leastDuration(analysis));
}

/** It is 0 unless a lead can put a milestone before the project's start. */
const leastDuration = (analysis: Analysis) => Math.min(0, shortestInModel(analysis));
