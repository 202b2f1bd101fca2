/**
 * Shows one step on the network as given, without solving again. Cost: O(m).
 *
 * A reserve is concave in the shortening, so an arc that is critical halfway through a step is critical throughout it.
 */

import { graphOf } from '../../synthesis/network/arrow-graph.ts';
import type { CrashProblem } from '../model/problem.ts';
import type { Solution } from '../solver/solution.ts';
import type { ReserveSubnetwork, StepExplanation } from './explanation.ts';
import { cutReserves } from './subnetworks.ts';
import { timingsOf } from './timing.ts';

/** An `index` past the last step gives the shortest plan, with no cut. */
export function explainStep({ network }: CrashProblem, solution: Solution, index: number): StepExplanation {
  const { arcs } = network;
  const { before, halfway, after } = timingsOf(solution, index);
  const critical = arcs.map((_, arc) => halfway.reserves[arc] === 0);
  const everyArc = [...arcs.keys()];
  const isSaturated = (arc: number) => before.durations[arc] === solution.quasiArcs[arc].shortest;

  return {
    ...cutReserves(graphOf(network), before, halfway),
    early: Array.from(before.early),
    late: Array.from(before.late),
    criticalEvents: Array.from(halfway.early, (time, event) => time === halfway.late[event]),
    durations: Array.from(before.durations),
    reserves: Array.from(before.reserves),
    critical,
    shortened: everyArc.filter((arc) => after.durations[arc] < before.durations[arc]),
    lengthened: everyArc.filter((arc) => after.durations[arc] > before.durations[arc]),
    saturated: everyArc.filter((arc) => critical[arc] && arcs[arc].kind === 'task' && isSaturated(arc)),
    turningCritical: everyArc.filter((arc) => !critical[arc] && after.reserves[arc] === 0),
  };
}

/** The same as in `explainStep`, for a fraction of the work. */
export function reserveSubnetworksOf(solution: Solution, index: number): ReserveSubnetwork[] {
  const { before, halfway } = timingsOf(solution, index);
  return cutReserves(graphOf(solution.problem.network), before, halfway).reserveSubnetworks;
}

/** The activities that have reserve during a step, and none at its end. */
export function turningCritical(solution: Solution, index: number): number[] {
  const { halfway, after } = timingsOf(solution, index);
  const activities: number[] = [];
  solution.problem.network.arcs.forEach((arc, at) => {
    if (arc.kind === 'task' && halfway.reserves[at] > 0 && after.reserves[at] === 0) activities.push(arc.activity);
  });
  return activities;
}
