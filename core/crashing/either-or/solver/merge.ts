/**
 * Merges either-or legs that lie in series or in parallel, keeping only the combinations that no other beats.
 *
 * Invariant: for any times of the events that remain, the least cost is unchanged. A merge takes the product of the
 * two numbers of modes, which is capped; a round takes one pass over the legs.
 */
import { type Leg, legsByEvent, type Mode, modeWithin } from './legs.ts';

const MOST_MODES = 500;
const MOST_ROUNDS = 30;

/** The events in `kept` stay. */
export function mergeLegs(given: Leg[], kept: ReadonlySet<number>): Leg[] {
  let legs = given;
  for (let round = 0, before = Infinity; round < MOST_ROUNDS && legs.length < before; round++) {
    before = legs.length;
    legs = mergeSeries(mergeParallel(legs), kept);
  }
  return legs.sort((one, other) => one.from - other.from);
}

const canMerge = (leg: Leg) => leg.continuous === undefined && !leg.contiguous && leg.modes.length <= MOST_MODES;

function mergeParallel(legs: readonly Leg[]): Leg[] {
  const merged = legs.filter((leg) => !canMerge(leg));
  const byEnds = new Map<string, Leg>();
  for (const leg of legs.filter(canMerge)) {
    const ends = `${leg.from} ${leg.to}`;
    const twin = byEnds.get(ends);
    byEnds.set(ends, twin ? inParallel(twin, leg) : leg);
  }
  return merged.concat([...byEnds.values()]);
}

function mergeSeries(legs: readonly Leg[], kept: ReadonlySet<number>): Leg[] {
  const remaining = new Set(legs);
  const touching = legsByEvent(legs);
  for (const [event, own] of touching) {
    if (own.length !== 2 || kept.has(event) || !own.every(canMerge)) continue;
    const [first, second] = own[0].to === event ? own : [own[1], own[0]];
    const merged = inSeries(first, second);
    for (const [gone, outer] of [[first, first.from] as const, [second, second.to] as const]) {
      const neighbours = touching.get(outer) ?? [];
      // An event with more legs is not merged in this round, so its list may go stale.
      if (neighbours.length === 2) neighbours[neighbours.indexOf(gone)] = merged;
      remaining.delete(gone);
    }
    remaining.add(merged);
  }
  return [...remaining];
}

function inSeries(first: Leg, second: Leg): Leg {
  const cheapest = new Map<number, Mode>();
  for (const one of first.modes) {
    for (const other of second.modes) {
      const [duration, cost] = [one.duration + other.duration, one.cost + other.cost];
      if (cost < (cheapest.get(duration)?.cost ?? Infinity)) {
        cheapest.set(duration, { duration, cost, parts: [one, other] });
      }
    }
  }
  return { from: first.from, to: second.to, modes: unbeaten([...cheapest.values()]), carriers: first.carriers };
}

function inParallel(first: Leg, second: Leg): Leg {
  const modes = [...first.modes, ...second.modes].flatMap(({ duration }): Mode[] => {
    const [one, other] = [modeWithin(first, duration), modeWithin(second, duration)];
    return one && other ? [{ duration, cost: one.cost + other.cost, parts: [one, other] }] : [];
  });
  return { from: first.from, to: first.to, modes: unbeaten(modes), carriers: first.carriers.concat(second.carriers) };
}

/** Longest first, without any that a shorter one matches in cost. */
export function unbeaten(modes: Mode[]): Mode[] {
  const kept: Mode[] = [];
  for (const mode of modes.sort((one, other) => one.duration - other.duration || one.cost - other.cost)) {
    if (mode.cost < (kept.at(-1)?.cost ?? Infinity)) kept.push(mode);
  }
  return kept.reverse();
}
