import type { Seconds } from '../../calendar/time.ts';
import { ROUND_THE_CLOCK } from '../../project/working-time.ts';
import { withDuration } from '../../schedule/durations.ts';
import type { Pin, TaskRules } from '../../schedule/rules/rules.ts';
import { isInstant, shapeOf } from '../../schedule/rules/shape.ts';
import type { Activity } from '../network/precedence.ts';
import { type Approximation, type Draft, type EndTimes, looseStart, mayChangeDate, timeOf } from './draft.ts';
import {
  type Arrival,
  addRelations,
  linkArrivals,
  normalTime,
  outlineArrival,
  reachesFinish,
  soonestTime,
} from './links.ts';
import { greatestSaving } from './saving.ts';

/** A task on its way into the draft. Times are those of the normal plan. */
interface NewTask {
  index: number;
  task: TaskRules;
  /** Its index among the activities. */
  place: number;
  activity: Activity;
  start: Seconds;
  finish: Seconds;
  shortenable: boolean;
}

/** For each end, the latest of its earliest dates, or -Infinity, and the task that states that date. */
type Bounds = Record<'start' | 'finish', { time: Seconds; task?: number }>;

/** `junction` gathers the links into the summaries above the task. */
export function addTask(draft: Draft, index: number, junction?: number): void {
  const added = newTaskOf(draft, index);
  const arrivals = linkArrivals(draft, index, added.place);
  if (junction !== undefined) arrivals.push(outlineArrival(draft, junction, added.place));

  const dates = earliestDates(draft, added.task, arrivals.length > 0);
  const pin = pinOn(draft, added, demandedStart(added, arrivals, dates));
  if (pin) placeByPin(draft, added, arrivals, pin);
  else placeByLinks(draft, added, arrivals, dates);
  addLatestDate(draft, added);
  draft.activities[added.place] = added.activity;

  const approximation = shapeApproximation(draft, added);
  if (approximation) draft.approximations.set(added.place, approximation);
}

function newTaskOf(draft: Draft, index: number): NewTask {
  const { project, rules } = draft;
  const task = rules.tasks[index];
  const { uid } = project.tasks[index];
  const dates = draft.early[index];
  const start = timeOf(draft, dates.start);
  const finish = Math.max(start, timeOf(draft, dates.finish));
  const saving = greatestSaving(project, project.tasks[index], draft.schedule.tasks[index]);
  const { time } = task.work.shape[0];
  const saved = time === rules.time ? saving : rules.time.between(time.add(dates.finish, -saving), dates.finish);
  const duration = finish - start;
  const activity = { uid, duration, shortest: Math.max(0, duration - saved), earliestStart: 0 };
  return { index, task, place: draft.activityOf[index], activity, start, finish, shortenable: saving > 0 };
}

/** The end that stays where it is whatever the links say. A pin that yields counts only while it overrules them. */
function pinOn(draft: Draft, added: NewTask, demanded: Seconds): Pick<Pin, 'end' | 'yields'> | undefined {
  const { fixed, pin, delay } = added.task;
  if (fixed) return { end: 'start', yields: false };
  if (!pin?.yields) return pin;
  const cutsDelay = delay !== 0 && added[pin.end] >= timeOf(draft, pin.date);
  return demanded > added.start || cutsDelay ? pin : undefined;
}

/** Links that hold in the normal plan stay, so that the network shows them. The others are overridden, and leave. */
function placeByPin(
  draft: Draft,
  added: NewTask,
  arrivals: Arrival[],
  { end: pinned, yields }: Pick<Pin, 'end' | 'yields'>,
): void {
  const { activity, start, finish, shortenable, place } = added;
  const holds = (arrival: Arrival) =>
    reachesFinish(arrival)
      ? normalTime(arrival) <= finish && !(shortenable && pinned === 'start')
      : normalTime(arrival) <= start;
  for (const arrival of arrivals) if (holds(arrival)) draft.relations.push(arrival.relation);

  activity.earliestStart = pinned === 'start' ? start : looseStart(draft, start);
  if (pinned === 'finish') activity.earliestFinish = finish;
  draft.datedBy.set(place, added.index);

  const mayComeFree = yields && (shortenable || arrivals.some(({ source }) => source.moves));
  if (mayComeFree) draft.approximations.set(place, 'overridden');
  const soonestFinish = pinned === 'start' ? start + activity.shortest : finish;
  draft.ends[place] = {
    start: { normal: start, soonest: start, moves: mayComeFree || (shortenable && pinned === 'finish') },
    finish: { normal: finish, soonest: soonestFinish, moves: mayComeFree || (shortenable && pinned === 'start') },
  };
}

function placeByLinks(draft: Draft, added: NewTask, arrivals: Arrival[], dates: Bounds): void {
  const { activity, place, shortenable } = added;
  const { start: startBound, finish: finishBound } = dates;
  addWait(added, arrivals, dates);
  addRelations(draft, arrivals);

  const start: EndTimes = {
    normal: added.start,
    soonest: -Infinity,
    moves: shortenable && finishBound.time > -Infinity,
  };
  let soonestFinish = -Infinity;
  for (const arrival of arrivals) {
    if (reachesFinish(arrival)) soonestFinish = Math.max(soonestFinish, soonestTime(arrival));
    else start.soonest = Math.max(start.soonest, soonestTime(arrival));
    start.moves ||= arrival.source.moves || !!arrival.approximation || (shortenable && reachesFinish(arrival));
  }

  // A date that the links always keep stays out of the model, so that it never makes the grain finer.
  if (finishBound.time > Math.max(soonestFinish, start.soonest + activity.shortest)) {
    activity.earliestFinish = soonestFinish = finishBound.time;
    draft.datedBy.set(place, finishBound.task ?? added.index);
  }
  start.soonest = Math.max(start.soonest, soonestFinish - activity.duration);
  const isDated = startBound.time > start.soonest;
  activity.earliestStart = isDated ? startBound.time : looseStart(draft, start.soonest);
  if (isDated && startBound.task !== undefined) draft.datedBy.set(place, startBound.task);
  if (isDated) start.soonest = startBound.time;

  const soonest = Math.max(soonestFinish, start.soonest + activity.shortest);
  draft.ends[place] = { start, finish: { normal: added.finish, soonest, moves: start.moves || shortenable } };
}

function earliestDates(draft: Draft, { earliest, unlinkedStart }: TaskRules, isLinked: boolean): Bounds {
  const bounds: Bounds = { start: { time: -Infinity }, finish: { time: -Infinity } };
  for (const { end, date, task } of isLinked || !unlinkedStart ? earliest : [...earliest, unlinkedStart]) {
    const time = date === undefined ? 0 : timeOf(draft, date);
    if (time > bounds[end].time) bounds[end] = { time, task };
  }
  return bounds;
}

/**
 * A task may start later than links and dates demand. A levelling delay follows whichever of them comes last, so it
 * lengthens them all; a wait for the task's own calendar lengthens only those that drive it now.
 */
function addWait(added: NewTask, arrivals: Arrival[], dates: Bounds): void {
  const { task, activity } = added;
  const { start: startBound, finish: finishBound } = dates;
  const demanded = demandedStart(added, arrivals, dates);
  const wait = added.start - demanded;
  if (wait === 0) return;
  const waits = (time: Seconds) => time === demanded || task.delay !== 0;
  for (const arrival of arrivals) if (waits(startBy(arrival, activity))) arrival.relation.lag += wait;
  if (waits(startBound.time)) startBound.time += wait;
  if (waits(finishBound.time - activity.duration)) finishBound.time += wait;
}

function demandedStart({ activity }: NewTask, arrivals: Arrival[], { start, finish }: Bounds): Seconds {
  let demanded = Math.max(start.time, finish.time - activity.duration);
  for (const arrival of arrivals) demanded = Math.max(demanded, startBy(arrival, activity));
  return demanded;
}

function startBy(arrival: Arrival, { duration }: Activity): Seconds {
  return normalTime(arrival) - (reachesFinish(arrival) ? duration : 0);
}

/** A hard date that the normal plan keeps must be kept by every plan. */
function addLatestDate(draft: Draft, added: NewTask): void {
  for (const { end, date, hard } of added.task.latest) {
    const time = timeOf(draft, date);
    if (hard && added[end] <= time) added.activity[end === 'start' ? 'latestStart' : 'latestFinish'] = time;
  }
}

/** A gap that outlasts every shortening is only a part of the task that cannot be bought. */
function swallowsGap({ project }: Draft, { index, task: { work }, activity }: NewTask): boolean {
  const [given, saving] = [project.tasks[index], activity.duration - activity.shortest];
  if (work.shape[0].length === work.duration) return false;
  const shape = shapeOf(project, withDuration(project, given, work.duration - saving));
  return shape.length > 1 || shape[0].time !== work.shape[0].time || shape[0].length !== work.shape[0].length - saving;
}

/** A task that can neither move nor shrink is a constant, and so exact whatever its shape. */
function shapeApproximation(draft: Draft, added: NewTask): Approximation | undefined {
  const { task, shortenable, activity } = added;
  const { shape, remaining } = task.work;
  const moves = mayChangeDate(draft, draft.ends[added.place].start);
  if (!moves && !shortenable) return undefined;
  if (moves && task.delay) return 'levelling';
  if (isInstant(shape)) return undefined;
  if (shape[0].time === ROUND_THE_CLOCK) return 'elapsed';
  if (shape.some(({ time }) => time !== draft.rules.time)) return 'calendar';
  if (!shortenable) return undefined;
  if (shape.length > 1 || shape[0].delay > 0 || swallowsGap(draft, added)) return 'split';
  if (activity.duration === shape[0].length) return undefined;
  // Shortening closes the gap between manual dates and the duration, and a pause before the last work that remains.
  return task.fixed?.source === 'manual' || activity.duration - activity.shortest === remaining ? 'split' : undefined;
}
