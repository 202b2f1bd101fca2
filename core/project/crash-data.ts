import type { Seconds, Span } from '../calendar/time.ts';

/** An amount in the project's currency: 12.5 is twelve and a half euros. */
export type Money = number;

/** How a price is given: as the task's whole cost, as the cost over normal, or as the cost of each day saved. */
export type PriceForm = 'total' | 'extra' | 'perDay';

/** One shorter way to do a task. */
export interface CrashOption {
  /** The task's whole duration, in the kind of time (working or elapsed) that it already has. */
  duration: Seconds;
  /** What it costs over the normal cost. */
  extraCost: Money;
  /** The figure that stays when the task's cost or this duration is corrected. By default it is the total. */
  givenAs?: Exclude<PriceForm, 'total'>;
  name?: string;
}

/** "Up to `share` shorter", at so much a day, or at a share of the task's cost for the whole shortening. */
export interface Rule {
  share: number;
  price: { perDay: Money } | { costShare: number };
}

/** The user's figures as they gave them, with the duration and the cost that the task had then. */
export interface GivenFigures extends Pick<CrashData, 'options' | 'unpriced'> {
  duration: Span;
  cost: Money;
}

export interface TaskBeforeBuying {
  duration: Span;
  cost: Money;
  isCostTyped: boolean;
  crash: Omit<CrashData, 'beforeBuying'>;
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
  /** Priced by a rule, not by someone who knows the work. */
  estimate?: boolean;
  /** The rule that an estimate follows when its task changes. One that was read from a file has none. */
  rule?: Rule;
  /** The estimate is of the price alone. Its crash duration is the user's. */
  givenDuration?: boolean;
  /** Present when the task has changed since the user gave its figures, until they confirm or correct them. */
  review?: GivenFigures;
  /** Present once a newer version has the task shortened at its price, in case a later one gives the days back. */
  beforeBuying?: TaskBeforeBuying;
  /** Keeps its normal duration in every plan. */
  locked?: boolean;
}

export function shortestOption(crash: CrashData | undefined): CrashOption | undefined {
  return crash?.options.reduce<CrashOption | undefined>(
    (shortest, option) => (shortest && shortest.duration <= option.duration ? shortest : option),
    undefined,
  );
}

/** The one crash duration that stands for all of a task's options. */
export function crashDurationOf(crash: CrashData | undefined): Seconds | undefined {
  return crash?.unpriced ?? shortestOption(crash)?.duration;
}

/** A total that the task's own cost has since overtaken would make shortening free, so it waits for the user. */
export function usableOptions(crash: CrashData | undefined): CrashOption[] {
  return crash?.review ? crash.options.filter(({ extraCost }) => extraCost >= 0) : (crash?.options ?? []);
}

/** Whether there is a price that no rule made. */
export function hasGivenPrice(crash: CrashData | undefined): boolean {
  return crash !== undefined && crash.options.length > 0 && !crash.estimate;
}

/** The crash duration, where no rule made it. */
export function givenDurationOf(crash: CrashData | undefined): Seconds | undefined {
  return crash?.estimate && !crash.givenDuration ? undefined : crashDurationOf(crash);
}

/** Takes off the dust that sums of cents leave in floating point: 0.3 - 0.1 is not 0.2. */
export function tidyMoney(amount: Money): Money {
  return Number.isInteger(amount) ? amount + 0 : Number(amount.toFixed(6)) + 0;
}
