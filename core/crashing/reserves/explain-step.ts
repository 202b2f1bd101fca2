/**
 * Shows one step on a network, from the two plans on either side of it and without solving again. Cost: O(m).
 *
 * A reserve is concave in the shortening, so an arc that is critical halfway through a step is critical throughout it.
 */

import type { Seconds } from '../../calendar/time.ts';
import { graphOf } from '../../synthesis/network/arrow-graph.ts';
import type { CrashProblem } from '../model/problem.ts';
import type { StepExplanation } from './explanation.ts';
import { cutReserves } from './subnetworks.ts';
import type { StepTiming, StepTimings } from './timing.ts';

/** Between two equal plans there is no cut, and the explanation shows what is critical in them. */
export function explainStep({ network, curves }: CrashProblem, timings: StepTimings): StepExplanation {
  const { arcs } = network;
  const { before, halfway, after } = timings;
  const critical = arcs.map((_, arc) => halfway.reserves[arc] === 0);
  const everyArc = [...arcs.keys()];
  const isSaturated = (arc: number) => before.durations[arc] <= (curves[arc]?.at(-1) ?? arcs[arc]).duration;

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
    turningCritical: turningCritical(timings),
  };
}

/** The arcs that have reserve during a step, and none at its end. */
export function turningCritical({ halfway, after }: StepTimings): number[] {
  return [...after.reserves.keys()].filter((arc) => halfway.reserves[arc] > 0 && after.reserves[arc] === 0);
}

/** Whether one cut makes the step: the goal gains `shortening`, and only critical arcs change, each by that. */
export function isOneCut(
  { network, goal = network.events - 1 }: CrashProblem,
  timings: StepTimings,
  shortening: Seconds,
) {
  const { before, halfway, after } = timings;
  const gainAt = ({ early }: StepTiming) => before.early[goal] - early[goal];
  const isInCut = (duration: Seconds, arc: number) =>
    duration === after.durations[arc] ||
    (Math.abs(duration - after.durations[arc]) === shortening && halfway.reserves[arc] === 0);
  return gainAt(after) === shortening && gainAt(halfway) === shortening / 2 && before.durations.every(isInCut);
}
