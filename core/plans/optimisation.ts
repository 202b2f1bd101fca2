/** Chooses the optimisers for a project, and keeps the one frontier that they improve and every answer is read from. */

import type { Analysis } from '../crashing/analysis.ts';
import { analyse } from '../crashing/analysis.ts';
import { candidateAt, levelsOf, meets } from '../crashing/candidate.ts';
import { type SearchOptions, startClock } from '../crashing/clock.ts';
import { eitherOr } from '../crashing/either-or/optimiser.ts';
import type { Frontier } from '../crashing/frontier.ts';
import { improved, normalFrontier } from '../crashing/frontier.ts';
import { holdingPlans } from '../crashing/minimum-cuts/holding-plans.ts';
import { minimumCuts } from '../crashing/minimum-cuts/optimiser.ts';
import { hasEitherOr } from '../crashing/model/model.ts';
import type { Aim, Optimiser } from '../crashing/optimiser.ts';
import { keyOf } from '../crashing/optimiser.ts';
import { programme, suitsProgramme } from '../crashing/programme/optimiser.ts';
import { isFaithful, shortestInModel } from '../crashing/proven.ts';
import { isCurveSmall, throughTime } from '../crashing/through-time/optimiser.ts';
import type { PlanChange } from '../project/plan.ts';
import type { Project } from '../project/project.ts';

export interface Optimisation extends Analysis {
  /** It is replaced by a better one whenever a search finds more. */
  frontier: Frontier;
}

export type { SearchOptions };

/** Levers times grains. Up to this size a whole either-or curve takes no longer than a click may. */
const SMALL_CURVE = 5000;

/** Ties are broken by the network, so every caller solves the same one: that which needs no search for few dummies. */
export function optimisationOf(project: Project, { onProgress }: SearchOptions = {}): Optimisation {
  const analysis = analyse(project, { effort: 'quick', onProgress });
  return { ...analysis, frontier: normalFrontier(analysis) };
}

/** The frontier, once it has had all the search that the aim calls for. Each aim is searched for once. */
export async function frontierFor(
  optimisation: Optimisation,
  aim: Aim,
  options: SearchOptions = {},
): Promise<Frontier> {
  if (aim.kind !== 'curve' && isCurveQuick(optimisation)) await frontierFor(optimisation, { kind: 'curve' }, options);
  let { frontier } = optimisation;
  if (isSearched(frontier, aim)) return frontier;
  const clock = startClock(optimisation.project.terms, options);
  for (const optimiser of optimisersFor(optimisation)) frontier = await optimiser(optimisation, frontier, aim, clock);
  optimisation.frontier = { ...frontier, searched: [...frontier.searched, keyOf(aim)] };
  return optimisation.frontier;
}

/** In the order in which they run. */
function optimisersFor(optimisation: Optimisation): Optimiser[] {
  if (suitsProgramme(optimisation)) return [programme];
  if (!hasEitherOr(optimisation)) return [minimumCuts, holdingPlans, throughTime];
  return isFaithful(optimisation) ? [eitherOr] : [throughTime];
}

/** A target is read from the whole curve wherever that is quick to find, so that it gets the curve's own plan. */
function isCurveQuick(optimisation: Optimisation): boolean {
  const { levers, solution, grain } = optimisation;
  const optimisers = optimisersFor(optimisation);
  if (optimisers.includes(minimumCuts) && isFaithful(optimisation) && grain.isWhole) return true;
  if (optimisers.includes(throughTime)) return isCurveSmall(optimisation);
  const grains = (solution.points[0].duration - shortestInModel(optimisation)) / grain.seconds;
  return levers.length * grains <= SMALL_CURVE;
}

function isSearched({ coverage, searched, points }: Frontier, aim: Aim): boolean {
  if (coverage === 'continuous' || searched.includes(keyOf(aim))) return true;
  if (aim.kind !== 'deadline') return coverage === 'all';
  // Where work runs on days off, the plan for a date's duration can end after the date.
  const { duration } = aim.deadline;
  const plan = points.find((point) => point.duration <= duration);
  const isDurationSearched =
    coverage === 'all' || searched.includes(keyOf({ kind: 'deadline', deadline: { duration } }));
  return isDurationSearched && (!plan || meets(plan, aim.deadline));
}

/** Puts a plan that was made elsewhere on the frontier, if this project's levers allow it and nothing there beats it. */
export function offerPlan(optimisation: Optimisation, changes: readonly PlanChange[]): void {
  const levels = levelsOf(optimisation, changes);
  if (!levels || optimisation.frontier.coverage === 'continuous') return;
  optimisation.frontier = improved(optimisation, optimisation.frontier, [candidateAt(optimisation, levels)]);
}
