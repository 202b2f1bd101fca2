import type { Money } from '../../../project/crash-data.ts';
import { costAt } from '../../model/cost-curve.ts';

/** Time in whole steps of the network's `tick`. */
export type Ticks = number;

/** One way to get through a leg. */
export interface Mode {
  duration: Ticks;
  cost: Money;
  /** The task that it shortens, by its ladder, and how far. */
  choice?: { ladder: number; rung: number };
  /** The modes of the two legs that were merged into this one. */
  parts?: [Mode, Mode];
}

/** An arc, or several merged into one. The time between its events must hold one of its modes. */
export interface Leg {
  from: number;
  to: number;
  /** Longest first. Each is dearer than the one before, unless the leg is contiguous or continuous. */
  modes: Mode[];
  /** The ladder of a continuous task, which may also take any duration between its modes. */
  continuous?: number;
  /** The time between its events must be its duration exactly. */
  contiguous?: boolean;
  /** Arcs of the arrow network that between them carry all that flows through it. */
  carriers: number[];
}

/** Events keep their numbers from the arrow network, so every leg goes upwards. Event 0 is at time 0. */
export interface LegNetwork {
  /** In the order of their `from`. */
  legs: Leg[];
  /** One more event, the last, which follows the goal: deadlines and the price of time apply to it. */
  end: number;
  /** By event. */
  latest: Float64Array;
}

/** The least of the legs' costs plus `price` for each tick up to the end, which lies from `soonest` to `latest`. */
export interface Question {
  soonest: Ticks;
  latest: Ticks;
  price: Money;
  /** No plan of a higher value is wanted. Such a question only settles a tie, and is not worth HiGHS's time. */
  ceiling?: Money;
}

/** By event. A plan is stated by them: each leg takes the cheapest mode that they leave room for. */
export type Times = Float64Array;

export const longestOf = ({ modes }: Leg): Ticks => modes[0].duration;
export const shortestOf = ({ modes }: Leg): Ticks => modes[modes.length - 1].duration;

/** The longest mode that is no longer than `room`. Bisection. */
export function modeWithin({ modes }: Leg, room: Ticks): Mode | undefined {
  let [tooLong, fits] = [-1, modes.length];
  while (fits - tooLong > 1) {
    const middle = (tooLong + fits) >> 1;
    if (modes[middle].duration <= room) fits = middle;
    else tooLong = middle;
  }
  return fits < modes.length ? modes[fits] : undefined;
}

/** Infinity where the leg does not fit. */
export function costWithin(leg: Leg, room: Ticks): Money {
  const mode = modeWithin(leg, room);
  if (!mode || (leg.contiguous && room > longestOf(leg))) return Infinity;
  if (leg.continuous !== undefined) return costAt(leg.modes, room);
  return leg.contiguous && mode.duration !== room ? Infinity : mode.cost;
}

export function valueAt({ legs, end }: LegNetwork, { price }: Question, times: Times): Money {
  return legs.reduce((sum, leg) => sum + costWithin(leg, times[leg.to] - times[leg.from]), price * times[end]);
}

/** The legs that touch each event that has any. */
export function legsByEvent(legs: readonly Leg[]): Map<number, Leg[]> {
  const touching = new Map<number, Leg[]>();
  for (const leg of legs) {
    for (const event of [leg.from, leg.to]) {
      const own = touching.get(event) ?? [];
      own.push(leg);
      touching.set(event, own);
    }
  }
  return touching;
}
