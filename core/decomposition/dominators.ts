/**
 * The dominator of an event is the last event that every path to it from the start passes. In an acyclic network it
 * is the nearest common dominator of the event's predecessors. Skew-binary jumps find that in O(log n).
 */
import type { Graph } from '../graph/longest-paths.ts';

export function dominatorsOf({ events, from, entering: { offsets, items } }: Graph): Int32Array {
  const dominator = new Int32Array(events);
  const jump = new Int32Array(events);
  const depth = new Int32Array(events);

  function nearestCommon(one: number, other: number): number {
    let deep = depth[one] > depth[other] ? one : other;
    let shallow = deep === one ? other : one;
    while (depth[deep] > depth[shallow]) deep = depth[jump[deep]] >= depth[shallow] ? jump[deep] : dominator[deep];
    while (deep !== shallow) {
      const up = jump[deep] === jump[shallow] ? dominator : jump;
      deep = up[deep];
      shallow = up[shallow];
    }
    return deep;
  }

  for (let event = 1; event < events; event++) {
    let above = from[items[offsets[event]]];
    for (let at = offsets[event] + 1; at < offsets[event + 1]; at++) above = nearestCommon(above, from[items[at]]);
    const far = jump[above];
    dominator[event] = above;
    depth[event] = depth[above] + 1;
    jump[event] = depth[above] - depth[far] === depth[far] - depth[jump[far]] ? jump[far] : above;
  }
  return dominator;
}
