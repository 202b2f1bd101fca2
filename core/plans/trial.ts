import type { Moment, Seconds } from '../calendar/time.ts';
import { costOfRung, durationOn, lastRung } from '../crashing/model/lever.ts';
import type { Model } from '../crashing/model/model.ts';
import type { Money } from '../project/crash-data.ts';
import type { Project } from '../project/project.ts';
import type { Uid } from '../project/task.ts';
import { workingTimeOf } from '../project/working-time.ts';
import { applyDurations } from '../schedule/durations.ts';
import { type PlannedDates, plannedDates } from '../schedule/schedule.ts';

/** A rung for each of the model's ladders. */
export type Rungs = Int32Array;

/** When the goal is reached: the project's finish, or the milestone's. */
export interface Reach {
  duration: Seconds;
  finish: Moment;
}

/** A point of the time-cost curve, with its date. */
export interface DatedPoint extends Reach {
  /** Over the normal plan. */
  cost: Money;
}

/** A choice of durations, scheduled on the real calendars. */
export interface Trial extends DatedPoint {
  rungs: Rungs;
  /** The project finishes later than in the normal plan, and than the finish that it may be scheduled from. */
  delays: boolean;
}

/** A date says more than its duration where work runs outside the project calendar. */
export interface Deadline {
  duration: Seconds;
  finish?: Moment;
}

export function meets(trial: Trial, { duration, finish = Infinity }: Deadline): boolean {
  return trial.duration <= duration && trial.finish <= finish && !trial.delays;
}

export function isSooner(trial: Trial, other: Reach): boolean {
  return !trial.delays && (trial.duration - other.duration || trial.finish - other.finish) < 0;
}

export function reachOf({ project, milestone }: Model, dates: PlannedDates): Reach {
  const { finish } = milestone === undefined ? dates : dates.tasks[milestone];
  return { duration: workingTimeOf(project).between(dates.start, finish), finish };
}

export function normalTrial(model: Model): Trial {
  return { ...reachOf(model, model.schedule), rungs: new Int32Array(model.ladders.length), cost: 0, delays: false };
}

export function everythingCrashed(model: Model): Trial {
  return runTrial(model, Int32Array.from(model.ladders, lastRung));
}

export function runTrial(model: Model, rungs: Rungs): Trial {
  const dates = plannedDates(projectOn(model, rungs));
  const cost = model.ladders.reduce((sum, ladder, index) => sum + costOfRung(ladder, rungs[index]), 0);
  const latest = Math.max(model.schedule.finish, model.project.fromFinish ?? -Infinity);
  return { ...reachOf(model, dates), rungs, cost, delays: dates.finish > latest };
}

export function projectOn({ project, ladders }: Model, rungs: Rungs): Project {
  const durations = new Map<Uid, Seconds>();
  ladders.forEach((ladder, index) => {
    if (rungs[index] > 0) durations.set(ladder.task.uid, durationOn(ladder, rungs[index]));
  });
  return applyDurations(project, durations);
}

/** How many trials fit into `work`, which counts tasks scheduled. A trial has a cost of its own, worth some tasks. */
export function allowanceOf({ project }: Model, work: number): number {
  return Math.ceil(work / (project.tasks.length + 20));
}
