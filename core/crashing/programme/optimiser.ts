/**
 * The frontier of a project on one calendar whose rules are not all differences of two times. A percentage lag ties
 * three times together, and a summary starts with whichever of its tasks is first. No cut can say either, so the
 * project is stated as a mixed-integer programme in working time, and HiGHS solves it.
 */

import type { Approximation } from '../../synthesis/from-project/draft.ts';
import { everythingCrashed } from '../candidate.ts';
import { candidatesOn, type Frontier } from '../frontier.ts';
import { loadHighs } from '../highs.ts';
import type { Model } from '../model/model.ts';
import type { Optimiser } from '../optimiser.ts';
import { tidiedFrontier } from '../tidy.ts';
import { searchCurve } from './curve.ts';
import { matrixOf } from './matrix.ts';
import { withRelaxation } from './relaxation.ts';
import { offer, type Search } from './search.ts';
import { statementOf } from './statement/statement.ts';
import { searchBudget, searchCheapest, searchDeadline } from './targets.ts';

const STATED: ReadonlySet<Approximation> = new Set(['percent-lag', 'summary-start', 'split', 'overridden']);

/** The working-time model only approximates the project, and the programme states it exactly. */
export function suitsProgramme(model: Model): boolean {
  const reasons = [...model.precedence.approximations.values()];
  // One reason can hide another, so the statement has the last word.
  return reasons.length > 0 && reasons.every((reason) => STATED.has(reason)) && statementOf(model).isExact;
}

export const programme: Optimiser = async (analysis, known, aim, clock) => {
  const statement = statementOf(analysis);
  return withRelaxation(await loadHighs(), matrixOf(statement, statement.soonest), (relaxation) => {
    const bounds = [...known.bounds, { duration: statement.soonest - 1, cost: Infinity }];
    const search: Search = { analysis, statement, relaxation, plans: candidatesOn(analysis, known), bounds, work: 0 };
    offer(search, everythingCrashed(analysis).levels);

    let summary: Partial<Frontier> = {};
    if (aim.kind === 'curve') summary = searchCurve(search, clock);
    else if (aim.kind === 'deadline') searchDeadline(search, aim.deadline, clock);
    else if (aim.kind === 'budget') searchBudget(search, aim.budget, clock);
    else summary = { totalBound: searchCheapest(search, clock) };
    clock.report(1);
    return {
      ...tidiedFrontier(analysis, { ...known, bounds: [] }, search, true),
      timedOut: search.timedOut || known.timedOut,
      ...summary,
    };
  });
};
