import type { Moment } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';

/** A flow of money through time, which bounds the cost of every deadline up to `loosest`. */
export interface TimedProof {
  loosest: Moment;
  /** By end: any later, and that deadline or a ceiling is missed. */
  latest: Float64Array;
  flows: TimedFlow[];
  /** Amounts are whole numbers, of which this many make one currency unit. */
  scale: number;
}

/** One of an end's links, corners or dates. */
export interface RuleOfEnd {
  end: number;
  kind: 'link' | 'corner' | 'date';
  index: number;
}

/** Each amount leaves the end before at one moment, and reaches the rule's own end at another. `leaves` rise. */
export interface TimedFlow extends RuleOfEnd {
  leaves: Moment[];
  reaches: Moment[];
  amounts: number[];
}

/** Parts of each link's cost, booked to its two ends, which bound the cost of every deadline up to `loosest`. */
export interface BookingProof extends Pick<TimedProof, 'loosest' | 'latest'> {
  /** By end, rising. An end's position is the number of these that it has reached. */
  moments: Float64Array[];
  bookings: Booking[];
}

/** For one of the links into the end `to`: an amount for each position of the end that it leaves, and of `to`. */
export interface Booking {
  to: number;
  link: number;
  bookedFrom: Float64Array;
  bookedTo: Float64Array;
}

/** No plan that reaches the goal before the moment costs less. */
export interface DatedBound {
  before: Moment;
  cost: Money;
}
