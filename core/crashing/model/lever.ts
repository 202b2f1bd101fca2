import type { Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import type { PlanChange } from '../../project/plan.ts';
import { costAt, lowerHull } from './cost-curve.ts';
import type { CostCurve, CurvePoint } from './problem.ts';

/** A priced way to shorten one arc of the network. Level 0 changes nothing, and each further level saves more. */
export interface Lever {
  arc: number;
  /** The index of the task whose dates the lever acts on. */
  task: number;
  /** In the lever's own kind of time: the corners of its cost curve, or its either-or options. */
  points: CurvePoint[];
  /** The time between two levels, of which the last may save less. An either-or lever has none, and its levels are its points. */
  grain?: Seconds;
  /** How much of the arc's time one second of the lever's saves: 1 on the project calendar, and 0 over a weekend. */
  arcRate: number;
  /** What a plan records when the lever is brought down to `duration`. */
  changeTo(duration: Seconds, cost: Money): PlanChange;
}

export const isEitherOrLever = ({ grain }: Lever) => grain === undefined;

export function lastLevel({ points, grain }: Lever): number {
  return grain ? Math.ceil((points[0].duration - points[points.length - 1].duration) / grain) : points.length - 1;
}

export function durationAtLevel({ points, grain }: Lever, level: number): Seconds {
  return grain
    ? Math.max(points[0].duration - level * grain, points[points.length - 1].duration)
    : points[level].duration;
}

export function costAtLevel(lever: Lever, level: number): Money {
  return level === 0 ? 0 : costAt(lever.points, durationAtLevel(lever, level));
}

export function changeAtLevel(lever: Lever, level: number): PlanChange {
  return lever.changeTo(durationAtLevel(lever, level), costAtLevel(lever, level));
}

/** What the last second that `level` saves on the arc costs. */
export function priceAtLevel(lever: Lever, level: number): number {
  const saved = durationAtLevel(lever, level - 1) - durationAtLevel(lever, level);
  return (costAtLevel(lever, level) - costAtLevel(lever, level - 1)) / (saved * (lever.arcRate || 1));
}

/** The time that the arc saves when the lever is brought down to `duration`. */
export function arcSaving({ points, arcRate }: Lever, duration: Seconds): Seconds {
  return Math.round((points[0].duration - duration) * arcRate);
}

/** The first level that takes no longer than `duration`, or else the last. */
export function levelReaching(lever: Lever, duration: Seconds): number {
  const { points, grain } = lever;
  if (grain) return Math.max(0, Math.min(Math.ceil((points[0].duration - duration) / grain), lastLevel(lever)));
  const level = points.findIndex((point) => point.duration <= duration);
  return level < 0 ? lastLevel(lever) : level;
}

/** The first level that saves the arc at least `saving`, or else the last. */
export function levelSaving(lever: Lever, saving: Seconds): number {
  return saving === 0 ? 0 : levelReaching(lever, lever.points[0].duration - Math.round(saving / lever.arcRate));
}

/** The lever's cost curve in the time of an arc that normally takes `normal`. Either-or options enter as their hull. */
export function arcCurveOf(lever: Lever, normal: Seconds): CostCurve | undefined {
  const { points, grain, arcRate } = lever;
  if (grain && arcRate === 1 && points[0].duration === normal) return points;
  const curve = lowerHull(
    points.map(({ duration, cost }) => ({ duration: normal - arcSaving(lever, duration), cost })),
  );
  return curve.length > 1 ? curve : undefined;
}
