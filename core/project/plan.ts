import type { Moment, Seconds } from '../calendar/time.ts';
import type { Notice } from '../language/notices/notices.ts';
import type { Money } from './crash-data.ts';
import type { Uid } from './task.ts';

/** A task whose duration changes. Both durations are whole ones, in the task's own kind of time. */
export interface DurationChange {
  kind: 'duration';
  uid: Uid;
  from: Seconds;
  to: Seconds;
  /** What the change adds to the task's cost. */
  cost: Money;
  /** The name of the option that has the new duration. */
  option?: string;
  /** The price comes from a rule. */
  estimate?: boolean;
}

/** One priced change to a project. */
export type PlanChange = DurationChange;

export const costOfChanges = (changes: readonly PlanChange[]): Money =>
  changes.reduce((sum, { cost }) => sum + cost, 0);

/** Within a step, a change may also give time back. */
export const isShortening = ({ from, to }: PlanChange) => to < from;

/** When the goal is reached. The goal is the project's finish, or that of the milestone which the terms aim at. */
export interface GoalTime {
  /** Working time from the project's start. */
  duration: Seconds;
  finish: Moment;
}

/** One way to run the project, in time and money. */
export interface Outcome extends GoalTime {
  /** The extra direct cost, over the normal plan. */
  cost: Money;
  /** The normal cost of all tasks, plus `cost`. */
  directCost: Money;
  /** Overhead and penalty, less bonus. */
  indirectCost: Money;
  totalCost: Money;
}

/** An optimal answer is proven to be the best. A feasible one holds on the real calendars, and a better may exist. */
export type Status = 'optimal' | 'feasible';

/** The answer to a target. Screens, documents and exports are handed it, and `applyPlan` gives its project. */
export interface Plan extends Outcome {
  /** In the order of the project's tasks. Their costs add up to `cost`. */
  changes: PlanChange[];
  status: Status;
  /** No plan for the same target costs less. */
  bound: Money;
  /** The target is the least total cost, so `bound` is of `totalCost`. */
  boundsTotal?: boolean;
  /** A price that competed for this plan was made by a rule, whether or not the plan uses it. */
  amongEstimates?: boolean;
  /** Under a budget, no plan within it takes less. */
  durationBound?: Seconds;
  /** Why the plan is not proven optimal. */
  reasons: Notice[];
  /** The working time gained on the normal plan. */
  saved: Seconds;
  /** How far the total cost lies below the normal plan's. Negative where the plan costs more than it saves. */
  totalSaving: Money;
}
