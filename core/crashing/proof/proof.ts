import type { Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';

/** A plan, and a flow of money which shows that no plan that reaches the goal by `deadline` costs less. */
export interface Proof {
  deadline: Seconds;
  cost: Money;
  /** By event. */
  times: Seconds[];
  /** By arc. */
  durations: Seconds[];
  /** By arc: whole numbers, of which `scale` make one currency unit a second. */
  flows: number[];
  scale: number;
  /**
   * Under an interim goal: arcs that lead from the start to the finish, through contiguous tasks perhaps backwards.
   * Their normal length shows that the plan finishes no later than the normal one.
   */
  finishPath?: number[];
}

export interface ProofFault {
  kind: 'malformed' | 'duration' | 'order' | 'late' | 'cost' | 'flow' | 'not-cheapest';
  arc?: number;
  event?: number;
}
