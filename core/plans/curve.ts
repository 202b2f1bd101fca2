import type { Seconds } from '../calendar/time.ts';
import type { Analysis } from '../crashing/analysis.ts';
import { startClock } from '../crashing/either-or/clock.ts';
import { staircaseOf } from '../crashing/either-or/staircase.ts';
import { costAt, isDearer } from '../crashing/model/cost-curve.ts';
import { hasEitherOr } from '../crashing/model/model.ts';
import { nameOf } from '../project/names.ts';
import { crashFindings, inexactReasons } from './findings.ts';
import { type Frontier, frontierOf } from './frontier.ts';
import { limitsOf } from './limits.ts';
import type { SearchOptions, TimeCostCurve } from './plan.ts';
import { reachAfter, solvedCorners } from './solved-curve.ts';
import { dueDuration, leastTotal, pricerOf } from './total-cost.ts';
import type { DatedPoint } from './trial.ts';

const known = new WeakMap<Analysis, TimeCostCurve>();

export async function timeCostCurve(analysis: Analysis, { onProgress }: SearchOptions = {}): Promise<TimeCostCurve> {
  if (!hasEitherOr(analysis)) return continuousCurve(analysis);
  const staircase = await staircaseOf(analysis, startClock(analysis.project.terms, onProgress));
  const { trials, exact } = staircase;
  const price = pricerOf(analysis);
  const totals = trials.filter(({ duration }, index) => duration !== trials[index - 1]?.duration).map(price);
  return {
    ...surroundingsOf(analysis),
    points: withSteps(analysis, totals, true).map(price),
    totals,
    convex: analysis.solution.points,
    cheapest: leastTotal(totals),
    exact,
    inexact: exact ? [] : inexactReasons(analysis, staircase),
  };
}

/** Of a project without either-or tasks. */
export function continuousCurve(analysis: Analysis): TimeCostCurve {
  const curve = known.get(analysis) ?? buildCurve(analysis);
  known.set(analysis, curve);
  return curve;
}

function buildCurve(analysis: Analysis): TimeCostCurve {
  const { project, grain } = analysis;
  const price = pricerOf(analysis);
  const solved = solvedCorners(analysis);
  const exact = solved !== undefined || frontierOf(analysis).exact;
  const corners = solved ?? frontierCorners(analysis, frontierOf(analysis));
  const { overhead, penalty, bonus } = project.terms;
  const wholePlans = () =>
    solved && grain.isWhole ? candidatesForCheapest(analysis, corners) : frontierOf(analysis).trials;
  return {
    ...surroundingsOf(analysis),
    points: corners.map(price),
    totals: withDue(analysis, corners, (due) => [due]).map(price),
    cheapest: overhead || penalty || bonus ? leastTotal(wholePlans().map(price)) : price(corners[0]),
    exact,
    inexact: exact ? [] : inexactReasons(analysis),
  };
}

function surroundingsOf(analysis: Analysis) {
  const { project, grain, milestone } = analysis;
  const aimedAt = milestone === undefined ? undefined : project.tasks[milestone];
  return {
    limits: limitsOf(analysis),
    findings: crashFindings(analysis),
    grain: grain.seconds,
    milestone: aimedAt && { uid: aimedAt.uid, name: nameOf(aimedAt) },
  };
}

/**
 * Where no plan lies between two, a deadline between them costs as much as the sooner: the curve takes a step there,
 * so that no whole grain along it promises less than a plan can give.
 */
function withSteps(analysis: Analysis, trials: readonly DatedPoint[], complete: boolean): DatedPoint[] {
  const reach = reachAfter(analysis);
  const points: DatedPoint[] = [];
  for (const { duration, finish, cost } of trials) {
    const longer = points.at(-1);
    if (longer?.duration === duration) continue;
    const next = longer ? longer.duration - analysis.grain.seconds : -Infinity;
    if (complete && next > duration) points.push({ ...reach(next), cost });
    points.push({ duration, finish, cost });
  }
  return points;
}

function frontierCorners(analysis: Analysis, { trials, complete }: Frontier): DatedPoint[] {
  const points = withSteps(analysis, trials, complete);
  return points.filter((point, index) => index === 0 || index === points.length - 1 || isCorner(points, index, point));
}

function isCorner(points: readonly DatedPoint[], index: number, { duration, cost }: DatedPoint): boolean {
  const straight = costAt([points[index - 1], points[index + 1]], duration);
  return isDearer(straight, cost) || isDearer(cost, straight);
}

/** The plans in whole grains among which the total is least: the corners, and either side of the due date. */
function candidatesForCheapest(analysis: Analysis, corners: DatedPoint[]): DatedPoint[] {
  const grain = analysis.grain.seconds;
  return withDue(analysis, corners, (due) => [Math.floor(due / grain) * grain, Math.ceil(due / grain) * grain]);
}

function withDue(analysis: Analysis, corners: DatedPoint[], around: (due: Seconds) => Seconds[]): DatedPoint[] {
  const due = dueDuration(analysis);
  if (due === undefined) return corners;
  const reach = reachAfter(analysis);
  const isNew = (duration: Seconds) =>
    duration < corners[0].duration &&
    duration > corners[corners.length - 1].duration &&
    corners.every((corner) => corner.duration !== duration);
  const added = [...new Set(around(due))].filter(isNew);
  const points = added.map((duration) => ({ ...reach(duration), cost: costAt(corners, duration) }));
  return [...corners, ...points].sort((one, other) => other.duration - one.duration);
}
