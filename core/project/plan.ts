import type { Seconds } from '../calendar/time.ts';
import type { Money } from './crash-data.ts';
import type { Uid } from './task.ts';

/** A task that a plan makes shorter. Its durations are whole ones, in the task's own kind of time. */
export interface DurationChange {
  kind: 'duration';
  uid: Uid;
  from: Seconds;
  to: Seconds;
  /** What the change adds to the task's normal cost. */
  cost: Money;
}

/** One priced change to a project. */
export type PlanChange = DurationChange;
