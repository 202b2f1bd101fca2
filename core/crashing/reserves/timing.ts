/** The times and reserves of a network before, halfway through and after one step. Cost: O(m). */

import { longestPaths } from '../../graph/longest-paths.ts';
import { graphOf } from '../../synthesis/network/arrow-graph.ts';
import type { CrashProblem } from '../model/problem.ts';

export interface StepTiming {
  /** By event. */
  early: Float64Array;
  late: Float64Array;
  /** By arc. */
  durations: Float64Array;
  reserves: Float64Array;
}

/** The duration of every arc, in the plans on either side of a step. */
export interface StepDurations {
  before: Float64Array;
  after: Float64Array;
}

export function timingsOf({ network, goal = network.events - 1 }: CrashProblem, { before, after }: StepDurations) {
  const graph = graphOf(network);
  const timingOf = (durations: Float64Array): StepTiming => {
    const early = longestPaths(graph, 'from', 0, durations).lengths;
    const late = longestPaths(graph, 'to', goal, durations).lengths.map((remaining) => early[goal] - remaining);
    const reserves = durations.map((duration, arc) => late[graph.to[arc]] - early[graph.from[arc]] - duration);
    return { early, late, durations, reserves };
  };
  const halfway = before.map((duration, arc) => (duration + after[arc]) / 2);
  return { before: timingOf(before), halfway: timingOf(halfway), after: timingOf(after) };
}

export type StepTimings = ReturnType<typeof timingsOf>;
