/**
 * One event for each distinct predecessor list, one for each distinct successor list, and a dummy for each link left
 * between them. Invariant: dummies lead from a finish to a start exactly where a link did. Linear, by hashing.
 */

import { type Arrows, addArrow, hashOf, type Lists, mapArrows, sourcesByTarget } from '../../graph/lists.ts';
import { isStart } from '../network/ends.ts';
import type { Requirements } from './requirements.ts';

/** Where the ends of activities lie, and the dummies that keep their order. */
export interface EventGraph {
  /** Events are numbered below this, with gaps, in no particular order. */
  events: number;
  /** By end. */
  eventOf: Int32Array;
  dummies: Arrows;
}

/** Arrows between ends, as arrows between the events at which those lie. */
export const betweenEvents = ({ eventOf }: EventGraph, arrows: Arrows) => mapArrows(arrows, (end) => eventOf[end]);

/** Each event has the number of its first end. */
export function mergeEqualLists({ ends, links, own }: Requirements): EventGraph {
  const eventOf = new Int32Array(ends);
  const predecessors = sourcesByTarget(ends, links);
  const successors = sourcesByTarget(ends, { from: links.to, to: links.from });
  const firstWithPredecessors = firstOfEqualLists(predecessors);
  const firstWithSuccessors = firstOfEqualLists(successors);
  for (let end = 0; end < ends; end++) {
    if (own[end]) eventOf[end] = end;
    else eventOf[end] = isStart(end) ? firstWithPredecessors(end) : firstWithSuccessors(end);
  }

  const dummies: Arrows = { from: [], to: [] };
  for (let start = 0; start < ends; start += 2) {
    if (eventOf[start] !== start) continue;
    for (let place = predecessors.offsets[start]; place < predecessors.offsets[start + 1]; place++) {
      const finish = predecessors.items[place];
      if (eventOf[finish] === finish) addArrow(dummies, finish, start);
    }
  }
  return { events: ends, eventOf, dummies };
}

/** Gives, for a key, the first key that was asked about and has the same list. */
function firstOfEqualLists(lists: Lists) {
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(lists.offsets.length))).fill(-1);
  const mask = slots.length - 1;
  return (key: number) => {
    let slot = hashOf(lists.items, lists.offsets[key], lists.offsets[key + 1]) & mask;
    while (slots[slot] >= 0 && !areEqual(lists, key, slots[slot])) slot = (slot + 1) & mask;
    if (slots[slot] < 0) slots[slot] = key;
    return slots[slot];
  };
}

function areEqual({ offsets, items }: Lists, one: number, other: number) {
  const length = offsets[one + 1] - offsets[one];
  if (length !== offsets[other + 1] - offsets[other]) return false;
  for (let place = 0; place < length; place++) {
    if (items[offsets[one] + place] !== items[offsets[other] + place]) return false;
  }
  return true;
}
