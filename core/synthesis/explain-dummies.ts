import { listAt, placesByKey } from '../graph/lists.ts';
import { graphOf } from './network/arrow-graph.ts';
import type { ArrowNetwork } from './network/arrow-network.ts';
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
export function explainDummies(precedence: Precedence, { network, eventOf, dropped }: Synthesis): DummyPurpose[] {
  const { events, arcs } = network;
  const dummies = [...arcs.keys()].filter((arc) => arcs[arc].kind === 'dummy');
  const graph = endGraphOf(precedence);
  const leftOut = new Set(dropped);
  const plain = [...precedence.relations.keys()].filter((link) => isPlain(graph, link) && !leftOut.has(link));
  const targetOf = (link: number) => eventOf[graph.to[link]];
  const sources = plain.map((link) => eventOf[graph.from[link]]);
  const bySource = placesByKey(events, sources);

  const carried = arcs.map((): number[] => []);
  for (const source of new Set(sources)) {
    const links = Array.from(listAt(bySource, source), (place) => plain[place]);
    const lastDummy = lastDummiesFrom(source, links.map(targetOf), network);
    for (const link of links) {
      let arc = lastDummy.get(targetOf(link));
      for (; arc !== undefined; arc = lastDummy.get(arcs[arc].from)) carried[arc].push(link);
    }
  }
  const roleOf = (arc: number): DummyPurpose['role'] => {
    if (carried[arc].length > 0) return 'links';
    if (arcs[arc].from === 0) return 'start';
    return arcs[arc].to === events - 1 ? 'finish' : 'junction';
  };
  return dummies.map((arc) => ({ arc, role: roleOf(arc), links: carried[arc].sort((one, other) => one - other) }));
}

/** For the events that dummies lead to from `source`, the last dummy on the way. Stops once all targets are found. */
function lastDummiesFrom(source: number, targets: number[], network: ArrowNetwork) {
  const { leaving } = graphOf(network);
  const wanted = new Set(targets.filter((target) => target !== source));
  const lastDummy = new Map<number, number>();
  const queue = [source];
  for (let done = 0; done < queue.length && wanted.size > 0; done++) {
    for (const arc of listAt(leaving, queue[done])) {
      const { kind, to } = network.arcs[arc];
      if (kind !== 'dummy' || lastDummy.has(to)) continue;
      lastDummy.set(to, arc);
      wanted.delete(to);
      queue.push(to);
    }
  }
  return lastDummy;
}
