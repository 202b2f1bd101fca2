export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are the top left corner. */
export interface Box extends Point, Size {}

export type Interval = [left: number, right: number];

/** What the `taken` intervals leave free of `whole`, from left to right. */
export function freeIntervals([reach, end]: Interval, taken: Interval[]): Interval[] {
  const free: Interval[] = [];
  for (const [left, right] of [...taken, [end, end]].sort((a, b) => a[0] - b[0])) {
    if (Math.min(left, end) > reach) free.push([reach, Math.min(left, end)]);
    reach = Math.max(reach, right);
  }
  return free;
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(b.x - a.x, b.y - a.y);
}

/** The point at `length` from `from` on the way to `to`. */
export function towards(from: Point, to: Point, length: number): Point {
  const share = length / (distance(from, to) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** `point`, moved by `length` to the left of someone who walks the screen from `from` to `to`. */
export function aside(point: Point, from: Point, to: Point, length: number): Point {
  const share = length / (distance(from, to) || 1);
  return { x: point.x + (to.y - from.y) * share, y: point.y - (to.x - from.x) * share };
}

export function centreOf(box: Box): Point {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export function boxAround(centre: Point, { width, height }: Size): Box {
  return { x: centre.x - width / 2, y: centre.y - height / 2, width, height };
}

export function cornersOf({ x, y, width, height }: Box): Point[] {
  return [
    { x, y },
    { x: x + width, y: y + height },
  ];
}

export function holds(outer: Box, inner: Box): boolean {
  return cornersOf(inner).every(
    ({ x, y }) => x >= outer.x && x <= outer.x + outer.width && y >= outer.y && y <= outer.y + outer.height,
  );
}

export function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function boundsOf(points: readonly Point[], margin = 0): Box {
  if (points.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { x: left - margin, y: top - margin, width: right - left + 2 * margin, height: bottom - top + 2 * margin };
}

/** The middle of a line's middle segment. */
export function middleOf(line: readonly Point[]): Point {
  const after = Math.floor(line.length / 2);
  return centreOf(boundsOf([line[after - 1], line[after]]));
}

/** Points along a line, no further apart than `spacing`, its corners among them. */
export function samplesOf(line: readonly Point[], spacing: number): Point[] {
  return line.flatMap((point, index) => {
    const next = line[index + 1];
    if (!next) return [point];
    const count = Math.ceil(distance(point, next) / spacing);
    return Array.from({ length: count }, (_, step) => towards(point, next, step * spacing));
  });
}
