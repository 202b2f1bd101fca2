/**
 * The soonest either-or plan within a budget, by bisection on the deadline.
 *
 * Two bisections without any proof find where the convex bound and the sketched plans become affordable.
 * Only the deadlines between those are searched, and each only until it is shown to be too dear.
 */

import type { Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import type { Candidate } from '../candidate.ts';
import { isSooner } from '../candidate.ts';
import type { Clock } from '../clock.ts';
import { isDearer } from '../model/cost-curve.ts';
import { type Attempt, justAbove } from './ask.ts';
import { solveDeadline, tryDeadline } from './deadline.ts';
import { optionNetworkOf } from './option-network.ts';
import type { EitherOrSearch } from './search.ts';

export async function soonestWithin(search: EitherOrSearch, budget: Money, clock: Clock): Promise<Candidate> {
  const { analysis, known } = search;
  const { tick, soonest } = optionNetworkOf(analysis);
  const affords = (cost = Infinity) => cost < Infinity && !isDearer(cost, budget);
  const best = { candidate: known.findLast(({ cost }) => affords(cost)) ?? known[0], bound: soonest * tick };
  const noted = (duration: Seconds, result: Attempt) => {
    if (result.candidate && affords(result.candidate.cost) && isSooner(result.candidate, best.candidate))
      best.candidate = result.candidate;
    if (!affords(result.bound)) best.bound = Math.max(best.bound, duration + tick);
    return result;
  };
  const bisect = async (passes: (duration: Seconds) => Promise<boolean>) => {
    for (let [failed, passed] = [best.bound / tick - 1, Infinity]; ; ) {
      passed = Math.min(passed, Math.ceil(best.candidate.duration / tick));
      if (passed - failed <= 1) return;
      const ticks = Math.floor((passed + failed) / 2);
      if (await passes(ticks * tick)) passed = ticks;
      else failed = ticks;
    }
  };

  const sketched = async (duration: Seconds, share: number) =>
    noted(duration, await tryDeadline(search, duration, clock.part(share), { effort: 'sketch' }));
  const ceiling = justAbove(budget);
  const solved = async (duration: Seconds) =>
    noted(duration, await solveDeadline(search, duration, clock.part(0.5), { ceiling }));

  await bisect(async (duration) => affords((await sketched(duration, 0)).bound));
  await bisect(async (duration) => affords((await sketched(duration, 0.2)).candidate?.cost));
  await bisect(async (duration) => affords((await solved(duration)).candidate?.cost));
  return best.candidate;
}
