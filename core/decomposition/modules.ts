/**
 * Finds the subnetworks that touch the rest of a network at an entry and an exit alone, inner ones first.
 *
 * The entry dominates everything inside, so the search climbs the dominator tree. Under each entry it joins the
 * dominated events into connected pieces, in ascending order. A piece is closed when all the arcs that leave it go to
 * one event, which is then its exit. Every minimal module appears as a closed piece. Cost: O(m log n).
 */

import { DisjointSets } from '../graph/disjoint-sets.ts';
import { type Lists, placesByKey } from '../graph/lists.ts';
import type { ArrowNetwork } from '../synthesis/network/arrow-network.ts';
import { dominatorsOf } from './dominators.ts';
import { NONE } from './part-forest.ts';

export interface Enclosure {
  entry: number;
  exit: number;
  /** The events inside that are in no earlier enclosure. */
  events: number[];
}

/** No enclosure has the `goal` inside it. */
export function findEnclosures(network: ArrowNetwork, goal: number): Enclosure[] {
  const predecessors = predecessorsOf(network);
  const dominated = placesByKey(network.events, dominatorsOf(predecessors));
  const pieces = new Pieces(network, goal);

  for (let entry = network.events - 1; entry >= 0; entry--) {
    // The start is listed as its own dominator.
    const first = entry === 0 ? 1 : dominated.offsets[entry];
    const end = dominated.offsets[entry + 1];
    for (let place = first; place < end; place++) {
      const event = dominated.items[place];
      for (let at = predecessors.offsets[event]; at < predecessors.offsets[event + 1]; at++) {
        pieces.follow(predecessors.items[at], event, entry);
      }
    }
    for (let place = first; place < end; place++) pieces.encloseIfClosed(dominated.items[place], entry);
    for (let place = first; place < end; place++) pieces.join(entry, dominated.items[place]);
  }
  return pieces.enclosures;
}

function predecessorsOf({ events, arcs }: ArrowNetwork): Lists {
  const { offsets, items } = placesByKey(events, new Int32Array(arcs.map(({ to }) => to)));
  for (let at = 0; at < items.length; at++) items[at] = arcs[items[at]].from;
  return { offsets, items };
}

/** Connected sets of events. Each is described at its leader. */
class Pieces {
  readonly enclosures: Enclosure[] = [];
  private readonly sets: DisjointSets;
  /** How many arcs leave it. Infinite if it must never close. */
  private readonly leaving: Float64Array;
  /** The highest event that those arcs reach, and how many of them reach it. */
  private readonly furthest: Int32Array;
  private readonly toFurthest: Int32Array;
  /** Its events that are in no enclosure yet, as a linked list. */
  private readonly first: Int32Array;
  private readonly last: Int32Array;
  private readonly next: Int32Array;

  constructor({ events, arcs }: ArrowNetwork, goal: number) {
    this.sets = new DisjointSets(events);
    this.leaving = new Float64Array(events);
    this.furthest = new Int32Array(events);
    this.toFurthest = new Int32Array(events);
    this.first = new Int32Array(events).map((_, event) => event);
    this.last = this.first.slice();
    this.next = new Int32Array(events).fill(NONE);
    this.leaving[goal] = this.leaving[events - 1] = Infinity;
    for (const { from, to } of arcs) {
      this.leaving[from]++;
      this.reach(from, to, 1);
    }
  }

  /** Takes in an arc to an event that `entry` dominates directly. */
  follow(from: number, to: number, entry: number): void {
    if (from !== entry) {
      this.encloseIfClosed(from, entry);
      this.join(to, from);
    }
    this.leaving[this.sets.leaderOf(from)]--;
  }

  encloseIfClosed(event: number, entry: number): void {
    const piece = this.sets.leaderOf(event);
    if (this.leaving[piece] !== this.toFurthest[piece] || this.first[piece] === NONE) return;
    const events: number[] = [];
    for (let member = this.first[piece]; member !== NONE; member = this.next[member]) events.push(member);
    this.enclosures.push({ entry, exit: this.furthest[piece], events });
    this.first[piece] = NONE;
  }

  /** The piece of `event` has not been enclosed. */
  join(event: number, other: number): void {
    const piece = this.sets.leaderOf(event);
    const joining = this.sets.leaderOf(other);
    if (piece === joining) return;
    this.sets.absorb(piece, joining);
    this.leaving[piece] += this.leaving[joining];
    this.reach(piece, this.furthest[joining], this.toFurthest[joining]);
    if (this.first[joining] === NONE) return;
    this.next[this.last[piece]] = this.first[joining];
    this.last[piece] = this.last[joining];
  }

  private reach(piece: number, event: number, arcs: number): void {
    if (event < this.furthest[piece]) return;
    this.toFurthest[piece] = event === this.furthest[piece] ? this.toFurthest[piece] + arcs : arcs;
    this.furthest[piece] = event;
  }
}
