/**
 * The cheapest either-or plan for one deadline, and a bound on what any plan can cost.
 *
 * The bound comes from the stated network, which leaves out all that the model only approximates. If that network's plan
 * holds on the real calendars, it is the answer. Otherwise the nearest network is asked for less time until its plan
 * holds, and the search on the real calendars goes on from there.
 */

import type { Seconds } from '../../calendar/time.ts';
import { knownToMeet } from '../../plans/frontier.ts';
import { cheapestOf, searchedTrial } from '../../plans/meet-deadline.ts';
import { deadlineInModel, shortestInModel } from '../../plans/proven.ts';
import { type Deadline, meets, type Trial } from '../../plans/trial.ts';
import type { Money } from '../../project/crash-data.ts';
import type { Analysis } from '../analysis.ts';
import { isDearer } from '../model/cost-curve.ts';
import { ask, type Reply } from './ask.ts';
import { type Choices, nearestChoices, statedChoices } from './choices.ts';
import type { Clock } from './clock.ts';

/** `allowance` counts the plans that may be scheduled in a search on the real calendars. */
export async function attemptDeadline(
  analysis: Analysis,
  deadline: Deadline,
  clock: Clock,
  allowance: number,
): Promise<Reply> {
  const stated = statedChoices(analysis);
  const isOnlyNetwork = stated === nearestChoices(analysis);
  const first = await askWithin(stated, deadline.duration, clock.part(isOnlyNetwork ? 1 : 0.5));
  const holds = first.trial && meets(first.trial, deadline);
  const isAllThereIs = isOnlyNetwork && (first.timedOut || allowance === 0);
  if (first.bound === Infinity || (holds && (isAllThereIs || isProven(first)))) return first;

  const second = await corrected(analysis, deadline, clock);
  const known = [first.trial, second.trial, ...(allowance > 0 ? knownToMeet(analysis, deadline) : [])].filter(
    (trial): trial is Trial => trial !== undefined && meets(trial, deadline),
  );
  const trial = known.length > 0 ? searchedTrial(analysis, deadline, cheapestOf(known), allowance) : undefined;
  return { trial, bound: first.bound, timedOut: first.timedOut || second.timedOut };
}

export const isProven = ({ trial, bound }: { trial?: Trial; bound: Money }) =>
  trial !== undefined && !isDearer(trial.cost, bound);

function askWithin(choices: Choices, duration: Seconds, clock: Clock): Promise<Reply> {
  const latest = Math.floor(duration / choices.tick);
  return ask(choices, { soonest: latest, latest, price: 0 }, clock);
}

async function corrected(analysis: Analysis, deadline: Deadline, clock: Clock): Promise<Reply> {
  const shortest = shortestInModel(analysis);
  let duration = Math.max(shortest, deadlineInModel(analysis, deadline.duration));
  for (let stride = analysis.grain.seconds; ; stride *= 2) {
    const reply = await askWithin(nearestChoices(analysis), duration, clock.part(0.5));
    if (!reply.trial || meets(reply.trial, deadline) || duration === shortest) return reply;
    duration = Math.max(shortest, duration - Math.max(stride, reply.trial.duration - deadline.duration));
  }
}
