/**
 * The network in which cuts are sought: the merged events of a contraction, and the edges between them.
 *
 * All arcs between two merged events change their tension together, so they form one edge, a quasi-arc whose prices
 * are the sums of theirs. Where they run both ways it is antiparallel, and its cost is f(x) + g(-x).
 */
import type { Seconds } from '../../../calendar/time.ts';
import { placesByKey } from '../../../graph/lists.ts';
import { MaxFlow } from '../../../graph/max-flow.ts';
import type { ArcStates } from './arc-states.ts';
import type { Contraction } from './contraction.ts';
import type { NearCritical } from './reserve-deletion.ts';

const NONE = -1;

/** An arc of the module in a cut. */
export interface Crossing {
  arc: number;
  forwards: boolean;
}

export class ReducedNetwork {
  readonly flows: MaxFlow;
  antiparallelMerges = 0;

  /** Each edge has a linked list of its arcs. */
  private readonly firstArc: number[] = [];
  private readonly nextArc: Int32Array;
  /** By arc: 1 if it runs against its edge. */
  private readonly against: Uint8Array;
  /** By event: what the edges have brought in, and the contracted arcs have yet to carry on. */
  private readonly surplus: Float64Array;
  private readonly network: NearCritical;
  private readonly states: ArcStates;
  private readonly contraction: Contraction;

  constructor(network: NearCritical, states: ArcStates, contraction: Contraction, antiparallel: boolean) {
    this.network = network;
    this.states = states;
    this.contraction = contraction;
    this.nextArc = new Int32Array(network.arcs.length);
    this.against = new Uint8Array(network.arcs.length);
    this.surplus = new Float64Array(network.graph.events);
    this.flows = new MaxFlow(contraction.count, this.formEdges(antiparallel));
    for (let edge = 0; edge < this.firstArc.length; edge++) this.measure(edge);
  }

  /** The arcs in the minimum cut, once no more flow fits. */
  crossings(): Crossing[] {
    const crossings: Crossing[] = [];
    for (const direction of this.flows.cut()) {
      for (let arc = this.firstArc[direction >> 1]; arc !== NONE; arc = this.nextArc[arc]) {
        crossings.push({ arc: this.network.arcs[arc], forwards: this.against[arc] === (direction & 1) });
      }
    }
    return crossings;
  }

  /** Brings the goal's side of the minimum cut earlier. Returns whether the contraction still holds. */
  moveCut(length: Seconds): boolean {
    const { states, network, contraction } = this;
    let holds = true;
    for (const direction of this.flows.cut()) {
      const edge = direction >> 1;
      this.shareOut(edge);
      for (let arc = this.firstArc[edge]; arc !== NONE; arc = this.nextArc[arc]) {
        const index = network.arcs[arc];
        states.setTension(index, states.tension[index] + (this.against[arc] === (direction & 1) ? -length : length));
        if (contraction.watched[network.graph.to[arc]] && states.gap(index) === 0) holds = false;
      }
      this.measure(edge);
    }
    return holds;
  }

  /** Hands the flow that was added to the edges back to the arcs of the module. */
  dissolve(): void {
    for (let edge = 0; edge < this.firstArc.length; edge++) this.shareOut(edge);
    this.contraction.balance(this.surplus);
  }

  /** Returns the two ends of each edge in turn, the lower first. */
  private formEdges(antiparallel: boolean): Int32Array {
    const { merged, count } = this.contraction;
    const { from, to } = this.network.graph;
    // An arc within one merged event vanishes, so it is listed after all the others.
    const lowerEnds = new Int32Array(from.length).fill(count);
    for (let arc = 0; arc < from.length; arc++) {
      if (merged[from[arc]] !== merged[to[arc]]) lowerEnds[arc] = Math.min(merged[from[arc]], merged[to[arc]]);
    }
    const { offsets, items } = placesByKey(count + 1, lowerEnds);
    const ends = new Int32Array(2 * offsets[count]);
    const edgeTo = new Int32Array(count).fill(NONE);
    for (let at = 0; at < offsets[count]; at++) {
      const arc = items[at];
      const lower = lowerEnds[arc];
      this.against[arc] = Number(merged[to[arc]] === lower);
      const higher = merged[this.against[arc] ? from[arc] : to[arc]];
      const known = edgeTo[higher] !== NONE && ends[2 * edgeTo[higher]] === lower;
      const opposed = known && this.against[this.firstArc[edgeTo[higher]]] !== this.against[arc];
      if (opposed && antiparallel) this.antiparallelMerges++;
      else if (opposed || !known) edgeTo[higher] = this.firstArc.push(NONE) - 1;
      const edge = edgeTo[higher];
      ends[2 * edge] = lower;
      ends[2 * edge + 1] = higher;
      this.nextArc[arc] = this.firstArc[edge];
      this.firstArc[edge] = arc;
    }
    return ends.subarray(0, 2 * this.firstArc.length);
  }

  private shareOut(edge: number): void {
    const { graph, arcs } = this.network;
    const { flow, least, most } = this.states;
    const { added } = this.flows;
    for (let arc = this.firstArc[edge]; added[edge] !== 0; arc = this.nextArc[arc]) {
      const index = arcs[arc];
      const sign = this.against[arc] ? -1 : 1;
      const share = Math.max(least[index] - flow[index], Math.min(most[index] - flow[index], sign * added[edge]));
      flow[index] += share;
      added[edge] -= sign * share;
      this.surplus[graph.from[arc]] -= share;
      this.surplus[graph.to[arc]] += share;
    }
  }

  private measure(edge: number): void {
    const { flow, least, most } = this.states;
    const { room } = this.flows;
    room[2 * edge] = room[2 * edge + 1] = 0;
    for (let arc = this.firstArc[edge]; arc !== NONE; arc = this.nextArc[arc]) {
      const index = this.network.arcs[arc];
      const along = 2 * edge + this.against[arc];
      room[along] += most[index] - flow[index];
      room[along ^ 1] += flow[index] - least[index];
    }
  }
}
