import type { Moment, Seconds } from '../../calendar/time.ts';
import type { Project } from '../../project/project.ts';
import type { Dates } from '../../project/task.ts';
import { forwardPass } from '../../schedule/passes/forward.ts';
import { rulesOf } from '../../schedule/rules/compile.ts';
import type { Rules } from '../../schedule/rules/rules.ts';
import { type Schedule, usesLateDates } from '../../schedule/schedule.ts';
import type { Precedence } from '../network/precedence.ts';

/** Why an activity is not exact: something places it that no fixed difference of working time can express. */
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

/** When one end of an activity can be, in working time from the project's start. */
export interface EndTimes {
  /** In the normal plan. */
  normal: Seconds;
  /** No plan has it earlier. */
  soonest: Seconds;
  /** Some plan may have it at another time than the normal one. */
  moves: boolean;
}

/** A precedence in the making. Tasks join it after everything that places them. */
export interface Draft extends ProjectPrecedence {
  /** Read for its uids, crash data and terms alone. All that places a task is in the rules. */
  project: Project;
  rules: Rules;
  schedule: Schedule;
  /** By task: the schedule's dates, but with no task waiting longer than it must. */
  early: readonly Dates[];
  /** By activity. */
  ends: { start: EndTimes; finish: EndTimes }[];
}

/** Tasks get their activities in row order. Junctions come after them. */
export function draftOf(project: Project, schedule: Schedule): Draft {
  const rules = rulesOf(project);
  const activityOf = new Int32Array(rules.tasks.length).fill(-1);
  const taskOf: number[] = [];
  rules.tasks.forEach(({ active }, index) => {
    if (active && !rules.outline.isSummary(index)) activityOf[index] = taskOf.push(index) - 1;
  });
  return {
    project,
    rules,
    schedule,
    early: usesLateDates(rules) ? forwardPass(rules, schedule.start) : schedule.tasks,
    activities: Array(taskOf.length),
    ends: Array(taskOf.length),
    relations: [],
    taskOf,
    activityOf,
    approximations: new Map(),
    datedBy: new Map(),
  };
}

/** A moment as working time from the project's start, on the project calendar. */
export const timeOf = ({ rules, schedule }: Draft, moment: Moment): Seconds =>
  rules.time.between(schedule.start, moment);

/** Whether some plan has the end on another date. A project that is scheduled from its finish moves as a whole. */
export const mayChangeDate = ({ rules }: Draft, { moves }: EndTimes) => moves || rules.fromFinish !== undefined;

/** An earliest start that never binds an activity which starts at `soonest` or later. It is 0 wherever that will do. */
export function looseStart({ project }: Draft, soonest: Seconds): Seconds {
  return soonest >= 0 ? 0 : soonest - project.units.day;
}
