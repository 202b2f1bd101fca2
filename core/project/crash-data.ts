import type { Seconds } from '../calendar/time.ts';

/** An amount in the project's currency: 12.5 is twelve and a half euros. */
export type Money = number;

/** One shorter way to do a task. */
export interface CrashOption {
  /** The task's whole duration, in the kind of time (working or elapsed) that it already has. */
  duration: Seconds;
  /** What it costs over the normal cost. */
  extraCost: Money;
  name?: string;
}

export interface CrashData {
  /** Replaces the task's own cost as the normal one. */
  normalCost?: Money;
  /** The shorter ways, as the user gave them: in any order, perhaps dominated or not convex. */
  options: CrashOption[];
  /** A crash duration whose cost is still to be typed. No plan uses it: a price is never guessed. */
  unpriced?: Seconds;
  /** Either-or: only the listed options, with nothing in between. */
  discrete?: boolean;
  /** Made by a rule, not by someone who knows the work. */
  estimate?: boolean;
  /** Keeps its normal duration in every plan. */
  locked?: boolean;
}
