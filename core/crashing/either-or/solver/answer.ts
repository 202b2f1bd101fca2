/**
 * The best choice of modes for one question: an NP-hard problem, the discrete time-cost trade-off.
 *
 * The convex relaxation gives a first plan, through local search, and a lower bound, through its flow. The gap between
 * the two narrows each event's time window. What is left is solved by variable elimination where that is cheap, and
 * otherwise by HiGHS.
 */
import type { Money } from '../../../project/crash-data.ts';
import { isDearer } from '../../model/cost-curve.ts';
import { type Answer, branch, type TimeLimit } from './branch.ts';
import { descend } from './descend.ts';
import { eliminate, eliminationOrder } from './eliminate.ts';
import { type ModeNetwork, type Question, type Times, valueAt } from './mode-network.ts';
import { boundOf, type Flows, narrowed } from './narrow.ts';
import { programmeOf } from './programme.ts';
import { isEmpty, windowsFor } from './windows.ts';

/** The convex problem's answer to the same question. */
export interface Relaxation {
  times: Times;
  flows: Flows;
}

/** Elimination does about this many additions in the time that HiGHS needs for a small programme. */
const MOST_WORK = 3e8;
/** Sums of money are not exact, and a plan that lies just on the gap must stay within it. */
const MARGIN = 1e-9;
/** How far HiGHS's value may lie below that of its plan, once the times are whole. */
const TOLERANCE = 1e-6;
/** The best plan tends to lie much nearer the bound than the first, and narrow windows are quickly searched. */
const SHARES_OF_GAP = [1 / 16, 1 / 6, 1 / 2, 1];

export async function answer(
  network: ModeNetwork,
  question: Question,
  { times: convex, flows }: Relaxation,
  timeLimit: TimeLimit,
  mostWork = MOST_WORK,
): Promise<Answer> {
  const wide = windowsFor(network, question);
  if (!wide) return { bound: Infinity, isComplete: true };
  const relaxedBound = boundOf(network, question, wide, flows);
  let times: Times | undefined;
  let [value, bound] = [Infinity, relaxedBound];
  const consider = (found?: Times) => {
    const own = found ? valueAt(network, question, found) : Infinity;
    if (own < value) [times, value] = [found, own];
  };
  const ceiling = () => Math.min(value, question.ceiling ?? Infinity);
  const windowsUpTo = (most: Money) =>
    most === Infinity
      ? wide
      : narrowed(network, question, wide, flows, most - relaxedBound + MARGIN * (1 + Math.abs(relaxedBound)));
  const complete = () => ({ times, bound: ceiling(), isComplete: true });

  consider(descend(network, question, wide, convex));
  if (isDearer(relaxedBound, ceiling()) || !isDearer(value, relaxedBound)) return complete();

  const gap = ceiling() - relaxedBound;
  for (const share of question.ceiling === undefined ? SHARES_OF_GAP : [1]) {
    if (timeLimit.secondsLeft() <= 0) return { times, bound, isComplete: false };
    const most = share === 1 ? ceiling() : Math.min(ceiling(), relaxedBound + share * gap);
    const windows = windowsUpTo(most);
    if (!isEmpty(windows)) {
      const order = eliminationOrder(network, windows, mostWork);
      if (!order) break;
      consider(eliminate(network, question, windows, order));
    }
    if (ceiling() <= most) return complete();
    bound = most;
  }

  if (question.ceiling !== undefined) return { times, bound, isComplete: false };
  const found = await branch(programmeOf(network, question, windowsUpTo(value)), times, timeLimit);
  consider(found.times);
  if (found.isComplete && !isDearer(ceiling(), found.bound + TOLERANCE * (1 + Math.abs(relaxedBound))))
    return complete();
  return { times, bound: Math.min(ceiling(), Math.max(bound, found.bound)), isComplete: false };
}
