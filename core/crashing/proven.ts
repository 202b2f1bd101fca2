/**
 * When a plan that holds on the real calendars is also the cheapest.
 *
 * Without all that it only approximates, the model asks less of a plan than the real project does. So its least cost,
 * with the proof checked, bounds that of the real project, and a plan that costs no more is optimal.
 */

import type { Seconds } from '../calendar/time.ts';
import type { Analysis } from '../crashing/analysis.ts';
import type { Model } from '../crashing/model/model.ts';
import { checkProof } from '../crashing/proof/check-proof.ts';
import { proofAt } from '../crashing/proof/proof-at.ts';
import { longestPaths } from '../graph/longest-paths.ts';
import { remembered } from '../project/remembered.ts';
import { graphOf } from '../synthesis/network/arrow-graph.ts';
import type { Arc } from '../synthesis/network/arrow-network.ts';
import type { Bound } from './frontier.ts';
import { boundUntilNextTick } from './frontier.ts';
import { normalDurations } from './model/problem.ts';
import type { Solution } from './solver/solution.ts';
import { solve } from './solver/solve.ts';

/** The model states the project's dates exactly. */
export function isFaithful({ precedence }: Model): boolean {
  return precedence.approximations.size === 0;
}

export const shortestInModel = ({ solution: { points } }: Analysis): Seconds => points[points.length - 1].duration;

/** Where the data is whole, a plan in whole grains can gain nothing from a part of one. */
export function deadlineInModel({ grain }: Model, duration: Seconds): Seconds {
  return grain.isWhole ? Math.floor(duration / grain.seconds) * grain.seconds : duration;
}

/** A duration so far below zero that an arc which has it never binds. It is a whole number of grains. */
function looseDuration({ problem, grain }: Model): Seconds {
  const { lengths } = longestPaths(graphOf(problem.network), 'from', 0, normalDurations(problem.network));
  const span = lengths.reduce((most, time) => Math.max(most, Math.abs(time)), grain.seconds);
  return -2 * Math.ceil(span / grain.seconds) * grain.seconds;
}

/** The solution of the model without what it only approximates. */
export const statedSolution = remembered((analysis: Analysis): Solution => {
  if (isFaithful(analysis)) return analysis.solution;
  const { network, curves, goal } = analysis.problem;
  const duration = looseDuration(analysis);
  const arcs = network.arcs.map((arc) =>
    isStatedExactly(analysis, arc) ? arc : { ...arc, duration, contiguous: false },
  );
  const stated = curves.map((curve, arc) => (arcs[arc] === network.arcs[arc] ? curve : undefined));
  return solve({ network: { ...network, arcs, latest: [] }, curves: stated, goal });
});

/** The least that any plan for the deadline costs, if the proof of that is sound. */
export function provenBound(analysis: Analysis, deadline: Seconds): Bound | undefined {
  const solution = statedSolution(analysis);
  const duration = deadlineInModel(analysis, deadline);
  const proof = proofAt(solution, Math.min(duration, solution.points[0].duration));
  if (proof.deadline > duration || checkProof(solution.problem, proof) !== undefined) return undefined;
  return boundUntilNextTick(duration, analysis.grain.isWhole ? analysis.grain.seconds : 1, proof.cost);
}

/** Whether the path that ends the model's curve binds the real project as well. */
function isEndProven(analysis: Analysis): boolean {
  const { arcs } = analysis.problem.network;
  return analysis.solution.blockingPath.every(({ arc }) => isStatedExactly(analysis, arcs[arc]));
}

/** That no real plan is shorter than the model's shortest, where that is proven. */
export function endBounds(analysis: Analysis): Bound[] {
  return isEndProven(analysis) ? [{ duration: shortestInModel(analysis) - 1, cost: Infinity }] : [];
}

export function isStatedExactly(model: Model, arc: Arc): boolean {
  return activitiesAt(model, arc).every((activity) => !model.precedence.approximations.has(activity));
}

/** The activities whose times an arc states. */
function activitiesAt({ precedence: { relations } }: Model, arc: Arc): number[] {
  if (arc.kind === 'dummy') return [];
  if (arc.kind === 'task') return [arc.activity];
  if ('activity' in arc.cause) return [arc.cause.activity];
  const { from, to } = relations[arc.cause.relation];
  return [from, to];
}
