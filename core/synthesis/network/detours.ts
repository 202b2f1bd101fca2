import type { Graph } from '../../graph/longest-paths.ts';
import type { Budget } from './budget.ts';

/**
 * Gives a search for the longest paths of two or more arcs from an event to the heads of some of its arcs.
 * Its answer is indexed by event, and holds until the next search. It runs from most events in turn, so it visits only
 * what lies near each, where `longestPaths` would sweep the whole graph every time.
 */
export function detourFinder({ events, to, leaving: { offsets, items } }: Graph, least: Float64Array, budget: Budget) {
  const longest = new Float64Array(events);
  const detours = new Float64Array(events);
  const reachedFrom = new Int32Array(events).fill(-1);
  const queue = new Int32Array(events);

  /** The events that are reached short of the horizon, nearest first while the budget lasts. They come sorted. */
  function explore(source: number, horizon: number) {
    let size = 0;
    let done = 0;
    queue[size++] = source;
    do {
      const event = queue[done++];
      budget.spend(1 + offsets[event + 1] - offsets[event]);
      for (let place = offsets[event]; place < offsets[event + 1]; place++) {
        const next = to[items[place]];
        if (reachedFrom[next] === source) continue;
        reachedFrom[next] = source;
        longest[next] = detours[next] = -Infinity;
        if (next < horizon) queue[size++] = next;
      }
    } while (done < size && budget.allowsMore());
    return queue.subarray(0, done).sort();
  }

  return (source: number, arcs: number[]) => {
    const horizon = arcs.reduce((furthest, arc) => Math.max(furthest, to[arc]), 0);
    longest[source] = 0;
    for (const event of explore(source, horizon)) {
      for (let place = offsets[event]; place < offsets[event + 1]; place++) {
        const next = to[items[place]];
        const length = longest[event] + least[items[place]];
        longest[next] = Math.max(longest[next], length);
        if (event !== source) detours[next] = Math.max(detours[next], length);
      }
    }
    return detours;
  };
}
