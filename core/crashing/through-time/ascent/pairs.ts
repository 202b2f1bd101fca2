/**
 * Restates a network as a choice of one position for each end, with a cost for each pair of linked ends.
 * Position 0 is before the end's first node, and position k is at its k-th. A task's pair has its true costs, level by
 * level, where the network has only their convex hull. Cost: the positions of each task times its levels.
 */

import type { Moment } from '../../../calendar/time.ts';
import { firstWhere } from '../../../graph/lists.ts';
import type { Money } from '../../../project/crash-data.ts';
import type { TimedLink } from '../../model/timed-problem.ts';
import type { TimedProof } from '../../proof/timed-proof.ts';
import type { TimedNetwork } from '../network/network.ts';

export interface Pair {
  from: number;
  to: number;
  /** Which of the links of `to` it is. */
  link: number;
  /** By way and by position of `from`: the first position that it leaves to `to`. One past the last is too late. */
  reached: Int32Array[];
  costs: Money[];
  /** By position of each end: how much of the pair's cost is booked to that end. */
  bookedFrom: Float64Array;
  bookedTo: Float64Array;
  /** The flow that crosses it. */
  flow: Money;
}

export interface Pairs {
  into: Pair[][];
  outOf: Pair[][];
  /** By end and position: its own prices, and all that is booked to it. */
  booked: Float64Array[];
  /** How many entries one pass over the pairs reads. */
  size: number;
}

/** The flow's amounts are the first bookings, so the bound begins at the cut's. Nothing if above `mostSize`. */
export function pairsOf(network: TimedNetwork, { flows, scale }: TimedProof, mostSize: number): Pairs | undefined {
  const { problem, windows, moments } = network;
  const booked = problem.ends.map(({ dates = [] }, end) => {
    const prices = new Float64Array(moments[end].length + 2);
    for (const { moment, price } of dates) prices[positionOf(network, end, moment)] += price;
    return sumsAfter(prices);
  });
  const useful = usefulLinks(network);
  const size = useful.reduce(
    (sum, { from, to, first, last }) => sum + (last - first + 3) * booked[from].length + 2 * booked[to].length,
    0,
  );
  if (size > mostSize) return undefined;
  const pairs: Pairs = { into: booked.map(() => []), outOf: booked.map(() => []), booked, size };
  for (const { from, to, link, ways, first, last } of useful) {
    const own = Array.from({ length: last - first + 1 }, (_, index) => ways.at(first + index));
    const [reached, costs] = [
      own.map(({ after }) => reachedAcross(network, from, to, after)),
      own.map(({ cost }) => cost),
    ];
    const [bookedFrom, bookedTo] = [from, to].map((end) => new Float64Array(booked[end].length));
    const pair = { from, to, link, reached, costs, bookedFrom, bookedTo, flow: 0 };
    pairs.into[to].push(pair);
    pairs.outOf[from].push(pair);
  }

  for (const { end, kind, index, leaves, reaches, amounts } of flows) {
    const { links } = problem.ends[end];
    const link = kind === 'link' ? index : links.findIndex(({ ways }) => ways);
    const pair = pairs.into[end].find((one) => one.link === link);
    if (kind === 'date' || !pair) continue;
    const { from } = pair;
    const [leaving, reaching] = [from, end].map((own) => new Float64Array(booked[own].length + 1));
    amounts.forEach((amount, at) => {
      const isTrue = leaves[at] <= windows.earliest[from];
      leaving[isTrue ? 0 : positionOf(network, from, leaves[at] - 1) + 1] -= amount / scale;
      reaching[positionOf(network, end, reaches[at])] += amount / scale;
      pair.flow += amount / scale;
    });
    book(sumsAfter(leaving), pair.bookedFrom, booked[from]);
    book(sumsAfter(reaching), pair.bookedTo, booked[end]);
  }
  return pairs;
}

function positionOf({ moments, windows }: TimedNetwork, end: number, moment: Moment): number {
  const own = moments[end];
  return moment > windows.latest[end] ? own.length + 1 : firstWhere(own.length, (at) => own[at] > moment);
}

/** By position: the sum of the amounts at the later ones. */
function sumsAfter(amounts: Float64Array): Float64Array {
  const sums = new Float64Array(amounts.length - 1);
  for (let at = sums.length - 1, sum = 0; at >= 0; at--) {
    sum += amounts[at + 1];
    sums[at] = sum;
  }
  return sums;
}

function book(amounts: Float64Array, ofPair: Float64Array, ofEnd: Float64Array): void {
  for (let at = 0; at < amounts.length; at++) {
    ofPair[at] += amounts[at];
    ofEnd[at] += amounts[at];
  }
}

/** The links that can cost anything, each with its ways from the first that is ever soon enough to the first that always is. */
function usefulLinks({ problem, windows: { earliest, unaided, harmless, latest }, moments }: TimedNetwork) {
  return problem.ends.flatMap(({ links }, to) =>
    (unaided[to] > harmless[to] ? links : []).flatMap(
      ({ from, after, ways = { count: 1, at: () => ({ cost: 0, after }) } }, link) => {
        const firstBy = (start: Moment, finish: Moment) =>
          firstWhere(ways.count, (way) => ways.at(way).after(start) <= finish);
        const harmlessWay = firstBy(
          moments[from].at(-1) ?? earliest[from],
          Math.min((moments[to][0] ?? Infinity) - 1, latest[to]),
        );
        const [first, last] = [firstBy(earliest[from], latest[to]), Math.min(harmlessWay, ways.count - 1)];
        return harmlessWay === 0 ? [] : { from, to, link, ways, first, last };
      },
    ),
  );
}

function reachedAcross(network: TimedNetwork, from: number, to: number, after: TimedLink['after']): Int32Array {
  const { moments, windows } = network;
  const [starts, finishes] = [moments[from], moments[to]];
  const reached = new Int32Array(starts.length + 1).fill(finishes.length + 1);
  let position = positionOf(network, to, after(windows.earliest[from]));
  reached[0] = position;
  for (let at = 0; at < starts.length; at++) {
    const moment = after(starts[at]);
    if (moment > windows.latest[to]) break;
    while (finishes[position] <= moment) position++;
    reached[at + 1] = position;
  }
  return reached;
}
