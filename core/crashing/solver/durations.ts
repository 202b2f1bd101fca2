import type { Seconds } from '../../calendar/time.ts';
import { normalDurations } from '../model/problem.ts';
import type { Solution } from './solution.ts';

/**
 * A cheapest plan that takes no longer than `duration`, or else the shortest plan, as the duration of every arc.
 * Every arc that it shortens is critical. It is whole in any unit in which the problem and `duration` are whole.
 */
export function arcDurationsAt({ problem, steps }: Solution, duration: Seconds): Float64Array {
  const durations = normalDurations(problem.network);
  for (const step of steps) {
    const taken = step.shortening - Math.max(0, duration - step.duration);
    if (taken <= 0) break;
    for (const arc of step.shortened) durations[arc] -= taken;
    for (const arc of step.lengthened) durations[arc] += taken;
  }
  return durations;
}
