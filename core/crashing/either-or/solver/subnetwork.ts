/**
 * The part of a network that decides its cost: the arcs that carry the convex flow, and those found too long since.
 *
 * Most arcs never come near critical, and what is left without them is mostly in series and in parallel. Invariant: the
 * subnetwork asks less of a plan than the network does. So its least value is a bound, and a plan for it that lets every
 * other arc take its longest mode is a plan for the whole. Cost: extending a plan is linear in the arcs.
 */
import { extendPaths, lateTimes } from '../../../graph/longest-paths.ts';
import { mergeArcs } from './merge.ts';
import {
  flatArraysOf,
  longestOf,
  type Mode,
  type ModeArc,
  type ModeNetwork,
  modeWithin,
  type Times,
} from './mode-network.ts';
import type { Flows } from './narrow.ts';

export class Subnetwork {
  readonly #whole: ModeNetwork;
  /** It is 1 for each arc of the whole network that is in the subnetwork. */
  readonly #included: Uint8Array;
  /** The included arc that each mode belongs to. */
  readonly #arcOfMode = new Map<Mode, number>();
  #mergedArcs?: ModeNetwork;

  constructor(whole: ModeNetwork, flows: Flows) {
    this.#whole = whole;
    this.#included = new Uint8Array(whole.arcs.length);
    flows.forEach((flow, arc) => {
      if (flow !== 0) this.#include(arc);
    });
  }

  get arcs(): ModeArc[] {
    return this.#whole.arcs.filter((_, arc) => this.#included[arc]);
  }

  /** The subnetwork with its arcs in series and in parallel merged. */
  get merged(): ModeNetwork {
    const { latest, end } = this.#whole;
    this.#mergedArcs ??= {
      ...this.#whole,
      arcs: mergeArcs(this.arcs, new Set([end, ...[...latest.keys()].filter((event) => latest[event] < Infinity)])),
    };
    return this.#mergedArcs;
  }

  /**
   * The times of all events under the modes that `times` gives to `arcs`, which are the subnetwork's, merged or not.
   * If other arcs then make the plan late, there are none, and the late paths join the subnetwork.
   */
  extend(arcs: readonly ModeArc[], times: Times): Times | undefined {
    const { end, latest } = this.#whole;
    const { graph } = flatArraysOf(this.#whole);
    const durations = this.#durationsAt(arcs, times);
    const lengths = new Float64Array(end + 1).fill(-Infinity);
    lengths[0] = 0;
    const { lengths: early, via } = extendPaths(graph, 'from', { origins: [0], lengths }, durations);
    const deadlines = latest.slice();
    deadlines[end] = times[end];
    if (early.every((time, event) => time <= deadlines[event])) return early.fill(times[end], end);

    const late = lateTimes(graph, deadlines, durations);
    const isReached = new Set(this.arcs.map(({ to }) => to));
    const traced = new Set([0]);
    early.forEach((time, last) => {
      if (time <= (isReached.has(last) ? late : deadlines)[last]) return;
      for (let event = last; !traced.has(event); ) {
        const arc = via[event];
        traced.add(event);
        this.#include(arc);
        event = graph.to[arc] === event ? graph.from[arc] : graph.to[arc];
      }
    });
    return undefined;
  }

  #include(arc: number): void {
    if (this.#included[arc]) return;
    this.#included[arc] = 1;
    for (const mode of this.#whole.arcs[arc].modes) this.#arcOfMode.set(mode, arc);
    this.#mergedArcs = undefined;
  }

  #durationsAt(arcs: readonly ModeArc[], times: Times): Float64Array {
    const durations = flatArraysOf(this.#whole).longest.slice();
    const modes: (Mode | undefined)[] = [];
    for (const arc of arcs) {
      const span = times[arc.to] - times[arc.from];
      if (arc.continuous === undefined) modes.push(modeWithin(arc, span));
      else durations[this.#arcOfMode.get(arc.modes[0]) ?? -1] = Math.min(span, longestOf(arc));
    }
    for (const mode of modes) {
      if (!mode) continue;
      const arc = this.#arcOfMode.get(mode);
      if (arc === undefined) modes.push(...(mode.parts ?? []));
      else durations[arc] = mode.duration;
    }
    return durations;
  }
}
