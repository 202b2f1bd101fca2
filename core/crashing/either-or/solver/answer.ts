/**
 * The best choice of modes for one question: an NP-hard problem, the discrete time-cost trade-off.
 *
 * The convex relaxation gives a first plan, through local search, and a lower bound, through its flow. The gap between
 * the two narrows each event's time window. What is left is solved by variable elimination where that is cheap.
 * Otherwise large-neighbourhood search improves the plan and HiGHS raises the bound, both on a subnetwork.
 */
import type { Money } from '../../../project/crash-data.ts';
import { isDearer } from '../../model/cost-curve.ts';
import { type Answer, type Branching, branch } from './branch.ts';
import { descend } from './descend.ts';
import { eliminate } from './eliminate.ts';
import { eliminationOrder } from './elimination-order.ts';
import { improve } from './improve.ts';
import { type Caller, Incumbent } from './incumbent.ts';
import type { ModeNetwork, Question, Times } from './mode-network.ts';
import { boundOf, type Flows, narrowed } from './narrow.ts';
import { programmeOf } from './programme.ts';
import { Subnetwork } from './subnetwork.ts';
import { isEmpty, type Windows, windowsFor } from './windows.ts';

/** The convex problem's answer to the same question. */
export interface Relaxation {
  times: Times;
  flows: Flows;
}

/** The state of the search for one question. */
interface Solving {
  best: Incumbent;
  flows: Flows;
  caller: Caller;
  relaxedBound: Money;
  /** No plan has a lower value. It starts as the relaxed bound. */
  bound: Money;
}

/** Elimination does about this many additions in the time that HiGHS needs for a small programme. */
const MOST_WORK = 3e8;
/** Sums of money are not exact, and a plan that lies just on the gap must stay within it. */
const MARGIN = 1e-9;
/** How far HiGHS's value may lie below that of its plan, once the times are whole. */
const TOLERANCE = 1e-6;
/** The best plan tends to lie much nearer the bound than the first, and narrow windows are quickly searched. */
const SHARES_OF_GAP = [1 / 16, 1 / 6, 1 / 2, 1];
/** Rounds without a gain that end the improvement of a plan: for a sketch, and for each merged arc before a proof. */
const SKETCH_PATIENCE = 2;
const PATIENCE_PER_ARC = 0.2;

export async function answer(
  network: ModeNetwork,
  question: Question,
  { times: convex, flows }: Relaxation,
  caller: Caller,
  mostWork = MOST_WORK,
): Promise<Answer> {
  const windows = windowsFor(network, question);
  if (!windows) return { bound: Infinity, isComplete: true };
  const relaxedBound = boundOf(network, question, windows, flows);
  const best = new Incumbent(network, question, windows, caller);
  const solving = { best, flows, caller, relaxedBound, bound: relaxedBound };

  best.consider(descend(network, question, windows, convex));
  if (question.effort === 'sketch') {
    if (isOpen(solving)) improve(best, new Subnetwork(network, flows), SKETCH_PATIENCE, () => isOpen(solving));
  } else {
    if (isOpen(solving)) solveByElimination(solving, mostWork);
    if (isOpen(solving) && question.effort !== 'tie') await solveByBranching(solving);
  }
  const bound = isDearer(best.value, solving.bound) ? solving.bound : best.value;
  return { times: best.times, bound, isComplete: isSettled(solving) };
}

const isSettled = ({ best, bound }: Solving) => !isDearer(best.ceiling, bound);

const isOpen = (solving: Solving) => !isSettled(solving) && solving.caller.secondsLeft() > 0;

/** Windows that keep every plan whose value is at most `most`. */
function windowsUpTo({ best: { network, question, windows }, flows, relaxedBound }: Solving, most: Money): Windows {
  if (most === Infinity) return windows;
  return narrowed(network, question, windows, flows, most - relaxedBound + MARGIN * (1 + Math.abs(relaxedBound)));
}

function solveByElimination(solving: Solving, mostWork: number): void {
  const { best, caller, relaxedBound } = solving;
  const { network, question } = best;
  const gap = best.ceiling - relaxedBound;
  for (const share of question.effort === 'tie' ? [1] : SHARES_OF_GAP) {
    const most = share === 1 ? best.ceiling : Math.min(best.ceiling, relaxedBound + share * gap);
    const windows = windowsUpTo(solving, most);
    if (!isEmpty(windows)) {
      const order = eliminationOrder(network, windows, mostWork);
      if (!order) return;
      best.consider(eliminate(network, question, windows, order));
    }
    solving.bound = most;
    if (best.ceiling <= most || caller.secondsLeft() <= 0) return;
  }
}

/** If the best plan for the subnetwork is late in the whole, the subnetwork has grown, and is solved again. */
async function solveByBranching(solving: Solving): Promise<void> {
  const { best, flows, caller, relaxedBound } = solving;
  const subnetwork = new Subnetwork(best.network, flows);
  const lastThird = caller.secondsLeft() / 3;
  // Where two thirds of the gap are still open so late, no proof will come, and the time is better spent on the plan.
  const givesUpAt = (bound: Money) => caller.secondsLeft() < lastThird && bound < (2 * relaxedBound + best.ceiling) / 3;
  for (let size = -1; size < subnetwork.arcs.length && isOpen(solving); ) {
    const half = caller.secondsLeft() / 2;
    improve(best, subnetwork, PATIENCE_PER_ARC * subnetwork.merged.arcs.length, () => caller.secondsLeft() > half);
    size = subnetwork.arcs.length;
    solving.bound = Math.max(solving.bound, await boundByBranching(solving, subnetwork, givesUpAt));
    if (givesUpAt(solving.bound)) improve(best, subnetwork, Infinity, () => isOpen(solving));
  }
}

async function boundByBranching(
  solving: Solving,
  subnetwork: Subnetwork,
  givesUpAt: Branching['givesUpAt'],
): Promise<Money> {
  const { best, caller, relaxedBound } = solving;
  const windows = windowsUpTo(solving, best.ceiling);
  if (isEmpty(windows)) return best.ceiling;

  const { arcs } = subnetwork;
  const onPlan = (times: Times) => best.consider(subnetwork.extend(arcs, times));
  const limits = best.value > best.ceiling ? { ceiling: best.ceiling } : { start: best.times, ceiling: Infinity };
  const programme = programmeOf({ ...best.network, arcs }, best.question, windows);
  const found = await branch(programme, { ...limits, seconds: caller.secondsLeft(), givesUpAt, onPlan });
  if (found.times) onPlan(found.times);
  const tolerance = found.isComplete ? TOLERANCE * (1 + Math.abs(relaxedBound)) : 0;
  return found.bound + tolerance >= best.value ? best.value : found.bound;
}
