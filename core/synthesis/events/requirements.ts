/**
 * Sorts what a precedence demands into plain order, which shared events and dummies can carry, and the rest:
 * lag arcs and latest times, which hold at the ends of particular activities.
 *
 * Invariant: an end that anything but plain order touches is `own`, which means that its time is its activity's alone.
 * No other activity starts at an own start, and no dummy leaves it. Nothing else finishes at an own finish, and no
 * dummy enters it. Linear in activities and relations.
 */
import type { Seconds } from '../../calendar/time.ts';
import { type Arrows, addArrow } from '../../graph/lists.ts';
import { type Direction, extendPaths } from '../../graph/longest-paths.ts';
import type { LagArc, LatestTime } from '../network/arrow-network.ts';
import { activityOf, type EndGraph, finishOf, isPlain, isStart, startOf } from '../network/ends.ts';
import type { Activity, Precedence } from '../network/precedence.ts';

/** Every `from`, `to` and `event` here is an end. */
export interface Requirements {
  /** How many ends there are: those of the activities, the origin and the terminal. */
  ends: number;
  /** The project's start. It is numbered as a finish, since starts follow it. */
  origin: number;
  /** The project's finish, numbered as a start. */
  terminal: number;
  /** From finishes to starts. */
  links: Arrows;
  lags: LagArc[];
  latest: LatestTime[];
  /** By end: 1 if it is own. */
  own: Uint8Array;
  /** By activity: 1 if its arc must be exactly its duration long. */
  contiguous: Uint8Array;
}

/** `dropped` marks the relations to leave out. The finish of activity `pin` is made own. */
export function requirementsOf(
  precedence: Precedence,
  graph: EndGraph,
  dropped: Uint8Array,
  pin?: number,
): Requirements {
  const { activities, relations } = precedence;
  const requirements: Requirements = {
    ends: graph.ends + 2,
    origin: finishOf(activities.length),
    terminal: startOf(activities.length),
    links: { from: [], to: [] },
    lags: [],
    latest: latestTimes(activities),
    own: new Uint8Array(graph.ends + 2),
    contiguous: new Uint8Array(activities.length),
  };
  for (let relation = 0; relation < relations.length; relation++) {
    if (dropped[relation]) continue;
    if (isPlain(graph, relation)) addArrow(requirements.links, graph.from[relation], graph.to[relation]);
    else addLag(requirements, graph.from[relation], graph.to[relation], graph.least[relation], { relation });
  }
  linkToOrigin(requirements, activities, graph);
  linkToTerminal(requirements, graph);
  markOwnEnds(requirements);
  if (pin !== undefined) requirements.own[finishOf(pin)] = 1;
  return requirements;
}

function addLag(requirements: Requirements, from: number, to: number, duration: Seconds, cause: LagArc['cause']) {
  requirements.lags.push({ kind: 'lag', from, to, duration, cause });
}

function latestTimes(activities: Activity[]): LatestTime[] {
  const latest: LatestTime[] = [];
  activities.forEach(({ duration, latestStart, latestFinish }, activity) => {
    const start = duration > 0 ? startOf(activity) : finishOf(activity);
    if (latestStart !== undefined) latest.push({ event: start, time: latestStart, activity });
    if (latestFinish !== undefined) latest.push({ event: finishOf(activity), time: latestFinish, activity });
  });
  return latest;
}

/** Adds each earliest date that the links do not already keep at the shortest durations. */
function linkToOrigin(requirements: Requirements, activities: Activity[], graph: EndGraph) {
  const boundAt = (end: number) => (isStart(end) ? 'earliestStart' : 'earliestFinish');
  const dateOf = (end: number) => activities[activityOf(end)][boundAt(end)] ?? -Infinity;
  for (const end of bindingEnds(graph, 'from', dateOf)) {
    if (dateOf(end) === 0 && isStart(end)) addArrow(requirements.links, requirements.origin, end);
    else
      addLag(requirements, requirements.origin, end, dateOf(end), { activity: activityOf(end), bound: boundAt(end) });
  }
}

/** Links to the project's finish each activity that could otherwise outlast it. */
function linkToTerminal({ links, origin, terminal }: Requirements, graph: EndGraph) {
  for (const end of bindingEnds(graph, 'to', (end) => (isStart(end) ? -Infinity : 0))) addArrow(links, end, terminal);
  if (graph.ends === 0) addArrow(links, origin, terminal);
}

/**
 * `boundOf` gives each end's least time from the project's start, or to its finish, and -Infinity for none.
 * The result is the ends whose bounds do not follow from those of others, by any path at the shortest durations.
 */
function bindingEnds({ paths, order, least }: EndGraph, direction: Direction, boundOf: (end: number) => Seconds) {
  const bounds = new Float64Array(order).map(boundOf);
  const { lengths } = extendPaths(paths, direction, { lengths: bounds.slice() }, least);
  const [tails, heads] = direction === 'from' ? [paths.from, paths.to] : [paths.to, paths.from];
  for (let arrow = 0; arrow < least.length; arrow++) {
    if (lengths[tails[arrow]] + least[arrow] >= bounds[heads[arrow]]) bounds[heads[arrow]] = -Infinity;
  }
  return order.filter((_, event) => bounds[event] > -Infinity);
}

/** An arc may wait in the middle unless something both pushes its finish and follows, or limits, its start. */
function markOwnEnds({ ends, origin, terminal, lags, latest, own, contiguous }: Requirements) {
  const pushed = new Uint8Array(ends);
  const followed = new Uint8Array(ends);
  for (const { from, to } of lags) {
    followed[from] = 1;
    pushed[to] = 1;
  }
  for (const { event } of latest) followed[event] = 1;
  for (let end = 0; end < ends; end++) own[end] = pushed[end] | followed[end];
  own[origin] = 1;
  own[terminal] = 1;
  for (let activity = 0; activity < contiguous.length; activity++) {
    contiguous[activity] = followed[startOf(activity)] & pushed[finishOf(activity)];
  }
}
