/**
 * Deletion of reserve arcs. Shortening a module by H takes no more than H from any reserve. So until then an arc with
 * a reserve of H or more cannot turn critical, and the cut search can do without it. Cost: O(m).
 */
import type { Seconds } from '../../../calendar/time.ts';
import { extendPaths, type Graph, graphFrom, longestPaths } from '../../../graph/longest-paths.ts';
import type { ArcStates } from './arc-states.ts';

/** The critical and near-critical arcs of a module, as a graph that is numbered afresh. */
export interface NearCritical {
  graph: Graph;
  goal: number;
  /** By arc: its number in the module. */
  arcs: Int32Array;
}

/** Keeps the arcs with less reserve than `horizon`, and puts their events at their early times. */
export function deleteReserveArcs(graph: Graph, goal: number, states: ArcStates, horizon: Seconds): NearCritical {
  const { events, to, leaving } = graph;
  const { duration } = states;
  const remaining = longestPaths(graph, 'to', goal, duration).lengths;
  const threshold = remaining[0] - horizon;
  // Each event starts at the time that would leave it exactly the horizon, so the pass follows only the arcs to keep.
  const early = new Float64Array(events);
  for (let event = 1; event < events; event++) early[event] = threshold - remaining[event];
  extendPaths(graph, 'from', { origins: [0], lengths: early }, duration);

  const kept: number[] = [];
  for (let event = 0; event < events; event++) {
    if (early[event] <= threshold - remaining[event]) continue;
    for (let at = leaving.offsets[event]; at < leaving.offsets[event + 1]; at++) {
      const arc = leaving.items[at];
      if (early[event] + duration[arc] + remaining[to[arc]] <= threshold) continue;
      kept.push(arc);
      states.setTension(arc, early[to[arc]] - early[event]);
    }
  }
  return renumbered(graph, goal, new Int32Array(kept));
}

function renumbered(whole: Graph, goal: number, arcs: Int32Array): NearCritical {
  const numbers = new Int32Array(whole.events);
  for (let arc = 0; arc < arcs.length; arc++) numbers[whole.from[arcs[arc]]] = numbers[whole.to[arcs[arc]]] = 1;
  let events = 0;
  for (let event = 0; event < whole.events; event++) if (numbers[event]) numbers[event] = events++;

  const from = new Int32Array(arcs.length);
  const to = new Int32Array(arcs.length);
  const rigid = new Uint8Array(arcs.length);
  for (let arc = 0; arc < arcs.length; arc++) {
    from[arc] = numbers[whole.from[arcs[arc]]];
    to[arc] = numbers[whole.to[arcs[arc]]];
    rigid[arc] = whole.rigid[arcs[arc]];
  }
  return { graph: graphFrom(events, from, to, rigid), goal: numbers[goal], arcs };
}
