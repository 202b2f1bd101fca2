/**
 * The times that each event need be allowed, so that what cannot matter is left out of the search.
 *
 * Invariant: if the question has an answer, a best one lies within the windows. Four passes over the legs.
 */
import { type Leg, type LegNetwork, longestOf, type Question, shortestOf, type Ticks, type Times } from './legs.ts';

export interface Windows {
  earliest: Times;
  latest: Times;
}

/** Undefined where even the shortest modes are too long. */
export function windowsFor(network: LegNetwork, question: Question): Windows | undefined {
  const { legs, end } = network;
  const earliest = forwardTimes(network, question, shortestOf);
  const latest = network.latest.slice();
  latest[end] = question.latest;
  pullBack(latest, legs, shortestOf);

  // An event need not wait longer than the longest modes make it, unless a contiguous task drags its start along.
  const dragged = new Set(legs.filter((leg) => leg.contiguous).map((leg) => leg.from));
  const waits = startingTimes(network, question);
  const settled = (event: number) => (dragged.has(event) ? latest[event] : Math.min(latest[event], waits[event]));
  for (const leg of legs) waits[leg.to] = Math.max(waits[leg.to], settled(leg.from) + longestOf(leg));
  const windows = { earliest, latest: latest.map((_, event) => settled(event)) };
  if (isEmpty(windows)) return undefined;

  const unhurried = unhurriedTimes(network, question, windows);
  return { ...windows, earliest: earliest.map((time, event) => Math.max(time, unhurried[event])) };
}

export const isEmpty = ({ earliest, latest }: Windows) => earliest.some((time, event) => time > latest[event]);

/** The least and the most time that the windows leave between a leg's events. */
export function roomOf({ from, to }: Leg, { earliest, latest }: Windows): [least: Ticks, most: Ticks] {
  return [earliest[to] - latest[from], latest[to] - earliest[from]];
}

/** Without the legs that cost the same whatever the times. */
export function legsThatMatter(legs: readonly Leg[], windows: Windows): Leg[] {
  return legs.filter((leg) => leg.contiguous || roomOf(leg, windows)[0] < longestOf(leg));
}

/** Events that merging has left without legs stay at 0. */
function startingTimes({ legs, end }: LegNetwork, { soonest }: Question): Times {
  const times = new Float64Array(end + 1);
  for (const { to } of legs) times[to] = -Infinity;
  times[end] = soonest;
  return times;
}

function forwardTimes(network: LegNetwork, question: Question, durationOf: (leg: Leg) => Ticks): Times {
  const times = startingTimes(network, question);
  for (const leg of network.legs) times[leg.to] = Math.max(times[leg.to], times[leg.from] + durationOf(leg));
  return times;
}

function pullBack(times: Times, legs: readonly Leg[], durationOf: (leg: Leg) => Ticks): void {
  for (let index = legs.length - 1; index >= 0; index--) {
    const leg = legs[index];
    times[leg.from] = Math.min(times[leg.from], times[leg.to] - durationOf(leg));
  }
}

/** No event gains by being earlier than this: from here, all that follows can take its longest mode. */
function unhurriedTimes({ legs, end }: LegNetwork, { price }: Question, { earliest, latest }: Windows): Times {
  const times = latest.slice();
  if (price > 0) times[end] = earliest[end];
  for (const { from, to } of legs.filter((leg) => leg.contiguous))
    [times[from], times[to]] = [earliest[from], earliest[to]];
  pullBack(times, legs, longestOf);
  return times;
}
