/** The cheapest either-or plan for one deadline, and a bound on what any plan can cost. */

import type { Seconds } from '../../calendar/time.ts';
import type { Clock } from '../clock.ts';
import { boundUntilNextTick } from '../frontier.ts';
import { type Attempt, ask } from './ask.ts';
import { optionNetworkOf } from './option-network.ts';
import type { EitherOrSearch } from './search.ts';
import type { Question } from './solver/mode-network.ts';

type Limits = Pick<Question, 'ceiling' | 'effort'>;

/** Adds the plan and the bound to the search. The search's answer does not depend on this running to its end. */
export async function tryDeadline(
  search: EitherOrSearch,
  duration: Seconds,
  clock: Clock,
  limits?: Limits,
): Promise<Attempt> {
  const { tick } = optionNetworkOf(search.analysis);
  const latest = Math.floor(duration / tick);
  const result = await ask(search, { soonest: latest, latest, price: 0, ...limits }, clock);
  if (result.candidate) search.found.push(result.candidate);
  search.bounds.push(boundUntilNextTick(duration, tick, result.bound));
  return result;
}

/** The same, for a deadline that the answer depends on: if time runs out here, the search says so. */
export async function solveDeadline(
  search: EitherOrSearch,
  duration: Seconds,
  clock: Clock,
  limits?: Limits,
): Promise<Attempt> {
  const result = await tryDeadline(search, duration, clock, limits);
  search.timedOut ||= result.timedOut;
  return result;
}
