import type { Moment, Seconds } from '../calendar/time.ts';
import type { Finding, Notice } from '../language/notices/notices.ts';
import type { Money } from '../project/crash-data.ts';
import type { Project } from '../project/project.ts';
import type { Uid } from '../project/task.ts';
import type { Schedule } from '../schedule/schedule.ts';

/** One way to run the project, in time and money. Under a milestone, `duration` and `finish` are the milestone's. */
export interface Outcome {
  /** Working time from the project's start. */
  duration: Seconds;
  finish: Moment;
  /** The extra direct cost, over the normal plan. */
  cost: Money;
  /** The normal cost of all tasks, plus `cost`. */
  directCost: Money;
  /** Overhead and penalty, less bonus. */
  indirectCost: Money;
  totalCost: Money;
}

/** One task to shorten. Both durations are whole ones, in the kind of time that the task has. */
export interface Action {
  uid: Uid;
  from: Seconds;
  to: Seconds;
  cost: Money;
  /** The name of the option that has this duration. */
  option?: string;
  /** The price comes from a rule. */
  estimate?: boolean;
}

/** The most by which any plan for the same target is proven to be cheaper or, under a budget, sooner. */
export type Gap = { cost: Money } | { duration: Seconds };

export interface SearchOptions {
  /** From 0 to 1, while either-or options are searched. */
  onProgress?(share: number): void;
}

export interface Plan extends Outcome {
  /** Working time gained on the normal plan. */
  saved: Seconds;
  /** Proven cheapest. Otherwise it is verified: it meets its date, and a cheaper plan may exist. */
  exact: boolean;
  /** Of a plan with either-or tasks that is not exact. */
  gap?: Gap;
  /** In the order of the project's tasks. */
  actions: Action[];
  /** The project with the plan's durations, and its schedule on the real calendars. */
  project: Project;
  schedule: Schedule;
  /** Why the plan is verified and not exact. */
  inexact: Notice[];
  findings: Finding[];
}

/** Tasks that one cause keeps from getting shorter or earlier. */
export interface Limit extends Notice {
  uids: Uid[];
}

export interface TimeCostCurve {
  /** The corners, from the normal plan to the shortest. Never empty. */
  points: Outcome[];
  /** `points` and the due date, where the indirect and total costs have a corner of their own. Of steps, the plans. */
  totals: Outcome[];
  /** Where tasks are either-or, the curve is one of steps. This is what it would be with everything in between allowed. */
  convex?: { duration: Seconds; cost: Money }[];
  /** The least total cost among plans in whole grains; the longest duration among ties. */
  cheapest: Outcome;
  exact: boolean;
  /** Why the curve is verified and not exact. */
  inexact: Notice[];
  /** What keeps the project from getting shorter than the last point, by name. */
  limits: Limit[];
  findings: Finding[];
  /** Plans shorten in whole multiples of this. */
  grain: Seconds;
  milestone?: { uid: Uid; name: string };
}
