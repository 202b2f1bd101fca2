import { distance, type Point, towards } from '../geometry.ts';
import { FONT_SIZE } from '../text.ts';

/** One SVG element. The screen renders these, and an SVG file writes them out. */
export interface Shape {
  tag: 'path' | 'circle' | 'rect' | 'text';
  /** Named as React names them: `strokeWidth`. */
  attributes: Record<string, string | number | undefined>;
  text?: string;
}

export interface Palette {
  paper: string;
  ink: string;
  muted: string;
  line: string;
  grid: string;
  /** The fill of a folded part's box. */
  fold: string;
  critical: string;
  cut: string;
  shortened: string;
  lengthened: string;
  /** Reserve subnetworks take these colours in turn. */
  tints: string[];
}

/** For files, which are read on white whatever the screen's theme. */
export const PRINT_PALETTE: Palette = {
  paper: '#ffffff',
  ink: '#1a2130',
  muted: '#596275',
  line: '#7b8494',
  grid: '#e3e6ec',
  fold: '#eef1f6',
  critical: '#bf2f2a',
  cut: '#2456cf',
  shortened: '#08714f',
  lengthened: '#7c3fc0',
  tints: ['#d99a00', '#0a9fb5', '#d2589b', '#6fa312'],
};

interface TextStyle {
  fill: string;
  fontSize?: number;
  fontWeight?: number;
  textAnchor?: 'start' | 'middle' | 'end';
}

/** `at.y` is the middle of the line of text. */
export function textShape(text: string, at: Point, style: TextStyle): Shape {
  const y = at.y + 0.36 * (style.fontSize ?? FONT_SIZE);
  return { tag: 'text', text, attributes: { x: tidy(at.x), y: tidy(y), textAnchor: 'middle', ...style } };
}

export function strokeShape(d: string, stroke: string, strokeWidth: number, more: Shape['attributes'] = {}): Shape {
  return { tag: 'path', attributes: { d, fill: 'none', stroke, strokeWidth, strokeLinejoin: 'round', ...more } };
}

export function polygonPath(points: readonly Point[]): string {
  return `M${points.map(written).join('L')}Z`;
}

export function linePath(points: readonly Point[], cornerRadius = 10): string {
  const pieces = points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after || cornerRadius === 0) return `${before ? 'L' : 'M'}${written(point)}`;
    const radius = Math.min(cornerRadius, distance(before, point) / 2, distance(point, after) / 2);
    return `L${written(towards(point, before, radius))}Q${written(point)} ${written(towards(point, after, radius))}`;
  });
  return pieces.join('');
}

function written({ x, y }: Point): string {
  return `${tidy(x)} ${tidy(y)}`;
}

export function tidy(value: number): number {
  return Math.round(value * 10) / 10;
}
