import type { Terms } from '../project/terms.ts';
import { DEFAULT_TIME_LIMIT } from '../project/terms.ts';
import type { DatedPoint } from './candidate.ts';

/** In seconds. An endless limit could not be shared out. */
const LONGEST_LIMIT = 1e9;

export const timeLimitOf = ({ timeLimit = DEFAULT_TIME_LIMIT }: Terms) => timeLimit;

/** The time that a search has left. */
export interface Clock {
  secondsLeft(): number;
  /** A clock that runs out after this share of what is left. */
  part(share: number): Clock;
  /** Progress is the share of the time that has passed, or of the work that is done if that is more. */
  report(done: number): void;
  /** Tells whoever waits of a plan that is the best so far for what they asked. */
  found(plan: DatedPoint): void;
}

export interface SearchOptions {
  /** From 0 to 1. */
  onProgress?(share: number): void;
  onPlan?(plan: DatedPoint): void;
}

export function startClock(terms: Terms, { onProgress, onPlan }: SearchOptions = {}): Clock {
  const now = () => performance.now() / 1000;
  const [start, limit] = [now(), Math.min(timeLimitOf(terms), LONGEST_LIMIT)];
  let shown = 0;
  const report = (done: number) => {
    shown = Math.min(1, Math.max(shown, done, (now() - start) / limit || 0));
    onProgress?.(shown);
  };
  const until = (end: number): Clock => ({
    report,
    found: (plan) => onPlan?.(plan),
    part: (share) => until(Math.min(end, now() + (end - now()) * share)),
    secondsLeft() {
      report(0);
      return end - now();
    },
  });
  return until(start + limit);
}
