import type { Seconds } from '../../calendar/time.ts';
import { longestPaths, pathTo } from '../../graph/longest-paths.ts';
import { graphOf } from '../../synthesis/network/arrow-graph.ts';
import { costAt } from '../model/cost-curve.ts';
import { normalDurations } from '../model/problem.ts';
import { arcDurationsAt } from '../solver/durations.ts';
import type { Solution } from '../solver/solution.ts';
import { flowsAt } from './flows.ts';
import type { Proof } from './proof.ts';

/** The proof of the plan that `arcDurationsAt` gives. */
export function proofAt(solution: Solution, duration: Seconds): Proof {
  const { problem, points, priceScale } = solution;
  const { network, goal } = problem;
  const graph = graphOf(network);
  const deadline = Math.max(duration, points[points.length - 1].duration);
  const lengths = arcDurationsAt(solution, deadline);
  const durations = Array.from(lengths);
  const times = Array.from(longestPaths(graph, 'from', 0, lengths).lengths);
  const flows = flowsAt(solution, times);
  const proof = { deadline, cost: costAt(points, deadline), times, durations, flows, scale: priceScale };
  if (goal === undefined) return proof;

  const normal = longestPaths(graph, 'from', 0, normalDurations(network));
  return { ...proof, finishPath: pathTo(network.events - 1, graph, normal).map(({ arc }) => arc) };
}
