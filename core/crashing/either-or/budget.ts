/**
 * The soonest either-or plan within a budget, by bisection on the deadline.
 *
 * Two bisections without any search find where the convex bound and the first plans become affordable. Only the
 * deadlines between the two are searched.
 */

import type { Seconds } from '../../calendar/time.ts';
import { allowanceOf, isSooner, normalTrial, type Trial } from '../../plans/trial.ts';
import type { Money } from '../../project/crash-data.ts';
import type { Analysis } from '../analysis.ts';
import { isDearer } from '../model/cost-curve.ts';
import { statedChoices } from './choices.ts';
import type { Clock } from './clock.ts';
import { attemptDeadline } from './deadline.ts';

interface Soonest {
  trial: Trial;
  /** No plan within the budget takes less. */
  bound: Seconds;
  timedOut: boolean;
}

/** In tasks scheduled, for each deadline. */
const SEARCHING_WORK = 75_000;

export async function soonestWithin(analysis: Analysis, budget: Money, clock: Clock): Promise<Soonest> {
  const { tick, soonest } = statedChoices(analysis);
  const affords = (cost = Infinity) => cost < Infinity && !isDearer(cost, budget);
  const best: Soonest = { trial: normalTrial(analysis), bound: soonest * tick, timedOut: false };
  const attempt = async (duration: Seconds, share: number, allowance: number) => {
    const reply = await attemptDeadline(analysis, { duration }, clock.part(share), allowance);
    if (reply.trial && affords(reply.trial.cost) && isSooner(reply.trial, best.trial)) best.trial = reply.trial;
    if (!affords(reply.bound)) best.bound = Math.max(best.bound, duration + tick);
    return reply;
  };
  const bisect = async (passes: (duration: Seconds) => Promise<boolean>) => {
    for (let [failed, passed] = [best.bound / tick - 1, Infinity]; ; ) {
      passed = Math.min(passed, Math.ceil(best.trial.duration / tick));
      if (passed - failed <= 1) return;
      const ticks = Math.floor((passed + failed) / 2);
      if (await passes(ticks * tick)) passed = ticks;
      else failed = ticks;
    }
  };

  await bisect(async (duration) => affords((await attempt(duration, 0, 0)).bound));
  await bisect(async (duration) => affords((await attempt(duration, 0, 0)).trial?.cost));
  await bisect(async (duration) => {
    const { trial, bound, timedOut } = await attempt(duration, 0.4, allowanceOf(analysis, SEARCHING_WORK));
    best.timedOut ||= timedOut && affords(bound) && !affords(trial?.cost);
    return affords(trial?.cost);
  });
  return best;
}
