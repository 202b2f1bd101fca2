/**
 * Finds the subnetworks that touch the rest of a network at an entry and an exit alone, inner ones first.
 *
 * The entry dominates everything inside, so the search climbs the dominator tree. Under each entry it joins the
 * dominated events into connected components, in ascending order. A component is closed when all the arcs that leave
 * it go to one event, which is then its exit. Every minimal module appears as a closed component. Cost: O(m log n).
 */

import { DisjointSets } from '../graph/disjoint-sets.ts';
import { placesByKey } from '../graph/lists.ts';
import type { Graph } from '../graph/longest-paths.ts';
import { dominatorsOf } from './dominators.ts';
import { NONE } from './part-forest.ts';

/** A subnetwork that touches the rest at two events alone. What merges leave of it becomes a module. */
export interface Subnetwork {
  entry: number;
  exit: number;
  /** The events inside that are in no earlier subnetwork. */
  events: number[];
}

/** No subnetwork has the `goal` inside it. */
export function findSubnetworks(graph: Graph, goal: number): Subnetwork[] {
  const { events, from, entering } = graph;
  const dominated = placesByKey(events, dominatorsOf(graph));
  const components = new Components(graph, goal);

  for (let entry = events - 1; entry >= 0; entry--) {
    // The start is listed as its own dominator.
    const first = entry === 0 ? 1 : dominated.offsets[entry];
    const end = dominated.offsets[entry + 1];
    for (let place = first; place < end; place++) {
      const event = dominated.items[place];
      for (let at = entering.offsets[event]; at < entering.offsets[event + 1]; at++) {
        components.follow(from[entering.items[at]], event, entry);
      }
    }
    for (let place = first; place < end; place++) components.recordIfClosed(dominated.items[place], entry);
    for (let place = first; place < end; place++) components.join(entry, dominated.items[place]);
  }
  return components.subnetworks;
}

/** Connected sets of events. The arrays describe each set at the index of its leader. */
class Components {
  readonly subnetworks: Subnetwork[] = [];
  private readonly sets: DisjointSets;
  /** How many arcs leave it. Infinite if it must never close. */
  private readonly leaving: Float64Array;
  /** The highest event that those arcs reach, and how many of them reach it. */
  private readonly furthest: Int32Array;
  private readonly toFurthest: Int32Array;
  /** Its events that are in no subnetwork yet, as a linked list. */
  private readonly first: Int32Array;
  private readonly last: Int32Array;
  private readonly next: Int32Array;

  constructor({ events, from, to }: Graph, goal: number) {
    this.sets = new DisjointSets(events);
    this.leaving = new Float64Array(events);
    this.furthest = new Int32Array(events);
    this.toFurthest = new Int32Array(events);
    this.first = new Int32Array(events).map((_, event) => event);
    this.last = this.first.slice();
    this.next = new Int32Array(events).fill(NONE);
    this.leaving[goal] = this.leaving[events - 1] = Infinity;
    for (let arc = 0; arc < from.length; arc++) {
      this.leaving[from[arc]]++;
      this.reach(from[arc], to[arc], 1);
    }
  }

  /** Takes in an arc to an event that `entry` dominates directly. */
  follow(from: number, to: number, entry: number): void {
    if (from !== entry) {
      this.recordIfClosed(from, entry);
      this.join(to, from);
    }
    this.leaving[this.sets.leaderOf(from)]--;
  }

  recordIfClosed(event: number, entry: number): void {
    const component = this.sets.leaderOf(event);
    if (this.leaving[component] !== this.toFurthest[component] || this.first[component] === NONE) return;
    const events: number[] = [];
    for (let member = this.first[component]; member !== NONE; member = this.next[member]) events.push(member);
    this.subnetworks.push({ entry, exit: this.furthest[component], events });
    this.first[component] = NONE;
  }

  /** The component of `event` has not been recorded. */
  join(event: number, other: number): void {
    const component = this.sets.leaderOf(event);
    const joining = this.sets.leaderOf(other);
    if (component === joining) return;
    this.sets.absorb(component, joining);
    this.leaving[component] += this.leaving[joining];
    this.reach(component, this.furthest[joining], this.toFurthest[joining]);
    if (this.first[joining] === NONE) return;
    this.next[this.last[component]] = this.first[joining];
    this.last[component] = this.last[joining];
  }

  private reach(component: number, event: number, arcs: number): void {
    if (event < this.furthest[component]) return;
    this.toFurthest[component] = event === this.furthest[component] ? this.toFurthest[component] + arcs : arcs;
    this.furthest[component] = event;
  }
}
