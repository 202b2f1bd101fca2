import { useViewport } from '@xyflow/react';
import { sort } from 'd3-array';
import type { DiagramEdge } from '../../core/diagram/diagram.ts';
import { type Box, boundsOf, boxAround, centreOf, holds, overlaps, type Size } from '../../core/diagram/geometry.ts';
import { markOf } from '../../core/diagram/layout/graph.ts';
import { clip, textWidth } from '../../core/diagram/text.ts';
import { boxOf } from './camera.ts';
import styles from './canvas.module.css';

interface CalloutsProps {
  edges: DiagramEdge[];
  /** The bounds of the whole diagram. */
  bounds: Box;
  frame: Size;
  onChoose(edge: DiagramEdge): void;
}

const WIDEST_NAME = 130;
const HEIGHT = 20;
const PADDING = 22;
const DOT = { width: 15, height: 15 };
/** More names than this would hide the cut that they belong to. */
const MOST_NAMED = 8;

/** Names the arrows that a step changes when labels are too small to read. Where no name fits, it shows only a dot. */
export function Callouts({ edges, bounds, frame, onChoose }: CalloutsProps) {
  const { x, y, zoom } = useViewport();
  const dots = edges.map((edge) => {
    const mark = markOf(boxOf(edge));
    return boxAround({ x: x + mark.x * zoom, y: y + mark.y * zoom }, DOT);
  });
  const [top, bottom] = [y + bounds.y * zoom, y + (bounds.y + bounds.height) * zoom];
  const taken = [...dots];
  const isFree = (box: Box) => holds({ x: 0, y: 0, ...frame }, box) && !taken.some((other) => overlaps(box, other));

  return edges.map((edge, index) => {
    const name = clip(edge.name, WIDEST_NAME);
    const dot = dots[index];
    const width = textWidth(name + edge.note) + PADDING;
    const isNamed = edges.length <= MOST_NAMED;
    const outside = isNamed && placesOutside(dot, width, top, bottom).find(isFree);
    const box = outside || (isNamed && placesBeside(dot, width).find(isFree));
    if (box) taken.push(box);
    const leader = outside && boundsOf([centreOf(dot), { x: centreOf(dot).x, y: centreOf(outside).y }], 0.5);
    return (
      <div
        key={edge.id}
        className={styles.callout}
        data-callout={edge.change}
        title={edge.title}
        aria-hidden
        onClick={() => onChoose(edge)}
      >
        {leader && <b style={styleOf(leader)} />}
        <i style={styleOf(dot)}>{edge.change === 'lengthened' ? '+' : '−'}</i>
        {box && (
          <span style={styleOf(box)}>
            {name} <strong>{edge.note}</strong>
          </span>
        )}
      </div>
    );
  });
}

/** Lists the places above and below the diagram, where a name hides nothing, with the nearest first. */
function placesOutside(dot: Box, width: number, top: number, bottom: number): Box[] {
  const { x, y } = centreOf(dot);
  const rows = [1, 2.2].flatMap((row) => [top - row * HEIGHT, bottom + row * HEIGHT]);
  const shifts = [0, (width - HEIGHT) / 2, (HEIGHT - width) / 2];
  return sort(rows, (row) => Math.abs(row - y)).flatMap((row) =>
    shifts.map((shift) => boxAround({ x: x + shift, y: row }, { width, height: HEIGHT })),
  );
}

function placesBeside(dot: Box, width: number): Box[] {
  const { x, y } = centreOf(dot);
  const across = (width + dot.width) / 2 + 2;
  const down = (HEIGHT + dot.height) / 2 + 2;
  const offsets = [
    [across, 0],
    [-across, 0],
    [0, -down],
    [0, down],
    ...[across, -across].flatMap((dx) => [-0.7 * down, 0.7 * down].map((dy) => [dx, dy])),
  ];
  return offsets.map(([dx, dy]) => boxAround({ x: x + dx, y: y + dy }, { width, height: HEIGHT }));
}

function styleOf({ x, y, width, height }: Box) {
  return { left: x, top: y, width, height };
}
