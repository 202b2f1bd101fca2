/**
 * Every activity's drag at once. With an activity at zero, the longest path either avoids it or runs through it.
 * In topological order a path avoids an activity exactly when one of its steps jumps over it, and the longest path
 * through a step does not depend on the activities that it jumps. So the drag is the lesser of two slacks: the least
 * of any step over the activity, and its own at zero duration. O(m log m) for m relations.
 */
import type { Seconds } from '../calendar/time.ts';
import { listAt, placesByKey, topologicalOrder } from '../graph/lists.ts';
import type { Precedence, Relation } from '../synthesis/network/precedence.ts';

/** Passes over the places after `from` and before `to`. */
interface Jump {
  from: number;
  to: number;
  slack: Seconds;
}

export function sweepDrags(precedence: Precedence): Seconds[] {
  const { activities, relations } = precedence;
  const count = activities.length;
  const [from, to] = [relations.map((each) => each.from), relations.map((each) => each.to)];
  const order = topologicalOrder(count, { from, to });
  const leaving = placesByKey(count, from);
  const relationsOutOf = (activity: number) => Array.from(listAt(leaving, activity), (index) => relations[index]);

  // The bounds that others set on each end, apart from the activity's own duration.
  const soonestStart = activities.map((activity) => activity.earliestStart);
  const soonestFinish = activities.map((activity) => activity.earliestFinish ?? -Infinity);
  const earlyStart = (at: number) => Math.max(soonestStart[at], soonestFinish[at] - activities[at].duration);
  const earlyFinish = (at: number) => earlyStart(at) + activities[at].duration;
  const arrival = ({ from, type, lag }: Relation) => (type[0] === 'S' ? earlyStart(from) : earlyFinish(from)) + lag;
  let end = -Infinity;
  for (const activity of order) {
    end = Math.max(end, earlyFinish(activity));
    for (const relation of relationsOutOf(activity)) {
      const bounds = relation.type[1] === 'S' ? soonestStart : soonestFinish;
      bounds[relation.to] = Math.max(bounds[relation.to], arrival(relation));
    }
  }

  const latestStart = activities.map(() => Infinity);
  const latestFinish = activities.map(() => end);
  const lateStart = (at: number) => Math.min(latestStart[at], latestFinish[at] - activities[at].duration);
  const lateFinish = (at: number) => lateStart(at) + activities[at].duration;
  const latestArrival = ({ to, type }: Relation) => (type[1] === 'S' ? lateStart(to) : lateFinish(to));
  for (const activity of order.slice().reverse()) {
    for (const relation of relationsOutOf(activity)) {
      const bounds = relation.type[0] === 'S' ? latestStart : latestFinish;
      bounds[activity] = Math.min(bounds[activity], latestArrival(relation) - relation.lag);
    }
  }

  const placeOf = new Int32Array(count);
  const jumps: Jump[] = [];
  order.forEach((activity, place) => {
    const { earliestStart, earliestFinish = -Infinity } = activities[activity];
    const slack = Math.min(lateStart(activity) - earliestStart, lateFinish(activity) - earliestFinish);
    jumps.push({ from: -1, to: place, slack }, { from: place, to: count, slack: end - earlyFinish(activity) });
    placeOf[activity] = place;
  });
  for (const each of relations) {
    jumps.push({ from: placeOf[each.from], to: placeOf[each.to], slack: latestArrival(each) - arrival(each) });
  }

  const slackAround = leastSlackOver(count, jumps);
  return activities.map((_, at) => {
    const slackAtZero = Math.min(latestStart[at], latestFinish[at]) - Math.max(soonestStart[at], soonestFinish[at]);
    return Math.min(slackAround[placeOf[at]], slackAtZero);
  });
}

/** Jumps are laid least slack first, and a union-find skips the places that are covered already. */
function leastSlackOver(count: number, jumps: Jump[]): Float64Array {
  const least = new Float64Array(count).fill(Infinity);
  const next = Int32Array.from({ length: count + 2 }, (_, place) => place);
  const uncovered = (start: number) => {
    let place = start;
    for (; next[place] !== place; place = next[place]) next[place] = next[next[place]];
    return place;
  };
  for (const { from, to, slack } of jumps.sort((a, b) => a.slack - b.slack)) {
    for (let place = uncovered(from + 1); place < to; place = uncovered(place + 1)) {
      least[place] = slack;
      next[place] = place + 1;
    }
  }
  return least;
}
