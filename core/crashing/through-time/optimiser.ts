/**
 * The frontier of a project that the working-time model only approximates: the cut through time.
 *
 * One network gives the plan and the bound of every deadline. Where the two differ, the gap is worked on until it
 * closes, or for a count of steps, so that results repeat. Either-or options may take all of the time limit instead.
 */

import { DAY, type Moment } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import type { Analysis } from '../analysis.ts';
import type { Deadline } from '../candidate.ts';
import { timeLimitOf } from '../clock.ts';
import type { Frontier } from '../frontier.ts';
import { isDearer } from '../model/cost-curve.ts';
import { hasEitherOr } from '../model/model.ts';
import { leastTotal, pricerOf } from '../model/total-cost.ts';
import { type Aim, keyOf, type Optimiser } from '../optimiser.ts';
import { shortestInModel } from '../proven.ts';
import { tidiedFrontier } from '../tidy.ts';
import type { Attempt } from './attempt.ts';
import { traceCurve, traceSoonest, wholeProblem } from './curve.ts';
import { hasFixedStart, justBefore, periodOf } from './deadlines.ts';
import { sampleCurve, tryEveryPlan } from './from-finish.ts';
import { Search } from './search.ts';
import { settleDeadline, settleSteps } from './settle.ts';
import { trace } from './trace.ts';
import { WORK_PER_SECOND } from './work.ts';

/** For a target: at least, and for each task. A curve gets this many times more. */
const LEAST_WORK = 50_000_000;
const WORK_PER_TASK = 70_000;
const CURVE_TIMES = 3;
const MOST_WORK = 350_000_000;
/** A plan that costs the same and is sooner is the one on the curve, so the network reaches this far beyond a target. */
const FREE_REACH = 7 * DAY;
/** Levers times days to gain. */
const SMALL_CURVE = 20_000;

/** Whether the whole curve takes no longer than a click may. */
export function isCurveSmall(analysis: Analysis): boolean {
  const { levers, solution, project } = analysis;
  const days = (solution.points[0].duration - shortestInModel(analysis)) / project.units.day;
  return levers.length * days * (hasEitherOr(analysis) ? 10 : 1) <= SMALL_CURVE;
}

export const throughTime: Optimiser = async (analysis, known, aim, clock) => {
  if (known.coverage === 'continuous') return known;
  const search = new Search(analysis, known, clock);
  const forTasks = Math.min(MOST_WORK, Math.max(LEAST_WORK, WORK_PER_TASK * analysis.project.tasks.length));
  const work = hasEitherOr(analysis)
    ? Math.max(forTasks, Math.min(timeLimitOf(analysis.project.terms), DAY) * WORK_PER_SECOND)
    : forTasks;
  if (hasFixedStart(analysis) || !tryEveryPlan(search)) searchFor(search, aim, work, known);

  const isProven = search.plans.every((plan) => search.isSettled(justBefore(analysis, plan)));
  const found = { plans: search.plans, bounds: search.exactBounds() };
  return {
    ...tidiedFrontier(analysis, { ...known, bounds: [] }, found, aim.kind === 'curve' && isCurveSmall(analysis)),
    coverage: isProven ? 'all' : 'some',
    timedOut: known.timedOut || search.timedOut || undefined,
    isTooLarge: known.isTooLarge || search.isTooLarge || undefined,
  };
};

function searchFor(search: Search, aim: Aim, work: number, known: Frontier): void {
  if (aim.kind === 'deadline') searchDeadline(search, aim.deadline, work);
  else if (aim.kind === 'budget' && aim.budget === Infinity) searchSoonest(search, work);
  else {
    const isTraced = known.searched.includes(keyOf({ kind: 'curve' }));
    if (!isTraced && hasFixedStart(search.analysis)) traceCurve(search);
    else if (!isTraced) sampleCurve(search, Math.min(MOST_WORK, work));
    if (aim.kind === 'curve') settleSteps(search, Math.max(work, Math.min(MOST_WORK, CURVE_TIMES * work)));
    else if (aim.kind === 'budget') searchBudget(search, aim.budget, work);
    else searchCheapest(search, work);
  }
}

function searchDeadline(search: Search, deadline: Deadline, work: number): void {
  const { analysis } = search;
  search.target = deadline;
  const { due } = periodOf(analysis, deadline);
  let root: Attempt | undefined;
  if (hasFixedStart(analysis) && !search.isSettled(deadline)) {
    const problem = wholeProblem(search);
    for (let loosest: Moment | undefined = due; loosest !== undefined; ) {
      const tightest: Moment = loosest - FREE_REACH;
      const last = trace(search, problem, { loosest, tightest, onlyWhileFree: true });
      const near = last?.candidate;
      root ??= last;
      const isStillFree: boolean | undefined = near && near.finish <= tightest && near === search.bestBy(deadline);
      loosest = isStillFree && search.isSettled(deadline) ? tightest : undefined;
    }
  }
  settleDeadline(search, deadline, work, root);
}

function searchSoonest(search: Search, work: number): void {
  if (hasFixedStart(search.analysis)) traceSoonest(search);
  settleSteps(search, work, (_, next) => !next);
}

function searchBudget(search: Search, budget: Money, work: number): void {
  const affords = (cost: Money) => !isDearer(cost, budget);
  settleSteps(search, work / 2, (bound, next) => affords(bound) && !(next && affords(next.cost)));
  const { duration } = search.plans.findLast(({ cost }) => affords(cost)) ?? search.plans[0];
  search.target = { duration };
  settleDeadline(search, { duration }, work / 2);
}

function searchCheapest(search: Search, work: number): void {
  const price = pricerOf(search.analysis);
  const least = () => leastTotal(search.plans.map(price)).totalCost;
  let [plans, total] = [search.plans.length, least()];
  settleSteps(search, work, (bound, next) => {
    if (search.plans.length !== plans) [plans, total] = [search.plans.length, least()];
    return !next || isDearer(total, price({ ...next, cost: bound }).totalCost);
  });
}
