/**
 * A project's links, dates, calendars and progress, as bounds on the two ends of each task. A dialect compiles them
 * once. The date passes and the network both read them, and so cannot disagree about what a constraint means.
 * A task is named by its index in the project's list.
 */

import type { Moment, Seconds } from '../../calendar/time.ts';
import type { Outline } from '../../project/outline.ts';
import type { Dates, Link } from '../../project/task.ts';
import type { WorkingTime } from '../../project/working-time.ts';
import type { WorkShape } from './shape.ts';

export type End = keyof Dates;

export interface Rules extends LinkOrder {
  tasks: TaskRules[];
  /** The project calendar. */
  time: WorkingTime;
  start: Moment;
  /** Present when the project ends on this date, and its start is whatever the work needs. */
  fromFinish?: Moment;
  /** A task with no more total slack than this is critical. */
  criticalSlack: Seconds;
  /** A task that no link follows must keep its own early finish, not only the project's. */
  multipleCriticalPaths: boolean;
}

export interface LinkOrder {
  outline: Outline;
  /** Each task comes after everything that places it. */
  visits: Visit[];
  /** By task. A link into a summary bounds the start of every task under it. */
  into: LinkRule[][];
  outOf: LinkRule[][];
}

/** A summary is visited twice: it opens before its tasks, to take in its links, and closes after them. */
export interface Visit {
  index: number;
  role: 'task' | 'open' | 'close';
}

/** The successor's end is no earlier than the predecessor's end plus the lag. */
export interface LinkRule {
  from: number;
  fromEnd: End;
  to: number;
  toEnd: End;
  lag?: LagRule;
  /** The successor's link that says so. A rule that bridges inactive tasks has none. */
  source?: Link;
}

export interface LagRule {
  /** Negative for a lead. */
  amount: number;
  /** A percentage is of the predecessor's duration. */
  unit: 'seconds' | 'percent';
  /** The calendar on which it is counted. */
  time: WorkingTime;
}

/** A date for one end of a task. The field that holds it says from which side it bounds that end. */
export interface DateBound {
  end: End;
  /** Absent for the project's start, which is not known beforehand in a project that is scheduled from its finish. */
  date?: Moment;
  source: 'project-start' | 'constraint' | 'deadline' | 'manual';
  /** The task that states it: the bounded task itself, or a summary above it. */
  task?: number;
}

export interface LatestBound extends DateBound {
  date: Moment;
  /** A plan must keep it. Otherwise it only counts towards slack. */
  hard: boolean;
}

/** A date that an end takes even where links ask for a later one. */
export interface Pin extends DateBound {
  date: Moment;
  /** It lets go where the links allow an earlier date. */
  yields: boolean;
}

/** How much there is to do in a task, and on which calendars. */
export interface Work {
  /** Done and remaining together, without pauses. A summary's is ignored. */
  duration: Seconds;
  shape: WorkShape;
  /** The part of the duration that is not done, and its shape. */
  remaining: Seconds;
  remainingShape: WorkShape;
}

export interface TaskRules {
  /** An inactive task gets dates, but holds back neither active tasks nor the project. */
  active: boolean;
  /** The calendar on which its slack is counted, and a summary's duration. */
  time: WorkingTime;
  work: Work;
  /** Dates that nothing moves. Links into a summary that has them do not reach its tasks. */
  fixed?: { dates: Dates; source: 'manual' | 'progress' };
  /** Present once work has begun: the late start is this too. */
  actualStart?: Moment;
  /** A finished task has no slack, and does not limit the slack of its predecessors. */
  finished: boolean;
  /** Every date before which an end cannot be, those of the summaries above included. The outermost comes first. */
  earliest: readonly DateBound[];
  /** One more earliest date, which holds only where no link reaches the task. A summary's is for its tasks. */
  unlinkedStart?: DateBound;
  /** The dates after which an end should not be. They move no early date. A summary's hold for its tasks. */
  latest: readonly LatestBound[];
  pin?: Pin;
  /** Elapsed time that it waits after its links and earliest dates allow it to start. */
  delay: Seconds;
  /** It takes its late dates, unless its links push it further. */
  asLateAsPossible: boolean;
  /** It has a constraint, so it may not lie where its links alone would put it. */
  constrained: boolean;
  /** It states a date of its own, whether or not that date binds. */
  dated: boolean;
}

export function linkTypeOf({ fromEnd, toEnd }: LinkRule): Link['type'] {
  if (fromEnd === 'start') return toEnd === 'start' ? 'SS' : 'SF';
  return toEnd === 'start' ? 'FS' : 'FF';
}
