import type { Seconds } from '../../calendar/time.ts';
import type { Solution } from './solution.ts';

/**
 * A cheapest plan that takes no longer than `duration`, or else the shortest plan: the new durations, by activity.
 * Every task in it is critical. It is whole in any unit in which the problem and `duration` are whole.
 */
export function durationsAt(solution: Solution, duration: Seconds): Map<number, Seconds> {
  const { curves } = solution.problem;
  const durations = new Map<number, Seconds>();
  savingsAt(solution, duration).forEach((saving, activity) => {
    const curve = curves[activity];
    if (curve && saving > 0) durations.set(activity, curve[0].duration - saving);
  });
  return durations;
}

/** The same plan, as the duration of every arc. */
export function arcDurationsAt(solution: Solution, duration: Seconds): Float64Array {
  const savings = savingsAt(solution, duration);
  const { arcs } = solution.problem.network;
  const durations = new Float64Array(arcs.length);
  arcs.forEach((arc, index) => {
    durations[index] = arc.duration - (arc.kind === 'task' ? (savings[arc.activity] ?? 0) : 0);
  });
  return durations;
}

function savingsAt({ problem, steps }: Solution, duration: Seconds): Float64Array {
  const savings = new Float64Array(problem.curves.length);
  for (const step of steps) {
    const taken = step.shortening - Math.max(0, duration - step.duration);
    if (taken <= 0) break;
    for (const activity of step.shortened) savings[activity] += taken;
    for (const activity of step.lengthened) savings[activity] -= taken;
  }
  return savings;
}
