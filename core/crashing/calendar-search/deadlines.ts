import type { Seconds } from '../../calendar/time.ts';
import { HOUR } from '../../calendar/time.ts';
import type { Analysis } from '../analysis.ts';
import { dueDuration } from '../model/total-cost.ts';

const FEWEST_DEADLINES = 8;

interface Deadlines {
  /** Rising, from the shortest duration to just below the normal one. */
  durations: Seconds[];
  /** The distance between them. It is the grain unless they had to be thinned. */
  stride: Seconds;
}

/**
 * About `wanted` deadlines that planners are likely to ask for: whole strides off the normal duration, whole days
 * from the start, and the due date. Where the grain would give too many, the stride is whole hours or whole days.
 */
export function deadlinesBetween(analysis: Analysis, longest: Seconds, shortest: Seconds, wanted: number): Deadlines {
  const { grain, project, solution } = analysis;
  const { day } = project.units;
  const least = (longest - shortest) / Math.max(FEWEST_DEADLINES, wanted);
  const stride =
    [grain.seconds, HOUR].find((one) => one >= Math.max(least, grain.seconds)) ?? Math.ceil(least / day) * day;

  const durations = new Set([shortest, dueDuration(analysis) ?? shortest]);
  for (let duration = longest - stride; duration > shortest; duration -= stride) durations.add(duration);
  if (stride <= day) {
    for (let duration = Math.floor(longest / day) * day; duration > shortest; duration -= day) durations.add(duration);
    // The total cost is least at a corner, so the model's corners are the likeliest places for the cheapest plan.
    if (stride > grain.seconds) for (const { duration } of solution.points) durations.add(duration);
  }
  const within = [...durations].filter((duration) => duration >= shortest && duration < longest);
  return { durations: within.sort((one, other) => one - other), stride };
}
