/**
 * Branch and bound for one deadline, on whatever the cut can only favour: percentage lags, the first task of a summary,
 * either-or options, gaps that a shorter task swallows, and parts of a grain.
 *
 * Invariant: every plan that beats the best one lies in an open set, so the least bound among those sets is proven.
 * The set with that bound is divided first. Cost: one cut for each set, and exponentially many sets at worst.
 */

import type { Money } from '../../project/crash-data.ts';
import type { Deadline } from '../candidate.ts';
import { boundAt } from '../frontier.ts';
import { attempt, provenCost } from './attempt.ts';
import { boundFor, periodOf } from './deadlines.ts';
import { partsOf, underchargesOf } from './divide.ts';
import { allChoices, type Choices } from './problem/choices.ts';
import { type StatedProblem, stateProblem } from './problem/state-problem.ts';
import type { Search } from './search.ts';
import { tighten } from './tighten.ts';

/** Leaves its plans and its bound in the search. It stops when the search's work reaches `limit`. */
export function branch(search: Search, deadline: Deadline, limit: number): void {
  const { analysis } = search;
  const period = periodOf(analysis, deadline);
  const bound = explore(search, deadline, limit, {
    choices: allChoices(analysis),
    bound: boundAt(search, deadline),
    problemOf: (choices) => stateProblem(analysis, choices, period.start),
    isChecked: true,
  });
  if (period.isSure) search.prove([boundFor(analysis, deadline, bound)]);
}

interface PlanSet {
  choices: Choices;
  bound: Money;
}

export interface Exploration extends PlanSet {
  problemOf(choices: Choices): StatedProblem;
  /** Its bounds are to be published, so each goes to the checker. */
  isChecked?: boolean;
  mostCuts?: number;
}

/** Gives the least that a plan of the set can cost, or the cost of the best plan if that is less. */
export function explore(search: Search, deadline: Deadline, limit: number, exploration: Exploration): Money {
  const period = periodOf(search.analysis, deadline);
  // The least bound comes last, and among equals the newest, so that the search goes deep before it goes wide.
  const open: PlanSet[] = [exploration];
  let { mostCuts = Infinity } = exploration;
  for (let next = open.at(-1); next && !search.settles(next.bound, deadline); next = open.at(-1)) {
    if (mostCuts-- === 0 || !search.mayGoOn(limit)) break;
    const result = attempt(search, exploration.problemOf(next.choices), period);
    if (result === 'too large') break;
    open.pop();
    if (result === 'no plan') continue;
    const { isChecked } = exploration;
    let bound = Math.max(next.bound, search.roundedUp(isChecked ? provenCost(result, period) : result.cut.cost));
    const mayTighten = !search.settles(bound, deadline) && underchargesOf(result).length > 0;
    const tightened = mayTighten ? tighten(search, result, deadline, limit) : undefined;
    if (tightened && search.roundedUp(tightened.bound) > bound) {
      bound = Math.max(bound, search.roundedUp(isChecked ? (tightened.proven().at(0)?.cost ?? 0) : tightened.bound));
    }
    if (search.settles(bound, deadline)) continue;
    const place = open.findLastIndex((set) => set.bound >= bound) + 1;
    open.splice(place, 0, ...partsOf(result).map((choices) => ({ choices, bound })));
  }
  return Math.min(open.at(-1)?.bound ?? Infinity, search.bestBy(deadline)?.cost ?? Infinity);
}
