/**
 * Levelling keeps the reserves of a subnetwork true when one of them changes, without a new critical-path pass.
 *
 * An event's reserve equals the least reserve of the arcs that enter it, and of those that leave it. When the least on
 * one side changes, every arc on the other side changes by as much, and the change goes on outwards. The two events of
 * a contiguous task move together, so they level as one. The cost is in proportion to the reserves that change.
 */

import type { Seconds } from '../../calendar/time.ts';
import { DisjointSets } from '../../graph/disjoint-sets.ts';
import { type Arc, type ArrowNetwork, isContiguous } from '../../synthesis/network/arrow-network.ts';
import type { ReserveSubnetwork, StepExplanation } from './explanation.ts';

/** A reserve event, or several that contiguous tasks hold together. */
interface Joint {
  reserve: Seconds;
  entering: number[];
  leaving: number[];
  inside: number[];
}

export class Levelling {
  /** By arc of the network. */
  readonly reserves: Seconds[];
  private readonly arcs: Arc[];
  private readonly joints = new Map<number, Joint>();
  private workLeft: number;

  /** It gives up after looking at `mostWork` arcs in all. */
  constructor(network: ArrowNetwork, step: StepExplanation, subnetwork: ReserveSubnetwork, mostWork: number) {
    const { arcs } = network;
    this.arcs = arcs;
    this.reserves = [...step.reserves];
    this.workLeft = mostWork;

    const sets = new DisjointSets(network.events);
    for (const arc of subnetwork.arcs) if (isContiguous(arcs[arc])) sets.absorb(arcs[arc].from, arcs[arc].to);
    for (const event of subnetwork.events) {
      const reserve = step.late[event] - step.early[event];
      const joint = this.joints.get(sets.leaderOf(event)) ?? { reserve, entering: [], leaving: [], inside: [] };
      this.joints.set(event, joint).set(sets.leaderOf(event), joint);
    }
    for (const arc of subnetwork.arcs) {
      const [tail, head] = [this.joints.get(arcs[arc].from), this.joints.get(arcs[arc].to)];
      if (tail === head) tail?.inside.push(arc);
      else {
        tail?.leaving.push(arc);
        head?.entering.push(arc);
      }
    }
  }

  get exhausted(): boolean {
    return this.workLeft < 0;
  }

  /** Adds to the reserve of an arc, and levels. Returns the arcs that this touched, starting with that one. */
  change(arc: number, by: Seconds): number[] {
    const touched = new Set([arc]);
    this.reserves[arc] += by;
    this.spread(arc, 'to', touched);
    this.spread(arc, 'from', touched);
    return [...touched];
  }

  private spread(origin: number, towards: 'from' | 'to', touched: Set<number>): void {
    const { reserves, arcs, joints } = this;
    const uneven = new Set([joints.get(arcs[origin][towards])]);
    for (const joint of uneven) {
      uneven.delete(joint);
      if (!joint || this.exhausted) continue;
      const [near, far] = towards === 'to' ? [joint.entering, joint.leaving] : [joint.leaving, joint.entering];
      const change = near.reduce((least, arc) => Math.min(least, reserves[arc]), Infinity) - joint.reserve;
      this.workLeft -= near.length + far.length;
      if (change === 0) continue;
      joint.reserve += change;
      for (const arc of far) {
        reserves[arc] += change;
        touched.add(arc);
        uneven.add(joints.get(arcs[arc][towards]));
      }
      for (const arc of joint.inside) {
        reserves[arc] += change;
        touched.add(arc);
      }
    }
  }
}
