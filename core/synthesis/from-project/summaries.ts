import type { Moment, Seconds } from '../../calendar/time.ts';
import { leavesStart } from '../../schedule/rules/link-order.ts';
import { type Draft, type End, looseStart, timeOf } from './draft.ts';
import { type Arrival, admit, linkArrivals, normalTime, outlineArrival, soonestTime } from './links.ts';

/** An earliest time, and the task that states it. */
export interface Bound {
  time: Seconds;
  task?: number;
}

export const UNBOUND: Bound = { time: -Infinity };
export const PROJECT_START: Bound = { time: 0 };
export const later = (one: Bound, other: Bound) => (other.time > one.time ? other : one);

/** What the summaries above a task demand of it. */
export interface Inheritance {
  /** The junction that gathers their links. */
  junction?: number;
  /** No start is earlier than this. */
  floor: Bound;
  /** The start of the manual summary among them. */
  manualStart?: Bound;
}

/** Makes a junction of the summary's start if links lead into it. */
export function openSummary(draft: Draft, index: number, inherited: Inheritance): Inheritance {
  const { manual, constraint } = draft.frame.tasks[index];
  if (manual) return { floor: UNBOUND, manualStart: { time: timeOf(draft, manual.start), task: index } };

  const date = constraint?.type === 'SNET' ? constraint.date : undefined;
  const floor =
    date === undefined ? inherited.floor : later(inherited.floor, { time: timeOf(draft, date), task: index });
  if (draft.frame.into[index].length === 0) return { ...inherited, floor };

  const junction = draft.activities.length;
  const links = linkArrivals(draft, index, junction);
  if (inherited.junction !== undefined) links.push(outlineArrival(draft, inherited.junction, junction));
  // A link that none of the summary's tasks obeys is overridden.
  const lastStart = timeOf(draft, lastStartUnder(draft, index));
  const obeyed = links.filter((arrival) => normalTime(arrival) <= lastStart);
  if (obeyed.length === 0) return { ...inherited, junction: undefined, floor };
  addJunction(draft, index, 'start', obeyed);
  return { ...inherited, junction, floor };
}

function lastStartUnder({ frame, early, schedule }: Draft, summary: number): Moment {
  let last: Moment | undefined;
  for (let index = summary + 1; index < frame.outline.end[summary]; index++) {
    if (!frame.tasks[index].inactive) last = Math.max(last ?? -Infinity, early[index].start);
  }
  return last ?? schedule.start;
}

/** Makes a junction of the summary's finish if anything depends on it. */
export function closeSummary(draft: Draft, index: number): void {
  const { tasks, outOf, project } = draft.frame;
  const summary = tasks[index];
  if (summary.inactive) return;
  const junction = draft.activities.length;
  const isWanted = summary.uid === project.terms.milestone || outOf[index].some(({ link }) => !leavesStart(link));

  if (summary.manual || !hasActiveChild(draft, index)) {
    addFixedJunction(draft, index);
    // It has the dates of its inactive tasks, which follow their links and are not in the model.
    if (!summary.manual) draft.approximations.set(junction, 'inactive-tasks');
  } else if (isWanted) {
    const closers = closersOf(draft, index).map((activity) => outlineArrival(draft, activity, junction));
    addJunction(draft, index, 'finish', closers);
  } else {
    return;
  }
  draft.activityOf[index] = junction;
}

function hasActiveChild({ frame, activityOf }: Draft, summary: number): boolean {
  for (let index = summary + 1; index < frame.outline.end[summary]; index++) if (activityOf[index] >= 0) return true;
  return false;
}

/** The activities under a summary, where a junction stands for all that is under its own summary. */
function closersOf({ frame, activityOf }: Draft, summary: number): number[] {
  const closers: number[] = [];
  for (let index = summary + 1; index < frame.outline.end[summary]; ) {
    if (activityOf[index] >= 0) closers.push(activityOf[index]);
    index = activityOf[index] >= 0 ? frame.outline.end[index] : index + 1;
  }
  return closers;
}

function addJunction(draft: Draft, index: number, junction: 'start' | 'finish', arrivals: Arrival[]): void {
  const end: End = { time: -Infinity, soonest: -Infinity, moves: false };
  for (const arrival of arrivals) {
    end.time = Math.max(end.time, normalTime(arrival));
    end.soonest = Math.max(end.soonest, soonestTime(arrival));
    end.moves ||= arrival.source.moves || arrival.approximation !== undefined;
  }
  admit(draft, arrivals);
  addInstant(draft, index, junction, end, looseStart(draft, end.soonest));
}

/** A manually scheduled summary keeps its finish whatever its tasks do. */
function addFixedJunction(draft: Draft, index: number): void {
  const time = timeOf(draft, draft.early[index].finish);
  draft.datedBy.set(draft.activities.length, index);
  addInstant(draft, index, 'finish', { time, soonest: time, moves: false }, time);
}

function addInstant(draft: Draft, index: number, junction: 'start' | 'finish', end: End, earliestStart: number): void {
  draft.activities.push({ uid: draft.frame.tasks[index].uid, junction, duration: 0, shortest: 0, earliestStart });
  draft.ends.push({ start: end, finish: end });
  draft.taskOf.push(index);
}
