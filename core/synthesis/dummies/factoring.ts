/**
 * Two events whose dummies lead to the same k events can share them through one new event: k + 2 dummies for 2k.
 * Repeated, with pass-through events bypassed, this turns any a × b dummies into a + b. It changes no order at all.
 * The pairs with most in common go first, forwards or backwards.
 */

import { connect, type DummyGraph, disconnect, mirrored, newEvent, settle } from './dummy-graph.ts';
import type { SeededRandom } from './seeded-random.ts';

/** Fewer would save no dummy. */
const LEAST_IN_COMMON = 3;

/** An event that is still to be paired, in one of the two directions. */
interface Candidate {
  graph: DummyGraph;
  event: number;
}

export function factor(graph: DummyGraph, random: SeededRandom) {
  /** Events by a bound on what they have in common with any other. */
  const levels: Candidate[][] = [];
  const enqueue = (candidate: Candidate, level: number) => {
    while (levels.length <= level) levels.push([]);
    if (level >= LEAST_IN_COMMON) levels[level].push(candidate);
  };
  const views = [graph, mirrored(graph)];
  const enqueueBothWays = (event: number) => {
    for (const view of views) enqueue({ graph: view, event }, view.ahead.next[event].length);
  };
  for (const event of random.order(graph.ahead.next.length)) enqueueBothWays(event);

  const tally: number[] = [];
  while (levels.length > LEAST_IN_COMMON && graph.budget.allowsMore()) {
    const level = levels.length - 1;
    const candidate = levels[level].pop();
    if (!candidate) {
      levels.pop();
      continue;
    }
    const { partner, common } = bestPartner(candidate, tally);
    if (common >= level) enqueueBothWays(share(candidate, partner));
    enqueue(candidate, Math.min(common, level));
  }
}

function bestPartner({ graph: { ahead, behind, budget }, event }: Candidate, tally: number[]) {
  while (tally.length < ahead.next.length) tally.push(0);
  let partner = event;
  let common = 0;
  for (const target of ahead.next[event]) {
    budget.spend(10 + 3 * behind.next[target].length);
    for (const other of behind.next[target]) {
      if (other === event || ++tally[other] <= common) continue;
      common = tally[other];
      partner = other;
    }
  }
  for (const target of ahead.next[event]) for (const other of behind.next[target]) tally[other] = 0;
  return { partner, common };
}

function share({ graph, event }: Candidate, partner: number): number {
  const ofPartner = new Set(graph.ahead.next[partner]);
  const targets = graph.ahead.next[event].filter((target) => ofPartner.has(target));
  const hub = newEvent(graph);
  for (const target of targets) {
    disconnect(graph, event, target);
    disconnect(graph, partner, target);
    connect(graph, hub, target);
  }
  connect(graph, event, hub);
  connect(graph, partner, hub);
  settle(graph, [hub, event, partner].concat(targets));
  return hub;
}
