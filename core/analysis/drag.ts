/**
 * Critical path drag: how much sooner the project ends if one task's remaining work takes no time.
 * The project is rescheduled for each critical task, longest first, until a budget of work runs out.
 */

import type { Seconds } from '../calendar/time.ts';
import type { Money } from '../project/crash-data.ts';
import type { Project } from '../project/project.ts';
import { remainingOf, type Uid } from '../project/task.ts';
import { withDuration } from '../schedule/durations.ts';
import { Rescheduler } from '../schedule/rescheduler.ts';
import { type Schedule, scheduleProject } from '../schedule/schedule.ts';
import { checkInputOf } from './checks/check.ts';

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
  const critical = checkInputOf(project, schedule).open.filter(({ dates }) => dates.critical);
  const rescheduler = new Rescheduler(project);
  const { overhead } = project.terms;
  const found: (Drag & { index: number })[] = [];
  for (const { index, task } of critical.sort((a, b) => remainingOf(b.task) - remainingOf(a.task))) {
    if (rescheduler.visited >= BUDGET) break;
    const remaining = remainingOf(task);
    const shortened = withDuration(project, task, task.duration.seconds - remaining);
    const drag = schedule.duration - rescheduler.durationWith(index, shortened);
    const cost = overhead ? { cost: (overhead * drag) / project.units.day } : {};
    found.push({ index, uid: task.uid, remaining, drag, ...cost });
    onProgress?.(Math.min(1, Math.max(found.length / critical.length, rescheduler.visited / BUDGET)));
  }
  const tasks = found.sort((a, b) => b.drag - a.drag || a.index - b.index).map(({ index: _, ...drag }) => drag);
  return { tasks, omitted: critical.length - tasks.length };
}
