/**
 * One sweep that chooses afresh the dummies out of every event, earliest first. An event inherits the goals that it is
 * required to reach, and those that it is allowed to. The fewest later events that reach only allowed goals and all the
 * required ones are a small set cover. The required goals are then dealt out among them.
 *
 * Invariant: the events not yet swept still reach what they did, which includes their required goals. The number of
 * dummies never grows. The cost is a few sets of bits for each dummy, and a walk over the events that reach each goal.
 */
import {
  addBit,
  type Bits,
  bitRows,
  countOf,
  hasBit,
  intersect,
  isSubset,
  membersOf,
  unite,
  wordsFor,
} from './bits.ts';
import { connect, countDummies, type DummyGraph, disconnect, inOrder, settle } from './dummy-graph.ts';
import type { SeededRandom } from './seeded-random.ts';
import { smallCover } from './set-cover.ts';

const UNFIT = -1;

/** All by event. */
interface Sweep {
  /** The goals that it reaches now, that it may reach, and that it must. */
  reach: Bits[];
  allowed: Bits[];
  required: Bits[];
  isSwept: Uint8Array;
  /** The event for which it was last judged as a target, and its place among that event's targets. */
  judgedFor: Int32Array;
  placeOf: Int32Array;
}

export function reroute(graph: DummyGraph, random: SeededRandom) {
  const { ahead, budget } = graph;
  if (!budget.allowsMore()) return;
  const order = inOrder(graph);
  budget.spend((8 * order.length + 3 * countDummies(graph)) * (16 + wordsFor(ahead.eventOf.length)));
  const sweep = sweepOf(graph, order);
  // Allowed sets only shrink along dummies, so widest first is still an order of time. It leaves most targets unswept.
  const widths = sweep.allowed.map(countOf);
  for (const event of order.sort((one, other) => widths[other] - widths[one])) {
    if (!budget.allowsMore()) break;
    sweep.isSwept[event] = 1;
    if (ahead.next[event].length > 0) rerouteEvent(graph, sweep, event, random);
  }
  settle(graph, order);
}

function sweepOf({ ahead, behind }: DummyGraph, order: number[]): Sweep {
  const events = order.length;
  const noGoals = () => bitRows(events, ahead.eventOf.length);
  const [reach, allowed, required] = [noGoals(), noGoals(), noGoals()];
  for (const event of order) {
    allowed[event].fill(-1);
    for (const earlier of behind.next[event]) intersect(allowed[event], allowed[earlier]);
    for (const source of behind.goals[event]) {
      intersect(allowed[event], ahead.allowed[source]);
      unite(required[event], ahead.required[source]);
    }
  }
  for (const event of order.slice().reverse()) {
    for (const goal of ahead.goals[event]) addBit(reach[event], goal);
    for (const later of ahead.next[event]) unite(reach[event], reach[later]);
  }
  const judgedFor = new Int32Array(events).fill(-1);
  return { reach, allowed, required, isSwept: new Uint8Array(events), judgedFor, placeOf: new Int32Array(events) };
}

function rerouteEvent(graph: DummyGraph, sweep: Sweep, event: number, random: SeededRandom) {
  const { ahead } = graph;
  const present = ahead.next[event].slice();
  const needed = membersOf(sweep.required[event]).filter((goal) => ahead.eventOf[goal] !== event);
  let chosen = present;
  if (present.length > 1 || needed.length === 0) {
    const { targets, shares } = targetsFor(graph, sweep, event, needed);
    chosen = smallCover(shares, needed.length, present.length, 1, random).map((set) => targets[set]);
  }
  for (const target of present) if (!chosen.includes(target)) disconnect(graph, event, target);
  for (const target of chosen) {
    connect(graph, event, target);
    intersect(sweep.allowed[target], sweep.allowed[event]);
  }
  for (const goal of needed) addBit(sweep.required[carrierOf(graph, sweep, goal, chosen)], goal);
}

/** The events that `event` may lead to, its present targets first, each with the `needed` goals that it reaches. */
function targetsFor({ ahead, behind, budget }: DummyGraph, sweep: Sweep, event: number, needed: number[]) {
  const { reach, allowed, isSwept, judgedFor, placeOf } = sweep;
  const targets: number[] = [];
  const shares: number[][] = [];
  const judge = (target: number) => {
    if (judgedFor[target] === event) return placeOf[target];
    judgedFor[target] = event;
    const fits = !isSwept[target] && !behind.isClosed[target] && isSubset(reach[target], allowed[event]);
    if (fits) shares.push([]);
    placeOf[target] = fits ? targets.push(target) - 1 : UNFIT;
    return placeOf[target];
  };
  for (const target of ahead.next[event]) judge(target);
  const pending: number[] = [];
  needed.forEach((goal, member) => {
    for (let target: number | undefined = ahead.eventOf[goal]; target !== undefined; target = pending.pop()) {
      const share = shares[judge(target)];
      if (share.at(-1) === member) continue;
      share.push(member);
      budget.spend(30 + 8 * behind.next[target].length);
      for (const earlier of behind.next[target]) if (judge(earlier) !== UNFIT) pending.push(earlier);
    }
  });
  return { targets, shares };
}

/** Of the targets that reach a goal, one that is required to reach it anyway, if there is one. */
function carrierOf({ ahead }: DummyGraph, { reach, required }: Sweep, goal: number, targets: number[]) {
  let carrier = UNFIT;
  for (const target of targets) {
    if (!hasBit(reach[target], goal)) continue;
    carrier = target;
    if (ahead.eventOf[goal] === target || hasBit(required[target], goal)) break;
  }
  return carrier;
}
