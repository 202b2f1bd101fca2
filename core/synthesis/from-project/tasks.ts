import type { Seconds } from '../../calendar/time.ts';
import type { Task } from '../../project/task.ts';
import { isInstant } from '../../schedule/rules/shape.ts';
import type { Activity } from '../network/precedence.ts';
import { type Approximation, type Draft, type End, looseStart, mayChangeDate, timeOf } from './draft.ts';
import { type Arrival, admit, linkArrivals, normalTime, outlineArrival, reachesFinish, soonestTime } from './links.ts';
import { greatestSaving } from './saving.ts';
import { type Bound, type Inheritance, later, PROJECT_START, UNBOUND } from './summaries.ts';

/** A task on its way into the draft. Times are those of the normal plan. */
interface Entry {
  index: number;
  task: Task;
  /** Its number among the activities. */
  place: number;
  activity: Activity;
  start: Seconds;
  finish: Seconds;
  shortenable: boolean;
}

type Bounds = [start: Bound, finish: Bound];

interface Pin {
  end: 'start' | 'finish';
  /** It would let go if the links allowed an earlier date. */
  yields?: boolean;
}

export function addTask(draft: Draft, index: number, inherited: Inheritance): void {
  const entry = entryOf(draft, index);
  const arrivals = linkArrivals(draft, index, entry.place);
  if (inherited.junction !== undefined) arrivals.push(outlineArrival(draft, inherited.junction, entry.place));

  const dates = datesOn(draft, entry, inherited, arrivals);
  const pin = pinOn(draft, entry, demandedStart(entry, arrivals, dates));
  if (pin) placeByPin(draft, entry, arrivals, pin);
  else placeByLinks(draft, entry, arrivals, dates);
  addLatestDate(draft, entry);
  draft.activities[entry.place] = entry.activity;

  const approximation = shapeApproximation(draft, entry);
  if (approximation) draft.approximations.set(entry.place, approximation);
}

function entryOf(draft: Draft, index: number): Entry {
  const { project, tasks, shapes } = draft.frame;
  const task = tasks[index];
  const dates = draft.early[index];
  const start = timeOf(draft, dates.start);
  const finish = Math.max(start, timeOf(draft, dates.finish));
  const saving = greatestSaving(project, task, draft.schedule.tasks[index]);
  const { time } = shapes[index][0];
  const saved = time === draft.time ? saving : draft.time.between(time.add(dates.finish, -saving), dates.finish);
  const duration = finish - start;
  const activity = { uid: task.uid, duration, shortest: Math.max(0, duration - saved), earliestStart: 0 };
  return { index, task, place: draft.activityOf[index], activity, start, finish, shortenable: saving > 0 };
}

/** The end that stays where it is whatever the links say. A latest date pins only while it overrules them. */
function pinOn(draft: Draft, { task, start, finish }: Entry, demanded: Seconds): Pin | undefined {
  if (task.manual || task.progress) return { end: 'start' };
  const { type, date } = task.constraint ?? {};
  if (date === undefined || !draft.frame.project.honourConstraints) return undefined;
  if (type === 'MSO' || type === 'MFO') return { end: type === 'MSO' ? 'start' : 'finish' };
  if (type !== 'SNLT' && type !== 'FNLT') return undefined;
  const end = type === 'SNLT' ? 'start' : 'finish';
  const cutsDelay = !!task.levellingDelay && (end === 'start' ? start : finish) >= timeOf(draft, date);
  return demanded > start || cutsDelay ? { end, yields: true } : undefined;
}

/** Links that hold in the normal plan stay, so that the network shows them. The others are overridden, and leave. */
function placeByPin(draft: Draft, entry: Entry, arrivals: Arrival[], { end: pinned, yields }: Pin): void {
  const { activity, start, finish, shortenable, place } = entry;
  const holds = (arrival: Arrival) =>
    reachesFinish(arrival)
      ? normalTime(arrival) <= finish && !(shortenable && pinned === 'start')
      : normalTime(arrival) <= start;
  for (const arrival of arrivals) if (holds(arrival)) draft.relations.push(arrival.relation);

  activity.earliestStart = pinned === 'start' ? start : looseStart(draft, start);
  if (pinned === 'finish') activity.earliestFinish = finish;
  draft.datedBy.set(place, entry.index);

  const mayComeFree = yields === true && (shortenable || arrivals.some(({ source }) => source.moves));
  if (mayComeFree) draft.approximations.set(place, 'overridden');
  const soonestFinish = pinned === 'start' ? start + activity.shortest : finish;
  draft.ends[place] = {
    start: { time: start, soonest: start, moves: mayComeFree || (shortenable && pinned === 'finish') },
    finish: { time: finish, soonest: soonestFinish, moves: mayComeFree || (shortenable && pinned === 'start') },
  };
}

function placeByLinks(draft: Draft, entry: Entry, arrivals: Arrival[], dates: Bounds): void {
  const { activity, place, shortenable } = entry;
  const [startBound, finishBound] = dates;
  addWait(entry, arrivals, dates);
  admit(draft, arrivals);

  const start: End = { time: entry.start, soonest: -Infinity, moves: shortenable && finishBound.time > -Infinity };
  let soonestFinish = -Infinity;
  for (const arrival of arrivals) {
    if (reachesFinish(arrival)) soonestFinish = Math.max(soonestFinish, soonestTime(arrival));
    else start.soonest = Math.max(start.soonest, soonestTime(arrival));
    start.moves ||= arrival.source.moves || !!arrival.approximation || (shortenable && reachesFinish(arrival));
  }

  // A date that the links always keep stays out of the model, so that it never makes the grain finer.
  if (finishBound.time > Math.max(soonestFinish, start.soonest + activity.shortest)) {
    activity.earliestFinish = soonestFinish = finishBound.time;
    draft.datedBy.set(place, entry.index);
  }
  start.soonest = Math.max(start.soonest, soonestFinish - activity.duration);
  const isDated = startBound.time > start.soonest;
  activity.earliestStart = isDated ? startBound.time : looseStart(draft, start.soonest);
  if (isDated && startBound.task !== undefined) draft.datedBy.set(place, startBound.task);
  if (isDated) start.soonest = startBound.time;

  const soonest = Math.max(soonestFinish, start.soonest + activity.shortest);
  draft.ends[place] = { start, finish: { time: entry.finish, soonest, moves: start.moves || shortenable } };
}

/** The earliest start and the earliest finish that dates allow. */
function datesOn(draft: Draft, { task, index }: Entry, inherited: Inheritance, arrivals: Arrival[]): Bounds {
  const { type, date } = task.constraint ?? {};
  const { floor, manualStart } = inherited;
  const own = date === undefined ? UNBOUND : { time: timeOf(draft, date), task: index };
  const start = type === 'SNET' || type === 'MSO' ? own : UNBOUND;
  const finish = type === 'FNET' || type === 'MFO' ? own : UNBOUND;

  const isUnplaced = arrivals.length === 0 && start === UNBOUND && finish === UNBOUND;
  const keepsOrigin =
    isUnplaced || (manualStart && date === undefined) || arrivals.some(({ relation }) => relation.type === 'FF');
  const origin = keepsOrigin ? (manualStart ?? PROJECT_START) : UNBOUND;
  return [{ ...later(later(floor, origin), start) }, { ...finish }];
}

/**
 * A task may start later than links and dates demand. A levelling delay follows whichever of them comes last, so it
 * lengthens them all; a wait for the task's own calendar lengthens only those that drive it now.
 */
function addWait(entry: Entry, arrivals: Arrival[], dates: Bounds): void {
  const { task, activity } = entry;
  const [startBound, finishBound] = dates;
  const demanded = demandedStart(entry, arrivals, dates);
  const wait = entry.start - demanded;
  if (wait === 0) return;
  const waits = (time: Seconds) => time === demanded || task.levellingDelay !== undefined;
  for (const arrival of arrivals) if (waits(startBy(arrival, activity))) arrival.relation.lag += wait;
  if (waits(startBound.time)) startBound.time += wait;
  if (waits(finishBound.time - activity.duration)) finishBound.time += wait;
}

function demandedStart({ activity }: Entry, arrivals: Arrival[], [start, finish]: Bounds): Seconds {
  let demanded = Math.max(start.time, finish.time - activity.duration);
  for (const arrival of arrivals) demanded = Math.max(demanded, startBy(arrival, activity));
  return demanded;
}

function startBy(arrival: Arrival, { duration }: Activity): Seconds {
  return normalTime(arrival) - (reachesFinish(arrival) ? duration : 0);
}

function addLatestDate(draft: Draft, { task, activity, start, finish }: Entry): void {
  const { type, date } = task.constraint ?? {};
  if (date === undefined || task.manual || task.progress) return;
  const time = timeOf(draft, date);
  if ((type === 'SNLT' || type === 'MSO') && start <= time) activity.latestStart = time;
  if ((type === 'FNLT' || type === 'MFO') && finish <= time) activity.latestFinish = time;
}

/** A task that can neither move nor shrink is a constant, and so exact whatever its shape. */
function shapeApproximation(draft: Draft, entry: Entry): Approximation | undefined {
  const { task, shortenable, activity } = entry;
  const shape = draft.frame.shapes[entry.index];
  const moves = mayChangeDate(draft, draft.ends[entry.place].start);
  if (!moves && !shortenable) return undefined;
  if (moves && task.levellingDelay) return 'levelling';
  if (isInstant(shape)) return undefined;
  if (task.duration.elapsed) return 'elapsed';
  if (shape.some(({ time }) => time !== draft.time)) return 'calendar';
  if (!shortenable) return undefined;
  if (shape.length > 1 || shape[0].delay > 0 || shape[0].length !== task.duration.seconds) return 'split';
  if (activity.duration === task.duration.seconds) return undefined;
  // The pause before a started task resumes stays for as long as any work remains.
  const remaining = task.duration.seconds - (task.progress?.actualDuration ?? 0);
  return task.manual || activity.duration - activity.shortest === remaining ? 'split' : undefined;
}
