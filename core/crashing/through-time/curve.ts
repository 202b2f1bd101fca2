/**
 * The plans and bounds of a whole curve: from one network where that fits, and else from several, each for a range of
 * deadlines and so with narrower windows. Where those are too large too, starts are rounded to whole days.
 */

import type { Moment } from '../../calendar/time.ts';
import { candidateFromModel } from '../analysis.ts';
import { earliestMoments } from '../model/timed-problem.ts';
import { shortestInModel } from '../proven.ts';
import { cutsOf } from './attempt.ts';
import { justBefore, periodOf } from './deadlines.ts';
import { allChoices } from './problem/choices.ts';
import { rounded } from './problem/smaller.ts';
import { type StatedProblem, stateProblem } from './problem/state-problem.ts';
import type { Search } from './search.ts';
import { follow, type Tracing, trace } from './trace.ts';

const RANGES = 4;
/** For a project that no network holds. */
const MODEL_PLANS = 50;

/** Leaves out the loose deadlines that are settled already. */
export function traceCurve(search: Search): void {
  const { analysis, clock } = search;
  const lastProven = search.plans.find((plan) => !search.isSettled(justBefore(plan)));
  if (!lastProven) return;
  const problem = wholeProblem(search);
  const [loosest, tightest] = [lastProven.finish, earliestMoments(problem)[problem.goal]];
  const reporting = (from: number, to: number) => (goal: Moment) => {
    clock.report(from + ((to - from) * (loosest - goal)) / (loosest - tightest + 1));
    clock.found(search.plans[search.plans.length - 1]);
  };
  const onCut = reporting(0, 1);
  if (traceIfFits(search, problem, { loosest, tightest, onCut })) return;

  const endOf = (range: number) => Math.round(loosest - ((loosest - tightest) * range) / RANGES);
  const ranges = Array.from({ length: RANGES }, (_, range) => ({
    loosest: endOf(range),
    tightest: endOf(range + 1),
    onCut,
  }));
  const left = ranges.filter((range) => !traceIfFits(search, problem, range));
  if (left.length === 0) return;
  search.isTooLarge = true;
  if (!traceInDays(search, problem, { loosest: left[0].loosest, tightest }, reporting)) {
    const [longest, shortest] = [search.plans[0].duration, shortestInModel(analysis)];
    for (let step = 1; step <= MODEL_PLANS; step++) {
      search.add(candidateFromModel(analysis, longest - ((longest - shortest) * step) / MODEL_PLANS));
    }
    for (const range of left) trace(search, problem, range);
  }
  traceSoonest(search);
}

/** The cheapest of the plans that nothing is sooner than. */
export function traceSoonest(search: Search): void {
  const problem = wholeProblem(search);
  const soonest = earliestMoments(problem)[problem.goal];
  if (search.plans[search.plans.length - 1].finish > soonest)
    trace(search, problem, { loosest: soonest, tightest: soonest });
  search.proveDated([{ before: soonest, cost: Infinity }]);
}

export function wholeProblem({ analysis, plans }: Search): StatedProblem {
  return stateProblem(analysis, allChoices(analysis), periodOf(analysis, plans[0]).start);
}

function traceIfFits(search: Search, problem: StatedProblem, tracing: Tracing): boolean {
  const cuts = cutsOf(search, problem, tracing);
  if (typeof cuts === 'object') follow(search, problem, cuts, tracing);
  return typeof cuts !== 'number';
}

/** Rounded to the nearest day, the errors cancel and the plans are good. Rounded down, the bounds are true. */
function traceInDays(
  search: Search,
  problem: StatedProblem,
  tracing: Tracing,
  reporting: (from: number, to: number) => Tracing['onCut'],
): boolean {
  const { schedule, project } = search.analysis;
  return [Math.round, Math.floor].every((round, half) => {
    const daily = rounded(problem, (task) => schedule.tasks[task].start, project.units.day, round);
    const tightest = Math.max(tracing.tightest, earliestMoments(daily)[daily.goal]);
    return traceIfFits(search, daily, {
      ...tracing,
      tightest,
      onCut: reporting(half / 2, (half + 1) / 2),
      isPlansOnly: round !== Math.floor,
    });
  });
}
