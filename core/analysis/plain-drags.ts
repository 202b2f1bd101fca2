/**
 * Every task's drag at once, where a project is only finish-to-start links and lags on one calendar.
 *
 * With a task at zero, the longest path either runs through it or avoids it. With the tasks in the order of their
 * links, a path avoids a task exactly when one of its steps skips that task's place, and the longest path through such
 * a step does not depend on the task. So the drag is the task's duration, or the least slack of a step that skips it.
 * O(m log m) for m links.
 */
import type { Seconds } from '../calendar/time.ts';
import type { LinkRule, Rules, TaskRules } from '../schedule/rules/rules.ts';
import type { Schedule } from '../schedule/schedule.ts';

/** A link, or the step from the project's start or to its finish. It skips the places between `from` and `to`. */
interface Step {
  from: number;
  to: number;
  slack: Seconds;
}

/** By task, or nothing if the project is not that plain. */
export function plainDrags(rules: Rules, schedule: Schedule): Float64Array | undefined {
  if (!isPlain(rules)) return undefined;
  const { time, visits, into, outOf } = rules;
  const order = visits.filter(({ role }) => role === 'task').map(({ index }) => index);
  const placeOf = new Int32Array(rules.tasks.length);
  const steps: Step[] = [];
  order.forEach((index, place) => {
    placeOf[index] = place;
    const { lateStart, totalSlack: slack } = schedule.tasks[index];
    if (into[index].length === 0) steps.push({ from: -1, to: place, slack });
    if (outOf[index].length === 0) steps.push({ from: place, to: order.length, slack });
    for (const { from, lag } of into[index]) {
      const room = time.between(schedule.tasks[from].finish, lateStart) - (lag?.amount ?? 0);
      steps.push({ from: placeOf[from], to: place, slack: room });
    }
  });
  const least = leastSlackSkipping(order.length, steps);
  return Float64Array.from(rules.tasks, ({ work }, index) => Math.min(work.duration, least[placeOf[index]]));
}

function isPlain({ tasks, into, outline, time, fromFinish, multipleCriticalPaths }: Rules): boolean {
  const isPlainTask = ({ active, constrained, dated, delay, work: { shape, duration }, time: own }: TaskRules) =>
    active &&
    !constrained &&
    !dated &&
    !delay &&
    own === time &&
    shape.length === 1 &&
    shape[0].time === time &&
    shape[0].length === duration;
  const isPlainLink = ({ from, to, source, lag }: LinkRule) =>
    source?.type === 'FS' &&
    !outline.isSummary(from) &&
    !outline.isSummary(to) &&
    (!lag || (lag.unit === 'seconds' && lag.time === time && lag.amount >= 0));
  return (
    fromFinish === undefined &&
    !multipleCriticalPaths &&
    tasks.every(isPlainTask) &&
    into.every((links) => links.every(isPlainLink))
  );
}

/** Steps are taken least slack first, so each place is written once. `next` leads past those that are written. */
function leastSlackSkipping(places: number, steps: Step[]): Float64Array {
  const least = new Float64Array(places).fill(Infinity);
  const next = new Int32Array(places + 1).map((_, place) => place);
  function unwrittenFrom(first: number): number {
    let place = first;
    for (; next[place] !== place; place = next[place]) next[place] = next[next[place]];
    return place;
  }
  for (const { from, to, slack } of steps.sort((one, other) => one.slack - other.slack)) {
    for (let place = unwrittenFrom(from + 1); place < to; place = unwrittenFrom(place)) {
      least[place] = slack;
      next[place] = place + 1;
    }
  }
  return least;
}
