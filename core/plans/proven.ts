/**
 * When a plan that holds on the real calendars is also the cheapest.
 *
 * A checked proof is a flow, and bounds the cost of every plan that obeys the arcs it runs through. If it keeps clear of
 * all that the model only approximates, the bound holds for the real project, and a plan that costs no more is exact.
 */
import type { Seconds } from '../calendar/time.ts';
import type { Analysis } from '../crashing/analysis.ts';
import { costAt, isDearer } from '../crashing/model/cost-curve.ts';
import type { Model } from '../crashing/model/model.ts';
import { checkProof } from '../crashing/proof/check-proof.ts';
import { proofAt } from '../crashing/proof/proof-at.ts';
import type { Arc } from '../synthesis/network/arrow-network.ts';

/** The model states the project's dates exactly. */
export function isFaithful({ precedence }: Model): boolean {
  return precedence.approximations.size === 0;
}

export const shortestInModel = ({ solution: { points } }: Analysis): Seconds => points[points.length - 1].duration;

/** Where the data is whole, a plan in whole grains can gain nothing from a part of one. */
export function deadlineInModel({ grain }: Model, duration: Seconds): Seconds {
  return grain.isWhole ? Math.floor(duration / grain.seconds) * grain.seconds : duration;
}

/** Whether no plan that takes at most `duration` of the model's time costs less than `cost`. */
export function isLeastCost(analysis: Analysis, duration: Seconds, cost: number): boolean {
  const { problem, solution } = analysis;
  if (cost === 0) return true;
  if (duration < shortestInModel(analysis) || isDearer(cost, costAt(solution.points, duration))) return false;
  const proof = proofAt(solution, duration);
  if (checkProof(problem, proof) !== undefined) return false;
  return problem.network.arcs.every((arc, index) => proof.flows[index] === 0 || isStatedExactly(analysis, arc));
}

/** Whether the path that ends the model's curve binds the real project as well. */
export function isEndProven(analysis: Analysis): boolean {
  const { arcs } = analysis.problem.network;
  return analysis.solution.blockingPath.every(({ arc }) => isStatedExactly(analysis, arcs[arc]));
}

/** Whether the model's curve ends at this duration, and no real plan is shorter. */
export function isModelsEnd(analysis: Analysis, { duration }: { duration: Seconds }): boolean {
  return duration === shortestInModel(analysis) && isEndProven(analysis);
}

export function isStatedExactly({ precedence: { approximations, relations } }: Model, arc: Arc): boolean {
  if (arc.kind === 'dummy') return true;
  if (arc.kind === 'task') return !approximations.has(arc.activity);
  if ('activity' in arc.cause) return !approximations.has(arc.cause.activity);
  const { from, to } = relations[arc.cause.relation];
  return !approximations.has(from) && !approximations.has(to);
}
