/**
 * The whole curve. From the normal plan on, each plan is the cheapest that is sooner than the one before, so none is
 * missed, however a percentage divides the day.
 *
 * The last step is first tried again, and the relaxation's last tangent may prove it: a stretch of one price then takes
 * no solve at all. Branching has an allowance of work, so that results repeat. Once that would not last, the rest of
 * the curve gets rounded plans at whole days, with the relaxation's bounds.
 */

import type { Seconds } from '../../calendar/time.ts';
import { cheapestBy, soonestWithin } from '../best-plans.ts';
import type { Candidate } from '../candidate.ts';
import type { Clock } from '../clock.ts';
import type { Frontier } from '../frontier.ts';
import { lastLevel } from '../model/lever.ts';
import { dueDuration } from '../model/total-cost.ts';
import { buildOn, byBranching, byRounding, byTangent, isSettled, offer, type Search } from './search.ts';
import { searchSoonest } from './targets.ts';

/** As `branch` counts it. */
const BRANCHING_WORK = 1e8;
/** The share of that work, and of the time, which may be spent ahead of the curve's progress. */
const HEAD_START = 0.1;
/** With less, branching would end before it had begun. */
const LEAST_WORK = 5e6;
/** For each task: the work of scheduling a plan, and of solving the relaxation for one. */
const [WORK_OF_SCHEDULING, WORK_OF_SOLVING] = [20, 100];
/** In tasks times deadlines. */
const ROUNDING_WORK = 300_000;
/** A choice among times takes as long to round as this many tasks. */
const TASKS_IN_CHOICE = 200;
const FEWEST_DEADLINES = 8;

export function searchCurve(search: Search, clock: Clock): Pick<Frontier, 'coverage' | 'stride'> {
  searchSoonest(search, clock.part(0.25), BRANCHING_WORK * HEAD_START);
  const [normal, soonest] = [search.plans[0].duration, soonestWithin(search, Infinity).duration];
  const shareAt = (duration: Seconds) => (normal - duration) / Math.max(1, normal - soonest);
  const reached = proveEachPlan(search, shareAt, clock.part(0.5));
  if (reached === undefined) return { coverage: 'all', stride: undefined };

  const { day } = search.analysis.project.units;
  const size = search.analysis.project.tasks.length + TASKS_IN_CHOICE * search.relaxation.matrix.choices;
  const count = Math.max(FEWEST_DEADLINES, ROUNDING_WORK / size);
  const stride = Math.ceil((reached - soonest) / count / day) * day;
  const durations = deadlinesBetween(search, reached, soonest, stride);
  const seconds = Math.max(0, clock.secondsLeft()) * (1 - HEAD_START);
  let last = reached;
  durations.forEach((duration, index) => {
    // Deadlines are left out along the whole curve, so that the time does not run out on its first part.
    const isLate = clock.secondsLeft() <= seconds * (1 - index / durations.length);
    search.timedOut ||= isLate;
    if (isLate && duration > soonest && shareAt(duration) - shareAt(last) < 1 / FEWEST_DEADLINES) return;
    const longer = cheapestBy(search, { duration: last });
    if (longer && !isLate) buildOn(search, longer, duration);
    const rounded = byRounding(search, duration);
    const work = (BRANCHING_WORK * (index + 1)) / durations.length - search.work;
    if (work >= LEAST_WORK && !isLate) byBranching(search, duration, rounded, clock.part(0.25), { work });
    clock.report(shareAt(duration));
    last = duration;
  });
  return { coverage: 'some', stride: stride > search.analysis.grain.seconds ? stride : undefined };
}

/** Gives the duration at which it gave up, if it did. */
function proveEachPlan(search: Search, shareAt: (duration: Seconds) => number, clock: Clock): Seconds | undefined {
  const [{ plans }, { tasks }] = [search, search.analysis.project];
  for (let [before, plan] = [plans[0], plans[0]]; ; ) {
    const share = shareAt(plan.duration);
    clock.report(share);
    const work = BRANCHING_WORK * (HEAD_START + share) - search.work;
    search.timedOut ||= clock.secondsLeft() <= 0;
    if (work <= 0 || search.timedOut) return plan.duration;

    const duration = plan.duration - 1;
    repeatStep(search, before, plan);
    let result = byTangent(search, duration);
    if (!isSettled(result)) {
      search.work += WORK_OF_SOLVING * tasks.length;
      buildOn(search, plan, duration);
      result = byTangent(search, duration);
    }
    if (!isSettled(result)) result = byBranching(search, duration, byRounding(search, duration), clock, { work });
    if (!isSettled(result)) return plan.duration;
    if (!result.plan) return undefined;
    search.work += WORK_OF_SCHEDULING * tasks.length;
    [before, plan] = [plan, result.plan];
  }
}

function repeatStep(search: Search, before: Candidate, plan: Candidate): void {
  const { levers } = search.analysis;
  const levels = plan.levels.map((level, lever) => 2 * level - before.levels[lever]);
  const isPossible = levels.every((level, lever) => level >= 0 && level <= lastLevel(levers[lever]));
  if (before !== plan && isPossible) offer(search, levels);
}

/** Falling: whole strides from the project's start, the due date and the soonest duration. */
function deadlinesBetween({ analysis }: Search, longest: Seconds, soonest: Seconds, stride: Seconds): Seconds[] {
  const durations = new Set([soonest, dueDuration(analysis) ?? soonest]);
  for (let duration = Math.floor(longest / stride) * stride; duration > soonest; duration -= stride)
    durations.add(duration);
  return [...durations].filter((one) => one >= soonest && one < longest).sort((one, other) => other - one);
}
