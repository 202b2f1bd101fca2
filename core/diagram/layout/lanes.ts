// Given each node's x, puts nodes and edges on horizontal lanes.
// The edges are split into chains, critical ones first. Each chain takes the free lane nearest to the nodes that it
// hangs from, so nothing on a lane overlaps. Cost: edges × lanes × what a lane holds; there is no recursion.

import { max, median } from 'd3-array';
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
  const lanes = new Lanes(graph, xs);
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

class Lanes {
  readonly ofNode = new Map<number, number>();
  /** An edge too short for a lane has none. */
  readonly ofEdge = new Map<LayoutEdge, number>();
  private readonly taken = new Map<number, Interval[]>();
  private readonly graph: LayoutGraph;
  private readonly xs: number[];
  private readonly neighbours: number[][];

  constructor(graph: LayoutGraph, xs: number[]) {
    this.graph = graph;
    this.xs = xs;
    this.neighbours = graph.nodes.map(() => []);
    const edges = [...graph.edges].sort((a, b) => Number(b.critical) - Number(a.critical) || a.from - b.from);
    const onward = graph.nodes.map((): LayoutEdge[] => []);
    for (const edge of edges) if (this.hasRoom(edge)) onward[edge.from].push(edge);
    for (const { from, to } of edges) {
      this.neighbours[from].push(to);
      this.neighbours[to].push(from);
    }
    for (const edge of edges) if (this.hasRoom(edge) && !this.ofEdge.has(edge)) this.placeChain(edge, onward);
    for (const node of graph.nodes.keys()) this.placeNode(node);
  }

  private hasRoom({ from, to }: LayoutEdge): boolean {
    return this.intervalOf(to)[0] - this.intervalOf(from)[1] >= 2 * GUTTER;
  }

  private intervalOf(node: number): Interval {
    const half = this.graph.nodes[node].width / 2;
    return [this.xs[node] - half, this.xs[node] + half];
  }

  private placeChain(first: LayoutEdge, onward: LayoutEdge[][]): void {
    const chain = [first];
    let end = first.to;
    for (; !this.ofNode.has(end) && onward[end].length > 0; end = onward[end][0].to) chain.push(onward[end][0]);
    const left = this.ofNode.has(first.from) ? this.intervalOf(first.from)[1] : this.intervalOf(first.from)[0] - GUTTER;
    const right = this.ofNode.has(end) ? this.intervalOf(end)[0] : this.intervalOf(end)[1] + GUTTER;
    const lane = this.take(
      [left, right],
      this.ofNode.get(first.from) ?? this.ofNode.get(end) ?? this.laneNear(first.from),
    );
    for (const edge of chain) {
      this.ofEdge.set(edge, lane);
      for (const node of [edge.from, edge.to]) if (!this.ofNode.has(node)) this.ofNode.set(node, lane);
    }
  }

  private laneNear(node: number): number {
    return Math.round(median(this.neighbours[node], (other) => this.ofNode.get(other)) ?? 0);
  }

  private placeNode(node: number): void {
    if (this.ofNode.has(node)) return;
    const [left, right] = this.intervalOf(node);
    this.ofNode.set(node, this.take([left - GUTTER, right + GUTTER], this.laneNear(node)));
  }

  private take([left, right]: Interval, near: number): number {
    for (let attempt = 0; ; attempt++) {
      const lane = near + (attempt % 2 === 0 ? -attempt / 2 : (attempt + 1) / 2);
      const intervals = this.taken.get(lane) ?? [];
      if (intervals.some(([from, to]) => from < right && left < to)) continue;
      this.taken.set(lane, [...intervals, [left, right]]);
      return lane;
    }
  }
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
