/**
 * The least cost of every duration of a project.
 *
 * The network is decomposed, and each part becomes a quasi-arc, children first: by merging curves in series and in
 * parallel, and by minimum cuts in a module. The moves of the root are the project's steps.
 *
 * Latest times need no handling. The normal plan costs nothing, so a cheapest plan stays cheapest when each event is
 * given the earlier of its two times, in that plan and in the normal one. Hence no plan here makes any event later.
 */

import { decompose } from '../../decomposition/decompose.ts';
import { longestPaths, type PathArc, pathTo } from '../../graph/longest-paths.ts';
import { graphOf } from '../../synthesis/network/arrow-graph.ts';
import { type CrashProblem, normalDurations } from '../model/problem.ts';
import type { QuasiArc } from './cuts/quasi-arc.ts';
import { priceScaleOf } from './prices.ts';
import { ALL_REDUCTIONS, type Reductions } from './reductions.ts';
import type { Solution } from './solution.ts';
import { solveParts } from './solve-parts.ts';
import { cornersOf, cutStepsOf } from './steps.ts';

export interface SolveOptions {
  /** From 0 to 1. */
  onProgress?(share: number): void;
  reductions?: Partial<Reductions>;
}

export function solve(problem: CrashProblem, { onProgress, ...options }: SolveOptions = {}): Solution {
  const reductions = { ...ALL_REDUCTIONS, ...options.reductions };
  const decomposition = decompose(problem.network, { ...reductions, goal: problem.goal });
  const priceScale = priceScaleOf(problem.curves);
  const { quasiArcs, effort } = solveParts(problem, decomposition, { priceScale, reductions, onProgress });
  const root = quasiArcs[decomposition.root];
  const steps = cutStepsOf(root);
  const points = cornersOf(root.normal, steps);
  const blockingPath = blockingPathOf(problem, quasiArcs);
  onProgress?.(1);
  return { problem, points, steps, blockingPath, decomposition, quasiArcs, priceScale, effort };
}

/** The longest path when each arc is as short as it can be, or as long if the path runs through it backwards. */
function blockingPathOf({ network, goal = network.events - 1 }: CrashProblem, quasiArcs: QuasiArc[]): PathArc[] {
  const shortest = new Float64Array(network.arcs.map((_, arc) => quasiArcs[arc].shortest));
  const graph = graphOf(network);
  return pathTo(goal, graph, longestPaths(graph, 'from', 0, shortest, normalDurations(network)));
}
