/** What a search has found and proven so far, and the steps by which every aim settles one deadline. */

import type { Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import type { Analysis } from '../analysis.ts';
import { cheapestBy, keepPlan } from '../best-plans.ts';
import { type Candidate, candidateAt, type Levels } from '../candidate.ts';
import type { Clock } from '../clock.ts';
import { type Bound, boundUntilNextTick } from '../frontier.ts';
import { isDearer } from '../model/cost-curve.ts';
import { type Answer, branch, type Effort, noiseIn, type Question } from './branch.ts';
import { levelsLike, type Relaxation, roundedLevels, type Tangent, tangentAt } from './relaxation.ts';
import type { Statement } from './statement/statement.ts';

export interface Search {
  analysis: Analysis;
  statement: Statement;
  relaxation: Relaxation;
  /** As on a frontier: the normal plan first, and each further one sooner and dearer than the one before. */
  plans: Candidate[];
  bounds: Bound[];
  /** The last that the relaxation gave. */
  tangent?: Tangent;
  /** All that branching has done so far. */
  work: number;
  timedOut?: boolean;
  /** It is called whenever `plans` has changed. */
  onPlan?(): void;
}

/** What is known about one deadline. */
export interface Result {
  plan?: Candidate;
  bound: Money;
}

/** Even when the time is up, the search for a first plan may take this many seconds. */
const GRACE = 3;

export const isSettled = ({ plan, bound }: Result) => bound === Infinity || (!!plan && !isDearer(plan.cost, bound));

/** Schedules a plan, and keeps it unless it misses a date or another is as soon and as cheap. */
export function offer(search: Search, levels: Levels | undefined): Candidate | undefined {
  const plan = levels && candidateAt(search.analysis, levels);
  if (plan && keepPlan(search.plans, plan)) search.onPlan?.();
  return plan;
}

export const lastTickBy = ({ statement: { tick } }: Search, duration: Seconds) => Math.floor(duration / tick) * tick;

/** A bound from HiGHS, less its noise and raised to the next cost that a plan can have. `plan` is the best known. */
export function trusted({ statement: { costTick } }: Search, least: Money, plan?: Candidate): Money {
  const safe = least === Infinity ? least : Math.max(0, least - noiseIn(least));
  const raised = costTick > 0 ? Math.ceil(safe / costTick) * costTick : safe;
  return plan && raised >= plan.cost - 2 * noiseIn(plan.cost) ? plan.cost : raised;
}

function prove(search: Search, duration: Seconds, least: Money): Result {
  const plan = cheapestBy(search, { duration });
  const bound = trusted(search, least, plan);
  const proven = boundUntilNextTick(duration, search.statement.tick, bound);
  const last = search.bounds.at(-1);
  if (last?.duration === proven.duration && last.cost <= bound) search.bounds.pop();
  search.bounds.push(proven);
  return { plan, bound };
}

/** The bound of the last tangent, which takes no solve. */
export function byTangent(search: Search, duration: Seconds): Result {
  const { deadline, cost, price } = search.tangent ?? { deadline: 0, cost: 0, price: 0 };
  return prove(search, duration, cost + price * (deadline - lastTickBy(search, duration)));
}

export function byRelaxation(search: Search, duration: Seconds): Result {
  const tangent = tangentAt(search.relaxation, lastTickBy(search, duration));
  if (tangent.cost < Infinity) search.tangent = tangent;
  return prove(search, duration, tangent.cost);
}

/**
 * Looks for a plan that keeps all the shortening of a longer one. It is offered before any other, so that among equal
 * prices neighbouring plans do not swap their tasks.
 */
export function buildOn(search: Search, longer: Candidate, duration: Seconds): void {
  offer(search, levelsLike(search.relaxation, longer.levels, lastTickBy(search, duration), longer.levels));
}

/** The relaxation's bound, and a plan near its levels. */
export function byRounding(search: Search, duration: Seconds): Result {
  const relaxed = byRelaxation(search, duration);
  if (isSettled(relaxed)) return relaxed;
  if (relaxed.plan && search.relaxation.matrix.choices > 0) {
    followChoices(search, duration);
    return prove(search, duration, relaxed.bound);
  }
  const plan = offer(search, roundedLevels(search.relaxation));
  // The relaxation does not round lags to seconds, so its plan can come a few seconds late.
  if (plan && plan.duration > duration) {
    tangentAt(search.relaxation, lastTickBy(search, 2 * duration - plan.duration) - 1);
    offer(search, roundedLevels(search.relaxation));
  }
  return prove(search, duration, relaxed.bound);
}

/**
 * The relaxation takes a part of every choice, which says little about the best one. So the choices of a plan on
 * either side of the deadline are kept while the levels are solved for, and then those of the new plan, while it gains.
 */
function followChoices(search: Search, duration: Seconds): void {
  const follow = (guide: Candidate) =>
    offer(search, levelsLike(search.relaxation, guide.levels, lastTickBy(search, duration)));
  const longer = search.plans.findLast((plan) => plan.duration > duration);
  if (longer) follow(longer);
  for (let guide: Candidate | undefined; ; ) {
    const best = cheapestBy(search, { duration });
    if (!best || best === guide) return;
    guide = best;
    follow(guide);
  }
}

/** Goes on from what is `known` of a deadline, until it is settled, the time is up or `until` ends the search. */
export function byBranching(
  search: Search,
  duration: Seconds,
  known: Result,
  clock: Clock,
  until: Pick<Effort, 'work' | 'ceiling'> = {},
): Result {
  if (isSettled(known)) return known;
  const deadline = lastTickBy(search, duration);
  const effort = { ...until, start: known.plan?.levels };
  const { bound } = ask(search, { soonest: deadline, deadline }, known.plan ? clock : withGrace(clock), effort);
  return prove(search, duration, Math.max(known.bound, bound));
}

export function ask(
  search: Search,
  question: Question,
  { secondsLeft }: Pick<Clock, 'secondsLeft'>,
  effort: Pick<Effort, 'start' | 'work' | 'ceiling'>,
): Answer {
  const onPlan = search.onPlan && ((levels: Levels) => void offer(search, levels));
  const answer =
    secondsLeft() > 0
      ? branch(search.relaxation.highs, search.statement, question, { ...effort, secondsLeft, onPlan })
      : { bound: -Infinity, isComplete: false, work: 0 };
  offer(search, answer.levels);
  search.work += answer.work;
  if (!answer.isComplete && secondsLeft() <= 0) search.timedOut = true;
  return answer;
}

export function withGrace(clock: Clock): Pick<Clock, 'secondsLeft'> {
  const extra = Math.max(0, GRACE - clock.secondsLeft());
  return { secondsLeft: () => clock.secondsLeft() + extra };
}
