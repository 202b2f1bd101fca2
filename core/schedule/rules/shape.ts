import type { Moment, Seconds } from '../../calendar/time.ts';
import type { Project } from '../../project/project.ts';
import type { Assignment, Resource, Split } from '../../project/resource.ts';
import type { Task } from '../../project/task.ts';
import {
  type Calendars,
  intersect,
  ROUND_THE_CLOCK,
  type WorkingTime,
  workingTimeOf,
} from '../../project/working-time.ts';

/** Work that runs on one calendar: it waits `delay` from the task's start, then takes `length`, pauses included. */
interface WorkSpan {
  time: WorkingTime;
  delay: Seconds;
  length: Seconds;
}

/** How a task lies in time: one span, or one for each assignment where these differ. Never empty. */
export type WorkShape = WorkSpan[];

export type Setting = Calendars & Pick<Project, 'resources'>;

const resourcesByUid = new WeakMap<readonly Resource[], Map<string, Resource>>();

export function resourceOf({ resources }: Setting, assignment: Assignment): Resource | undefined {
  let byUid = resourcesByUid.get(resources);
  if (!byUid) {
    byUid = new Map(resources.map((resource) => [resource.uid, resource]));
    resourcesByUid.set(resources, byUid);
  }
  return byUid.get(assignment.resource);
}

/** The task's own calendar or the project's: lags and slack count on it, whatever the resources do. */
export function ownTimeOf(project: Calendars, task: Task): WorkingTime {
  return workingTimeOf(project, task.calendar);
}

/** When this assignment can be worked. Where task and resource share no time, the task's calendar decides. */
export function assignmentTimeOf(project: Setting, task: Task, assignment: Assignment): WorkingTime {
  if (task.duration.elapsed) return ROUND_THE_CLOCK;
  const resource = resourceOf(project, assignment);
  const isIgnored = task.calendar !== undefined && task.ignoresResourceCalendars;
  if (resource?.kind !== 'work' || resource.calendar === undefined || isIgnored) return ownTimeOf(project, task);
  const theirs = workingTimeOf(project, resource.calendar);
  const time = task.calendar === undefined ? theirs : intersect(ownTimeOf(project, task), theirs);
  return time.isEmpty ? ownTimeOf(project, task) : time;
}

/** The time that an assignment is worked, without its pauses. */
export function lengthOf(assignment: Assignment): Seconds {
  return assignment.length ?? (assignment.units > 0 ? Math.round(assignment.work / assignment.units) : 0);
}

export function pausesIn(splits: readonly Split[] | undefined): Seconds {
  return splits ? splits.reduce((sum, split) => sum + split.gap, 0) : 0;
}

/** People and machines place a task. A material does only where its own contour outlasts them. */
export function placesTask(project: Setting, assignment: Assignment): boolean {
  return assignment.length !== undefined || resourceOf(project, assignment)?.kind === 'work';
}

export function shapeOf(project: Setting, task: Task): WorkShape {
  const length = task.duration.seconds + pausesIn(task.splits);
  if (task.duration.elapsed) return [{ time: ROUND_THE_CLOCK, delay: 0, length }];

  let first: WorkingTime | undefined;
  let isUneven = false;
  const spans: WorkSpan[] = [];
  for (const assignment of (length !== 0 && task.assignments) || []) {
    if (!placesTask(project, assignment)) continue;
    const time = assignmentTimeOf(project, task, assignment);
    const span = { time, delay: assignment.delay ?? 0, length: lengthOf(assignment) + pausesIn(assignment.splits) };
    if (span.length > 0) spans.push(span);
    first ??= time;
    isUneven ||= !!(assignment.delay || assignment.splits || assignment.length);
  }
  const time = spans[0]?.time ?? first ?? ownTimeOf(project, task);
  if (spans.some((span) => span.time !== time)) return spans;

  // Duration leaves out the time in which nobody works, unless it is fixed.
  const lastEnd =
    isUneven && task.fixed !== 'duration' ? spans.reduce((end, span) => Math.max(end, span.delay + span.length), 0) : 0;
  return [{ time, delay: 0, length: Math.max(length, lastEnd) }];
}

export function isInstant(shape: WorkShape): boolean {
  return shape[0].length === 0;
}

/** The first moment from `bound` on at which any of the work can begin. A milestone does not move on. */
export function firstStart(shape: WorkShape, bound: Moment): Moment {
  if (isInstant(shape)) return bound;
  let start = Infinity;
  for (const { time } of shape) start = Math.min(start, time.nextStart(bound));
  return start;
}

/** The last moment up to `bound` at which any of the work can end. */
export function lastFinish(shape: WorkShape, bound: Moment): Moment {
  if (isInstant(shape)) return bound;
  let finish = -Infinity;
  for (const { time } of shape) finish = Math.max(finish, time.previousFinish(bound));
  return finish;
}

export function finishFrom(shape: WorkShape, start: Moment): Moment {
  let finish = start;
  for (const { time, delay, length } of shape) finish = Math.max(finish, time.add(start, delay + length));
  return finish;
}

export function startFrom(shape: WorkShape, finish: Moment): Moment {
  let start = finish;
  for (const { time, delay, length } of shape) start = Math.min(start, time.add(finish, -delay - length));
  return start;
}
