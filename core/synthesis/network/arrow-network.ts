import type { Seconds } from '../../calendar/time.ts';

/**
 * Events are 0 to `events` - 1: the start first, the finish last, and every arc goes upwards.
 * Every event lies on a path from the start to the finish. An arc means time(to) - time(from) >= duration.
 */
export interface ArrowNetwork {
  events: number;
  arcs: Arc[];
  latest: LatestTime[];
}

export type Arc = TaskArc | DummyArc | LagArc;

interface ArcEnds {
  from: number;
  to: number;
  duration: Seconds;
}

export interface TaskArc extends ArcEnds {
  kind: 'task';
  /** An index into the precedence's activities. */
  activity: number;
  /** Its events are its own start and finish, so the inequality is an equality: it cannot wait in the middle. */
  contiguous?: boolean;
}

export const isContiguous = (arc: Arc) => arc.kind === 'task' && arc.contiguous === true;

interface DummyArc extends ArcEnds {
  kind: 'dummy';
}

/** A fixed offset, perhaps zero or negative: a relation, or an earliest date measured from the start event. */
export interface LagArc extends ArcEnds {
  kind: 'lag';
  cause: { relation: number } | { activity: number; bound: 'earliestStart' | 'earliestFinish' };
}

/** time(event) - time(start) <= time */
export interface LatestTime {
  event: number;
  time: Seconds;
  activity: number;
}
