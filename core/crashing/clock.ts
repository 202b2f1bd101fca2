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
  /** Stops the clock for first work that the limit may not cut short. That work makes `share` of the progress. */
  untimed<Result>(share: number, work: () => Result): Result;
  /** Tells whoever waits of a plan that is the best so far for what they asked. */
  found(plan: DatedPoint): void;
}

export interface SearchOptions {
  /** From 0 to 1. */
  onProgress?(share: number): void;
  onPlan?(plan: DatedPoint): void;
}

export function startClock(terms: Terms, { onProgress, onPlan }: SearchOptions = {}): Clock {
  let paused = 0;
  const now = () => performance.now() / 1000 - paused;
  const [start, limit] = [now(), Math.min(timeLimitOf(terms), LONGEST_LIMIT)];
  let stage = { from: 0, to: 1, isTimed: true };
  let shown = 0;
  const report = (done: number) => {
    const share = Math.min(1, Math.max(done, (stage.isTimed && (now() - start) / limit) || 0));
    shown = Math.max(shown, stage.from + share * (stage.to - stage.from));
    onProgress?.(shown);
  };
  const untimed: Clock['untimed'] = (share, work) => {
    const before = now();
    stage = { from: 0, to: share, isTimed: false };
    const result = work();
    paused += now() - before;
    stage = { from: share, to: 1, isTimed: true };
    return result;
  };
  const until = (end: number): Clock => ({
    report,
    untimed,
    found: (plan) => onPlan?.(plan),
    part: (share) => until(Math.min(end, now() + (end - now()) * share)),
    secondsLeft() {
      report(0);
      return end - now();
    },
  });
  return until(start + limit);
}
