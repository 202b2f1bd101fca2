/**
 * Removes each dummy that is the only arc out of its tail or into its head, by making its two events one.
 * Invariant: no task's dates change, and own ends stay own. A merge lowers no degree, so one pass is enough.
 */
import { DisjointSets } from '../../graph/disjoint-sets.ts';
import { type Arrows, addArrow } from '../../graph/lists.ts';
import { isStart, startOf } from '../network/ends.ts';
import type { EventGraph } from './event-graph.ts';
import type { Requirements } from './requirements.ts';

const OWN_START = 1;
const OWN_FINISH = 2;
/** A contiguous task starts here, so a push on its finish drags this event later. */
const DRAGGED = 4;

/** `fixed` holds the task and lag arcs, between ends. */
export function contractDummies(graph: EventGraph, requirements: Requirements, fixed: Arrows): EventGraph {
  const { events, eventOf, dummies } = graph;
  const roles = rolesOf(graph, requirements);
  const leaving = degrees(graph, dummies.from, fixed.from);
  const entering = degrees(graph, dummies.to, fixed.to);
  const merged = new DisjointSets(events);
  const find = (event: number) => merged.leaderOf(event);

  for (let dummy = 0; dummy < dummies.from.length; dummy++) {
    const tail = find(dummies.from[dummy]);
    const head = find(dummies.to[dummy]);
    const delaysTail = entering[head] > 1 || (roles[head] & DRAGGED) !== 0;
    const sharesHead = leaving[tail] > 1;
    if (delaysTail && (sharesHead || roles[tail] & OWN_FINISH)) continue;
    if (sharesHead && roles[head] & OWN_START) continue;
    merged.absorb(tail, head);
    leaving[tail] += leaving[head] - 1;
    entering[tail] += entering[head] - 1;
    roles[tail] |= roles[head];
  }

  const kept: Arrows = { from: [], to: [] };
  for (let dummy = 0; dummy < dummies.from.length; dummy++) {
    const tail = find(dummies.from[dummy]);
    const head = find(dummies.to[dummy]);
    if (tail !== head) addArrow(kept, tail, head);
  }
  return { events, eventOf: eventOf.map(find), dummies: kept };
}

function rolesOf({ events, eventOf }: EventGraph, { ends, own, contiguous }: Requirements) {
  const roles = new Uint8Array(events);
  for (let end = 0; end < ends; end++) {
    if (own[end]) roles[eventOf[end]] |= isStart(end) ? OWN_START : OWN_FINISH;
  }
  for (let activity = 0; activity < contiguous.length; activity++) {
    if (contiguous[activity]) roles[eventOf[startOf(activity)]] |= DRAGGED;
  }
  return roles;
}

function degrees({ events, eventOf }: EventGraph, dummyEvents: number[], fixedEnds: number[]) {
  const counts = new Int32Array(events);
  for (const event of dummyEvents) counts[event]++;
  for (const end of fixedEnds) counts[eventOf[end]]++;
  return counts;
}
