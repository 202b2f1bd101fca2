import type { Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import type { Task } from '../../project/task.ts';
import { costAt } from './cost-curve.ts';
import type { CurvePoint } from './problem.ts';

/** The durations that a plan may give one task. Rung 0 is the normal one, and each further rung is shorter. */
export interface Ladder {
  task: Task;
  activity: number;
  /** In the task's own kind of time: the corners of its cost curve, or its either-or options. */
  points: CurvePoint[];
  /** The distance between rungs. An either-or task has none: its rungs are its points. */
  grain?: Seconds;
  /** The model's time that one second of the task's own is worth: 1 on the project calendar, 0 over a weekend. */
  pace: number;
}

export function lastRung({ points, grain }: Ladder): number {
  return grain ? Math.floor((points[0].duration - points[points.length - 1].duration) / grain) : points.length - 1;
}

export function durationOn({ points, grain }: Ladder, rung: number): Seconds {
  return grain ? points[0].duration - rung * grain : points[rung].duration;
}

export function costOfRung(ladder: Ladder, rung: number): Money {
  return costAt(ladder.points, durationOn(ladder, rung));
}

/** What the last second saved on `rung` costs. */
export function priceOfRung(ladder: Ladder, rung: number): number {
  const saved = durationOn(ladder, rung - 1) - durationOn(ladder, rung);
  return (costOfRung(ladder, rung) - costOfRung(ladder, rung - 1)) / (saved * (ladder.pace || 1));
}

/** The first rung that saves at least `saving` of the task's own time, or else the last. */
export function rungSaving(ladder: Ladder, saving: Seconds): number {
  const { points, grain } = ladder;
  if (grain) return Math.min(Math.ceil(saving / grain), lastRung(ladder));
  const rung = points.findIndex(({ duration }) => points[0].duration - duration >= saving);
  return rung < 0 ? lastRung(ladder) : rung;
}
