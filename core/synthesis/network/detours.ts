import { ranksOf } from '../../graph/lists.ts';
import type { Budget } from './budget.ts';
import type { EndGraph } from './ends.ts';

/**
 * Gives a search for the longest paths of two or more arrows from an end to the targets of some of its arrows.
 * Its answer is indexed by end, and holds until the next search.
 */
export function detourFinder({ ends, to, least, leaving: { offsets, items }, order }: EndGraph, budget: Budget) {
  const rank = ranksOf(order);
  const longest = new Float64Array(ends);
  const detours = new Float64Array(ends);
  const reachedFrom = new Int32Array(ends).fill(-1);
  const queue = new Int32Array(ends);

  /** The ranks of the ends that are reached short of the horizon, nearest first while the budget lasts. */
  function explore(source: number, horizon: number) {
    let size = 0;
    let done = 0;
    queue[size++] = rank[source];
    do {
      const end = order[queue[done++]];
      budget.spend(1 + offsets[end + 1] - offsets[end]);
      for (let place = offsets[end]; place < offsets[end + 1]; place++) {
        const next = to[items[place]];
        if (reachedFrom[next] === source) continue;
        reachedFrom[next] = source;
        longest[next] = -Infinity;
        detours[next] = -Infinity;
        if (rank[next] < horizon) queue[size++] = rank[next];
      }
    } while (done < size && budget.allowsMore());
    return queue.subarray(0, done).sort();
  }

  return (source: number, arrows: number[]) => {
    const horizon = arrows.reduce((furthest, arrow) => Math.max(furthest, rank[to[arrow]]), 0);
    longest[source] = 0;
    for (const reached of explore(source, horizon)) {
      const end = order[reached];
      for (let place = offsets[end]; place < offsets[end + 1]; place++) {
        const next = to[items[place]];
        const length = longest[end] + least[items[place]];
        longest[next] = Math.max(longest[next], length);
        if (end !== source) detours[next] = Math.max(detours[next], length);
      }
    }
    return detours;
  };
}
