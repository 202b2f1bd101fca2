import type { Moment, Seconds } from '../calendar/time.ts';
import { startOfDay } from '../calendar/time.ts';
import type { Money } from './crash-data.ts';
import type { Uid } from './task.ts';

/** The conditions under which plans are sought and priced. Rates are per working day. */
export interface Terms {
  overhead?: Money;
  due?: { duration: Seconds } | { date: Moment };
  penalty?: Money;
  bonus?: Money;
  /** Aim at this task's finish instead of the project's. */
  milestone?: Uid;
  /** Shorten no work before this. The project's status date by default. */
  from?: Moment;
  /** The grain of plans. By default the coarsest in which the data is whole. */
  unit?: 'day' | 'hour' | 'minute';
  /** Treat manually scheduled tasks as automatic. */
  autoSchedule?: boolean;
  /** Treat every task's options as either-or. */
  discrete?: boolean;
  /** Seconds of the clock that a search among either-or options may take. */
  timeLimit?: number;
}

/** In seconds, for each plan and for the curve. */
export const DEFAULT_TIME_LIMIT = 10;

/** What the planner asks for. */
export type Target =
  | { kind: 'duration'; duration: Seconds }
  | { kind: 'finish'; date: Moment }
  | { kind: 'budget'; budget: Money }
  | { kind: 'cheapest' };

/** A named choice, kept as its inputs so that it follows later edits to the project. */
export interface Scenario {
  id: string;
  name: string;
  target: Target;
  terms: Terms;
  locked: Uid[];
}

export function hasIndirectCosts({ overhead, penalty, bonus }: Terms): boolean {
  return Boolean(overhead || penalty || bonus);
}

/** The moment to name for a due or target date. Midnight ends the day before it, which is the day that was asked for. */
export function lastMomentBy(date: Moment): Moment {
  return date === startOfDay(date) ? date - 1 : date;
}
