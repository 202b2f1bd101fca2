import type { Moment, Seconds } from '../../calendar/time.ts';
import type { Project } from '../../project/project.ts';
import type { Dates } from '../../project/task.ts';
import { type WorkingTime, workingTimeOf } from '../../project/working-time.ts';
import { forwardPass } from '../../schedule/passes/forward.ts';
import { type Frame, frameOf } from '../../schedule/passes/frame.ts';
import type { Schedule } from '../../schedule/schedule.ts';
import type { Precedence } from '../network/precedence.ts';

/** What a difference of working times cannot express. */
export type Approximation =
  | 'calendar'
  | 'elapsed'
  | 'levelling'
  | 'split'
  | 'percent-lag'
  | 'summary-start'
  | 'inactive-tasks'
  | 'overridden'
  | 'late'
  | 'unproven';

export interface ProjectPrecedence extends Precedence {
  /** By activity: an index into the project's tasks. */
  taskOf: number[];
  /** By task: the activity that finishes when it does, or -1. */
  activityOf: Int32Array;
  /** Activities whose duration, dates or incoming relations are right for the normal plan, and only near for others. */
  approximations: Map<number, Approximation>;
  /** For an activity that has an earliest date: the task, itself or a summary above it, that states the date. */
  datedBy: Map<number, number>;
}

/** One end of an activity. */
export interface End {
  /** In the normal plan. */
  time: Seconds;
  /** No plan has it earlier. */
  soonest: Seconds;
  /** Some plan may have it at another time from the project's start. */
  moves: boolean;
}

export interface Ends {
  start: End;
  finish: End;
}

/** A precedence in the making. Tasks join it after everything that places them. */
export interface Draft extends ProjectPrecedence {
  frame: Frame;
  schedule: Schedule;
  /** By task: the schedule's dates, but with no task waiting longer than it must. */
  early: readonly Dates[];
  /** The project calendar, on which the model counts time. */
  time: WorkingTime;
  /** By activity. */
  ends: Ends[];
}

/** Tasks get their activities in row order. Junctions come after them. */
export function draftOf(project: Project, schedule: Schedule): Draft {
  const frame = frameOf(project);
  const activityOf = new Int32Array(project.tasks.length).fill(-1);
  const taskOf: number[] = [];
  project.tasks.forEach((task, index) => {
    if (!task.inactive && !frame.outline.isSummary(index)) activityOf[index] = taskOf.push(index) - 1;
  });
  const someWait = project.fromFinish !== undefined || project.tasks.some((task) => task.constraint?.type === 'ALAP');
  return {
    frame,
    schedule,
    early: someWait ? forwardPass(frame, schedule.start) : schedule.tasks,
    time: workingTimeOf(project),
    activities: Array(taskOf.length),
    ends: Array(taskOf.length),
    relations: [],
    taskOf,
    activityOf,
    approximations: new Map(),
    datedBy: new Map(),
  };
}

export const timeOf = ({ time, schedule }: Draft, moment: Moment): Seconds => time.between(schedule.start, moment);

/** Whether some plan has the end on other days of the calendars. A project scheduled from its finish moves as a whole. */
export const mayChangeDate = ({ frame }: Draft, { moves }: End) => moves || frame.project.fromFinish !== undefined;

/** The earliest start of an activity that links alone place: the project's start if that never binds. */
export function looseStart({ frame }: Draft, soonest: Seconds): Seconds {
  return soonest >= 0 ? 0 : soonest - frame.project.units.day;
}
