/**
 * Critical path drag: how much sooner the project ends if one task's remaining work takes no time.
 * A plain project gives every drag at once. Any other is rescheduled for each critical task, longest first, until a
 * budget of work runs out.
 */

import type { Seconds } from '../calendar/time.ts';
import type { Money } from '../project/crash-data.ts';
import type { Project } from '../project/project.ts';
import { remainingOf, type Uid } from '../project/task.ts';
import { withDuration } from '../schedule/durations.ts';
import { Rescheduler } from '../schedule/rescheduler.ts';
import { type Schedule, scheduleProject } from '../schedule/schedule.ts';
import { checkInputOf, type ScheduledTask } from './checks/check.ts';
import { plainDrags } from './plain-drags.ts';

/** In visits to tasks. */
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
  const { rules, open } = checkInputOf(project, schedule);
  const critical = open.filter(({ dates }) => dates.critical);
  const drags = plainDrags(rules, schedule) ?? rescheduledDrags(project, schedule, critical, onProgress);
  const { overhead } = project.terms;
  const tasks = critical
    .filter(({ index }) => !Number.isNaN(drags[index]))
    .map(({ index, task }): Drag => {
      const cost = overhead ? { cost: (overhead * drags[index]) / project.units.day } : {};
      return { uid: task.uid, remaining: remainingOf(task), drag: drags[index], ...cost };
    });
  return { tasks: tasks.sort((a, b) => b.drag - a.drag), omitted: critical.length - tasks.length };
}

/** By task, with NaN for those that were not reached. */
function rescheduledDrags(
  project: Project,
  schedule: Schedule,
  critical: ScheduledTask[],
  onProgress?: (share: number) => void,
): Float64Array {
  const rescheduler = new Rescheduler(project);
  const drags = new Float64Array(project.tasks.length).fill(Number.NaN);
  const longestFirst = [...critical].sort((a, b) => remainingOf(b.task) - remainingOf(a.task));
  for (const [done, { index, task }] of longestFirst.entries()) {
    if (rescheduler.visited >= BUDGET) break;
    const shortened = withDuration(project, task, task.duration.seconds - remainingOf(task));
    drags[index] = schedule.duration - rescheduler.durationWith(index, shortened);
    onProgress?.(Math.min(1, Math.max((done + 1) / critical.length, rescheduler.visited / BUDGET)));
  }
  return drags;
}
