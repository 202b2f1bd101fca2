import type { Seconds } from '../../calendar/time.ts';
import { boundFrom } from '../../schedule/passes/frame.ts';
import { leavesStart, reachesStart, type Tie } from '../../schedule/rules/link-order.ts';
import type { Relation } from '../network/precedence.ts';
import { type Approximation, type Draft, type End, mayChangeDate, timeOf } from './draft.ts';

/** A relation into the activity that is being added, and the end that it leaves. */
export interface Arrival {
  relation: Relation;
  source: End;
  approximation?: Approximation;
}

export const reachesFinish = ({ relation }: Arrival) => relation.type[1] === 'F';
export const normalTime = ({ relation, source }: Arrival): Seconds => source.time + relation.lag;
export const soonestTime = ({ relation, source }: Arrival): Seconds => source.soonest + relation.lag;

export function outlineArrival(draft: Draft, from: number, to: number): Arrival {
  return { relation: { from, to, type: 'FS', lag: 0, outline: true }, source: draft.ends[from].finish };
}

/** The links into task `index`, as relations into activity `to`, with their lags in project working time. */
export function linkArrivals(draft: Draft, index: number, to: number): Arrival[] {
  const arrivals: Arrival[] = [];
  for (const tie of draft.frame.into[index]) {
    if (draft.frame.tasks[tie.from].inactive) continue;
    const fromSummaryStart = leavesStart(tie.link) && draft.frame.outline.isSummary(tie.from);
    arrivals.push(fromSummaryStart ? summaryStartArrival(draft, tie, to) : arrivalOf(draft, tie, to));
  }
  return arrivals;
}

function arrivalOf(draft: Draft, tie: Tie, to: number, from = draft.activityOf[tie.from]): Arrival {
  const { type, lag } = tie.link;
  const source = leavesStart(tie.link) ? draft.ends[from].start : draft.ends[from].finish;
  if (!lag && draft.taskOf[from] === tie.from && !draft.activities[from].junction) {
    return { relation: { from, to, type, lag: 0 }, source };
  }
  const bound = timeOf(draft, boundFrom(draft.frame, draft.early, tie));
  const relation = { from, to, type, lag: bound - source.time };
  return { relation, source, approximation: lagApproximation(draft, tie, source) };
}

function lagApproximation(draft: Draft, tie: Tie, source: End): Approximation | undefined {
  const { lag } = tie.link;
  if (!lag) return undefined;
  if ('percent' in lag && lag.percent !== 0 && mayChangeLength(draft, tie.from)) return 'percent-lag';
  if (!mayChangeDate(draft, source) || ('seconds' in lag && lag.seconds === 0)) return undefined;
  if (lag.elapsed) return 'elapsed';
  return draft.frame.ownTimes[tie.to] === draft.time ? undefined : 'calendar';
}

function mayChangeLength({ frame, activities, activityOf, approximations }: Draft, index: number): boolean {
  if (frame.outline.isSummary(index)) return !frame.tasks[index].manual;
  const activity = activityOf[index];
  return activities[activity].shortest < activities[activity].duration || approximations.has(activity);
}

/**
 * A summary starts with the first of its tasks, and a least of several times is no difference of two.
 * The relation leaves the task that is first in the normal plan, which is exact where no other can overtake it.
 */
function summaryStartArrival(draft: Draft, tie: Tie, to: number): Arrival {
  const openers = openersOf(draft, tie.from);
  const startOf = (index: number) => draft.early[index].start;
  const first = openers.reduce((best, index) => (startOf(index) < startOf(best) ? index : best));
  const arrival = arrivalOf(draft, tie, to, draft.activityOf[first]);
  arrival.relation.outline = true;
  if (openers.length > 1 && openers.some((index) => draft.ends[draft.activityOf[index]].start.moves)) {
    arrival.approximation = 'summary-start';
  }
  return arrival;
}

/** The tasks of a summary that might start it: those that do not wait for another of its tasks. */
function openersOf({ frame, activityOf, datedBy }: Draft, summary: number): number[] {
  const { tasks, outline, into } = frame;
  const standsAlone = (index: number) => !outline.isSummary(index) || datedBy.has(activityOf[index]);
  if (standsAlone(summary)) return [summary];
  const holdsBack = ({ from, link }: Tie) => {
    const lag = link.lag && ('percent' in link.lag ? link.lag.percent : link.lag.seconds);
    return from > summary && from < outline.end[summary] && reachesStart(link) && (lag ?? 0) >= 0;
  };
  const openers: number[] = [];
  for (let index = summary + 1; index < outline.end[summary]; ) {
    const { manual, progress, constraint } = tasks[index];
    const follows = !outline.isSummary(index) && !manual && !progress && !constraint && into[index].some(holdsBack);
    if (standsAlone(index) && !follows && activityOf[index] >= 0) openers.push(index);
    index = standsAlone(index) ? outline.end[index] : index + 1;
  }
  return openers;
}

/** Adds the relations to the draft. */
export function admit(draft: Draft, arrivals: readonly Arrival[]): void {
  for (const { relation, approximation } of arrivals) {
    draft.relations.push(relation);
    if (approximation) draft.approximations.set(relation.to, approximation);
  }
}
