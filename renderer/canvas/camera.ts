import type { Viewport } from '@xyflow/react';
import { greatest, max, median, sort, sum } from 'd3-array';
import type { Diagram, DiagramEdge, DiagramNode } from '../../core/diagram/diagram.ts';
import {
  type Box,
  boundsOf,
  boxAround,
  centreOf,
  cornersOf,
  distance,
  holds,
  type Point,
  type Size,
} from '../../core/diagram/geometry.ts';
import { MARGIN } from '../../core/diagram/layout/graph.ts';

/** Names can still be read at `readable`. A diagram that would need less opens at `comfortable`, in part. */
export const ZOOM = { least: 0.02, readable: 0.68, comfortable: 0.85, fitted: 1.25, most: 2.5 };
/** A diagram opens at the first view that shows this share of the tasks that its fullest view does. */
const SHARE_OF_FULLEST_VIEW = 0.5;
/** A view may stand above or below its task, by these shares of its height, if it sees more from there. */
const VERTICAL_OFFSETS = [0, -0.2, 0.2, -0.35, 0.35];
/** What is followed stays this many screen pixels from the edges, where the controls and the callouts stand. */
const CLEAR_BORDER = { width: 90, height: 44 };

export function boxOf(element: DiagramNode | DiagramEdge): Box {
  return 'points' in element ? (element.label ?? boundsOf(element.points.slice(0, 2))) : element;
}

function centredOn({ x, y }: Point, zoom: number, frame: Size): Viewport {
  return { x: frame.width / 2 - x * zoom, y: frame.height / 2 - y * zoom, zoom };
}

export function fitting(bounds: Box, frame: Size): Viewport {
  const zoom = Math.min(frame.width / bounds.width, frame.height / bounds.height, ZOOM.fitted);
  return centredOn(centreOf(bounds), Math.max(ZOOM.least, zoom), frame);
}

/** Opens on the whole diagram if it is readable, and otherwise on `subject` or the first view with many tasks. */
export function opening(diagram: Diagram, subject: Box | undefined, frame: Size): Viewport {
  const whole = fitting(diagram.bounds, frame);
  if (whole.zoom >= ZOOM.readable) return whole;
  const viewOf = (point: Point) => showing(point, ZOOM.comfortable, diagram.bounds, frame);
  if (subject) return viewOf(centreOf(subject));

  const work = [...diagram.nodes, ...diagram.edges]
    .filter(({ uid, subject }) => uid !== undefined || subject.kind === 'part')
    .map((element) => ({ box: boxOf(element), critical: element.critical }))
    .sort((a, b) => a.box.x - b.box.x);
  const rated = (viewport: Viewport) => {
    const seen = seenThrough(viewport, frame);
    return { viewport, worth: sum(work, ({ box, critical }) => (holds(seen, box) ? 1 + Number(critical) : 0)) };
  };
  const views = sort(work, ({ critical }) => Number(!critical)).flatMap(({ box }) => {
    const { x, y } = centreOf(box);
    const raised = VERTICAL_OFFSETS.map((lean) =>
      rated(viewOf({ x, y: y + (lean * frame.height) / ZOOM.comfortable })),
    );
    return greatest(raised, ({ worth }) => worth) ?? [];
  });
  const enough = SHARE_OF_FULLEST_VIEW * (max(views, ({ worth }) => worth) ?? 0);
  return views.find(({ worth }) => worth >= enough)?.viewport ?? whole;
}

/** Centres on `point`, but stops at the diagram's edges so as not to show empty space. */
function showing(point: Point, zoom: number, bounds: Box, frame: Size): Viewport {
  const within = (value: number, from: number, length: number, seen: number) =>
    length <= seen ? from + length / 2 : (median([value, from + seen / 2, from + length - seen / 2]) ?? value);
  const x = within(point.x, bounds.x, bounds.width, frame.width / zoom);
  const y = within(point.y, bounds.y, bounds.height, frame.height / zoom);
  return centredOn({ x, y }, zoom, frame);
}

function seenThrough({ x, y, zoom }: Viewport, frame: Size): Box {
  return { x: -x / zoom, y: -y / zoom, width: frame.width / zoom, height: frame.height / zoom };
}

/** Whether all of the diagram is in sight, apart from its margin. */
export function showsWhole(viewport: Viewport, bounds: Box, frame: Size): boolean {
  const drawn = { width: bounds.width - 2 * MARGIN, height: bounds.height - 2 * MARGIN };
  return holds(seenThrough(viewport, frame), boxAround(centreOf(bounds), drawn));
}

/** Brings all of `boxes` into sight at `zoom`, or at less if they need it. Moves only if it must. */
export function following(viewport: Viewport, boxes: Box[], zoom: number, bounds: Box, frame: Size): Viewport {
  if (boxes.length === 0) return viewport;
  const all = boundsOf(boxes.flatMap(cornersOf));
  const inner = { width: frame.width - 2 * CLEAR_BORDER.width, height: frame.height - 2 * CLEAR_BORDER.height };
  const needed = Math.max(ZOOM.least, Math.min(zoom, inner.width / all.width, inner.height / all.height));
  const seen = seenThrough(viewport, frame);
  const clear = boxAround(centreOf(seen), { width: inner.width / needed, height: inner.height / needed });
  if (needed === viewport.zoom && (holds(clear, all) || showsWhole(viewport, bounds, frame))) return viewport;
  const whole = fitting(bounds, frame);
  if (needed < zoom && needed <= whole.zoom) return whole;
  return needed < zoom ? centredOn(centreOf(all), needed, frame) : showing(centreOf(all), needed, bounds, frame);
}

/** Keeps the node nearest to `pivot` in its place on the screen across a new layout, if any node is in both. */
export function anchored(viewport: Viewport, before: Diagram, after: Diagram, frame: Size, pivot?: Point) {
  const centre = pivot ?? centreOf(seenThrough(viewport, frame));
  const moved = new Map(after.nodes.map((node) => [node.id, centreOf(node)]));
  const [nearest] = before.nodes
    .filter(({ id }) => moved.has(id))
    .sort((a, b) => distance(centreOf(a), centre) - distance(centreOf(b), centre));
  const now = nearest && moved.get(nearest.id);
  if (!now) return undefined;
  const [was, { x, y, zoom }] = [centreOf(nearest), viewport];
  return { x: x + (was.x - now.x) * zoom, y: y + (was.y - now.y) * zoom, zoom };
}
