/** Critical-path passes before, halfway through and after one step, from the recorded changes alone. Cost: O(m). */

import { type Graph, longestPaths } from '../../graph/longest-paths.ts';
import { graphOf } from '../../synthesis/network/arrow-graph.ts';
import { arcDurationsAt } from '../solver/durations.ts';
import type { Solution } from '../solver/solution.ts';

export interface Timing {
  /** By event. */
  early: Float64Array;
  late: Float64Array;
  /** By arc. */
  durations: Float64Array;
  reserves: Float64Array;
}

/** An `index` past the last step gives the shortest plan three times. */
export function timingsOf(solution: Solution, index: number) {
  const { problem, points, steps } = solution;
  const { goal = problem.network.events - 1 } = problem;
  const { duration, shortening } = steps[index] ?? { ...points[points.length - 1], shortening: 0 };
  const graph = graphOf(problem.network);
  const timingAt = (share: number) => timingOf(graph, goal, arcDurationsAt(solution, duration + share * shortening));
  return { before: timingAt(1), halfway: timingAt(0.5), after: timingAt(0) };
}

function timingOf(graph: Graph, goal: number, durations: Float64Array): Timing {
  const early = longestPaths(graph, 'from', 0, durations).lengths;
  const late = longestPaths(graph, 'to', goal, durations).lengths.map((remaining) => early[goal] - remaining);
  const reserves = durations.map((duration, arc) => late[graph.to[arc]] - early[graph.from[arc]] - duration);
  return { early, late, durations, reserves };
}
