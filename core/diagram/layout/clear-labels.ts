import { greatest, pairs } from 'd3-array';
import type { Route } from '../diagram.ts';
import { type Box, freeIntervals, type Interval, type Point } from '../geometry.ts';
import type { LayoutEdge } from './graph.ts';

const CLEARANCE = 4;

/** Narrows a label's room to the first interval that holds it and that no line crosses, or else to the widest. */
export function withLabelClear(route: Route, edge: LayoutEdge, routes: Route[]): Route {
  const room = route.label;
  if (!room || !edge.label) return route;
  const wanted = edge.label.width;
  const lines = routes.filter((other) => other !== route).map(({ points }) => points);
  const crossed = lines
    .filter((line) => line.some(({ y }) => y > room.y) && line.some(({ y }) => y < room.y + room.height))
    .flatMap((line) => pairs(line).flatMap(([a, b]) => crossingOf(a, b, room)));
  const free = freeIntervals([room.x, room.x + room.width], crossed);
  const [left, right] = greatest(free, ([from, to]) => Math.min(wanted, to - from)) ?? [room.x, room.x];
  return { ...route, label: { ...room, x: left, width: Math.min(wanted, right - left) } };
}

/** The interval of x over which the segment from `a` to `b` is level with `room`, if there is one. */
function crossingOf(a: Point, b: Point, room: Box): Interval[] {
  const top = Math.max(room.y, Math.min(a.y, b.y));
  const bottom = Math.min(room.y + room.height, Math.max(a.y, b.y));
  if (top > bottom) return [];
  const xs = a.y === b.y ? [a.x, b.x] : [top, bottom].map((y) => a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y));
  return [[Math.min(...xs) - CLEARANCE, Math.max(...xs) + CLEARANCE]];
}
