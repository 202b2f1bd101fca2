/**
 * Critical path drag: how much sooner the project ends if one task's remaining work takes no time.
 * Where the project is exactly a set of differences of working time, one sweep gives every drag. Otherwise each
 * critical task is rescheduled at zero, longest first, until a budget of work runs out.
 */

import type { Seconds } from '../calendar/time.ts';
import type { Money } from '../project/crash-data.ts';
import type { Project } from '../project/project.ts';
import { remainingOf, type Task, type Uid } from '../project/task.ts';
import { workingTimeOf } from '../project/working-time.ts';
import { applyDurations } from '../schedule/durations.ts';
import { plannedDates, type Schedule, scheduleProject } from '../schedule/schedule.ts';
import { precedenceOf } from '../synthesis/from-project/precedence-of.ts';
import { type ScheduledTask, subjectOf } from './checks/check.ts';
import { sweepDrags } from './drag-sweep.ts';

/** In tasks scheduled. */
const BUDGET = 20_000_000;

export interface Drag {
  uid: Uid;
  remaining: Seconds;
  /** Negative where a shorter task would delay the project. */
  drag: Seconds;
  /** The overhead that the drag costs, where the project has one. */
  cost?: Money;
}

export interface Drags {
  /** Greatest first. */
  tasks: Drag[];
  /** How many critical tasks the budget did not reach. */
  omitted: number;
}

export function dragOf(
  project: Project,
  schedule: Schedule = scheduleProject(project),
  onProgress?: (share: number) => void,
): Drags {
  const critical = subjectOf(project, schedule).open.filter(({ dates }) => dates.critical);
  const drags = bySweep(project, schedule) ?? byRescheduling(project, schedule, critical, onProgress);
  const { overhead } = project.terms;

  const tasks = critical.flatMap(({ task }): Drag[] => {
    const drag = drags.get(task.uid);
    if (drag === undefined) return [];
    const cost = overhead ? { cost: (overhead * drag) / project.units.day } : {};
    return [{ uid: task.uid, remaining: remainingOf(task), drag, ...cost }];
  });
  return { tasks: tasks.sort((a, b) => b.drag - a.drag), omitted: critical.length - tasks.length };
}

function bySweep(project: Project, schedule: Schedule): Map<Uid, Seconds> | undefined {
  if (project.fromFinish !== undefined || !project.tasks.every(followsLinks)) return undefined;
  // The model is exact over the durations that crash data allows, so allow them all.
  const crash = { options: [{ duration: 0, extraCost: 0 }] };
  const tasks = project.tasks.map((task) => ({ ...task, crash }));
  const precedence = precedenceOf({ ...project, tasks, terms: {}, statusDate: undefined }, schedule);
  if (precedence.approximations.size > 0) return undefined;

  const drags = sweepDrags(precedence);
  return new Map(precedence.activities.flatMap(({ uid, junction }, index) => (junction ? [] : [[uid, drags[index]]])));
}

function followsLinks({ manual, progress, constraint }: Task): boolean {
  return !manual && !progress && (!constraint || constraint.type === 'SNET' || constraint.type === 'FNET');
}

function byRescheduling(
  project: Project,
  schedule: Schedule,
  leaves: ScheduledTask[],
  onProgress?: (share: number) => void,
) {
  const time = workingTimeOf(project);
  const tasks = leaves.map(({ task }) => task).sort((a, b) => remainingOf(b) - remainingOf(a));
  const reached = tasks.slice(0, Math.ceil(BUDGET / project.tasks.length));
  const drags = new Map<Uid, Seconds>();
  for (const task of reached) {
    const done = task.duration.seconds - remainingOf(task);
    const { start, finish } = plannedDates(applyDurations(project, new Map([[task.uid, done]])));
    drags.set(task.uid, schedule.duration - time.between(start, finish));
    onProgress?.(drags.size / reached.length);
  }
  return drags;
}
