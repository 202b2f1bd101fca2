import type { DiagramNode, Face } from '../diagram.ts';
import { type Box, centreOf } from '../geometry.ts';
import { clip, LINE_HEIGHT, textWidth, wrap } from '../text.ts';
import { linePath, type Palette, type Shape, strokeShape, textShape, tidy } from './shapes.ts';

const PADDING = 9;
const SMALL = 10.5;

export function nodeShapes(node: DiagramNode, palette: Palette): Shape[] {
  const { face } = node;
  const shapes = 'number' in face ? eventShapes(node, face, palette) : boxShapes(node, face, palette);
  if (!node.hiddenArcs) return shapes;
  const below = { x: centreOf(node).x, y: node.y + node.height + 8 };
  return [...shapes, textShape(`+${node.hiddenArcs}`, below, { fill: palette.muted, fontSize: 9.5 })];
}

function borderOf({ critical, side }: DiagramNode, palette: Palette) {
  const stroke = critical ? palette.critical : palette.line;
  return { fill: side === 'finish' ? stroke : palette.paper, stroke, strokeWidth: critical ? 2.25 : 1.25 };
}

function eventShapes(node: DiagramNode, face: Extract<Face, { number: string }>, palette: Palette): Shape[] {
  const { x, y } = centreOf(node);
  const radius = node.width / 2;
  const circle: Shape = {
    tag: 'circle',
    attributes: { cx: tidy(x), cy: tidy(y), r: radius, ...borderOf(node, palette) },
  };
  const ink = node.side === 'finish' ? palette.paper : palette.ink;
  const figure = (text: string, dx: number, dy: number, room: number, fontWeight?: number) => {
    const fontSize = tidy(Math.min(11.5, (11.5 * room) / textWidth(text, 11.5)));
    return textShape(text, { x: x + dx, y: y + dy }, { fill: ink, fontSize, fontWeight });
  };
  if (face.kind === 'event') return [circle, figure(face.number, 0, 0, node.width - 7, 600)];

  const arm = radius * Math.SQRT1_2;
  const diagonal = (sign: number) =>
    linePath([
      { x: x - arm, y: y - sign * arm },
      { x: x + arm, y: y + sign * arm },
    ]);
  const [offset, room] = [0.57 * radius, 0.74 * radius];
  return [
    circle,
    strokeShape(diagonal(1) + diagonal(-1), palette.line, 0.6),
    figure(face.number, 0, -offset, room, 700),
    figure(face.early, -offset, 0, room),
    figure(face.late, offset, 0, room),
    figure(face.reserve, 0, offset, room),
  ];
}

function boxShapes(node: DiagramNode, face: Extract<Face, { name: string }>, palette: Palette): Shape[] {
  const border = borderOf(node, palette);
  const room = node.width - 2 * PADDING;
  if (face.kind === 'junction') {
    return [
      rectangle(node, { ...border, rx: node.height / 2 }),
      textShape(clip(face.name, room, SMALL), centreOf(node), { fill: palette.muted, fontSize: SMALL }),
    ];
  }
  const [left, bottom] = [node.x + PADDING, node.y + node.height - 12];
  const name = wrap(face.name, room - 4, 2).map((line, index) =>
    textShape(
      line,
      { x: left, y: node.y + 14 + index * LINE_HEIGHT },
      { fill: palette.ink, fontWeight: node.critical ? 600 : undefined, textAnchor: 'start' },
    ),
  );
  const small = { fill: palette.muted, fontSize: SMALL };
  const dates = clip(face.dates, room - textWidth(face.note, SMALL) - 4, SMALL);
  const stack = face.kind === 'part' ? [rectangle({ ...node, x: node.x + 4, y: node.y + 4 }, border)] : [];
  return [
    ...stack,
    rectangle(node, face.kind === 'part' ? { ...border, fill: palette.fold } : border),
    ...name,
    textShape(dates, { x: left, y: bottom }, { ...small, textAnchor: 'start' }),
    textShape(face.note, { x: left + room, y: bottom }, { ...small, textAnchor: 'end' }),
  ];
}

export function rectangle({ x, y, width, height }: Box, style: Shape['attributes']): Shape {
  return { tag: 'rect', attributes: { x: tidy(x), y: tidy(y), width: tidy(width), height, rx: 6, ...style } };
}
