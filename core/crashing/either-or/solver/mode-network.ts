import { graphFrom } from '../../../graph/longest-paths.ts';
import type { Money } from '../../../project/crash-data.ts';
import { remembered } from '../../../project/remembered.ts';
import { costAt } from '../../model/cost-curve.ts';

/** Time in whole steps. Whoever builds the network chooses a step that divides every duration. */
export type Ticks = number;

/** One way to do the work of an arc: a duration and its cost. */
export interface Mode {
  duration: Ticks;
  cost: Money;
  /** The task that this mode shortens, and which of its options it takes. The solver only passes it on. */
  choice?: { lever: number; level: number };
  /** The modes of the two arcs that were merged into this one. */
  parts?: [Mode, Mode];
}

/** A multi-mode arc, or several merged into one. The time between its events, its span, must hold one of its modes. */
export interface ModeArc {
  from: number;
  to: number;
  /** The longest comes first. Each costs more than the one before, unless the arc is contiguous or continuous. */
  modes: Mode[];
  /** It is set, to the task's number, if the task may also take any duration between its modes. */
  continuous?: number;
  /** The span must equal the duration exactly. */
  contiguous?: boolean;
  /** The arcs of the arrow network whose flows add up to the flow through this one. */
  carriers: number[];
}

/** Events keep their numbers from the arrow network, so every arc goes upwards. Event 0 is at time 0. */
export interface ModeNetwork {
  /** The arcs, in the order of their `from`. */
  arcs: ModeArc[];
  /** An added last event, which follows the goal. Deadlines and the price of time apply to it. */
  end: number;
  /** The latest time allowed to each event. */
  latest: Float64Array;
}

/**
 * Asks for the plan of least value whose end lies from `soonest` to `latest`.
 * A plan's value is the cost of its arcs, plus `price` for each tick up to the end.
 */
export interface Question {
  soonest: Ticks;
  latest: Ticks;
  price: Money;
  /** No plan of a higher value is wanted. */
  ceiling?: Money;
  /**
   * By default the search goes on until its plan is proven best.
   * - `sketch`: a good plan is wanted quickly, without a proof.
   * - `tie`: a plan within the ceiling would only settle a tie, which is not worth HiGHS's time.
   */
  effort?: 'sketch' | 'tie';
}

/** The time of each event. These state a plan: each arc takes the cheapest mode that fits its span. */
export type Times = Float64Array;

export const longestOf = ({ modes }: ModeArc): Ticks => modes[0].duration;
const shortestOf = ({ modes }: ModeArc): Ticks => modes[modes.length - 1].duration;

/** Finds by bisection the longest mode that is no longer than `span`. */
export function modeWithin({ modes }: ModeArc, span: Ticks): Mode | undefined {
  let [tooLong, fits] = [-1, modes.length];
  while (fits - tooLong > 1) {
    const middle = (tooLong + fits) >> 1;
    if (modes[middle].duration <= span) fits = middle;
    else tooLong = middle;
  }
  return fits < modes.length ? modes[fits] : undefined;
}

/** What the arc costs when its events are `span` apart, which is Infinity if it does not fit. */
export function costWithin(arc: ModeArc, span: Ticks): Money {
  const mode = modeWithin(arc, span);
  if (!mode || (arc.contiguous && span > longestOf(arc))) return Infinity;
  if (arc.continuous !== undefined) return costAt(arc.modes, span);
  return arc.contiguous && mode.duration !== span ? Infinity : mode.cost;
}

export function valueAt({ arcs, end }: ModeNetwork, { price }: Question, times: Times): Money {
  return arcs.reduce((sum, arc) => sum + costWithin(arc, times[arc.to] - times[arc.from]), price * times[end]);
}

/** Many questions are asked of one network, so its flat arrays are made once. */
export const flatArraysOf = remembered(({ arcs, end }: ModeNetwork) => {
  const [from, to] = [Int32Array.from(arcs, (arc) => arc.from), Int32Array.from(arcs, (arc) => arc.to)];
  return {
    graph: graphFrom(
      end + 1,
      from,
      to,
      Uint8Array.from(arcs, ({ contiguous }) => (contiguous ? 1 : 0)),
    ),
    /** The same, where a contiguous arc may also have more time than it takes. */
    plainGraph: graphFrom(end + 1, from, to),
    shortest: Float64Array.from(arcs, shortestOf),
    longest: Float64Array.from(arcs, longestOf),
  };
});

/** The arcs that touch each event that has any. */
export function arcsByEvent(arcs: readonly ModeArc[]): Map<number, ModeArc[]> {
  const touching = new Map<number, ModeArc[]>();
  for (const arc of arcs) {
    for (const event of [arc.from, arc.to]) {
      const own = touching.get(event) ?? [];
      own.push(arc);
      touching.set(event, own);
    }
  }
  return touching;
}
