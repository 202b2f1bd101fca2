/**
 * The frontier of a project that its model states exactly: the solver's own steps, each one minimum cut.
 *
 * The steps' plans are scheduled and their proofs checked: all those of a small project, and of a large one the last,
 * which has been through every step, with as many more as the work allows. If one fails, nothing is added.
 * Cost: linear in the size of the steps, plus the checks.
 */

import { candidateAt, goalTimeAfter } from '../candidate.ts';
import { levelSaving } from '../model/lever.ts';
import type { Optimiser } from '../optimiser.ts';
import { endBounds, isFaithful, provenBound } from '../proven.ts';

/** In arcs. */
const CHECKING_WORK = 20_000;

export const minimumCuts: Optimiser = async (analysis, known) => {
  const { levers, problem, solution, grain } = analysis;
  if (known.coverage === 'continuous' || !isFaithful(analysis) || !grain.isWhole) return known;
  const { steps } = solution;
  const stride = Math.ceil((steps.length * problem.network.arcs.length) / CHECKING_WORK);
  const leverOfArc = new Map(levers.map(({ arc }, lever) => [arc, lever]));
  const savings = new Float64Array(levers.length);
  const levels = new Int32Array(levers.length);
  const points = [known.points[0]];
  if (points[0].duration !== solution.points[0].duration) return known;

  for (const [index, { duration, cost, shortening, shortened, lengthened }] of steps.entries()) {
    const moved = [...shortened, ...lengthened].map((arc, at) => {
      const lever = leverOfArc.get(arc) ?? -1;
      savings[lever] += at < shortened.length ? shortening : -shortening;
      levels[lever] = levelSaving(levers[lever], savings[lever]);
      return lever;
    });
    const isChecked = (steps.length - 1 - index) % stride === 0;
    const reached = isChecked ? candidateAt(analysis, levels) : goalTimeAfter(analysis, duration);
    if (isChecked && (reached.duration !== duration || !provenBound(analysis, duration))) return known;
    points.push({ duration, finish: reached.finish, cost, levers: moved, levels: moved.map((lever) => levels[lever]) });
  }
  return { ...known, points, coverage: 'continuous', bounds: endBounds(analysis) };
};
