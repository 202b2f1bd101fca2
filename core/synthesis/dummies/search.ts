/**
 * The search for few dummies, block by block: nested full lists and their set cover, then rounds of factoring and
 * rerouting. The problem is NP-hard, so the result is good rather than least. Every stage leaves a correct graph, and
 * the budget, a constant plus so much for each link, keeps the whole linear.
 */

import { type Arrows, addArrow, joinArrows, topologicalOrder } from '../../graph/lists.ts';
import { betweenEvents, type EventGraph } from '../events/event-graph.ts';
import type { Requirements } from '../events/requirements.ts';
import { Budget } from '../network/budget.ts';
import { arrowsAlong } from '../network/ends.ts';
import { type Block, blocksOf } from './blocks.ts';
import { bypass, countDummies, type DummyGraph, dummyGraphOf, mirrored, settle } from './dummy-graph.ts';
import { factor } from './factoring.ts';
import { fullListFinder } from './full-lists.ts';
import { nestLists } from './nested-lists.ts';
import { reroute } from './rerouting.ts';
import { SeededRandom } from './seeded-random.ts';

const BASE_STEPS = 200_000_000;
const STEPS_PER_LINK = 400;
const MOST_ROUNDS = 8;

/** In `plain`, every dummy leads from a finish to a start. */
export function seekFewDummies(plain: EventGraph, requirements: Requirements): { graph: EventGraph; partial: boolean } {
  const arrows = joinArrows(plain.dummies, betweenEvents(plain, arrowsAlong([...requirements.contiguous.keys()])));
  const order = topologicalOrder(plain.events, arrows);
  const listBudget = new Budget();
  const budget = new Budget();
  const fullListsOf = fullListFinder(arrows, order, listBudget);
  const allowance = STEPS_PER_LINK + BASE_STEPS / plain.dummies.from.length;
  const moved: EventGraph = {
    events: plain.events,
    eventOf: new Int32Array(plain.events).map((_, event) => event),
    dummies: { from: [], to: [] },
  };
  let isPartial = false;
  for (const block of blocksOf(plain, order, requirements.own)) {
    isPartial ||= block.isPartial;
    if (block.finishes.length === 1 || block.starts.length === 1) {
      keepLinks(block, moved.dummies);
      continue;
    }
    // Each stage has a share of its own, so that none starves the next.
    const steps = allowance * block.links;
    const random = new SeededRandom();
    listBudget.grant(steps / 8);
    const fullLists = fullListsOf(block);
    budget.grant(steps / 2);
    const graph = dummyGraphOf(block, fullLists, nestLists(block, fullLists, budget, random), budget);
    budget.grant(steps);
    improve(graph, random);
    keepDummies(block, graph, moved);
  }
  const graph = { ...moved, eventOf: plain.eventOf.map((event) => moved.eventOf[event]) };
  return { graph, partial: isPartial || listBudget.ranOut || budget.ranOut };
}

/** A round that saves nothing may still prepare a saving, so the search ends when most rounds have saved nothing. */
function improve(graph: DummyGraph, random: SeededRandom) {
  let credit = 1;
  for (let round = 0; round < MOST_ROUNDS && credit > 0 && graph.budget.allowsMore(); round++) {
    const before = countDummies(graph);
    factor(graph, random);
    reroute(graph, random);
    reroute(mirrored(graph), random);
    dropIdleEvents(graph);
    credit += countDummies(graph) < before ? 1 : -1;
  }
}

/** An extra event with two dummies in and two out saves nothing, and fewer events are easier to read. */
function dropIdleEvents(graph: DummyGraph) {
  const views = [graph.ahead, graph.behind];
  for (const event of graph.ahead.next.keys()) {
    if (!views.every(({ next, goals }) => next[event].length === 2 && goals[event].length === 0)) continue;
    const touched = [event];
    bypass(graph, event, touched);
    settle(graph, touched);
  }
}

function keepLinks({ finishes, starts, predecessors }: Block, dummies: Arrows) {
  predecessors.forEach((list, start) => {
    for (const finish of list) addArrow(dummies, finishes[finish], starts[start]);
  });
}

/** Copies a block's result into `moved`. An own finish keeps its event, which other blocks may use too. */
function keepDummies({ finishes, starts, ownFinishes }: Block, { ahead, behind }: DummyGraph, moved: EventGraph) {
  const numbers = behind.goals.map((goals) => {
    const own = goals.find((finish) => ownFinishes[finish]);
    return own === undefined ? moved.events++ : finishes[own];
  });
  finishes.forEach((event, finish) => {
    moved.eventOf[event] = numbers[behind.eventOf[finish]];
  });
  starts.forEach((event, start) => {
    moved.eventOf[event] = numbers[ahead.eventOf[start]];
  });
  ahead.next.forEach((targets, from) => {
    for (const to of targets) addArrow(moved.dummies, numbers[from], numbers[to]);
  });
}
