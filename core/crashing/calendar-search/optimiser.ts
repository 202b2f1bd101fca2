/**
 * The frontier of a project that its model only approximates: a plan for each of many deadlines, scheduled on the real
 * calendars. Where the model's own plan holds and costs no more than the proven bound, that plan is optimal.
 * Elsewhere a local search starts from it.
 *
 * The work is a count of schedules, so results repeat. A large project gets fewer deadlines and less search for each,
 * and a target then gets a search of its own, which improves the frontier.
 */

import { leastTotal, pricerOf } from '../model/total-cost.ts';
import type { Optimiser } from '../optimiser.ts';
import { searchCurve } from './curve.ts';
import { searchBudget, searchDeadline } from './targets.ts';

export const calendarSearch: Optimiser = async (analysis, known, aim) => {
  if (known.coverage === 'continuous') return known;
  if (aim.kind === 'curve') return searchCurve(analysis, known);
  if (aim.kind === 'deadline') return searchDeadline(analysis, known, aim.deadline);
  if (aim.kind === 'budget') return searchBudget(analysis, known, aim.budget);
  const { duration } = leastTotal(known.points.map(pricerOf(analysis)));
  return searchDeadline(analysis, known, { duration });
};
