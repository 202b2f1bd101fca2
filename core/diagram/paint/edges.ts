import type { DiagramEdge } from '../diagram.ts';
import { aside, type Box, boxAround, centreOf, distance, middleOf, type Point, towards } from '../geometry.ts';
import { LABEL_GAP, markOf, nameLines } from '../layout/graph.ts';
import { clip, LINE_HEIGHT, textWidth } from '../text.ts';
import { rectangle } from './nodes.ts';
import { linePath, type Palette, polygonPath, type Shape, strokeShape, textShape } from './shapes.ts';

const DASHES: Partial<Record<DiagramEdge['kind'], string>> = { dummy: '5 4', lag: '9 3 2 3' };
const NOTE_SIZE = 11;
/** A label narrower than this would hold a letter or two of a name, which helps nobody. */
const ROOM_FOR_NAME = 30;

export function lineShapes(edge: DiagramEdge, palette: Palette): Shape[] {
  const colour = colourOf(edge, palette);
  const width = widthOf(edge);
  const head = headOf(edge.points, width, edge.antiparallel);
  const [before, rest] = splitAt(head.shaft, edge.idleUntil ?? -Infinity);
  const [work, after] = splitAt(rest, edge.idleFrom);
  const path = linePath(work);
  const line =
    edge.kind === 'part'
      ? [strokeShape(path, colour, width + 3), strokeShape(path, palette.paper, 1.6)]
      : [strokeShape(path, colour, width, { strokeDasharray: DASHES[edge.kind] })];
  const dotted = { strokeDasharray: '0.1 5', strokeLinecap: 'round' };
  return [
    ...line,
    ...[before, after].flatMap((wait) => (wait.length > 1 ? strokeShape(linePath(wait), colour, 1.75, dotted) : [])),
    { tag: 'path', attributes: { d: polygonPath(head.corners), fill: colour } },
    ...changeMark(edge, colour, palette),
    ...(edge.kind === 'gap' ? breakMark(edge, colour, palette) : []),
  ];
}

function colourOf({ change, critical }: DiagramEdge, palette: Palette): string {
  if (change === 'shortened' || change === 'lengthened') return palette[change];
  return critical ? palette.critical : palette.line;
}

function widthOf({ kind, critical, change }: DiagramEdge): number {
  if (change === 'shortened' || change === 'lengthened') return 3.5;
  if (!critical) return 1.25;
  return kind === 'task' || kind === 'part' ? 2.75 : 2;
}

function headOf(points: Point[], lineWidth: number, diamond = false): { shaft: Point[]; corners: Point[] } {
  const tip = points[points.length - 1];
  const length = (diamond ? 13 : 6.5) + 1.3 * lineWidth;
  const body = points.slice(0, -1);
  while (body.length > 1 && distance(body[body.length - 1], tip) < length) body.pop();
  const before = body[body.length - 1];
  const base = towards(tip, before, length);
  const waist = diamond ? towards(tip, before, length / 2) : base;
  const [left, right] = [1, -1].map((sign) => aside(waist, before, tip, sign * (2.6 + 0.85 * lineWidth)));
  return { shaft: [...body, towards(base, tip, diamond ? 4 : 1)], corners: [tip, left, base, right] };
}

/** The line up to `x`, and the rest of it. */
function splitAt(points: Point[], x = Infinity): [Point[], Point[]] {
  const index = points.findIndex((point) => point.x > x);
  if (index < 0) return [points, []];
  if (index === 0) return [[], points];
  const [before, after] = [points[index - 1], points[index]];
  const split = { x, y: before.y + ((after.y - before.y) * (x - before.x)) / (after.x - before.x) };
  return [
    [...points.slice(0, index), split],
    [split, ...points.slice(index)],
  ];
}

/** Marks the line at the label's left end with a minus, a plus, or two bars for a task at its limit. */
function changeMark({ label, change }: DiagramEdge, colour: string, palette: Palette): Shape[] {
  if (!label || !change) return [];
  const { x, y } = markOf(label);
  if (change === 'saturated') return [strokeShape(`M${x - 2} ${y - 5}v10m5 0v-10`, colour, 2)];
  const sign = `M${x - 3.5} ${y}h7${change === 'lengthened' ? 'm-3.5 -3.5v7' : ''}`;
  return [
    { tag: 'circle', attributes: { cx: x, cy: y, r: 6.5, fill: colour } },
    strokeShape(sign, palette.paper, 1.75),
  ];
}

/** The draughtsman's sign for a length that is cut out. */
function breakMark({ label, points }: DiagramEdge, colour: string, palette: Palette): Shape[] {
  const { x, y } = label ? centreOf(label) : middleOf(points);
  return [
    strokeShape(`M${x - 2.5} ${y + 5}l5 -10`, palette.paper, 6),
    strokeShape(`M${x - 6} ${y + 5}l5 -10m2 10l5 -10`, colour, 1.5),
  ];
}

export function labelShapes(edge: DiagramEdge, palette: Palette): Shape[] {
  const { label } = edge;
  if (!label) return [];
  const { x, y } = centreOf(label);
  const changed = edge.change === 'shortened' || edge.change === 'lengthened';
  const rows = Math.floor((label.height / 2 - LABEL_GAP) / LINE_HEIGHT);
  const lines = label.width < ROOM_FOR_NAME ? [] : nameLines(edge.name, label.width, rows);
  const style = { fill: edge.kind === 'lag' ? palette.muted : palette.ink, fontWeight: changed ? 600 : undefined };
  const name = lines.map((line, index) =>
    textShape(line, { x, y: y - LABEL_GAP - (lines.length - index - 0.5) * LINE_HEIGHT }, style),
  );
  return [...name, ...noteShapes(edge, label, changed ? colourOf(edge, palette) : undefined, palette)];
}

/** The note, and after it the limit of a reserve subnetwork, centred together under the line. */
function noteShapes({ note, reserve }: DiagramEdge, label: Box, stress: string | undefined, palette: Palette): Shape[] {
  const centre = centreOf(label);
  const y = note ? centre.y + LABEL_GAP + LINE_HEIGHT / 2 : centre.y;
  const pill = { width: reserve?.limit ? textWidth(reserve.limit, NOTE_SIZE) + 10 : 0, height: LINE_HEIGHT + 1 };
  const text = clip(note, label.width - pill.width, NOTE_SIZE);
  const style = { fill: stress ?? palette.muted, fontSize: NOTE_SIZE, fontWeight: stress ? 700 : undefined };
  const shapes = text ? [textShape(text, { x: centre.x - pill.width / 2, y }, style)] : [];
  if (!reserve?.limit) return shapes;
  const at = { x: centre.x + textWidth(text, NOTE_SIZE) / 2 + 2, y };
  return [
    ...shapes,
    rectangle(boxAround(at, pill), { rx: 7, fill: palette.paper, stroke: tintOf(reserve.subnetwork, palette) }),
    textShape(reserve.limit, at, { fill: palette.ink, fontSize: NOTE_SIZE, fontWeight: 600 }),
  ];
}

export function tintOf(subnetwork: number, { tints }: Palette): string {
  return tints[subnetwork % tints.length];
}
