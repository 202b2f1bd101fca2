/** One cut for one deadline and one set of plans, with the work that it takes counted. */

import type { Money } from '../../project/crash-data.ts';
import type { TimedProblem } from '../model/timed-problem.ts';
import { boundsProvenBy } from '../proof/check-timed-proof.ts';
import type { Period } from './deadlines.ts';
import { type Cut, Cuts } from './network/cuts.ts';
import { networkOf } from './network/network.ts';
import { type Deadlines, windowsOf } from './network/windows.ts';
import { type CutPlan, planOfCut } from './plan-of-cut.ts';
import type { StatedProblem } from './problem/state-problem.ts';
import type { Search } from './search.ts';

export interface Attempt extends CutPlan {
  problem: StatedProblem;
  cuts: Cuts;
  cut: Cut;
}

/** Nothing if no plan meets the loosest deadline. If the network is too large, about how many arcs it would have. */
export function cutsOf(search: Search, problem: TimedProblem, deadlines: Deadlines, mostArcs = search.mostArcs) {
  search.work += search.rates.call + problem.ends.length * search.rates.end;
  const windows = windowsOf(problem, deadlines);
  const network = windows && networkOf(problem, windows, mostArcs);
  if (typeof network !== 'object') return network;
  search.work += network.arcs.count * search.rates.arc;
  return new Cuts(network);
}

export function nextCut(search: Search, cuts: Cuts, onRound?: (share: number) => void): Cut | undefined {
  const before = cuts.work;
  const cut = cuts.next(onRound);
  search.work += cuts.work - before;
  return cut;
}

/** Schedules the cut's plan, and offers it to the search. */
export function readPlan(search: Search, problem: StatedProblem, cuts: Cuts, cut: Cut): Attempt {
  search.work += problem.worked.length * search.rates.task;
  const plan = planOfCut(problem, cut.allowed);
  search.add(plan.candidate);
  return { ...plan, problem, cuts, cut };
}

export function attempt(search: Search, problem: StatedProblem, { due }: Period): Attempt | 'no plan' | 'too large' {
  const cuts = cutsOf(search, problem, { loosest: due, tightest: due });
  if (cuts === undefined) return 'no plan';
  const cut = typeof cuts === 'object' && nextCut(search, cuts);
  return cut ? readPlan(search, problem, cuts, cut) : 'too large';
}

/** What the checker makes of the attempt's flow. */
export function provenCost({ problem, cuts }: Attempt, { due, isSure }: Period): Money {
  return (isSure && boundsProvenBy(problem, cuts.proof(due))?.[0].cost) || problem.fixedCost;
}
