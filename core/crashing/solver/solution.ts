import type { Seconds } from '../../calendar/time.ts';
import type { Decomposition } from '../../decomposition/parts.ts';
import type { PathArc } from '../../graph/longest-paths.ts';
import type { Money } from '../../project/crash-data.ts';
import type { CostCurve, CrashProblem } from '../model/problem.ts';
import type { QuasiArc } from './cuts/quasi-arc.ts';

/** A duration is the time of the goal event. */
export interface Solution {
  problem: CrashProblem;
  /** The corners of the curve, from the normal duration to the shortest. */
  points: CostCurve;
  /** Several steps may share one slope, and so lie between two corners. */
  steps: CutStep[];
  /** A path from the start to the goal that no plan can shorten. */
  blockingPath: PathArc[];
  decomposition: Decomposition;
  /** By part. */
  quasiArcs: QuasiArc[];
  /** A slope times this is a price: the whole number that the solver works with. */
  priceScale: number;
  effort: Effort;
}

/** One move of one minimum cut. Every arc in the cut changes by `shortening`. */
export interface CutStep {
  /** After the step. */
  duration: Seconds;
  /** After the step, over the normal plan. */
  cost: Money;
  shortening: Seconds;
  /** Money for each second. */
  slope: number;
  /** Arcs that the cut crosses forwards. */
  shortened: number[];
  /** Arcs that it crosses backwards, which get time back. */
  lengthened: number[];
}

/** Counts of what the solver did. */
export interface Effort {
  modulesSolved: number;
  arcsDeleted: number;
  arcsContracted: number;
  antiparallelMerges: number;
}
