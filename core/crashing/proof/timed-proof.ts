import type { Moment } from '../../calendar/time.ts';

/** A flow of money through time, which bounds the cost of every deadline up to `loosest`. */
export interface TimedProof {
  loosest: Moment;
  /** By end: any later, and that deadline or a ceiling is missed. */
  latest: Float64Array;
  flows: TimedFlow[];
  /** Amounts are whole numbers, of which this many make one currency unit. */
  scale: number;
}

/** One of an end's links, corners or dates. */
export interface RuleOfEnd {
  end: number;
  kind: 'link' | 'corner' | 'date';
  index: number;
}

/** Each amount leaves the end before at one moment, and reaches the rule's own end at another. `leaves` rise. */
export interface TimedFlow extends RuleOfEnd {
  leaves: Moment[];
  reaches: Moment[];
  amounts: number[];
}
