/** Closes the gap between the best plan and the bound: for one deadline, or for the steps of a curve. */

import { DAY, type Seconds } from '../../calendar/time.ts';
import { candidateFromModel } from '../analysis.ts';
import { type Candidate, type Deadline, everythingCrashed, meets } from '../candidate.ts';
import { boundAt } from '../frontier.ts';
import { shortestInModel } from '../proven.ts';
import type { Attempt } from './attempt.ts';
import { branch } from './branch.ts';
import { justBefore, periodOf } from './deadlines.ts';
import { improve } from './improve.ts';
import type { Search } from './search.ts';
import { tighten } from './tighten.ts';

/** The work that each step gets in the first round. Each further round gives it this many times more. */
const FIRST_WORK = 4_000_000;
const GROWTH = 4;
/** A gap of this share is worth closing only if the whole curve can then be proven. */
const TRIFLING_GAP = 0.002;

/** The shares of a deadline's work at which the ascent of its first cut, and then the search near its plan, stop. */
const ASCENT_SHARE = 0.6;
const IMPROVING_SHARE = 0.8;
/** Few cuts fit into the work of a large project, and so branching on it would prove nothing. */
const FEWEST_CUTS = 10;
const MOST_OVERRUN = 21 * DAY;

/** `root` is the deadline's cut among all plans, where that has been made. */
export function settleDeadline(search: Search, deadline: Deadline, work: number, root?: Attempt): void {
  const { analysis } = search;
  const before = search.work;
  const limitAt = (share: number) => before + share * work;
  if (search.isSettled(deadline)) return;
  const isPart = root?.problem.kept !== undefined;
  const tightened = root && tighten(search, root, deadline, limitAt(isPart ? ASCENT_SHARE / 2 : ASCENT_SHARE));
  if (tightened) search.proveDated(tightened.proven());
  if (!root) branch(search, deadline, limitAt(ASCENT_SHARE));
  if (search.isSettled(deadline)) return;

  const near = tightened?.candidate ?? root?.candidate;
  if (isPart || !search.bestBy(deadline)) addModelPlans(search, deadline);
  const isLarge = isPart || (root?.cuts.network.arcs.count ?? 0) * search.rates.arc * FEWEST_CUTS > work;
  // The plan of a part of the project is late by what the other tasks need, and is a good start where that is little.
  const isNearlyInTime = isPart && near && near.finish - periodOf(analysis, deadline).due <= MOST_OVERRUN;
  const first = (!isNearlyInTime && search.bestBy(deadline)) || near || search.plans[search.plans.length - 1];
  improve(search, deadline, first, limitAt(root && !isLarge ? IMPROVING_SHARE : 1));
  if (root && !isLarge) branch(search, deadline, limitAt(1));
}

/** Asks the working-time model for ever less time, until its plan holds on the real calendars. */
function addModelPlans(search: Search, deadline: Deadline): void {
  const { analysis } = search;
  const shortest = shortestInModel(analysis);
  let { duration } = deadline;
  for (let stride = analysis.grain.seconds; ; stride *= 2) {
    const plan = candidateFromModel(analysis, duration);
    search.add(plan);
    if (meets(plan, deadline)) return;
    if (duration <= shortest) break;
    duration -= Math.max(stride, plan.duration - deadline.duration);
  }
  search.add(everythingCrashed(analysis));
}

/** Whether a step is worth settling: the deadline just below one plan, and the next plan if there is one. */
export type StepTest = (bound: number, next?: Candidate) => boolean;

/** Each round takes the steps with the widest gap first, so that the curve is as near its bound as the work allows. */
export function settleSteps(search: Search, work: number, isWanted: StepTest = () => true): void {
  const [start, end] = [search.work, search.work + work];
  for (let share = FIRST_WORK, mayGain = true, settled = 0; mayGain; share *= GROWTH) {
    const tried = new Set<Seconds>();
    mayGain = false;
    for (let steps = openSteps(search, tried, isWanted); steps.length > 0; steps = openSteps(search, tried, isWanted)) {
      const { deadline, gap } = steps.reduce((widest, step) => (step.gap > widest.gap ? step : widest));
      const isProofOutOfReach = settled > 0 && ((search.work - start) / settled) * steps.length > end - search.work;
      if (!search.mayGoOn(end) || (isProofOutOfReach && gap < TRIFLING_GAP)) return;
      tried.add(deadline.duration);
      const before = search.work;
      settleDeadline(search, deadline, Math.min(share, end - before));
      settled++;
      mayGain ||= search.work - before >= ASCENT_SHARE * share;
    }
  }
}

/** The step below the soonest plan counts as widest, since it says where the curve ends. */
function openSteps(search: Search, tried: ReadonlySet<Seconds>, isWanted: StepTest) {
  search.work += search.plans.length * search.rates.arc;
  return search.plans.flatMap((plan) => {
    const deadline = justBefore(plan);
    if (tried.has(deadline.duration) || search.isSettled(deadline)) return [];
    const [bound, next] = [boundAt(search, deadline), search.bestBy(deadline)];
    return isWanted(bound, next) ? { deadline, gap: next ? 1 - bound / next.cost : Infinity } : [];
  });
}
