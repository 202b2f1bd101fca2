/**
 * Contraction of the arcs that no minimum cut crosses while the price of a second rises by no more than a budget.
 *
 * A minimum cut crosses an arc forwards only when its flow is at its most, and backwards only when at its least. No
 * flow changes by more than the budget, so an arc with that much room forwards, as a saturated arc always has, can
 * only be crossed backwards. It is contracted where that is ruled out too:
 *
 * - it leaves the start or enters the goal;
 * - it has as much room backwards;
 * - it has nothing to give back, and alone sets the time of its head. That holds until another arc into the head runs
 *   out of time to spare, so it is assumed only where those have a margin of it, and they are watched.
 *
 * The arcs between merged events vanish. Cost: O(m).
 */
import type { Seconds } from '../../../calendar/time.ts';
import { SINK, SOURCE } from '../../../graph/max-flow.ts';
import type { ArcStates } from './arc-states.ts';
import type { NearCritical } from './reserve-deletion.ts';

const NONE = -1;

export interface Allowance {
  budget: number;
  margin: Seconds;
}

export class Contraction {
  /** By event: the merged event that it is in. The start is in `SOURCE`, and the goal in `SINK`. */
  readonly merged: Int32Array;
  /** How many merged events there are. */
  count = 2;
  /** By event: 1 if it was merged on the assumption that the other arcs into it keep time to spare. */
  readonly watched: Uint8Array;

  /** The contracted arcs form a tree in each merged event. By event: the arc towards the root. */
  private readonly treeArc: Int32Array;
  /** The events, each after its parent in its tree. */
  private readonly order: Int32Array;
  private placed = 0;
  private readonly network: NearCritical;
  private readonly states: ArcStates;

  /** Without an allowance, nothing is contracted. */
  constructor(network: NearCritical, states: ArcStates, allowance?: Allowance) {
    const { events, from } = network.graph;
    this.network = network;
    this.states = states;
    this.merged = new Int32Array(events).fill(NONE);
    this.watched = new Uint8Array(events);
    this.treeArc = new Int32Array(events);
    this.order = new Int32Array(events);

    this.place(0, SOURCE, NONE);
    this.place(network.goal, SINK, NONE);
    if (allowance) this.contractIntoGoal(allowance.budget);
    for (let event = 1; event < events; event++) {
      if (this.merged[event] !== NONE) continue;
      const arc = allowance ? this.arcToContract(event, allowance) : NONE;
      this.place(event, arc === NONE ? this.count++ : this.merged[from[arc]], arc);
    }
  }

  /** Changes the flows of the contracted arcs so as to carry away the `surplus` of each event. */
  balance(surplus: Float64Array): void {
    const { graph, arcs } = this.network;
    for (let place = graph.events - 1; place >= 0; place--) {
      const event = this.order[place];
      const arc = this.treeArc[event];
      if (surplus[event] === 0 || arc === NONE) continue;
      const leaves = graph.from[arc] === event;
      this.states.flow[arcs[arc]] += leaves ? surplus[event] : -surplus[event];
      surplus[leaves ? graph.to[arc] : graph.from[arc]] += surplus[event];
    }
  }

  private contractIntoGoal(budget: number): void {
    const { graph, arcs } = this.network;
    const { offsets, items } = graph.entering;
    const { flow, most } = this.states;
    for (let place = SINK; place < this.placed; place++) {
      const event = this.order[place];
      for (let at = offsets[event]; at < offsets[event + 1]; at++) {
        const arc = items[at];
        const hasRoom = most[arcs[arc]] - flow[arcs[arc]] >= budget;
        if (hasRoom && this.merged[graph.from[arc]] === NONE) this.place(graph.from[arc], SINK, arc);
      }
    }
  }

  /** Among the arcs that enter an event. */
  private arcToContract(event: number, { budget, margin }: Allowance): number {
    const { graph, arcs } = this.network;
    const { offsets, items } = graph.entering;
    const { flow, least, most } = this.states;
    let leading = NONE;
    for (let at = offsets[event]; at < offsets[event + 1]; at++) {
      const arc = arcs[items[at]];
      if (most[arc] - flow[arc] < budget) continue;
      if (flow[arc] - least[arc] >= budget || this.merged[graph.from[items[at]]] === SOURCE) return items[at];
      if (least[arc] === 0) leading = items[at];
    }
    if (leading === NONE || !this.leadsAlone(leading, margin)) return NONE;
    this.watched[event] = 1;
    return leading;
  }

  private leadsAlone(leading: number, margin: Seconds): boolean {
    const { graph, arcs } = this.network;
    const { offsets, items } = graph.entering;
    const event = graph.to[leading];
    for (let at = offsets[event]; at < offsets[event + 1]; at++) {
      const other = items[at];
      if (other === leading || this.states.gap(arcs[other]) >= margin) continue;
      const vanishes = this.merged[graph.from[other]] === this.merged[graph.from[leading]];
      if (!vanishes || this.states.flow[arcs[other]] !== 0) return false;
    }
    // Through a rigid arc, a later event could set its time.
    return !graph.touchesRigid[event];
  }

  private place(event: number, merged: number, treeArc: number): void {
    this.merged[event] = merged;
    this.treeArc[event] = treeArc;
    this.order[this.placed++] = event;
  }
}
