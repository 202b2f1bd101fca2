/**
 * The frontier: the best plans known, from the normal one to the soonest, and what is proven about them.
 *
 * Invariant: each point is sooner than the one before it, and dearer, unless that is the normal plan. So no earlier
 * date costs less than a later one. A point stores only the levers that differ from the point before, since a large
 * project has thousands of both.
 */

import type { Moment, Seconds } from '../calendar/time.ts';
import { firstWhere } from '../graph/lists.ts';
import type { Money } from '../project/crash-data.ts';
import { remembered } from '../project/remembered.ts';
import type { Candidate, DatedPoint, Deadline, Levels } from './candidate.ts';
import { isSooner, normalCandidate } from './candidate.ts';
import { isDearer } from './model/cost-curve.ts';
import type { Model } from './model/model.ts';
import type { CurvePoint } from './model/problem.ts';

export interface Frontier {
  points: FrontierPoint[];
  /**
   * The deadlines for which the best plan has been sought.
   * - `some`: those in `searched`.
   * - `all`: every whole grain.
   * - `continuous`: every whole grain, whose plan lies on the straight line between two points and is proven.
   */
  coverage: 'some' | 'all' | 'continuous';
  /** The aims that further search would add nothing to, by `keyOf`. */
  searched: string[];
  bounds: Bound[];
  /** No plan has a lower total cost. */
  totalBound?: Money;
  /** The time limit ended a search. */
  timedOut?: boolean;
  /** A network through time was too large to hold every task. */
  isTooLarge?: boolean;
  /** The distance between the deadlines of an either-or curve, where they were too many to try each. */
  stride?: Seconds;
}

export interface FrontierPoint extends DatedPoint {
  /** The levers whose levels differ from those of the point before, and their new levels. */
  levers: number[];
  levels: number[];
}

/** It is proven that no plan that takes `duration` or less is cheaper than `cost`. Infinity if there is no such plan. */
export interface Bound extends CurvePoint {
  /** The same holds for every plan that finishes by this moment, whatever it takes. */
  finish?: Moment;
}

/** The frontier before any search, which holds the normal plan alone. */
export function normalFrontier(model: Model): Frontier {
  const { duration, finish } = normalCandidate(model);
  return {
    points: [{ duration, finish, cost: 0, levers: [], levels: [] }],
    coverage: 'some',
    searched: [],
    bounds: [],
  };
}

/** Changes `levels` from those of the point before to those of `point`. */
export function advance(levels: Levels, point: FrontierPoint): Levels {
  point.levers.forEach((lever, at) => {
    levels[lever] = point.levels[at];
  });
  return levels;
}

export function levelsAt(model: Model, { points }: Frontier, index: number): Levels {
  return points.slice(0, index + 1).reduce(advance, new Int32Array(model.levers.length));
}

/** The levels at `duration` on the straight line between the points on either side of it, rounded up. */
export function levelsBetween(model: Model, frontier: Frontier, duration: Seconds): Levels {
  const { points } = frontier;
  const index = points.findIndex((point) => point.duration <= duration);
  if (index <= 0) return levelsAt(model, frontier, index === 0 ? 0 : points.length - 1);
  const [longer, shorter] = [points[index - 1], points[index]];
  const levels = levelsAt(model, frontier, index - 1);
  shorter.levers.forEach((lever, at) => {
    const change = (shorter.levels[at] - levels[lever]) * (longer.duration - duration);
    levels[lever] += Math.ceil(change / (longer.duration - shorter.duration));
  });
  return levels;
}

export function candidatesOn(model: Model, { points }: Frontier): Candidate[] {
  const levels = new Int32Array(model.levers.length);
  return points.map((point) => ({ ...point, levels: advance(levels, point).slice() }));
}

/** The frontier with those of the candidates that nothing on it beats. Among equals, a plan that is on it stays. */
export function improved(model: Model, frontier: Frontier, found: Candidate[], bounds: Bound[] = []): Frontier {
  const [normal, ...known] = candidatesOn(model, frontier);
  const latestFirst = [...found, ...known]
    .filter((candidate) => isSooner(candidate, normal))
    .sort((one, other) => other.duration - one.duration || other.finish - one.finish);
  const kept = [normal];
  for (const candidate of latestFirst) {
    while (kept.length > 1 && !isDearer(candidate.cost, kept[kept.length - 1].cost)) kept.pop();
    if (isSooner(candidate, kept[kept.length - 1])) kept.push(candidate);
  }
  const points = kept.map(({ duration, finish, cost, levels }, index) => {
    const before = kept[Math.max(0, index - 1)].levels;
    const levers = [...levels.keys()].filter((lever) => levels[lever] !== before[lever]);
    return { duration, finish, cost, levers, levels: levers.map((lever) => levels[lever]) };
  });
  return { ...frontier, points, bounds: [...frontier.bounds, ...bounds] };
}

/** The highest proven limit on the cost of a plan that meets the deadline. */
export function boundAt({ bounds }: Pick<Frontier, 'bounds'>, { duration, finish = Infinity }: Deadline): Money {
  const { byDuration, byFinish } = searchable(bounds);
  return Math.max(byDuration(duration), byFinish(finish));
}

/** A fine curve has a bound for each of thousands of deadlines, so they are sorted once and then bisected. */
const searchable = remembered((bounds: readonly Bound[]) => ({
  byDuration: highestFrom(bounds, ({ duration }) => duration),
  byFinish: highestFrom(bounds, ({ finish = -Infinity }) => finish),
}));

function highestFrom(bounds: readonly Bound[], timeOf: (bound: Bound) => number): (time: number) => Money {
  const rising: CurvePoint[] = [{ duration: Infinity, cost: 0 }];
  const timed = bounds.filter((bound) => timeOf(bound) > -Infinity);
  for (const bound of timed.sort((one, other) => timeOf(other) - timeOf(one))) {
    if (bound.cost > rising[rising.length - 1].cost) rising.push({ duration: timeOf(bound), cost: bound.cost });
  }
  return (time) => rising[firstWhere(rising.length, (index) => rising[index].duration < time) - 1].cost;
}

/** A bound for a whole number of ticks also holds until just before the next, where all durations are whole in them. */
export function boundUntilNextTick(duration: Seconds, tick: Seconds, cost: Money): Bound {
  return { duration: (Math.floor(duration / tick) + 1) * tick - 1, cost };
}
