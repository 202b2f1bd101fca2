/**
 * Raises a cut's bound towards the true costs of the levels, which need not be convex: whole days on calendars with
 * different hours, tasks on several calendars, either-or options and splits.
 *
 * A plan's cost is a sum over pairs of linked ends. Booking a part of a pair's cost to one of its ends changes no
 * plan's sum, so the least cost of each end and each pair, added up, is a bound. A pass takes the ends in order. Each
 * collects all that the pairs behind it can spare, and shares it among those ahead, by their flow. This is sequential
 * tree-reweighted message passing (Kolmogorov 2006).
 * Invariant: the bound never falls. A pass is linear in the pairs' size.
 */

import type { Money } from '../../../project/crash-data.ts';
import type { BookingProof } from '../../proof/timed-proof.ts';
import type { TimedNetwork } from '../network/network.ts';
import type { Pair, Pairs } from './pairs.ts';

/** A pair without flow may come to matter, so each gets at least this share of the mean flow. */
const LEAST_WEIGHT = 0.1;
const TIE = 1e-6;

export class Ascent {
  private readonly network: TimedNetwork;
  private readonly pairs: Pairs;
  private readonly linked: number[];
  private readonly leastWeight: number;
  private readonly scratch: Float64Array;

  constructor(network: TimedNetwork, pairs: Pairs) {
    const { into, outOf, booked } = pairs;
    this.network = network;
    this.pairs = pairs;
    this.linked = [...booked.keys()].filter((end) => into[end].length + outOf[end].length > 0 || booked[end][0] > 0);
    const flows = into.flatMap((own) => own.map(({ flow }) => flow)).filter((flow) => flow > 0);
    this.leastWeight = LEAST_WEIGHT * (flows.reduce((sum, flow) => sum + flow, 0) / flows.length || 1);
    this.scratch = new Float64Array(booked.reduce((most, { length }) => Math.max(most, length), 0) + 1);
  }

  /** Carries the bookings towards the goal, which raises the bound of every deadline. */
  forwards(): void {
    const { into, outOf } = this.pairs;
    for (const end of this.linked) {
      for (const pair of into[end]) this.collectAtFinish(pair);
      this.share(end, outOf[end], into[end], 'bookedFrom');
    }
  }

  /** Gives the bound of the loosest deadline. */
  backwards(): Money {
    const { into, outOf } = this.pairs;
    let bound = this.network.problem.fixedCost;
    for (let at = this.linked.length - 1; at >= 0; at--) {
      const end = this.linked[at];
      for (const pair of outOf[end]) this.collectAtStart(pair);
      bound += this.share(end, into[end], outOf[end], 'bookedTo');
    }
    return bound;
  }

  /** After a pass backwards: how late each end is, if each in turn takes its cheapest position given those before. */
  allowed(prefersLate: boolean): Float64Array {
    const { network, pairs, scratch } = this;
    const positions = new Int32Array(pairs.booked.length);
    const allowed = network.windows.harmless.slice();
    for (const end of this.linked) {
      const costs = pairs.booked[end].slice();
      for (const { from, reached, costs: ways, bookedTo } of pairs.into[end]) {
        scratch.fill(Infinity, 0, costs.length + 1);
        for (let way = ways.length - 1; way >= 0; way--) scratch[reached[way][positions[from]]] = ways[way];
        for (let at = 0, least = Infinity; at < costs.length; at++) {
          least = Math.min(least, scratch[at]);
          costs[at] += least - bookedTo[at];
        }
      }
      const margin = prefersLate ? TIE : -TIE;
      for (let at = 1; at < costs.length; at++) if (costs[at] < costs[positions[end]] + margin) positions[end] = at;
      if (positions[end] > 0) allowed[end] = network.moments[end][positions[end] - 1];
    }
    return allowed;
  }

  proof(loosest: number): BookingProof {
    const { moments, windows } = this.network;
    return { loosest, latest: windows.latest, moments, bookings: this.pairs.into.flat() };
  }

  private collectAtFinish({ to, reached, costs, bookedFrom, bookedTo }: Pair): void {
    const [least, booked] = [this.scratch, this.pairs.booked[to]];
    least.fill(Infinity, 0, booked.length + 1);
    for (let way = 0; way < costs.length; way++) {
      const positions = reached[way];
      const cost = costs[way];
      for (let at = 0; at < positions.length; at++) {
        if (cost - bookedFrom[at] < least[positions[at]]) least[positions[at]] = cost - bookedFrom[at];
      }
    }
    for (let at = 0, spare = Infinity; at < booked.length; at++) {
      if (least[at] < spare) spare = least[at];
      booked[at] += spare - bookedTo[at];
      bookedTo[at] = spare;
    }
  }

  private collectAtStart({ from, reached, costs, bookedFrom, bookedTo }: Pair): void {
    const [least, booked] = [this.scratch, this.pairs.booked[from]];
    least[bookedTo.length] = Infinity;
    for (let at = bookedTo.length - 1; at >= 0; at--) least[at] = Math.min(-bookedTo[at], least[at + 1]);
    for (let at = 0; at < booked.length; at++) {
      let spare = Infinity;
      for (let way = 0; way < costs.length; way++) {
        if (costs[way] + least[reached[way][at]] < spare) spare = costs[way] + least[reached[way][at]];
      }
      booked[at] += spare - bookedFrom[at];
      bookedFrom[at] = spare;
    }
  }

  /** The end keeps its least cost, which is returned, and a share for any weight that the pairs `behind` have more. */
  private share(end: number, ahead: Pair[], behind: Pair[], side: 'bookedFrom' | 'bookedTo'): Money {
    const booked = this.pairs.booked[end];
    let least = Infinity;
    for (let at = 0; at < booked.length; at++) if (booked[at] < least) least = booked[at];
    const weightOf = (pairs: Pair[]) => pairs.reduce((sum, { flow }) => sum + flow + this.leastWeight, 0);
    const [given, whole] = [weightOf(ahead), Math.max(weightOf(ahead), weightOf(behind))];
    for (const pair of ahead) {
      const own = pair[side];
      const share = (pair.flow + this.leastWeight) / whole;
      for (let at = 0; at < booked.length; at++) own[at] -= share * (booked[at] - least);
    }
    const kept = given > 0 ? 1 - given / whole : 1;
    for (let at = 0; at < booked.length; at++) booked[at] = least + kept * (booked[at] - least);
    return least;
  }
}
