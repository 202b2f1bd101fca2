/**
 * The minimum cut of each deadline, from the loosest on. A tighter deadline only makes one more node of the goal late,
 * so the flow carries over, and the last flow proves every cut.
 */

import type { Moment } from '../../../calendar/time.ts';
import { GrowingFlow } from '../../../graph/growing-flow.ts';
import type { Money } from '../../../project/crash-data.ts';
import type { TimedProof } from '../../proof/timed-proof.ts';
import type { TimedNetwork } from './network.ts';

export interface Cut {
  /** What the problem charges. */
  cost: Money;
  /** By end: how late the cut lets it be. */
  allowed: Float64Array;
}

export class Cuts {
  readonly network: TimedNetwork;
  private readonly flow: GrowingFlow;
  /** By end: how many of its nodes are on the true side. */
  private readonly held: Int32Array;
  private sent = 0;
  private isStarted = false;

  constructor(network: TimedNetwork) {
    this.network = network;
    this.flow = new GrowingFlow(network.nodes, network.arcs);
    this.held = Int32Array.from(network.moments, ({ length }) => length);
  }

  get work(): number {
    return this.flow.work;
  }

  /** The cut of the loosest deadline, and then each that reaches the goal sooner. Nothing after the tightest. */
  next(onRound?: (share: number) => void): Cut | undefined {
    const { flow, held } = this;
    const { problem, windows, moments, firstNodes, scale } = this.network;
    if (this.isStarted && held[problem.goal] === 0) return undefined;
    // Taking the ends in their order is several times quicker than one source for all that is late.
    const sources = this.isStarted
      ? [firstNodes[problem.goal] + held[problem.goal] - 1]
      : moments.map(({ length }, end) => firstNodes[end] + length);
    sources.forEach((source, done) => {
      this.sent += flow.addSource(source, () => onRound?.(done / sources.length));
    });
    this.isStarted = true;

    const allowed = windows.harmless.slice();
    for (let end = 0; end < held.length; end++) {
      while (held[end] > 0 && flow.isCutOff(firstNodes[end] + held[end] - 1)) held[end]--;
      if (held[end] > 0) allowed[end] = moments[end][held[end] - 1];
    }
    return { cost: problem.fixedCost + this.sent / scale, allowed };
  }

  /** By end: what the cut charges for it. */
  charges({ allowed }: Cut): Float64Array {
    const { problem, runs, arcs, scale } = this.network;
    const charges = new Float64Array(allowed.length);
    for (const { end, kind, leaves, reaches, firstArc } of runs) {
      if (kind === 'link') continue;
      const start = allowed[problem.ends[end].work?.from ?? end];
      for (let at = 0; at < leaves.length && leaves[at] <= start; at++) {
        if (reaches[at] > allowed[end]) charges[end] += arcs.capacity[firstArc + at] / scale;
      }
    }
    return charges;
  }

  proof(loosest: Moment): TimedProof {
    const { runs, windows, scale } = this.network;
    const flows = runs.flatMap(({ leaves, reaches, firstArc, ...rule }) => {
      const carrying: number[] = [];
      for (let at = 0; at < leaves.length; at++) if (this.flow.flowOn(firstArc + at) > 0) carrying.push(at);
      if (carrying.length === 0) return [];
      const amounts = carrying.map((at) => this.flow.flowOn(firstArc + at));
      return [
        { ...rule, leaves: carrying.map((at) => leaves[at]), reaches: carrying.map((at) => reaches[at]), amounts },
      ];
    });
    return { loosest, latest: windows.latest, flows, scale };
  }
}
