import type { Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import type { Candidate } from '../candidate.ts';
import { candidateAt } from '../candidate.ts';
import { costAt } from '../model/cost-curve.ts';
import { levelsFrom, type OptionNetwork, relaxationAt } from './option-network.ts';
import { answer } from './solver/answer.ts';
import type { TimeLimit } from './solver/branch.ts';
import type { Question } from './solver/mode-network.ts';

export interface Attempt {
  /** The best plan found, scheduled on the real calendars. */
  candidate?: Candidate;
  /** No plan does better. Infinity where there is none. */
  bound: Money;
  /** Time ran out before the search ended. */
  timedOut: boolean;
}

export async function ask(options: OptionNetwork, question: Question, watch: TimeLimit): Promise<Attempt> {
  const relaxation = relaxationAt(options, convexBest(options, question));
  const { times, bound, isComplete } = await answer(options.network, question, relaxation, watch);
  const candidate = times && candidateAt(options.analysis, levelsFrom(options, times));
  return { candidate, bound: Math.max(Math.min(0, question.price * question.soonest), bound), timedOut: !isComplete };
}

/** The duration that answers the question on the convex curve. */
function convexBest({ analysis, tick }: OptionNetwork, { soonest, latest, price }: Question): Seconds {
  const { points } = analysis.solution;
  const valueOfDuration = (duration: Seconds) => costAt(points, duration) + (price * duration) / tick;
  return points
    .map(({ duration }) => Math.max(soonest * tick, Math.min(latest * tick, duration)))
    .reduce((best, duration) => (valueOfDuration(duration) < valueOfDuration(best) ? duration : best));
}
