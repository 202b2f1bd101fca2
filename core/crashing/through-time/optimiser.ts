/**
 * The frontier of a project that the working-time model only approximates: the cut through time.
 *
 * One network gives the plan and the bound of every deadline. Where the two differ, the gap is worked on until it
 * closes, or for a count of steps, so that results repeat. Either-or options may take all of the time limit instead.
 */

import { DAY, type Moment } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import { hasIndirectCosts } from '../../project/terms.ts';
import type { Analysis } from '../analysis.ts';
import { soonestWithin } from '../best-plans.ts';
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
/** Of the progress that is shown. */
const FIRST_CUT_SHARE = 0.6;
/** Levers times days to gain. */
const SMALL_CURVE = 20_000;
const SMALL_EITHER_OR_CURVE = 2000;

/** Whether the whole curve takes no longer than a click may. */
export function isCurveSmall(analysis: Analysis): boolean {
  const { levers, solution, project } = analysis;
  const days = (solution.points[0].duration - shortestInModel(analysis)) / project.units.day;
  return levers.length * days <= (hasEitherOr(analysis) ? SMALL_EITHER_OR_CURVE : SMALL_CURVE);
}

export const throughTime: Optimiser = async (analysis, known, aim, clock) => {
  if (known.coverage === 'continuous') return known;
  const search = new Search(analysis, known, clock);
  const forTasks = Math.min(MOST_WORK, Math.max(LEAST_WORK, WORK_PER_TASK * analysis.project.tasks.length));
  const work = hasEitherOr(analysis)
    ? Math.max(forTasks, Math.min(timeLimitOf(analysis.project.terms), DAY) * WORK_PER_SECOND)
    : forTasks;
  if (hasFixedStart(analysis) || !tryEveryPlan(search)) searchFor(search, aim, work, known);

  const isProven = search.plans.every((plan) => search.isSettled(justBefore(plan)));
  const found = { plans: search.plans, bounds: search.exactBounds() };
  return {
    ...tidiedFrontier(analysis, { ...known, bounds: [] }, found, aim.kind === 'curve' && isCurveSmall(analysis)),
    coverage: isProven ? 'all' : 'some',
    timedOut: known.timedOut || search.timedOut || undefined,
    isTooLarge: known.isTooLarge || search.isTooLarge || undefined,
  };
};

function searchFor(search: Search, aim: Aim, work: number, known: Frontier): void {
  const { analysis, clock } = search;
  if (aim.kind === 'deadline') search.target = aim.deadline;
  const isSoonest = aim.kind === 'budget' && aim.budget === Infinity;
  const isTraced = known.searched.includes(keyOf({ kind: 'curve' }));
  const root = clock.untimed(FIRST_CUT_SHARE, () => {
    if (!hasFixedStart(analysis)) return undefined;
    if (aim.kind === 'deadline') return traceDeadline(search, aim.deadline);
    if (isSoonest) traceSoonest(search);
    else if (!isTraced) traceCurve(search);
    return undefined;
  });

  const allowed = aim.kind === 'curve' ? Math.max(work, Math.min(MOST_WORK, CURVE_TIMES * work)) : work;
  search.expected = { from: search.work, work: allowed };
  if (aim.kind === 'deadline') {
    settleDeadline(search, aim.deadline, work, root);
    return;
  }
  if (!hasFixedStart(analysis) && !isTraced && !isSoonest) sampleCurve(search, Math.min(MOST_WORK, work));
  if (aim.kind === 'curve') searchCurve(search, allowed);
  else if (aim.kind === 'budget') searchBudget(search, aim.budget, work);
  else searchCheapest(search, work);
}

/** Gives the deadline's own cut, and goes on for as long as sooner plans cost no more. */
function traceDeadline(search: Search, deadline: Deadline): Attempt | undefined {
  if (search.isSettled(deadline)) return undefined;
  const problem = wholeProblem(search);
  const traceFrom = (loosest: Moment) =>
    trace(search, problem, {
      loosest,
      tightest: loosest - FREE_REACH,
      onlyWhileFree: true,
      onRound: search.clock.report,
    });
  const { due } = periodOf(search.analysis, deadline);
  const root = traceFrom(due);
  for (let last = root, reached = due - FREE_REACH; last && search.isSettled(deadline); reached -= FREE_REACH) {
    if (last.candidate !== search.bestBy(deadline) || last.candidate.finish > reached) break;
    last = traceFrom(reached);
  }
  return root;
}

/** The plans that the app compares come first, so that asking for them does not change the curve. */
function searchCurve(search: Search, work: number): void {
  const end = search.work + work;
  searchBudget(search, Infinity, work / 3);
  if (hasIndirectCosts(search.analysis.project.terms)) searchCheapest(search, work / 4);
  settleSteps(search, end - search.work);
}

function searchBudget(search: Search, budget: Money, work: number): void {
  const affords = (cost: Money) => !isDearer(cost, budget);
  const end = search.work + work;
  settleSteps(search, work / 2, (bound, next) => affords(bound) && !(next && affords(next.cost)));
  const { duration } = soonestWithin(search, budget);
  if (budget < Infinity) search.target = { duration };
  settleDeadline(search, { duration }, end - search.work);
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
