import type { Moment, Seconds } from '../../calendar/time.ts';
import type { Project } from '../../project/project.ts';
import type { Dates, Task } from '../../project/task.ts';
import { ROUND_THE_CLOCK, type WorkingTime } from '../../project/working-time.ts';
import { type LinkOrder, leavesStart, linkOrderOf, reachesStart, type Tie } from '../rules/link-order.ts';
import { ownTimeOf, type Shape, shapeOf } from '../rules/shape.ts';

/** What both passes read. Every list is in the order of the project's tasks. */
export interface Frame extends LinkOrder {
  project: Project;
  tasks: readonly Task[];
  shapes: Shape[];
  ownTimes: WorkingTime[];
}

export function frameOf(project: Project): Frame {
  const { tasks } = project;
  return {
    ...linkOrderOf(tasks),
    project,
    tasks,
    shapes: tasks.map((task) => shapeOf(project, task)),
    ownTimes: tasks.map((task) => ownTimeOf(project, task)),
  };
}

export function durationOf(frame: Frame, dates: readonly Dates[], index: number): Seconds {
  if (!frame.outline.isSummary(index)) return frame.tasks[index].duration.seconds;
  return frame.ownTimes[index].between(dates[index].start, dates[index].finish);
}

/** Moves a moment across a link's lag, forwards (1) or backwards (-1), on the successor's calendar. */
export function acrossLag(frame: Frame, dates: readonly Dates[], tie: Tie, moment: Moment, direction: 1 | -1): Moment {
  const { lag } = tie.link;
  if (!lag) return moment;
  const seconds = 'percent' in lag ? Math.round((durationOf(frame, dates, tie.from) * lag.percent) / 100) : lag.seconds;
  return (lag.elapsed ? ROUND_THE_CLOCK : frame.ownTimes[tie.to]).add(moment, direction * seconds);
}

/** The earliest moment that a link allows its successor's end. */
export function boundFrom(frame: Frame, dates: readonly Dates[], tie: Tie): Moment {
  const { start, finish } = dates[tie.from];
  return acrossLag(frame, dates, tie, leavesStart(tie.link) ? start : finish, 1);
}

/** The working time by which a task comes before a link allows. Negative where the link has room to spare. */
export function overrunOf(frame: Frame, dates: readonly Dates[], tie: Tie, time: WorkingTime): Seconds {
  const reached = reachesStart(tie.link) ? dates[tie.to].start : dates[tie.to].finish;
  return time.between(reached, boundFrom(frame, dates, tie));
}
