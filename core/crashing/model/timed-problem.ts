/**
 * A project as the cut through time sees it: moments that hold each other back, and prices on coming sooner.
 * It asks no more of a plan than the real schedule does, and charges no more, so its least cost bounds the real one.
 */

import type { Moment, Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import type { WorkingTime } from '../../project/working-time.ts';

export interface TimedProblem {
  /** Each comes after those that its links and its work leave. */
  ends: TimedEnd[];
  /** The end that deadlines apply to. */
  goal: number;
  /** Every plan pays this. */
  fixedCost: Money;
}

/** The start or finish of a task or a summary, or of the project. */
export interface TimedEnd {
  /** It is no earlier than this, and no later than `ceiling`. Either may be infinite. */
  floor: Moment;
  ceiling: Moment;
  links: TimedLink[];
  /** On the finish of a task that can be shortened. */
  work?: PricedWork;
  /** Each is paid if the end comes before its moment. */
  dates?: readonly PricedDate[];
}

/** The end is no earlier than `after` the moment of the end `from`. A later moment never gives an earlier one. */
export interface TimedLink {
  from: number;
  after(moment: Moment): Moment;
  /** Across a task with priced `work`: its levels. A plan takes one, and pays for it. */
  ways?: Ways;
}

/** Each is no later and no cheaper than the one before. A task in minutes has thousands, so none is made unasked. */
export interface Ways {
  count: number;
  at(index: number): { cost: Money; after(moment: Moment): Moment };
}

/** A convex cost of the working time from the end `from`, counted on whichever of the `calendars` has least of it. */
export interface PricedWork {
  from: number;
  calendars: WorkingTime[];
  grain: Seconds;
  /** The longest first. Each whole or begun grain by which the time falls short of a `length` costs its `price`. */
  corners: { length: Seconds; price: Money }[];
}

export interface PricedDate {
  moment: Moment;
  price: Money;
}

export const unchanged = (moment: Moment) => moment;

/** Where the end's floor and links put it, given the moments of the ends before it. */
export function earliestOf({ floor, links }: TimedEnd, moments: ArrayLike<Moment>): Moment {
  return links.reduce((most, { from, after }) => Math.max(most, after(moments[from])), floor);
}

/** By end: no plan has it earlier. */
export function earliestMoments({ ends }: TimedProblem): Float64Array {
  const earliest = new Float64Array(ends.length);
  ends.forEach((end, index) => {
    earliest[index] = earliestOf(end, earliest);
  });
  return earliest;
}
