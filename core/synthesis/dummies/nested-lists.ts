/**
 * Postovalova's step: an event is a full list of predecessors, equal lists are one event, and where one list is nested
 * in another a single dummy carries all of it. A task starts at its own full list, and finishes at what all of its
 * successors' lists have in common.
 *
 * Which of the nested pairs get a dummy is a set cover. Each link between two different events is a demand (u, v). A
 * dummy x → y meets it if x is u or (u, x) is a demand, and y is v or (y, v) is a demand: those two are narrower, so by
 * induction paths for them exist. Demands met after the budget has run out get a dummy each.
 */

import { type Arrows, hashOf } from '../../graph/lists.ts';
import type { Budget } from '../network/budget.ts';
import { addBit, type Bits, intersect, isSubset, noBits } from './bits.ts';
import type { Block } from './blocks.ts';
import type { SeededRandom } from './seeded-random.ts';
import { smallCover } from './set-cover.ts';

const COVER_PASSES = 8;

interface ListEvent {
  index: number;
  list: Bits;
  own?: 'finish' | 'start';
  /** The other ends of its demands. */
  earlier: Set<ListEvent>;
  later: Set<ListEvent>;
}

type Pair = [ListEvent, ListEvent];

/** Events are numbered within the block. */
export interface Nesting {
  events: number;
  eventOfFinish: number[];
  eventOfStart: number[];
  dummies: Arrows;
}

export function nestLists(block: Block, fullLists: Bits[], budget: Budget, random: SeededRandom): Nesting {
  const { events, ofFinish, ofStart } = eventsByList(block, fullLists);
  block.predecessors.forEach((finishes, start) => {
    for (const finish of finishes) {
      if (ofFinish[finish] === ofStart[start]) continue;
      ofFinish[finish].later.add(ofStart[start]);
      ofStart[start].earlier.add(ofFinish[finish]);
    }
  });
  const demands = events.flatMap((from) => [...from.later].map((to): Pair => [from, to]));
  const open = demands.filter((demand) => !isImplied(demand, budget));
  const dummies = chooseDummies(open, events.length, budget, random);
  return {
    events: events.length,
    eventOfFinish: ofFinish.map(({ index }) => index),
    eventOfStart: ofStart.map(({ index }) => index),
    dummies: {
      from: dummies.map((dummy) => Math.floor(dummy / events.length)),
      to: dummies.map((dummy) => dummy % events.length),
    },
  };
}

function eventsByList({ finishes, predecessors, ownFinishes, ownStarts }: Block, fullLists: Bits[]) {
  const events: ListEvent[] = [];
  const shared = new Map<number, ListEvent[]>();
  const newEvent = (list: Bits, own?: ListEvent['own']) => {
    const event: ListEvent = { index: events.length, list, own, earlier: new Set(), later: new Set() };
    events.push(event);
    return event;
  };
  const sharedEvent = (list: Bits) => {
    const key = hashOf(list, 0, list.length);
    const alike = shared.get(key) ?? [];
    const equal = alike.find((event) => isSubset(event.list, list) && isSubset(list, event.list));
    if (equal) return equal;
    const event = newEvent(list);
    shared.set(key, [...alike, event]);
    return event;
  };

  const common = finishes.map(() => noBits(finishes.length).fill(-1));
  predecessors.forEach((list, start) => {
    for (const finish of list) intersect(common[finish], fullLists[start]);
  });
  const ofFinish = common.map((list, finish) => {
    if (!ownFinishes[finish]) return sharedEvent(list);
    addBit(list.fill(0), finish);
    return newEvent(list, 'finish');
  });
  const ofStart = fullLists.map((list, start) => (ownStarts[start] ? newEvent(list, 'start') : sharedEvent(list)));
  return { events, ofFinish, ofStart };
}

/** Two narrower demands that meet at an event already make the path. */
function isImplied([from, to]: Pair, budget: Budget) {
  if (!budget.allowsMore()) return false;
  for (const between of from.later) {
    budget.spend(4);
    if (between.later.size > 0 && to.earlier.has(between)) return true;
  }
  return false;
}

const mayJoin = (from: ListEvent, to: ListEvent) =>
  from !== to && from.own !== 'start' && to.own !== 'finish' && isSubset(from.list, to.list);

/** The dummies that would meet a demand, its own first. A dummy is known by `from * events + to`. */
function candidatesFor([from, to]: Pair, events: number, budget: Budget): number[] {
  const [tails, heads] = [[from], [to]];
  if (budget.allowsMore()) {
    for (const tail of from.later) if (mayJoin(tail, to)) tails.push(tail);
    for (const head of to.earlier) if (mayJoin(from, head)) heads.push(head);
    budget.spend(8 * (from.later.size + to.earlier.size) + 40 * tails.length * heads.length);
  }
  const candidates: number[] = [];
  for (const tail of tails) {
    for (const head of heads) if (mayJoin(tail, head)) candidates.push(tail.index * events + head.index);
  }
  return candidates;
}

/** A demand with one candidate forces it, and most do. The cover is over the demands that those leave unmet. */
function chooseDummies(demands: Pair[], events: number, budget: Budget, random: SeededRandom): number[] {
  const forced = new Set<number>();
  const choices: number[][] = [];
  for (const demand of demands) {
    const candidates = candidatesFor(demand, events, budget);
    if (candidates.length === 1) forced.add(candidates[0]);
    else choices.push(candidates);
  }
  const unmet = choices.filter((candidates) => !candidates.some((dummy) => forced.has(dummy)));
  const meets = new Map<number, number[]>(unmet.map(([own]) => [own, []]));
  unmet.forEach((candidates, demand) => {
    for (const dummy of candidates) {
      const met = meets.get(dummy);
      if (met) met.push(demand);
      else meets.set(dummy, [demand]);
    }
  });
  const dummies = [...meets.keys()];
  const chosen = smallCover([...meets.values()], unmet.length, unmet.length, COVER_PASSES, random);
  return [...forced, ...chosen.map((set) => dummies[set])];
}
