/**
 * Splits the dummies into blocks that can be improved one at a time. A dummy saves others only among the finishes and
 * starts that links connect, so each connected piece is a block. A piece too large for full lists is cut, in order of
 * time, and a finish with successors in another block then counts as own. Nearly linear.
 */

import { DisjointSets } from '../../graph/disjoint-sets.ts';
import { type Lists, listAt, placesByKey, sourcesByTarget } from '../../graph/lists.ts';
import type { EventGraph } from '../events/event-graph.ts';

const MOST_EVENTS = 4096;

/** Within a block, finishes and starts are known by their places in its lists. */
export interface Block {
  /** These two hold events of the whole network. */
  finishes: number[];
  starts: number[];
  /** By start: the finishes that are linked to it. */
  predecessors: number[][];
  /** Whether each must keep an event of its own, as `Requirements` explains. */
  ownFinishes: boolean[];
  ownStarts: boolean[];
  links: number;
  /** It was cut from a larger piece. */
  isPartial: boolean;
}

/** `order` has the events in order of time; `own` is by event. */
export function* blocksOf({ events, dummies }: EventGraph, order: Int32Array, own: Uint8Array): Generator<Block> {
  const predecessors = sourcesByTarget(events, dummies);
  const successors = new Int32Array(events);
  const connected = new DisjointSets(events);
  dummies.from.forEach((finish, dummy) => {
    successors[finish]++;
    connected.absorb(finish, dummies.to[dummy]);
  });
  const starts = order.filter((event) => predecessors.offsets[event + 1] > predecessors.offsets[event]);
  const pieces = placesByKey(
    events,
    starts.map((start) => connected.leaderOf(start)),
  );
  for (let leader = 0; leader < events; leader++) {
    if (pieces.offsets[leader] === pieces.offsets[leader + 1]) continue;
    const piece = Array.from(listAt(pieces, leader), (place) => starts[place]);
    for (let done = 0; done < piece.length; ) {
      const { linksOf, ...lists } = takeLists(piece, done, predecessors);
      done += lists.starts.length;
      yield {
        ...lists,
        ownFinishes: lists.finishes.map((finish, place) => own[finish] === 1 || linksOf[place] < successors[finish]),
        ownStarts: lists.starts.map((start) => own[start] === 1),
        links: linksOf.reduce((sum, links) => sum + links),
        isPartial: lists.starts.length < piece.length,
      };
    }
  }
}

/** Takes starts from `first` onwards, each with its whole list, while they fit. */
function takeLists(piece: number[], first: number, lists: Lists) {
  const places = new Map<number, number>();
  const linksOf: number[] = [];
  const predecessors: number[][] = [];
  const placeOf = (finish: number) => {
    const place = places.get(finish) ?? linksOf.push(0) - 1;
    places.set(finish, place);
    linksOf[place]++;
    return place;
  };
  for (let next = first; next < piece.length; next++) {
    const list = Array.from(listAt(lists, piece[next]));
    const added = list.filter((finish) => !places.has(finish)).length;
    if (next > first && predecessors.length + places.size + added >= MOST_EVENTS) break;
    predecessors.push(list.map(placeOf));
  }
  const starts = piece.slice(first, first + predecessors.length);
  return { finishes: [...places.keys()], starts, predecessors, linksOf };
}
