import { type Arrows, type Lists, listAt, placesByKey } from '../graph/lists.ts';
import { endGraphOf, isPlain } from './network/ends.ts';
import type { Precedence } from './network/precedence.ts';
import type { Synthesis } from './synthesise.ts';

export interface DummyPurpose {
  /** An index into the network's arcs. */
  arc: number;
  /**
   * `links`: it carries those below. Otherwise it joins tasks to the project's `start` or `finish`, or it is a
   * `junction`: the start or finish of a summary, where that could not be one event.
   */
  role: 'links' | 'start' | 'finish' | 'junction';
  /** Indexes of relations, in rising order. */
  links: number[];
}

/** What each dummy is for. A link that has several ways through the dummies is listed along a shortest one. */
export function explainDummies(precedence: Precedence, synthesis: Synthesis): DummyPurpose[] {
  const { events, arcs } = synthesis.network;
  const indexes = [...arcs.keys()].filter((arc) => arcs[arc].kind === 'dummy');
  const dummies = { from: indexes.map((arc) => arcs[arc].from), to: indexes.map((arc) => arcs[arc].to) };
  const carried = linksCarried(precedence, synthesis, dummies);
  const roleOf = (dummy: number): DummyPurpose['role'] => {
    if (carried[dummy].length > 0) return 'links';
    if (dummies.from[dummy] === 0) return 'start';
    return dummies.to[dummy] === events - 1 ? 'finish' : 'junction';
  };
  return indexes.map((arc, dummy) => ({ arc, role: roleOf(dummy), links: carried[dummy] }));
}

function linksCarried(precedence: Precedence, { network, eventOf, redundant }: Synthesis, dummies: Arrows) {
  const graph = endGraphOf(precedence);
  const dropped = new Set(redundant);
  const plain = [...precedence.relations.keys()].filter((link) => isPlain(graph, link) && !dropped.has(link));
  const sources = plain.map((link) => eventOf[graph.from[link]]);
  const bySource = placesByKey(network.events, sources);
  const leaving = placesByKey(network.events, dummies.from);
  const carried = dummies.from.map((): number[] => []);
  for (const source of new Set(sources)) {
    const links = Array.from(listAt(bySource, source), (place) => plain[place]);
    const targets = links.map((link) => eventOf[graph.to[link]]);
    const lastDummy = lastDummiesFrom(source, targets, leaving, dummies.to);
    links.forEach((link, place) => {
      let dummy = lastDummy.get(targets[place]);
      for (; dummy !== undefined; dummy = lastDummy.get(dummies.from[dummy])) carried[dummy].push(link);
    });
  }
  return carried.map((links) => links.sort((one, other) => one - other));
}

/** For the events that dummies lead to from `source`, the last dummy on the way. Stops once all targets are found. */
function lastDummiesFrom(source: number, targets: number[], leaving: Lists, heads: number[]) {
  const wanted = new Set(targets.filter((target) => target !== source));
  const lastDummy = new Map<number, number>();
  const queue = [source];
  for (let done = 0; done < queue.length && wanted.size > 0; done++) {
    for (const dummy of listAt(leaving, queue[done])) {
      if (lastDummy.has(heads[dummy])) continue;
      lastDummy.set(heads[dummy], dummy);
      wanted.delete(heads[dummy]);
      queue.push(heads[dummy]);
    }
  }
  return lastDummy;
}
