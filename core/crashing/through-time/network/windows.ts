/**
 * Finds for each end the stretch of time in which its moment can matter, for a range of deadlines.
 * One pass forwards and one backwards. Going back across a link is a bisection, so a link needs no inverse.
 */

import { HOUR, type Moment } from '../../../calendar/time.ts';
import { unlessRefused } from '../../../language/notices/notices.ts';
import type { PricedWork, TimedProblem } from '../../model/timed-problem.ts';
import { earliestMoments, earliestOf, unchanged } from '../../model/timed-problem.ts';

/** The goal is to be reached by each moment from `loosest` down to `tightest`. */
export interface Deadlines {
  loosest: Moment;
  tightest: Moment;
}

/** By end. */
export interface Windows {
  /** No plan has it earlier. */
  earliest: Float64Array;
  /** No cheapest plan needs it later: this is where it is when nothing is bought. */
  unaided: Float64Array;
  /** Up to here it makes nothing miss a deadline or cost money. It is never before `earliest`. */
  harmless: Float64Array;
  /** Beyond this, even the loosest deadline is missed. */
  latest: Float64Array;
}

export function finishAfter({ calendars }: PricedWork, start: Moment, length: number): Moment {
  let finish = -Infinity;
  for (const time of calendars) finish = Math.max(finish, time.finishAt(time.positionOf(start) + length));
  return finish;
}

/** Nothing if no plan meets the loosest deadline. */
export function windowsOf(problem: TimedProblem, { loosest, tightest }: Deadlines): Windows | undefined {
  const { ends, goal } = problem;
  const earliest = earliestMoments(problem);
  const latest = Float64Array.from(ends, ({ ceiling }) => ceiling);
  latest[goal] = Math.min(latest[goal], loosest);
  if (earliest.some((moment, end) => moment > latest[end])) return undefined;

  const unaided = new Float64Array(ends.length);
  ends.forEach((end, index) => {
    const { work, dates } = end;
    const worked = work ? finishAfter(work, unaided[work.from], work.corners[0].length) : -Infinity;
    unaided[index] = Math.max(earliestOf(end, unaided), worked, dates?.[0]?.moment ?? -Infinity);
  });

  const harmless = latest.slice();
  harmless[goal] = Math.min(harmless[goal], tightest);
  const horizon = unaided.reduce((most, moment) => Math.max(most, moment), tightest) + 1;
  for (let end = ends.length - 1; end >= 0; end--) {
    const { links, work } = ends[end];
    harmless[end] = Math.max(harmless[end], earliest[end]);
    for (const { from, after } of links) {
      latest[from] =
        lastBefore(after, latest[end], earliest[from], Math.min(latest[from], unaided[from])) ?? latest[from];
      harmless[from] =
        lastBefore(after, harmless[end], earliest[from], Math.min(harmless[from], horizon)) ?? harmless[from];
    }
    if (!work) continue;
    const { from, corners } = work;
    const after = (start: Moment) => finishAfter(work, start, corners[0].length);
    harmless[from] =
      lastBefore(after, harmless[end], earliest[from], Math.min(harmless[from], horizon)) ?? harmless[from];
  }
  return { earliest, unaided, harmless, latest };
}

/** The last moment from `low` on that leads to no more than `limit`, or else `low`. Nothing if even `high` does. */
function lastBefore(after: (moment: Moment) => Moment, limit: Moment, low: Moment, high: Moment): Moment | undefined {
  // A calendar may have no working time left after a moment that no plan has.
  const isInTime = (moment: Moment) => (unlessRefused(() => after(moment)) ?? Infinity) <= limit;
  if (high <= low || limit === Infinity || isInTime(high)) return undefined;
  if (after === unchanged) return Math.max(low, limit);
  let [fits, late] = [low, high];
  const probe = (moment: Moment) => {
    if (moment <= fits || moment >= late) return;
    if (isInTime(moment)) fits = moment;
    else late = moment;
  };
  // The answer is nearly always a whole hour, or the second before one.
  while (late - fits > 2 * HOUR) probe(Math.round((fits + late) / 2 / HOUR) * HOUR);
  probe(Math.floor(fits / HOUR + 1) * HOUR);
  probe(fits + 1);
  probe(late - 1);
  while (late - fits > 1) probe(Math.floor((fits + late) / 2));
  return fits;
}
