import type { Seconds } from '../../calendar/time.ts';
import { usableOptions } from '../../project/crash-data.ts';
import type { Project } from '../../project/project.ts';
import { shortenFrom } from '../../project/shorten-from.ts';
import type { Dates, Task } from '../../project/task.ts';
import { workOf } from '../../schedule/rules/compile.ts';

/** The most that any plan may take off a task, in the task's own kind of time. */
export function greatestSaving(project: Project, task: Task, dates: Dates): Seconds {
  if (!task.crash || task.crash.locked) return 0;
  const normal = task.duration.seconds;
  const shortest = usableOptions(task.crash).reduce((least, { duration }) => Math.min(least, duration), normal);
  return Math.min(normal - shortest, workAhead(project, task, dates));
}

/** The part of a task's duration that is neither done nor before the date from which work may be shortened. */
export function workAhead(project: Project, task: Task, dates: Dates): Seconds {
  const { remaining, shape } = workOf(project, task);
  const from = shortenFrom(project);
  if (from === undefined || from <= dates.start) return remaining;
  const ahead = shape.reduce((most, { time }) => Math.max(most, time.between(from, dates.finish)), 0);
  return Math.min(remaining, ahead);
}
