// Given each node's x, puts nodes and edges on horizontal lanes.
// The edges are split into chains, critical ones first. Each chain takes the free lane nearest to the nodes that it
// hangs from, so nothing on a lane overlaps. Cost: edges × lanes × what a lane holds; there is no recursion.

import { group, max, median } from 'd3-array';
import type { Route } from '../diagram.ts';
import { aside, boxAround, distance, type Interval, type Point, towards } from '../geometry.ts';
import { withLabelClear } from './clear-labels.ts';
import { joinRims, type LayoutEdge, type LayoutGraph, type Placement } from './graph.ts';

/** Beside each node, the room in which its edges turn into their lanes. */
export const GUTTER = 16;
const LANE_GAP = 6;
/** Nodes on neighbouring lanes stand far enough apart for an arrow between them. */
const NODE_GAP = 30;
const PARALLEL_GAP = 12;

export function placeInLanes(graph: LayoutGraph, xs: number[]): Placement {
  const lanes = lanesOf(graph, xs);
  const pitch = Math.max(
    max(graph.nodes, ({ height }) => height + NODE_GAP) ?? 0,
    max(graph.edges, ({ label }) => label && label.height + LANE_GAP) ?? 0,
  );
  const centres = xs.map((x, node) => ({ x, y: (lanes.ofNode.get(node) ?? 0) * pitch }));
  const parallels = new Map<string, number>();
  const routes = graph.edges.map((edge): Route => {
    const lane = lanes.ofEdge.get(edge);
    if (lane !== undefined) return alongLane(graph, centres, edge, lane * pitch);
    const ends = `${edge.from} ${edge.to}`;
    const earlier = parallels.get(ends) ?? 0;
    parallels.set(ends, earlier + 1);
    return { points: joinRims(graph, centres, edge, bow(graph, centres, edge, earlier)) };
  });
  return { centres, routes: routes.map((route, index) => withLabelClear(route, graph.edges[index], routes)) };
}

/** The lane of each node and each edge. An edge too short for a lane has none. */
function lanesOf(graph: LayoutGraph, xs: number[]) {
  const ofNode = new Map<number, number>();
  const ofEdge = new Map<LayoutEdge, number>();
  const taken = new Map<number, Interval[]>();
  const lefts = graph.nodes.map(({ width }, node) => xs[node] - width / 2);
  const rights = graph.nodes.map(({ width }, node) => xs[node] + width / 2);
  const edges = graph.edges
    .filter(({ from, to }) => lefts[to] - rights[from] >= 2 * GUTTER)
    .sort((a, b) => Number(b.critical) - Number(a.critical) || a.from - b.from);
  const onward = group(edges, ({ from }) => from);
  const neighbours = graph.nodes.map((): number[] => []);
  for (const { from, to } of graph.edges) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  const laneNear = (node: number) => Math.round(median(neighbours[node], (other) => ofNode.get(other)) ?? 0);

  /** Takes the free lane that is nearest to `near`, from `left` to `right`. */
  function take(left: number, right: number, near: number): number {
    for (let attempt = 0; ; attempt++) {
      const lane = near + (attempt % 2 === 0 ? -attempt / 2 : (attempt + 1) / 2);
      const intervals = taken.get(lane) ?? [];
      if (intervals.some(([from, to]) => from < right && left < to)) continue;
      taken.set(lane, [...intervals, [left, right]]);
      return lane;
    }
  }

  function placeChain(first: LayoutEdge): void {
    const chain = [first];
    for (const { to } of chain) {
      const next = onward.get(to)?.[0];
      if (next && !ofNode.has(to)) chain.push(next);
    }
    const [start, end] = [first.from, chain[chain.length - 1].to];
    const left = ofNode.has(start) ? rights[start] : lefts[start] - GUTTER;
    const right = ofNode.has(end) ? lefts[end] : rights[end] + GUTTER;
    const lane = take(left, right, ofNode.get(start) ?? ofNode.get(end) ?? laneNear(start));
    for (const edge of chain) {
      ofEdge.set(edge, lane);
      for (const node of [edge.from, edge.to]) if (!ofNode.has(node)) ofNode.set(node, lane);
    }
  }

  for (const edge of edges) if (!ofEdge.has(edge)) placeChain(edge);
  for (const node of graph.nodes.keys()) {
    if (!ofNode.has(node)) ofNode.set(node, take(lefts[node] - GUTTER, rights[node] + GUTTER, laneNear(node)));
  }
  return { ofNode, ofEdge };
}

/** Routes an edge along its lane, and gives its label all the room between its nodes. */
function alongLane(graph: LayoutGraph, centres: Point[], edge: LayoutEdge, y: number): Route {
  const turn = (node: number, direction: 1 | -1): Point[] => {
    const { width, height, round } = graph.nodes[node];
    const centre = centres[node];
    const x = centre.x + direction * (width / 2 + GUTTER - 4);
    if (y === centre.y) return [];
    return [
      { x, y: centre.y + (round ? Math.sign(y - centre.y) * (height / 2 + 4) : 0) },
      { x, y },
    ];
  };
  const points = joinRims(graph, centres, edge, [...turn(edge.from, 1), ...turn(edge.to, -1).reverse()]);
  if (!edge.label) return { points };
  const left = centres[edge.from].x + graph.nodes[edge.from].width / 2 + GUTTER;
  const right = centres[edge.to].x - graph.nodes[edge.to].width / 2 - GUTTER;
  return { points, label: boxAround({ x: (left + right) / 2, y }, { width: right - left, height: edge.label.height }) };
}

/** The bends of an edge without a lane: it swings clear of the nodes between its ends, and of its parallels. */
function bow(graph: LayoutGraph, centres: Point[], edge: LayoutEdge, parallels: number): Point[] {
  const [from, to] = [centres[edge.from], centres[edge.to]];
  const { width, height } = graph.nodes[edge.from];
  const length = distance(from, to);
  const swing = (length > 3 * height + GUTTER ? width / 2 + LANE_GAP : 0) + parallels * PARALLEL_GAP;
  if (swing === 0) return [];
  const reach = Math.min(height, length / 2);
  return [towards(from, to, reach), towards(to, from, reach)].map((point) => aside(point, from, to, swing));
}
