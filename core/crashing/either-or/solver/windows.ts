/**
 * Finds a time window for each event, so that what cannot matter is left out of the search.
 *
 * Invariant: if the question has an answer, a best one lies within the windows. Cost: linear in the arcs.
 */
import { earlyTimes, type Graph, graphFrom, lateTimes } from '../../../graph/longest-paths.ts';
import {
  longestOf,
  type ModeArc,
  type ModeNetwork,
  type Question,
  shortestOf,
  type Ticks,
  type Times,
} from './mode-network.ts';

export interface Windows {
  earliest: Times;
  latest: Times;
}

/** There are no windows where even the shortest modes are too long. */
export function windowsFor(network: ModeNetwork, question: Question): Windows | undefined {
  const { arcs, end } = network;
  const { graph, shortest } = flattened(network);
  const earliest = earlyTimes(graph, startingTimes(network, question), shortest);
  const deadlines = network.latest.slice();
  deadlines[end] = question.latest;
  const latest = lateTimes(graph, deadlines, shortest);

  // An event need not wait longer than the longest modes make it, unless a contiguous task drags its start along.
  const dragged = new Set(arcs.filter((arc) => arc.contiguous).map((arc) => arc.from));
  const waits = startingTimes(network, question);
  const settled = (event: number) => (dragged.has(event) ? latest[event] : Math.min(latest[event], waits[event]));
  for (const arc of arcs) waits[arc.to] = Math.max(waits[arc.to], settled(arc.from) + longestOf(arc));
  const windows = { earliest, latest: latest.map((_, event) => settled(event)) };
  if (isEmpty(windows)) return undefined;

  const relaxed = lateTimesAtNormal(network, question, windows);
  return { ...windows, earliest: earliest.map((time, event) => Math.max(time, relaxed[event])) };
}

export const isEmpty = ({ earliest, latest }: Windows) => earliest.some((time, event) => time > latest[event]);

/** The least and the most time that the windows leave between an arc's events. */
export function spanRange({ from, to }: ModeArc, { earliest, latest }: Windows): [least: Ticks, most: Ticks] {
  return [earliest[to] - latest[from], latest[to] - earliest[from]];
}

/** Leaves out the arcs that cost the same whatever the times. */
export function arcsThatMatter(arcs: readonly ModeArc[], windows: Windows): ModeArc[] {
  return arcs.filter((arc) => arc.contiguous || spanRange(arc, windows)[0] < longestOf(arc));
}

/** Events that merging has left without arcs stay at 0. */
function startingTimes({ arcs, end }: ModeNetwork, { soonest }: Question): Times {
  const times = new Float64Array(end + 1);
  for (const { to } of arcs) times[to] = -Infinity;
  times[end] = soonest;
  return times;
}

/** No event gains by being earlier than this, since from here all that follows can take its longest mode. */
function lateTimesAtNormal(network: ModeNetwork, { price }: Question, { earliest, latest }: Windows): Times {
  const { arcs, end } = network;
  const { graph, longest } = flattened(network);
  const times = latest.slice();
  if (price > 0) times[end] = earliest[end];
  for (const { from, to } of arcs.filter((arc) => arc.contiguous))
    [times[from], times[to]] = [earliest[from], earliest[to]];
  return lateTimes(graph, times, longest);
}

const known = new WeakMap<ModeNetwork, { graph: Graph; shortest: Float64Array; longest: Float64Array }>();

/** Many questions are asked of one network, so its flat arrays are made once. */
function flattened(network: ModeNetwork) {
  const { arcs, end } = network;
  const ends = (side: 'from' | 'to') => Int32Array.from(arcs, (arc) => arc[side]);
  const flat = known.get(network) ?? {
    graph: graphFrom(end + 1, ends('from'), ends('to')),
    shortest: Float64Array.from(arcs, shortestOf),
    longest: Float64Array.from(arcs, longestOf),
  };
  known.set(network, flat);
  return flat;
}
