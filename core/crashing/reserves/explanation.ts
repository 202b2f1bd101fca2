import type { Seconds } from '../../calendar/time.ts';

/**
 * One step on the events and arcs of the network as given. Figures are those before the step; what is critical is
 * what stays critical throughout it. Whatever cannot delay an interim goal has an infinite late time and reserve.
 */
export interface StepExplanation {
  /** By event. */
  early: Seconds[];
  late: Seconds[];
  /** By event. The finish side moves earlier. Reserve events are placed by their free reserves. */
  sides: Side[];
  criticalEvents: boolean[];
  /** By arc. */
  durations: Seconds[];
  reserves: Seconds[];
  critical: boolean[];
  /** Arcs. */
  shortened: number[];
  lengthened: number[];
  /** Critical task arcs that can get no shorter. */
  saturated: number[];
  /** Reserve arcs that have none left after the step. */
  turningCritical: number[];
  reserveSubnetworks: ReserveSubnetwork[];
}

export type Side = 'start' | 'finish';

/** Reserve arcs that hang together through reserve events. */
export interface ReserveSubnetwork {
  arcs: number[];
  /** Its own events, none of them critical. */
  events: number[];
  /** How far the cut can move before part of it turns critical; null if it never does. */
  limit: Seconds | null;
}

/** The accumulative method on one reserve subnetwork. */
export interface Accumulation {
  iterations: Iteration[];
  /** False if the replay was cut short of the limit. */
  complete: boolean;
}

export interface Iteration {
  /** λ: the least reserve of the arcs crossed forwards. */
  added: Seconds;
  /** Λ so far. */
  total: Seconds;
  crossings: Crossing[];
}

/** λ is taken from an arc crossed forwards, or given to one crossed backwards, and then the reserves are levelled. */
export interface Crossing {
  arc: number;
  forwards: boolean;
  /** The new reserves, of this arc first and then of those that levelling changed. */
  reserves: { arc: number; reserve: Seconds }[];
}

/** The critical subnetwork of a step, with its saturated arcs contracted and the arcs between two events merged. */
export interface ReducedNetwork {
  /** The events that each one merges, in ascending order. The start is in the first. */
  events: number[][];
  arcs: ReducedArc[];
  /** Saturated arcs that were contracted, and the arcs that vanished with them. */
  contracted: number[];
}

/** `from` and `to` index the merged events. It is an antiparallel quasi-arc if any arc runs `against` it. */
export interface ReducedArc {
  from: number;
  to: number;
  along: number[];
  against: number[];
}
