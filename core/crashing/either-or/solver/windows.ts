/**
 * Finds a time window for each event, so that what cannot matter is left out of the search.
 *
 * Invariant: if the question has an answer, a best one lies within the windows. Cost: linear in the arcs.
 */
import { earlyTimes, lateTimes } from '../../../graph/longest-paths.ts';
import {
  flatArraysOf,
  longestOf,
  type ModeArc,
  type ModeNetwork,
  type Question,
  type Ticks,
  type Times,
} from './mode-network.ts';

export interface Windows {
  earliest: Times;
  latest: Times;
  /** Only every such time of a window is taken. By default all are. */
  stride?: Ticks;
}

/** There are no windows where even the shortest modes are too long. */
export function windowsFor(network: ModeNetwork, question: Question): Windows | undefined {
  const { arcs, end } = network;
  const { plainGraph: graph, shortest } = flatArraysOf(network);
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

/** How many times an event may take. */
export const widthOf = ({ earliest, latest, stride = 1 }: Windows, event: number) =>
  (latest[event] - earliest[event]) / stride + 1;

/** How many choices of times some events have together. */
export function cellsOf(windows: Windows, events: Iterable<number>): number {
  let cells = 1;
  for (const event of events) cells *= widthOf(windows, event);
  return cells;
}

export const freeEnds = ({ from, to }: ModeArc, windows: Windows) =>
  [from, to].filter((event) => widthOf(windows, event) > 1);

export const movedInto = ({ earliest, latest }: Windows, times: Times): Times =>
  times.map((time, event) => Math.max(earliest[event], Math.min(latest[event], time)));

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
  const { plainGraph: graph, longest } = flatArraysOf(network);
  const times = latest.slice();
  if (price > 0) times[end] = earliest[end];
  for (const { from, to } of arcs.filter((arc) => arc.contiguous))
    [times[from], times[to]] = [earliest[from], earliest[to]];
  return lateTimes(graph, times, longest);
}
