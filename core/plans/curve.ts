/** The frontier as the time-cost curve that charts and tables show. */

import type { Seconds } from '../calendar/time.ts';
import type { DatedPoint } from '../crashing/candidate.ts';
import { goalTimeAfter } from '../crashing/candidate.ts';
import { isDearer } from '../crashing/model/cost-curve.ts';
import type { Model } from '../crashing/model/model.ts';
import { hasEitherOr } from '../crashing/model/model.ts';
import type { CostCurve, CurvePoint } from '../crashing/model/problem.ts';
import { dueDuration, leastTotal, pricerOf } from '../crashing/model/total-cost.ts';
import { isFaithful } from '../crashing/proven.ts';
import type { Assurance } from '../language/assurance.ts';
import type { Finding, Notice } from '../language/notices/notices.ts';
import type { Money } from '../project/crash-data.ts';
import type { Estimated } from '../project/estimates.ts';
import { nameOf } from '../project/names.ts';
import type { Outcome, Status } from '../project/plan.ts';
import type { Uid } from '../project/task.ts';
import { hasIndirectCosts } from '../project/terms.ts';
import { boundOfPoint, curveAssurance } from './bounds.ts';
import { crashFindings, reasonsOf } from './findings.ts';
import type { Limit } from './limits.ts';
import { limitsOf } from './limits.ts';
import { marksOn } from './marks.ts';
import type { Optimisation, SearchOptions } from './optimisation.ts';
import { frontierFor, optimisationOf } from './optimisation.ts';
import { distinctDurations, planGrain, totalCostPoints } from './read-frontier.ts';
import { stepEnds } from './steps.ts';

export interface CurvePlan extends Outcome, Estimated {
  /** It is proven that no plan of this duration or less has a lower `cost`. */
  bound: Money;
}

export interface TimeCostCurve {
  /** The corners, from the normal plan to the shortest. A straight line between two gives the cost of any whole grain. */
  points: CurvePlan[];
  /** The plans at which the total cost turns: those at the corners, and those on either side of the due date. */
  totals: CurvePlan[];
  /** The corners of the total cost's line. They are `totals`, and the ends of any flat pieces, which are no plans. */
  totalLine: CurvePlan[];
  /** Where tasks are either-or, the cost rises in steps. This is what it would be with everything in between allowed. */
  convex?: CostCurve;
  /** The plan with the least total cost; the longest among ties. */
  cheapest: CurvePlan;
  /** The duration of the plan after each step. */
  stepDurations: Seconds[];
  status: Status;
  assurance: Assurance;
  /** Why the curve is not proven optimal. */
  reasons: Notice[];
  /** What keeps the project from getting shorter than the last point, by name. */
  limits: Limit[];
  findings: Finding[];
  /** Plans shorten in whole multiples of this. */
  grain: Seconds;
  milestone?: { uid: Uid; name: string };
}

export async function timeCostCurve(optimisation: Optimisation, options?: SearchOptions): Promise<TimeCostCurve> {
  const frontier = await frontierFor(optimisation, { kind: 'curve' }, options);
  const { project, milestone, solution } = optimisation;
  const [outcomeOf, markAt] = [pricerOf(optimisation), marksOn(optimisation, frontier)];
  const price = (point: DatedPoint): CurvePlan => ({
    ...outcomeOf(point),
    ...markAt(point.duration),
    bound: boundOfPoint(frontier, point),
  });
  const isStepped = hasEitherOr(optimisation);
  const plans = distinctDurations(frontier);
  const line = frontier.coverage === 'continuous' ? plans : withStairs(optimisation, plans);
  const corners = isStepped ? line : [...cornersOf(line)];

  const priced = totalCostPoints(optimisation, frontier).map(price);
  const cheapest = hasIndirectCosts(project.terms) ? leastTotal(priced) : priced[0];
  const due = dueDuration(optimisation) ?? Number.NaN;
  const turnsOf = (all: CurvePlan[], bends = cornersOf(all)) =>
    all.filter(
      (plan, index) =>
        isStepped ||
        plan.duration === cheapest.duration ||
        (all[index - 1]?.duration > due && all[index + 1]?.duration < due) ||
        bends.has(plan),
    );
  const totals = turnsOf(priced);
  const assurance = curveAssurance(optimisation, frontier);
  const aimedAt = milestone === undefined ? undefined : project.tasks[milestone];
  return {
    points: corners.map(price),
    totals,
    totalLine: isStepped || line.length === plans.length ? totals : turnsOf(line.map(price)),
    convex: isStepped ? solution.points : undefined,
    cheapest,
    stepDurations: stepEnds(optimisation, frontier).map((index) => frontier.points[index].duration),
    status: assurance.isProven ? 'optimal' : 'feasible',
    assurance,
    reasons: assurance.isProven ? [] : reasonsOf(optimisation, frontier),
    limits: limitsOf(optimisation),
    findings: crashFindings(optimisation),
    grain: planGrain(optimisation),
    milestone: aimedAt && { uid: aimedAt.uid, name: nameOf(aimedAt) },
  };
}

/**
 * The curve as the command line and the library publish it, whose corners are never rounded: where the terms ask for
 * a coarser unit than the data has, `points` are those of the exact curve without that unit.
 */
export async function unroundedCurve(optimisation: Optimisation, options?: SearchOptions): Promise<TimeCostCurve> {
  const curve = await timeCostCurve(optimisation, options);
  const { given, grain } = optimisation;
  if (grain.isWhole || !isFaithful(optimisation) || hasEitherOr(optimisation)) return curve;
  const fine = await timeCostCurve(optimisationOf({ ...given, terms: { ...given.terms, unit: undefined } }));
  return { ...curve, points: fine.points, status: fine.status, assurance: fine.assurance, reasons: fine.reasons };
}

/**
 * Where no plan lies between two, a deadline between them costs as much as the sooner. The curve gets a second corner
 * there, so that no whole grain along it promises less than a plan can give.
 */
export function withStairs(model: Model, plans: readonly DatedPoint[]): DatedPoint[] {
  const [normal, grain] = [plans[0].duration, model.grain.seconds];
  return plans.flatMap((plan, index) => {
    const next =
      index > 0 ? normal - (Math.floor((normal - plans[index - 1].duration) / grain) + 1) * grain : -Infinity;
    return next > plan.duration ? [{ ...goalTimeAfter(model, next), cost: plan.cost }, plan] : [plan];
  });
}

/** Each stretch is measured from its beginning, so that many tiny bends cannot add up unseen. */
function cornersOf<Point extends CurvePoint>(points: readonly Point[]): Set<Point> {
  const corners = new Set([points[0]]);
  for (let first = 0, index = 2; index < points.length; index++) {
    const [from, next, { duration, cost }] = [points[first], points[first + 1], points[index]];
    const straight =
      from.cost + ((next.cost - from.cost) * (from.duration - duration)) / (from.duration - next.duration);
    if (!isDearer(straight, cost) && !isDearer(cost, straight)) continue;
    first = index - 1;
    corners.add(points[first]);
  }
  return corners.add(points[points.length - 1]);
}
