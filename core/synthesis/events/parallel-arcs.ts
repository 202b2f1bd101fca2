import type { Arc } from '../network/arrow-network.ts';
import { finishOf } from '../network/ends.ts';
import type { Assembly } from './assembly.ts';

/**
 * Lets two events name an arc: each arc that repeats a pair ends at a new event, with a dummy onwards.
 * Tasks come before lags, and a task with an own end has no other task beside it, so own ends stay where they are.
 */
export function withoutParallelArcs({ network, eventOf }: Assembly): Assembly {
  const pairs = new Set<number>();
  const repeats = network.arcs.map(({ from, to }) => pairs.size === pairs.add(from * network.events + to).size);
  const inserted = new Int32Array(network.events);
  network.arcs.forEach(({ to }, arc) => {
    if (repeats[arc]) inserted[to]++;
  });
  // The new events stand just before the one that they lead to.
  const numbers = new Int32Array(network.events);
  for (let event = 1; event < network.events; event++) numbers[event] = numbers[event - 1] + inserted[event] + 1;

  const renumbered = eventOf.map((event) => numbers[event]);
  const dummies: Arc[] = [];
  const arcs = network.arcs.map((arc, index): Arc => {
    const to = numbers[arc.to] - (repeats[index] ? inserted[arc.to]-- : 0);
    if (repeats[index]) dummies.push({ kind: 'dummy', from: to, to: numbers[arc.to], duration: 0 });
    if (arc.kind === 'task') renumbered[finishOf(arc.activity)] = to;
    return { ...arc, from: numbers[arc.from], to };
  });
  const latest = network.latest.map((bound) => ({ ...bound, event: numbers[bound.event] }));
  return {
    network: { events: network.events + dummies.length, arcs: arcs.concat(dummies), latest },
    eventOf: renumbered,
  };
}
