import { seekFewDummies } from './dummies/search.ts';
import { assemble } from './events/assembly.ts';
import { withoutParallelArcs } from './events/parallel-arcs.ts';
import { skeletonOf } from './events/skeleton.ts';
import { wireEqualLists } from './events/wiring.ts';
import type { ArrowNetwork } from './network/arrow-network.ts';
import { type EndGraph, endGraphOf, finishOf } from './network/ends.ts';
import type { Precedence } from './network/precedence.ts';
import { impliedRelations, removable } from './network/redundant-links.ts';

export interface SynthesisOptions {
  /** `quick` is linear and as correct, but seeks neither redundant links nor few dummies. The default is `full`. */
  effort?: 'quick' | 'full';
  /** No two arcs join the same two events. */
  simple?: boolean;
  /** An activity that must have an event which is exactly its finish. */
  pin?: number;
}

export interface Synthesis {
  network: ArrowNetwork;
  /** For each end of an activity (see `startOf` and `finishOf`), its event, which other ends may share. */
  eventOf: Int32Array;
  /** Indexes of the user's relations that others imply at every allowed duration. Empty at quick effort. */
  redundant: number[];
  /** The full search ran out of its budget of work: the network is correct, but may have dummies to spare. */
  partial: boolean;
  /** The event at which the activity `pin` finishes. */
  pinned?: number;
}

/** Builds the arrow network that gives the same dates as the precedence at every allowed duration. */
export function synthesise(precedence: Precedence, { effort = 'full', simple, pin }: SynthesisOptions = {}): Synthesis {
  const wire = effort === 'full' ? wireFully : wireQuickly;
  const { skeleton, wiring, redundant, partial } = wire(precedence, endGraphOf(precedence), pin);
  const assembly = assemble(precedence.activities, skeleton, wiring);
  const { network, eventOf } = simple ? withoutParallelArcs(assembly) : assembly;
  return { network, eventOf, redundant, partial, pinned: pin === undefined ? undefined : eventOf[finishOf(pin)] };
}

function wireQuickly(precedence: Precedence, graph: EndGraph, pin?: number) {
  const skeleton = skeletonOf(precedence, graph, new Uint8Array(precedence.relations.length), pin);
  return { skeleton, wiring: wireEqualLists(skeleton), redundant: [], partial: false };
}

function wireFully(precedence: Precedence, graph: EndGraph, pin?: number) {
  const { implied, partial: mayHaveMore } = impliedRelations(precedence, graph);
  const skeleton = skeletonOf(precedence, graph, implied, pin);
  const { wiring, partial } = seekFewDummies(wireEqualLists(skeleton), skeleton);
  return { skeleton, wiring, redundant: removable(precedence, implied), partial: partial || mayHaveMore };
}
