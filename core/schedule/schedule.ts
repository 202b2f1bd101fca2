import { DAY, type Moment, type Seconds } from '../calendar/time.ts';
import { type Finding, Refusal } from '../language/notices/notices.ts';
import type { Project } from '../project/project.ts';
import { type Dates, isFinished, type Task } from '../project/task.ts';
import { workingTimeOf } from '../project/working-time.ts';
import { findingsOf } from './findings.ts';
import { backwardPass } from './passes/backward.ts';
import { forwardPass } from './passes/forward.ts';
import { durationOf, type Frame, frameOf } from './passes/frame.ts';
import { freeSlacksOf, totalSlackOf } from './passes/slack.ts';

/** Dates this far from today can no longer be written. */
const HORIZON = 100_000 * 365 * DAY;

export interface TaskDates extends Dates {
  lateStart: Moment;
  lateFinish: Moment;
  /** A summary's is the working time that it spans. */
  duration: Seconds;
  totalSlack: Seconds;
  freeSlack: Seconds;
  critical: boolean;
}

export interface Schedule extends Dates {
  /** From the project's start to its last finish, on the project calendar. */
  duration: Seconds;
  /** In the order of the project's tasks. */
  tasks: TaskDates[];
  findings: Finding[];
}

/** The dates on which the work is planned, without late dates or slack. */
export interface PlannedDates extends Dates {
  tasks: Dates[];
}

/** Throws the refusal `link-loop` where links go round in a circle. */
export function scheduleProject(project: Project): Schedule {
  const frame = frameOf(project);
  const { start, finish, tasks: early } = planDates(frame);
  const late = backwardPass(frame, early, project.fromFinish ?? finish);
  const freeSlacks = freeSlacksOf(frame, early, finish);

  const tasks = project.tasks.map((task, index): TaskDates => {
    const totalSlack = totalSlackOf(frame, early, late[index], index);
    const open = !task.inactive && !isFinished(task);
    return {
      start: early[index].start,
      finish: early[index].finish,
      lateStart: late[index].start,
      lateFinish: late[index].finish,
      duration: durationOf(frame, early, index),
      totalSlack,
      freeSlack: Math.max(0, Math.min(freeSlacks[index], totalSlack)),
      critical: open && totalSlack <= (project.criticalSlack ?? 0),
    };
  });
  const duration = workingTimeOf(project).between(start, finish);
  return { start, finish, duration, tasks, findings: findingsOf(frame, early) };
}

/** The same starts and finishes as `scheduleProject` gives, in a fraction of the time. */
export function plannedDates(project: Project): PlannedDates {
  return planDates(frameOf(project));
}

function planDates(frame: Frame): PlannedDates {
  const { project, tasks, outline } = frame;
  const earliest = spanning(frame, project.start, forwardPass(frame, project.start));
  const waits = (task: Task) => waitsLong(project, task);
  if (project.fromFinish === undefined && !tasks.some(waits)) return earliest;

  const late = backwardPass(frame, earliest.tasks, project.fromFinish ?? earliest.finish);
  const wanted = new Map<number, Dates>();
  let start = project.fromFinish ?? project.start;
  tasks.forEach((task, index) => {
    if (outline.isSummary(index)) return;
    if (waits(task)) wanted.set(index, late[index]);
    if (project.fromFinish !== undefined && !task.inactive) start = Math.min(start, (task.manual ?? late[index]).start);
  });
  return spanning(frame, start, forwardPass(frame, start, wanted));
}

/** From the finish, a task with an upper bound is as late as that bound allows. */
function waitsLong(project: Project, { constraint }: Task): boolean {
  const type = constraint?.type;
  return type === 'ALAP' || (project.fromFinish !== undefined && (type === 'SNLT' || type === 'FNLT'));
}

/** A project whose work all ends before its stated start begins with its first task instead. */
function spanning(frame: Frame, start: Moment, tasks: Dates[]): PlannedDates {
  let [first, finish] = [Infinity, -Infinity];
  tasks.forEach((dates, index) => {
    if (frame.tasks[index].inactive) return;
    first = Math.min(first, dates.start);
    finish = Math.max(finish, dates.finish);
  });
  if (finish === -Infinity) return { start, finish: start, tasks };
  if (finish > HORIZON || first < -HORIZON) throw new Refusal('schedule-too-long');
  return { start: finish < start ? first : start, finish, tasks };
}
