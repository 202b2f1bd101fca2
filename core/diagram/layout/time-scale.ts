import { extent, quantile } from 'd3-array';
import type { Seconds } from '../../calendar/time.ts';
import type { Diagram, Sketch, Tick } from '../diagram.ts';
import { boundsOf, cornersOf } from '../geometry.ts';
import { diagramOf, layoutGraphOf } from './graph.ts';
import { placeInLanes } from './lanes.ts';

export interface Axis {
  day: Seconds;
  /** What to write over a time. */
  textAt(time: Seconds): string;
}

/** Three tasks in four are drawn at least this long between their events, unless the diagram would be too wide. */
const ROOM_FOR_NAME = 130;
const WIDEST = 24_000;
const TICK_GAP = 110;
const AXIS_HEIGHT = 24;
/** Working days between ticks: hours, days, weeks, then months and years of them. */
const TICK_STEPS = [1 / 8, 1 / 2, 1, 2, 5, 10, 20, 60, 120, 260, 1300];

/** Every event stands at its early time, so an arrow is as long as its work and the waits around it. */
export function placeOnTimeScale(sketch: Sketch, axis: Axis): Diagram {
  const times = sketch.nodes.map((node) => node.time);
  const [first = 0, last = 0] = extent(times);
  const durations = sketch.edges.filter((edge) => edge.name && edge.duration > 0).map((edge) => edge.duration);
  const short = quantile(durations, 0.25) ?? axis.day;
  const scale = Math.min((ROOM_FOR_NAME + (sketch.nodes[0]?.width ?? 0)) / short, WIDEST / (last - first));
  const xOf = (time: Seconds) => Math.round((time - first) * scale);

  const diagram = diagramOf(sketch, placeInLanes(layoutGraphOf(sketch), times.map(xOf)));
  const edges = diagram.edges.map((edge) => {
    if (edge.kind === 'dummy' || edge.kind === 'gap') return edge;
    const { start = times[edge.from], finish = start + edge.duration } = edge.work ?? {};
    const idleUntil = start > times[edge.from] ? xOf(start) : undefined;
    return { ...edge, idleUntil, idleFrom: finish < times[edge.to] ? xOf(finish) : undefined };
  });
  const ticks = tickTimes(first, last, axis.day, scale).map(
    (time): Tick => ({ x: xOf(time), text: axis.textAt(time) }),
  );
  const corner = { x: (ticks.at(-1)?.x ?? 0) + TICK_GAP, y: diagram.bounds.y - AXIS_HEIGHT };
  return { ...diagram, edges, ticks, bounds: boundsOf([...cornersOf(diagram.bounds), corner]) };
}

function tickTimes(first: Seconds, last: Seconds, day: Seconds, scale: number): Seconds[] {
  const step = day * (TICK_STEPS.find((days) => days * day * scale >= TICK_GAP) ?? TICK_GAP / scale / day);
  const times: Seconds[] = [];
  for (let time = Math.ceil(first / step) * step; time <= last; time += step) times.push(time);
  return times;
}
