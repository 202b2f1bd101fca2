/** Smaller problems. One that asks less of a plan than the project does still gives a bound. Any gives plans. */

import type { Moment, Seconds } from '../../../calendar/time.ts';
import type { TimedEnd } from '../../model/timed-problem.ts';
import { earliestMoments } from '../../model/timed-problem.ts';
import type { StatedProblem } from './state-problem.ts';

/** Every task but the `kept` is taken to be as early as it can be, for nothing. */
export function withOnly(problem: StatedProblem, kept: ReadonlySet<number>): StatedProblem {
  const earliest = earliestMoments(problem);
  const ends = problem.ends.slice();
  problem.worked.forEach(({ start, finish }, task) => {
    if (kept.has(task)) return;
    for (const end of [start, finish]) ends[end] = { floor: earliest[end], ceiling: ends[end].ceiling, links: [] };
  });
  return { ...problem, ends, kept };
}

/** Each task starts between two moments. */
export function within(problem: StatedProblem, rangeOf: (task: number) => [Moment, Moment]): StatedProblem {
  const ends = problem.ends.slice();
  problem.worked.forEach(({ start }, task) => {
    const [[from, to], { floor, ceiling, links }] = [rangeOf(task), ends[start]];
    if (links.length > 0) ends[start] = { links, floor: Math.max(floor, from), ceiling: Math.min(ceiling, to) };
  });
  return { ...problem, ends };
}

/**
 * Each task with a price starts a whole number of steps from its anchor, which leaves it fewer nodes.
 * Rounded down, the problem still gives a bound.
 */
export function rounded(
  problem: StatedProblem,
  anchorOf: (task: number) => Moment,
  step: Seconds,
  round: (steps: number) => number,
): StatedProblem {
  const ends = problem.ends.slice();
  problem.worked.forEach(({ start, finish }, task) => {
    const { work } = ends[finish];
    if (!work || ends[start].links.length === 0) return;
    const [time] = work.calendars;
    const anchor = time.positionOf(anchorOf(task));
    ends[start] = moved(ends[start], (moment) => {
      if (moment === -Infinity) return moment;
      const position = time.positionOf(moment);
      const whole = anchor + round((position - anchor) / step) * step;
      return whole === position ? moment : time.startAt(whole);
    });
  });
  return { ...problem, ends };
}

function moved({ floor, ceiling, links }: TimedEnd, move: (moment: Moment) => Moment): TimedEnd {
  return {
    floor: move(floor),
    ceiling,
    links: links.map(({ from, after }) => ({ from, after: (at) => move(after(at)) })),
  };
}
