import type { Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import type { ArrowNetwork } from '../../synthesis/network/arrow-network.ts';

export interface CurvePoint {
  duration: Seconds;
  /** Over the normal plan. */
  cost: Money;
}

/** Corners from the normal duration, at cost 0, to the shortest. Convex: slopes never fall, and none is negative. */
export type CostCurve = CurvePoint[];

export interface CrashProblem {
  network: ArrowNetwork;
  /** By arc, of whatever kind: a task, a lag or a date. An arc without a curve keeps its duration. */
  curves: (CostCurve | undefined)[];
  /** The event to bring forward. By default the finish; otherwise the finish is held to its normal time. */
  goal?: number;
}

export function normalDurations({ arcs }: ArrowNetwork): Float64Array {
  const durations = new Float64Array(arcs.length);
  for (let arc = 0; arc < arcs.length; arc++) durations[arc] = arcs[arc].duration;
  return durations;
}
