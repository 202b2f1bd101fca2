import type { Seconds } from '../../calendar/time.ts';
import type { Finding } from '../../language/notices/notices.ts';
import { type Money, usableOptions } from '../../project/crash-data.ts';
import type { Task } from '../../project/task.ts';
import type { CostCurve, CurvePoint } from './problem.ts';

/** Money is a binary fraction, so sums that are equal on paper may differ in their last digits. */
export const isDearer = (one: Money, other: Money) => one - other > 1e-7 + 1e-11 * Math.abs(other);

/** The normal way and every shorter option, longest first. An option below the normal cost counts as free. */
export function waysOf(task: Task): CurvePoint[] {
  const normal = task.duration.seconds;
  const shorter = usableOptions(task.crash)
    .filter(({ duration }) => duration < normal)
    .map(({ duration, extraCost }) => ({ duration, cost: Math.max(0, extraCost) }))
    .sort((one, other) => other.duration - one.duration || one.cost - other.cost);
  return [{ duration: normal, cost: 0 }, ...shorter];
}

/** `points` run from the longest duration to the shortest, the cheapest first among equals. */
export function lowerHull(points: readonly CurvePoint[]): CostCurve {
  const hull: CostCurve = [];
  for (const point of points) {
    if (point.duration === hull.at(-1)?.duration) continue;
    while (hull.length > 1 && !isBelowChord(hull[hull.length - 2], hull[hull.length - 1], point)) hull.pop();
    hull.push(point);
  }
  return hull;
}

function isBelowChord(longer: CurvePoint, middle: CurvePoint, shorter: CurvePoint): boolean {
  return isDearer(costAt([longer, shorter], middle.duration), middle.cost);
}

/** The cheapest way of each duration. */
export function withoutRepeats(ways: readonly CurvePoint[]): CurvePoint[] {
  return ways.filter(({ duration }, index) => duration !== ways[index - 1]?.duration);
}

/** The normal way, and the options that no other beats in both time and cost. */
export function withoutDominated(ways: readonly CurvePoint[]): CurvePoint[] {
  const kept: CurvePoint[] = [];
  for (const way of ways) {
    if (way.duration === kept.at(-1)?.duration) continue;
    while (kept.length > 1 && kept[kept.length - 1].cost >= way.cost) kept.pop();
    kept.push(way);
  }
  return kept;
}

/** The part of a curve that goes no lower than `shortest`. */
export function clippedAt(curve: CostCurve, shortest: Seconds): CostCurve {
  if (curve[curve.length - 1].duration >= shortest) return curve;
  const end = { duration: shortest, cost: costAt(curve, shortest) };
  return [...curve.filter(({ duration }) => duration > shortest), end];
}

/** Where the task's crash data is not used as it was given. */
export function optionFindings(task: Task, eitherOr: boolean): Finding[] {
  const options = task.crash?.options ?? [];
  const normal = task.duration.seconds;
  const findings: Finding[] = [];
  const warn = (code: Finding['code']) =>
    findings.push({ code, level: 'warning', uid: task.uid, params: { task: task.name } });

  // The normal way itself is often listed among the options, which is no mistake.
  if (options.some(({ duration, extraCost }) => duration > normal || (duration === normal && extraCost !== 0))) {
    warn('option-not-shorter');
  }
  if (usableOptions(task.crash).length < options.length) warn('option-overtaken');
  else if (options.some(({ duration, extraCost }) => duration < normal && extraCost < 0))
    warn('option-below-normal-cost');
  if (!eitherOr && options.length > 1 && !isConvex(waysOf(task))) warn('options-not-convex');
  return findings;
}

function isConvex(ways: CurvePoint[]): boolean {
  const hull = lowerHull(ways);
  return ways.every(({ duration, cost }) => !isDearer(cost, costAt(hull, duration)));
}

/** The cost on a curve, of a task or of a project. Beyond either end it is the cost at that end. Bisection. */
export function costAt(curve: CostCurve, duration: Seconds): Money {
  let above = -1;
  let corner = curve.length;
  while (corner - above > 1) {
    const middle = (above + corner) >> 1;
    if (curve[middle].duration <= duration) corner = middle;
    else above = middle;
  }
  if (corner === 0 || corner === curve.length) return curve[Math.max(above, 0)].cost;
  const [longer, shorter] = [curve[above], curve[corner]];
  return (
    longer.cost + ((shorter.cost - longer.cost) * (longer.duration - duration)) / (longer.duration - shorter.duration)
  );
}
