/**
 * When a plan that holds on the real calendars is also the cheapest.
 *
 * A checked proof is a flow, and bounds the cost of every plan that obeys the arcs it runs through. If it keeps clear of
 * all that the model only approximates, the bound holds for the real project, and a plan that costs no more is exact.
 */

import type { Seconds } from '../calendar/time.ts';
import type { Analysis } from '../crashing/analysis.ts';
import type { Model } from '../crashing/model/model.ts';
import { checkProof } from '../crashing/proof/check-proof.ts';
import { proofAt } from '../crashing/proof/proof-at.ts';
import type { Arc } from '../synthesis/network/arrow-network.ts';
import type { Bound } from './frontier.ts';
import { boundUntilNextTick } from './frontier.ts';

/** The model states the project's dates exactly. */
export function isFaithful({ precedence }: Model): boolean {
  return precedence.approximations.size === 0;
}

export const shortestInModel = ({ solution: { points } }: Analysis): Seconds => points[points.length - 1].duration;

/** Where the data is whole, a plan in whole grains can gain nothing from a part of one. */
export function deadlineInModel({ grain }: Model, duration: Seconds): Seconds {
  return grain.isWhole ? Math.floor(duration / grain.seconds) * grain.seconds : duration;
}

/** The model's least cost for a deadline, if its proof is sound and binds the real project too. */
export function provenBound(analysis: Analysis, deadline: Seconds): Bound | undefined {
  const { problem, solution, grain } = analysis;
  const duration = Math.min(deadlineInModel(analysis, deadline), solution.points[0].duration);
  if (duration < shortestInModel(analysis)) return undefined;
  const proof = proofAt(solution, duration);
  const isBinding =
    isFaithful(analysis) ||
    problem.network.arcs.every((arc, index) => proof.flows[index] === 0 || isStatedExactly(analysis, arc));
  if (!isBinding || checkProof(problem, proof) !== undefined) return undefined;
  return boundUntilNextTick(duration, grain.isWhole ? grain.seconds : 1, proof.cost);
}

/** Whether the path that ends the model's curve binds the real project as well. */
export function isEndProven(analysis: Analysis): boolean {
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
export function activitiesAt({ precedence: { relations } }: Model, arc: Arc): number[] {
  if (arc.kind === 'dummy') return [];
  if (arc.kind === 'task') return [arc.activity];
  if ('activity' in arc.cause) return [arc.cause.activity];
  const { from, to } = relations[arc.cause.relation];
  return [from, to];
}
