import type { Locale } from '../../language/locale.ts';
import { translator } from '../../language/messages.ts';
import type { Diagram } from '../diagram.ts';
import type { Box } from '../geometry.ts';
import { MARGIN } from '../layout/graph.ts';
import { DIAGRAM_TEXT, LEGEND_TEXT } from '../messages.ts';
import { textWidth } from '../text.ts';
import { axisShapes, backdropShapes } from './backdrop.ts';
import { labelShapes, lineShapes } from './edges.ts';
import { legendOf, SAMPLE } from './legend.ts';
import { escaped, shapesMarkup, svgDocument } from './markup.ts';
import { nodeShapes } from './nodes.ts';
import { PRINT_PALETTE, type Shape, textShape } from './shapes.ts';

const NARROWEST = 560;
const ROW_HEIGHT = 24;
const CAPTION = { fill: PRINT_PALETTE.muted, textAnchor: 'start' } as const;

/** A standalone picture, with its legend. */
export function diagramSvg(diagram: Diagram, title: string, locale: Locale): string {
  const palette = PRINT_PALETTE;
  const frame = { ...diagram.bounds, width: Math.max(diagram.bounds.width, NARROWEST) };
  const footer = footerOf(diagram, frame, locale);
  const edges = [...diagram.edges].sort((a, b) => Number(a.critical) - Number(b.critical));
  const rows = [
    clipped(frame, [...backdropShapes(diagram, palette), ...axisShapes(diagram, palette)]),
    ...edges.map((edge) => titled(edge.title, [...lineShapes(edge, palette), ...labelShapes(edge, palette)])),
    ...diagram.nodes.map((node) => titled(node.title, nodeShapes(node, palette))),
    ...footer.rows,
  ];
  return svgDocument({ ...frame, height: frame.height + footer.height }, title, rows.join('\n'));
}

/** The legend, in as many rows as it needs, and a line on what is left out. */
function footerOf(diagram: Diagram, frame: Box, locale: Locale): { rows: string[]; height: number } {
  const rows: string[] = [];
  let [x, y] = [MARGIN, 0];
  const add = (shapes: Shape[]) => {
    const corner = `${Math.round(frame.x + x)} ${Math.round(frame.y + frame.height + y)}`;
    rows.push(`<g transform="translate(${corner})">${shapesMarkup(shapes)}</g>`);
  };
  for (const { key, shapes } of legendOf(diagram, PRINT_PALETTE)) {
    const text = translator(LEGEND_TEXT, locale)(key);
    const width = SAMPLE.width + textWidth(text) + 26;
    if (x + width > frame.width) [x, y] = [MARGIN, y + ROW_HEIGHT];
    add([...shapes, textShape(text, { x: SAMPLE.width + 6, y: SAMPLE.height / 2 }, CAPTION)]);
    x += width;
  }
  const { total, drawn, folded } = diagram.tasks;
  if (drawn < total) {
    [x, y] = [MARGIN, y + ROW_HEIGHT];
    const text = translator(DIAGRAM_TEXT, locale)('shown', { total, drawn, folded, left: total - drawn - folded });
    add([textShape(text, { x: 0, y: SAMPLE.height / 2 }, CAPTION)]);
  }
  return { rows, height: y + ROW_HEIGHT + MARGIN / 2 };
}

function clipped(frame: Box, shapes: Shape[]): string {
  const [x, y, width, height] = [frame.x, frame.y, frame.width, frame.height].map(Math.round);
  return `<svg x="${x}" y="${y}" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}">${shapesMarkup(shapes)}</svg>`;
}

function titled(title: string, shapes: Shape[]): string {
  return `<g><title>${escaped(title)}</title>${shapesMarkup(shapes)}</g>`;
}
