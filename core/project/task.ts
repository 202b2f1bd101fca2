import type { Moment, Seconds, Span } from '../calendar/time.ts';
import type { CrashData, Money } from './crash-data.ts';
import type { Assignment, Split } from './resource.ts';

/** A task's lasting identity: its UID in MS Project XML, its `id` in a table. */
export type Uid = string;

export const LINK_TYPES = ['FS', 'SS', 'FF', 'SF'] as const;
export type LinkType = (typeof LINK_TYPES)[number];

/** A share of the predecessor's duration: 50 is half. */
export interface PercentLag {
  percent: number;
  elapsed?: boolean;
}

/** The wait between the two ends of a link. It is negative for a lead. */
export type Lag = Span | PercentLag;

/** A dependency on a predecessor. The successor holds it. */
export interface Link {
  from: Uid;
  type: LinkType;
  lag?: Lag;
}

/** In MS Project's order. A task without a constraint is as soon as possible. */
export const CONSTRAINT_TYPES = ['ASAP', 'ALAP', 'MSO', 'MFO', 'SNET', 'SNLT', 'FNET', 'FNLT'] as const;
export type ConstraintType = (typeof CONSTRAINT_TYPES)[number];

export interface Constraint {
  type: ConstraintType;
  /** Absent for ASAP and ALAP alone. */
  date?: Moment;
}

export interface Dates {
  start: Moment;
  finish: Moment;
}

/** How far a task has got. A task has this once its work has started. */
export interface Progress {
  actualStart: Moment;
  actualFinish?: Moment;
  /** The part of the duration that is done. */
  actualDuration: Seconds;
  /** When the remaining part may go on. */
  resume?: Moment;
}

/** What the program that wrote the file had worked out. Scheduling never reads it; the import report compares with it. */
export interface StoredFigures extends Partial<Dates> {
  totalSlack?: Seconds;
  /** The part of a summary's `cost` that came from its subtasks. The rest is its own. */
  subtaskCost?: Money;
}

export interface Task {
  uid: Uid;
  /** What the planner types in a predecessor list: the row number in MS Project, the `id` in a table. */
  id: string;
  name: string;
  /** 1 at the top of the outline. A task followed by a deeper one is a summary: see `outlineOf`. */
  level: number;
  /** The part that is done and the part that remains, together. A summary's is ignored: the schedule derives it. */
  duration: Span;
  links: Link[];
  /** As the file states it or the user typed it. A summary's includes its subtasks' at that time: see costs.ts. */
  cost?: Money;
  crash?: CrashData;
  constraint?: Constraint;
  deadline?: Moment;
  /** Present on a manually scheduled task: the dates that it keeps whatever its links say. */
  manual?: Dates;
  inactive?: boolean;
  /** An inactive task that joins its predecessors to its successors, as it does from MS Project 2013 on. */
  bridged?: boolean;
  /** Stands for a task or a whole project in another file. */
  external?: boolean;
  progress?: Progress;
  calendar?: string;
  /** Runs on its own calendar whatever its resources' say. */
  ignoresResourceCalendars?: boolean;
  /** MS Project's task type: which of duration, work and units stays when another changes. Units by default. */
  fixed?: 'duration' | 'work';
  assignments?: Assignment[];
  /** The pauses of a task whose dates do not come from its resources' work. Its duration leaves them out. */
  splits?: Split[];
  /** How long resource levelling holds the task back, in elapsed time. */
  levellingDelay?: Seconds;
  baseline?: Partial<Dates>;
  stored?: StoredFigures;
  /** Custom field values by field id: seconds for a duration field, money for a cost field. */
  fields?: Record<string, number | string>;
}

/** What a task without subtasks costs before it is shortened. For summaries and the project, see costs.ts. */
export function normalCostOf(task: Pick<Task, 'cost' | 'crash'>): Money {
  return task.crash?.normalCost ?? task.cost ?? 0;
}

export function isFinished({ progress }: Task): boolean {
  return progress?.actualFinish !== undefined;
}

/** The part of its duration that is not done. */
export function remainingOf({ duration, progress }: Task): Seconds {
  return duration.seconds - (progress?.actualDuration ?? 0);
}
