/** Closes the gap between the best plan and the bound: for one deadline, or for the steps of a curve. */

import { candidateFromModel } from '../analysis.ts';
import { type Candidate, type Deadline, everythingCrashed } from '../candidate.ts';
import { boundAt } from '../frontier.ts';
import { branch } from './branch.ts';
import { justBefore } from './deadlines.ts';
import { improve } from './improve.ts';
import type { Search } from './search.ts';

/** The work that each step gets in the first round. Each further round gives it this many times more. */
const FIRST_WORK = 500_000;
const GROWTH = 4;

/** `near` is a plan that may miss the deadline by a little. */
export function settleDeadline(search: Search, deadline: Deadline, work: number, near?: Candidate): void {
  const { analysis } = search;
  const end = search.work + work;
  for (let share = Math.min(work, GROWTH * FIRST_WORK); !search.isSettled(deadline); share *= GROWTH) {
    const first = near ?? search.plans[search.plans.length - 1];
    if (!search.bestBy(deadline)) {
      search.add(candidateFromModel(analysis, deadline.duration));
      search.add(everythingCrashed(analysis));
    }
    // A last round that could not get as far as the one before it would prove nothing new.
    if ((GROWTH + 1) * share > end - search.work) share = end - search.work;
    const limit = search.work + share;
    improve(search, deadline, first, search.work + share / 3);
    branch(search, deadline, limit);
    if (!search.mayGoOn(end) || search.work < limit) return;
  }
}

/** Whether a step is worth settling: the deadline just below one plan, and the next plan if there is one. */
export type StepTest = (bound: number, next?: Candidate) => boolean;

/** Each round spreads its work evenly along the curve, so that no part is left out when the work runs out. */
export function settleSteps(search: Search, work: number, isWanted: StepTest = () => true): void {
  const { analysis } = search;
  const end = search.work + work;
  const isOpen = (deadline: Deadline) =>
    !search.isSettled(deadline) && isWanted(boundAt(search, deadline), search.bestBy(deadline));
  for (let share = FIRST_WORK; search.mayGoOn(end); share *= GROWTH) {
    const open = search.plans.map((plan) => justBefore(analysis, plan)).filter(isOpen);
    const [before, each] = [search.work, Math.min(share, (end - search.work) / open.length)];
    let mayGain = false;
    // The soonest comes first, since it says where the curve ends.
    open.reverse().forEach((first, done) => {
      const allowed = end - before === Infinity ? Infinity : before + ((end - before) * (done + 1)) / open.length;
      for (let deadline = first; isOpen(deadline) && search.mayGoOn(allowed); ) {
        const [started, known] = [search.work, search.bestBy(deadline)];
        settleDeadline(search, deadline, each);
        mayGain ||= search.work - started >= each;
        const best = search.bestBy(deadline);
        if (!best || best === known) break;
        deadline = justBefore(analysis, best);
        mayGain = true;
      }
    });
    if (!mayGain) return;
  }
}
