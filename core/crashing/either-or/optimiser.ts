/**
 * The frontier of a project with either-or tasks, whose dates the model states exactly. Choosing among options is
 * NP-hard, so a target is searched for on its own, within the time limit, and the whole curve only when it is asked for.
 */

import type { Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import type { Clock } from '../clock.ts';
import type { Frontier } from '../frontier.ts';
import { isDearer } from '../model/cost-curve.ts';
import { isEitherOrLever } from '../model/lever.ts';
import type { Optimiser } from '../optimiser.ts';
import { tidiedFrontier } from '../tidy.ts';
import { announcer } from './announcer.ts';
import { justAbove } from './ask.ts';
import { soonestWithin } from './budget.ts';
import { searchCheapest } from './cheapest.ts';
import { solveDeadline, tryDeadline } from './deadline.ts';
import type { EitherOrSearch } from './search.ts';
import { startSearch } from './search.ts';
import { searchStaircase } from './staircase.ts';

export const eitherOr: Optimiser = async (analysis, known, aim, clock) => {
  const search = startSearch(analysis, known);
  if (aim.kind !== 'curve') search.onPlan = announcer(search, aim, clock);
  let summary: Partial<Frontier> = {};
  if (aim.kind === 'curve') summary = await searchStaircase(search, clock);
  else if (aim.kind === 'deadline') await searchDeadline(search, aim.deadline.duration, clock);
  else if (aim.kind === 'budget') await searchBudget(search, aim.budget, clock);
  else await searchCheapest(search, clock);

  const { bounds, totalBound, timedOut } = search;
  // Either-or options seldom tie, but continuous tasks often have one price.
  const hasTies = !analysis.levers.every(isEitherOrLever);
  return {
    ...tidiedFrontier(analysis, known, { plans: search.found, bounds }, hasTies),
    ...summary,
    totalBound,
    timedOut,
  };
};

/** A plan that costs the same and is sooner is the one on the curve, so the search goes on until the cost rises. */
async function searchDeadline(search: EitherOrSearch, duration: Seconds, clock: Clock): Promise<void> {
  const result = await solveDeadline(search, duration, clock);
  const rest = clock.part(0.25);
  for (let last = result; last.candidate && !isDearer(last.candidate.cost, Math.min(last.bound, result.bound)); ) {
    if (rest.secondsLeft() <= 0) break;
    last = await tryDeadline(search, last.candidate.duration - 1, rest, { ceiling: justAbove(result.bound) });
  }
}

async function searchBudget(search: EitherOrSearch, budget: Money, clock: Clock): Promise<void> {
  const { duration } = await soonestWithin(search, budget, clock.part(0.75));
  await solveDeadline(search, duration, clock);
}
