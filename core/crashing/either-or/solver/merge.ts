/**
 * Merges either-or arcs that lie in series or in parallel, keeping only the combinations that no other dominates.
 *
 * Invariant: for any times of the events that remain, the least cost is unchanged. A merge takes the product of the
 * two numbers of modes, which is capped; a round takes one pass over the arcs.
 */
import { arcsByEvent, type Mode, type ModeArc, modeWithin } from './mode-network.ts';

const MOST_MODES = 500;
const MOST_ROUNDS = 30;

/** No merge removes an event that is in `kept`. */
export function mergeArcs(given: ModeArc[], kept: ReadonlySet<number>): ModeArc[] {
  let arcs = given;
  for (let round = 0, before = Infinity; round < MOST_ROUNDS && arcs.length < before; round++) {
    before = arcs.length;
    arcs = mergeSeries(mergeParallel(arcs), kept);
  }
  return arcs.sort((one, other) => one.from - other.from);
}

const canMerge = (arc: ModeArc) => arc.continuous === undefined && !arc.contiguous && arc.modes.length <= MOST_MODES;

function mergeParallel(arcs: readonly ModeArc[]): ModeArc[] {
  const merged = arcs.filter((arc) => !canMerge(arc));
  const byEnds = new Map<string, ModeArc>();
  for (const arc of arcs.filter(canMerge)) {
    const ends = `${arc.from} ${arc.to}`;
    const parallel = byEnds.get(ends);
    byEnds.set(ends, parallel ? inParallel(parallel, arc) : arc);
  }
  return merged.concat([...byEnds.values()]);
}

function mergeSeries(arcs: readonly ModeArc[], kept: ReadonlySet<number>): ModeArc[] {
  const remaining = new Set(arcs);
  const touching = arcsByEvent(arcs);
  for (const [event, own] of touching) {
    if (own.length !== 2 || kept.has(event) || !own.every(canMerge)) continue;
    const [first, second] = own[0].to === event ? own : [own[1], own[0]];
    if (first.to !== second.from) continue;
    const merged = inSeries(first, second);
    for (const [gone, outer] of [[first, first.from] as const, [second, second.to] as const]) {
      const neighbours = touching.get(outer) ?? [];
      // An event with more arcs is not merged in this round, so its list may go stale.
      if (neighbours.length === 2) neighbours[neighbours.indexOf(gone)] = merged;
      remaining.delete(gone);
    }
    remaining.add(merged);
  }
  return [...remaining];
}

function inSeries(first: ModeArc, second: ModeArc): ModeArc {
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

function inParallel(first: ModeArc, second: ModeArc): ModeArc {
  const modes = [...first.modes, ...second.modes].flatMap(({ duration }): Mode[] => {
    const [one, other] = [modeWithin(first, duration), modeWithin(second, duration)];
    return one && other ? [{ duration, cost: one.cost + other.cost, parts: [one, other] }] : [];
  });
  return { from: first.from, to: first.to, modes: unbeaten(modes), carriers: first.carriers.concat(second.carriers) };
}

/** Sorts the modes longest first, and drops the dominated ones: those that cost as much as a shorter one. */
export function unbeaten(modes: Mode[]): Mode[] {
  const kept: Mode[] = [];
  for (const mode of modes.sort((one, other) => one.duration - other.duration || one.cost - other.cost)) {
    if (mode.cost < (kept.at(-1)?.cost ?? Infinity)) kept.push(mode);
  }
  return kept.reverse();
}
