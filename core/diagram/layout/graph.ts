import type { Diagram, Route, Sketch } from '../diagram.ts';
import { type Box, boundsOf, boxAround, cornersOf, type Point, type Size, towards } from '../geometry.ts';
import { LINE_HEIGHT, textWidth, wrap } from '../text.ts';

/** All that a layout needs to know of a sketch. */
export interface LayoutGraph {
  nodes: LayoutNode[];
  edges: LayoutEdge[];
}

export interface LayoutNode extends Size {
  round: boolean;
}

export interface LayoutEdge {
  from: number;
  to: number;
  critical: boolean;
  label?: Size;
}

export interface Placement {
  centres: Point[];
  routes: Route[];
}

/** The gap between a line and the text above it. */
export const LABEL_GAP = 5;
const WIDEST_NAME = 132;
const WIDEST_SINGLE_LINE = 88;
const NAME_WIDTHS = [76, 90, 104, 118];
const NARROWEST_LABEL = 36;
/** The empty space round a diagram, which its bounds include. */
export const MARGIN = 32;

export function layoutGraphOf({ nodes, edges }: Sketch): LayoutGraph {
  return {
    nodes: nodes.map(({ width, height, face }) => ({ width, height, round: 'number' in face })),
    edges: edges.map(({ from, to, critical, name, note }) => ({ from, to, critical, label: labelSize(name, note) })),
  };
}

function labelSize(name: string, note: string): Size | undefined {
  if (!name && !note) return undefined;
  const lines = nameLines(name, WIDEST_NAME);
  const width = Math.max(NARROWEST_LABEL, textWidth(note), ...lines.map((line) => textWidth(line)));
  return { width, height: 2 * (Math.max(lines.length, 1) * LINE_HEIGHT + LABEL_GAP) };
}

/** A name on an arrow, in the narrowest two lines that hold its words whole, since width is what a network lacks. */
export function nameLines(name: string, room: number, rows = 2): string[] {
  const whole = name.trim().replace(/\s+/g, ' ');
  if (textWidth(whole) <= Math.min(room, WIDEST_SINGLE_LINE)) return whole ? [whole] : [];
  const narrow = NAME_WIDTHS.find((width) => width <= room && wrap(name, width, rows).join(' ') === whole);
  return wrap(name, narrow ?? Math.min(room, WIDEST_NAME), rows);
}

/** Where a step marks an arrow, and where its cut crosses it. */
export function markOf(label: Box): Point {
  return { x: label.x + 7, y: label.y + label.height / 2 };
}

export function diagramOf(sketch: Sketch, { centres, routes }: Placement): Diagram {
  const nodes = sketch.nodes.map((node, index) => ({ ...node, ...boxAround(centres[index], node) }));
  const edges = sketch.edges.map((edge, index) => ({ ...edge, ...routes[index] }));
  const drawn = edges.flatMap(({ points, label }) => (label ? [...points, ...cornersOf(label)] : points));
  return { bounds: boundsOf([...nodes.flatMap(cornersOf), ...drawn], MARGIN), nodes, edges, tasks: sketch.tasks };
}

/** A line steeper than this first steps clear of its circle's column, where other circles stand. */
const STEEPEST_SLOPE = 1.25;
const CLEARANCE = 4;

/** Completes a line whose bends are known: it starts on the rim of one node and ends on the rim of the other. */
export function joinRims({ nodes }: LayoutGraph, centres: Point[], { from, to }: LayoutEdge, bends: Point[]): Point[] {
  return [
    ...wayOut(nodes[from], centres[from], bends[0] ?? centres[to]),
    ...bends,
    ...wayOut(nodes[to], centres[to], bends.at(-1) ?? centres[from]).reverse(),
  ];
}

function wayOut({ width, round }: LayoutNode, centre: Point, target: Point): Point[] {
  const [dx, dy] = [target.x - centre.x, target.y - centre.y];
  const radius = width / 2;
  if (!round) return [{ x: centre.x + (dx < 0 ? -radius : radius), y: centre.y }];
  const reach = radius + CLEARANCE;
  if (Math.abs(dx) < 2 * reach || Math.abs(dy) < 1.5 * STEEPEST_SLOPE * Math.abs(dx))
    return [towards(centre, target, radius)];
  const elbow = { x: centre.x + Math.sign(dx) * reach, y: centre.y + Math.sign(dy) * reach * STEEPEST_SLOPE };
  return [towards(centre, elbow, radius), elbow];
}
