import type { Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import { remembered } from '../../project/remembered.ts';
import type { Candidate } from '../candidate.ts';
import { candidateAt } from '../candidate.ts';
import type { Clock } from '../clock.ts';
import { costAt } from '../model/cost-curve.ts';
import { levelsFrom, type OptionNetwork, optionNetworkOf, relaxationAt } from './option-network.ts';
import type { EitherOrSearch } from './search.ts';
import { answer } from './solver/answer.ts';
import type { Question, Times } from './solver/mode-network.ts';

/** It is well above the rounding errors of sums of money, and of HiGHS. */
const CEILING_MARGIN = 1e-5;

export interface Attempt {
  /** The best plan found, scheduled on the real calendars. */
  candidate?: Candidate;
  /** No plan does better. Infinity where there is none. */
  bound: Money;
  /** The search stopped short of a proof. */
  timedOut: boolean;
}

/** A ceiling that admits a plan of this value, so that a bound which reaches it shows that there is no such plan. */
export const justAbove = (value: Money): Money => value + CEILING_MARGIN * (1 + Math.abs(value));

export async function ask(search: EitherOrSearch, question: Question, clock: Clock): Promise<Attempt> {
  const { analysis, onPlan } = search;
  const options = optionNetworkOf(analysis);
  const scheduled = remembered((times: Times) => candidateAt(analysis, levelsFrom(options, times)));
  const relaxation = relaxationAt(options, convexBest(options, question));
  const { times, bound, isComplete } = await answer(options.network, question, relaxation, {
    secondsLeft: () => clock.secondsLeft(),
    onPlan: onPlan && ((found) => onPlan(scheduled(found))),
  });
  const least = Math.min(0, question.price * question.soonest);
  return { candidate: times && scheduled(times), bound: Math.max(least, bound), timedOut: !isComplete };
}

/** The duration that answers the question on the convex curve. */
function convexBest({ analysis, tick }: OptionNetwork, { soonest, latest, price }: Question): Seconds {
  const { points } = analysis.solution;
  const valueOfDuration = (duration: Seconds) => costAt(points, duration) + (price * duration) / tick;
  return points
    .map(({ duration }) => Math.max(soonest * tick, Math.min(latest * tick, duration)))
    .reduce((best, duration) => (valueOfDuration(duration) < valueOfDuration(best) ? duration : best));
}
