/**
 * Longest paths in an arrow network, which is kept in flat arrays. This is the critical-path pass.
 *
 * Invariant: when the sweep leaves an event, no arc before it can raise its length. Cost: close to linear in the arcs.
 */
import { type Arrows, type Lists, placesByKey, ranksOf, topologicalOrder } from './lists.ts';

/** Every arc goes upwards, and event 0 is the start. */
export interface Graph {
  events: number;
  from: Int32Array;
  to: Int32Array;
  /** It is 1 for an arc whose events must lie exactly its duration apart, as those of a contiguous task do. */
  rigid: Uint8Array;
  /** It is 1 for an event at either end of a rigid arc. */
  touchesRigid: Uint8Array;
  /** The arcs that leave each event, and those that enter it. */
  leaving: Lists;
  entering: Lists;
}

export function graphFrom(
  events: number,
  from: Int32Array,
  to: Int32Array,
  rigid: Uint8Array = new Uint8Array(from.length),
): Graph {
  const touchesRigid = new Uint8Array(events);
  for (let arc = rigid.indexOf(1); arc >= 0; arc = rigid.indexOf(1, arc + 1))
    touchesRigid[from[arc]] = touchesRigid[to[arc]] = 1;
  return {
    events,
    from,
    to,
    rigid,
    touchesRigid,
    leaving: placesByKey(events, from),
    entering: placesByKey(events, to),
  };
}

/** Numbers the nodes so that every arrow goes upwards: event k is node `order[k]`. Throws a `LoopError` at a loop. */
export function upwardGraph(count: number, arrows: Arrows): { graph: Graph; order: Int32Array } {
  const order = topologicalOrder(count, arrows);
  const ranks = ranksOf(order);
  const [from, to] = [arrows.from, arrows.to].map((nodes) => new Int32Array(nodes).map((node) => ranks[node]));
  return { graph: graphFrom(count, from, to), order };
}

export type Direction = 'from' | 'to';

interface LongestPaths {
  /** The length of each event's path, or -Infinity where it has none. */
  lengths: Float64Array;
  /** The arc that gave each event its length. */
  via: Int32Array;
}

/** The longest paths from one event, or to it. */
export function longestPaths(
  graph: Graph,
  direction: Direction,
  origin: number,
  durations: Float64Array,
  longest = durations,
): LongestPaths {
  const lengths = new Float64Array(graph.events).fill(-Infinity);
  lengths[origin] = 0;
  return extendPaths(graph, direction, { origins: [origin], lengths }, durations, longest);
}

/** The earliest time of each event, where none may be earlier than in `times`. */
export function earlyTimes(graph: Graph, times: Float64Array, durations: Float64Array, longest = durations) {
  return extendPaths(graph, 'from', { lengths: times.slice() }, durations, longest).lengths;
}

/** The latest time of each event, where none may be later than in `times`. */
export function lateTimes(graph: Graph, times: Float64Array, durations: Float64Array, longest = durations) {
  const lengths = times.map((time) => -time);
  return extendPaths(graph, 'to', { lengths }, durations, longest).lengths.map((length) => 0 - length);
}

/**
 * Raises `lengths` along paths from the `origins`, or else from all events, in one sweep. A path ends where it raises
 * nothing. A rigid arc also leads the other way, at minus its `longest` duration. The sweep then goes back to the event
 * that this moves, which is near, so the cost stays close to O(m).
 */
export function extendPaths(
  graph: Graph,
  direction: Direction,
  { origins, lengths }: { origins?: number[]; lengths: Float64Array },
  durations: Float64Array,
  longest = durations,
): LongestPaths {
  const { events, rigid, touchesRigid } = graph;
  const step = direction === 'from' ? 1 : -1;
  const [ahead, heads] = step > 0 ? [graph.leaving, graph.to] : [graph.entering, graph.from];
  const [behind, tails] = step > 0 ? [graph.entering, graph.from] : [graph.leaving, graph.to];
  const via = new Int32Array(events);
  const returns = new Int32Array(events);
  const raised = new Uint8Array(events).fill(origins ? 0 : 1);
  for (const origin of origins ?? []) raised[origin] = 1;

  for (let event = step > 0 ? 0 : events - 1, next = event; event >= 0 && event < events; event = next) {
    next = event + step;
    if (!raised[event]) continue;
    raised[event] = 0;
    for (let at = ahead.offsets[event]; at < ahead.offsets[event + 1]; at++) {
      const arc = ahead.items[at];
      const length = lengths[event] + durations[arc];
      if (length <= lengths[heads[arc]]) continue;
      lengths[heads[arc]] = length;
      via[heads[arc]] = arc;
      raised[heads[arc]] = 1;
    }
    for (let at = behind.offsets[event]; touchesRigid[event] && at < behind.offsets[event + 1]; at++) {
      const arc = behind.items[at];
      const length = lengths[event] - longest[arc];
      if (!rigid[arc] || length <= lengths[tails[arc]]) continue;
      if (++returns[event] > rigid.length) throw new Error('The contiguous tasks of the network contradict its links.');
      lengths[tails[arc]] = length;
      via[tails[arc]] = arc;
      raised[tails[arc]] = 1;
      if ((tails[arc] - next) * step < 0) next = tails[arc];
    }
  }
  return { lengths, via };
}

export interface PathArc {
  arc: number;
  /** The path runs from the finish of a contiguous task to its start, so only a longer task would shorten it. */
  backwards: boolean;
}

/** Reads one path out of the longest paths from the start. */
export function pathTo(end: number, { from, to }: Graph, { via }: LongestPaths): PathArc[] {
  const path: PathArc[] = [];
  for (let event = end; event !== 0; ) {
    const arc = via[event];
    const backwards = from[arc] === event;
    path.push({ arc, backwards });
    event = backwards ? to[arc] : from[arc];
  }
  return path.reverse();
}
