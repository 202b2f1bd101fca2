/**
 * The dummies of a block while they are being improved. Every move reads the same forwards and backwards, so the graph
 * is kept as two mirrored views.
 *
 * Invariant, between moves: every finish reaches all starts that it is linked to, and none that it does not precede.
 */
import { type Arrows, addArrow, topologicalOrder } from '../../graph/lists.ts';
import type { Budget } from '../network/budget.ts';
import { addBit, type Bits, bitRows, membersOf } from './bits.ts';
import type { Block } from './blocks.ts';
import type { Nesting } from './nested-lists.ts';

/** Looking forwards, the goals are the block's starts; looking backwards, its finishes. */
interface View {
  /** By event: where its dummies lead. */
  next: number[][];
  /** By event: the goals that lie at it. */
  goals: number[][];
  /** By event: whether it is an own end, from which no dummy may lead this way. */
  isClosed: boolean[];
  /** By goal. */
  eventOf: number[];
  /** By goal of the other view: the goals that it must reach, and those that it may. */
  required: Bits[];
  allowed: Bits[];
}

export interface DummyGraph {
  ahead: View;
  behind: View;
  /** Events that have been bypassed, whose numbers may be used again. */
  spare: number[];
  budget: Budget;
}

export const mirrored = (graph: DummyGraph): DummyGraph => ({ ...graph, ahead: graph.behind, behind: graph.ahead });

export const countDummies = ({ ahead }: DummyGraph) => ahead.next.reduce((sum, next) => sum + next.length, 0);

export function dummyGraphOf(block: Block, fullLists: Bits[], nesting: Nesting, budget: Budget): DummyGraph {
  const successors = bitRows(block.finishes.length, block.starts.length);
  const predecessors = bitRows(block.starts.length, block.finishes.length);
  const followers = bitRows(block.finishes.length, block.starts.length);
  block.predecessors.forEach((finishes, start) => {
    for (const finish of finishes) {
      addBit(successors[finish], start);
      addBit(predecessors[start], finish);
    }
    for (const finish of membersOf(fullLists[start])) addBit(followers[finish], start);
  });
  const ahead = viewOf(nesting.events, nesting.eventOfStart, block.ownStarts, successors, followers);
  const behind = viewOf(nesting.events, nesting.eventOfFinish, block.ownFinishes, predecessors, fullLists);
  const graph = { ahead, behind, spare: [], budget };
  for (const [dummy, from] of nesting.dummies.from.entries()) connect(graph, from, nesting.dummies.to[dummy]);
  settle(graph, [...ahead.next.keys()]);
  return graph;
}

function viewOf(events: number, eventOf: number[], own: boolean[], required: Bits[], allowed: Bits[]): View {
  const view: View = {
    next: Array.from({ length: events }, () => []),
    goals: Array.from({ length: events }, () => []),
    isClosed: new Array(events).fill(false),
    eventOf,
    required,
    allowed,
  };
  eventOf.forEach((event, goal) => {
    view.goals[event].push(goal);
    if (own[goal]) view.isClosed[event] = true;
  });
  return view;
}

export function newEvent({ ahead, behind, spare }: DummyGraph): number {
  const reused = spare.pop();
  if (reused !== undefined) return reused;
  for (const view of [ahead, behind]) {
    view.next.push([]);
    view.goals.push([]);
    view.isClosed.push(false);
  }
  return ahead.next.length - 1;
}

export function connect({ ahead, behind }: DummyGraph, from: number, to: number) {
  if (ahead.next[from].includes(to)) return;
  ahead.next[from].push(to);
  behind.next[to].push(from);
}

export function disconnect({ ahead, behind }: DummyGraph, from: number, to: number) {
  remove(ahead.next[from], to);
  remove(behind.next[to], from);
}

function remove(list: number[], item: number) {
  list[list.indexOf(item)] = list[list.length - 1];
  list.pop();
}

/** Ends a move: bypasses the touched events that now only pass a single dummy on. */
export function settle(graph: DummyGraph, touched: number[]) {
  const mirror = mirrored(graph);
  for (let done = 0; done < touched.length; done++) {
    const event = touched[done];
    if (isPassThrough(graph, event)) bypass(graph, event, touched);
    else if (isPassThrough(mirror, event)) bypass(mirror, event, touched);
  }
}

/** Whether an event is in use, and yet nothing leaves it but at most one dummy. */
function isPassThrough({ ahead, behind }: DummyGraph, event: number) {
  if (ahead.next[event].length > 1 || ahead.goals[event].length > 0 || behind.isClosed[event]) return false;
  return ahead.next[event].length + behind.next[event].length > 0;
}

/** Joins the neighbours of an event directly and gives it up. Goals may lie at it only if one dummy leads on. */
export function bypass(graph: DummyGraph, event: number, touched: number[]) {
  const { ahead, behind } = graph;
  const earlier = behind.next[event].slice();
  const later = ahead.next[event].slice();
  for (const from of earlier) disconnect(graph, from, event);
  for (const to of later) disconnect(graph, event, to);
  for (const from of earlier) for (const to of later) connect(graph, from, to);
  for (const goal of behind.goals[event].splice(0)) {
    behind.eventOf[goal] = later[0];
    behind.goals[later[0]].push(goal);
  }
  for (const neighbour of earlier.concat(later)) touched.push(neighbour);
  graph.spare.push(event);
}

/** The events, each after all that lead to it. */
export function inOrder({ ahead }: DummyGraph): number[] {
  const dummies: Arrows = { from: [], to: [] };
  ahead.next.forEach((targets, from) => {
    for (const to of targets) addArrow(dummies, from, to);
  });
  return Array.from(topologicalOrder(ahead.next.length, dummies));
}
