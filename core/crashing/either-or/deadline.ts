/**
 * The cheapest either-or plan for one deadline, and a bound on what any plan can cost.
 *
 * The bound comes from the stated network, which leaves out all that the model only approximates. If that network's plan
 * holds on the real calendars, it is the answer. Otherwise the nearest network is asked for less time until its plan
 * holds, and the search on the real calendars goes on from there.
 */

import type { Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import type { Analysis } from '../analysis.ts';
import type { Candidate, Deadline } from '../candidate.ts';
import { cheapestOf, meets } from '../candidate.ts';
import type { Clock } from '../clock.ts';
import { boundUntilNextTick } from '../frontier.ts';
import { searchedCandidate } from '../meet-deadline.ts';
import { isDearer } from '../model/cost-curve.ts';
import { deadlineInModel, shortestInModel } from '../proven.ts';
import { type Attempt, ask } from './ask.ts';
import { nearestNetwork, type OptionNetwork, statedNetwork } from './option-network.ts';
import type { EitherOrSearch } from './search.ts';

/** Adds the plan and the bound to the search. `allowance` counts the plans that may be tried on the real calendars. */
export async function attemptDeadline(
  search: EitherOrSearch,
  deadline: Deadline,
  clock: Clock,
  allowance: number,
): Promise<Attempt> {
  const result = await attemptAt(search, deadline, clock, allowance);
  if (result.candidate) search.found.push(result.candidate);
  search.bounds.push(boundUntilNextTick(deadline.duration, statedNetwork(search.analysis).tick, result.bound));
  // An attempt without an allowance is only a first look, and is given no time on purpose.
  search.timedOut ||= result.timedOut && allowance > 0;
  return result;
}

async function attemptAt(
  { analysis, known }: EitherOrSearch,
  deadline: Deadline,
  clock: Clock,
  allowance: number,
): Promise<Attempt> {
  const stated = statedNetwork(analysis);
  const isOnlyNetwork = stated === nearestNetwork(analysis);
  const first = await askWithin(stated, deadline.duration, clock.part(isOnlyNetwork ? 1 : 0.5));
  const holds = first.candidate && meets(first.candidate, deadline);
  const isAllThereIs = isOnlyNetwork && (first.timedOut || allowance === 0);
  if (first.bound === Infinity || (holds && (isAllThereIs || isProven(first)))) return first;

  const second = await corrected(analysis, deadline, clock);
  const starts = [first.candidate, second.candidate, ...known].filter(
    (candidate): candidate is Candidate => candidate !== undefined && meets(candidate, deadline),
  );
  const candidate =
    starts.length > 0 ? searchedCandidate(analysis, deadline, cheapestOf(starts), allowance) : undefined;
  return { candidate, bound: first.bound, timedOut: first.timedOut || second.timedOut };
}

export const isProven = ({ candidate, bound }: { candidate?: Candidate; bound: Money }) =>
  candidate !== undefined && !isDearer(candidate.cost, bound);

function askWithin(options: OptionNetwork, duration: Seconds, clock: Clock): Promise<Attempt> {
  const latest = Math.floor(duration / options.tick);
  return ask(options, { soonest: latest, latest, price: 0 }, clock);
}

async function corrected(analysis: Analysis, deadline: Deadline, clock: Clock): Promise<Attempt> {
  const shortest = shortestInModel(analysis);
  let duration = Math.max(shortest, deadlineInModel(analysis, deadline.duration));
  for (let stride = analysis.grain.seconds; ; stride *= 2) {
    const result = await askWithin(nearestNetwork(analysis), duration, clock.part(0.5));
    if (!result.candidate || meets(result.candidate, deadline) || duration === shortest) return result;
    duration = Math.max(shortest, duration - Math.max(stride, result.candidate.duration - deadline.duration));
  }
}
