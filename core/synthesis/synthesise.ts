import { seekFewDummies } from './dummies/search.ts';
import { assemble } from './events/assembly.ts';
import { mergeEqualLists } from './events/event-graph.ts';
import { withoutParallelArcs } from './events/parallel-arcs.ts';
import { requirementsOf } from './events/requirements.ts';
import type { ArrowNetwork } from './network/arrow-network.ts';
import { endGraphOf, finishOf } from './network/ends.ts';
import { impliedRelations } from './network/implied-relations.ts';
import type { Precedence } from './network/precedence.ts';
import { redundantRelations } from './redundancy/redundant-links.ts';

export interface SynthesisOptions {
  /** `quick` is linear and as correct, but seeks neither implied links nor few dummies. The default is `full`. */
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
  dropped: number[];
  /** Indexes of the relations that stand for the project's redundant links. Empty at quick effort. */
  readonly redundant: number[];
  /** The full search ran out of its budget of work: the network is correct, but may have dummies to spare. */
  partial: boolean;
  /** The event at which the activity `pin` finishes. */
  pinned?: number;
}

/** Builds the arrow network that gives the same dates as the precedence at every allowed duration. */
export function synthesise(precedence: Precedence, { effort = 'full', simple, pin }: SynthesisOptions = {}): Synthesis {
  const graph = endGraphOf(precedence);
  const isFull = effort === 'full';
  const { implied, partial } = isFull
    ? impliedRelations(precedence, graph)
    : { implied: new Uint8Array(precedence.relations.length), partial: false };
  const requirements = requirementsOf(precedence, graph, implied, pin);
  const plain = mergeEqualLists(requirements);
  const search = isFull ? seekFewDummies(plain, requirements) : { graph: plain, partial: false };
  const assembly = assemble(precedence.activities, requirements, search.graph);
  const { network, eventOf } = simple ? withoutParallelArcs(assembly) : assembly;
  const dropped = [...implied.keys()].filter((index) => implied[index] && !precedence.relations[index].outline);
  const pinned = pin === undefined ? undefined : eventOf[finishOf(pin)];
  return {
    network,
    eventOf,
    dropped,
    // This takes a search of its own, which most callers do not need.
    get redundant() {
      return isFull ? redundantRelations(precedence) : [];
    },
    partial: partial || search.partial,
    pinned,
  };
}
