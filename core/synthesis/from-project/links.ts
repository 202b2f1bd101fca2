import type { Seconds } from '../../calendar/time.ts';
import { ROUND_THE_CLOCK } from '../../project/working-time.ts';
import { boundFrom } from '../../schedule/passes/links.ts';
import { type LinkRule, linkTypeOf } from '../../schedule/rules/rules.ts';
import type { Relation } from '../network/precedence.ts';
import { type Approximation, type Draft, type EndTimes, mayChangeDate, timeOf } from './draft.ts';

/** A relation into the activity that is being added, and the end that it leaves. */
export interface Arrival {
  relation: Relation;
  source: EndTimes;
  approximation?: Approximation;
}

export const reachesFinish = ({ relation }: Arrival) => relation.type[1] === 'F';
export const normalTime = ({ relation, source }: Arrival): Seconds => source.normal + relation.lag;
export const soonestTime = ({ relation, source }: Arrival): Seconds => source.soonest + relation.lag;

export function outlineArrival(draft: Draft, from: number, to: number): Arrival {
  return { relation: { from, to, type: 'FS', lag: 0, outline: true }, source: draft.ends[from].finish };
}

/** The links into task `index`, as relations into activity `to`, with their lags in project working time. */
export function linkArrivals(draft: Draft, index: number, to: number): Arrival[] {
  const arrivals: Arrival[] = [];
  for (const link of draft.rules.into[index]) {
    if (!draft.rules.tasks[link.from].active) continue;
    const fromSummaryStart = link.fromEnd === 'start' && draft.rules.outline.isSummary(link.from);
    arrivals.push(fromSummaryStart ? summaryStartArrival(draft, link, to) : arrivalOf(draft, link, to));
  }
  return arrivals;
}

function arrivalOf(draft: Draft, link: LinkRule, to: number, from = draft.activityOf[link.from]): Arrival {
  const type = linkTypeOf(link);
  const source = draft.ends[from][link.fromEnd];
  if (!link.lag && draft.taskOf[from] === link.from && !draft.activities[from].junction) {
    return { relation: { from, to, type, lag: 0 }, source };
  }
  const bound = timeOf(draft, boundFrom(draft.rules, draft.early, link));
  const relation = { from, to, type, lag: bound - source.normal };
  return { relation, source, approximation: lagApproximation(draft, link, source) };
}

function lagApproximation(draft: Draft, { from, lag }: LinkRule, source: EndTimes): Approximation | undefined {
  if (!lag) return undefined;
  if (lag.unit === 'percent' && lag.amount !== 0 && mayChangeLength(draft, from)) return 'percent-lag';
  if (!mayChangeDate(draft, source) || (lag.unit === 'seconds' && lag.amount === 0)) return undefined;
  if (lag.time === ROUND_THE_CLOCK) return 'elapsed';
  return lag.time === draft.rules.time ? undefined : 'calendar';
}

function mayChangeLength({ rules, activities, activityOf, approximations }: Draft, index: number): boolean {
  if (rules.outline.isSummary(index)) return !rules.tasks[index].fixed;
  const activity = activityOf[index];
  return activities[activity].shortest < activities[activity].duration || approximations.has(activity);
}

/**
 * A summary starts with the first of its tasks, and a least of several times is no difference of two.
 * The relation leaves the task that is first in the normal plan, which is exact where no other can overtake it.
 */
function summaryStartArrival(draft: Draft, link: LinkRule, to: number): Arrival {
  const candidates = possibleFirstTasks(draft, link.from);
  const startOf = (index: number) => draft.early[index].start;
  const first = candidates.reduce((best, index) => (startOf(index) < startOf(best) ? index : best));
  const arrival = arrivalOf(draft, link, to, draft.activityOf[first]);
  arrival.relation.outline = true;
  if (candidates.length > 1 && candidates.some((index) => draft.ends[draft.activityOf[index]].start.moves)) {
    arrival.approximation = 'summary-start';
  }
  return arrival;
}

/** The tasks of a summary that might start it: those that do not wait for another of its tasks. */
function possibleFirstTasks({ rules, activityOf, datedBy }: Draft, summary: number): number[] {
  const { tasks, outline, into } = rules;
  const standsAlone = (index: number) => !outline.isSummary(index) || datedBy.has(activityOf[index]);
  if (standsAlone(summary)) return [summary];
  const holdsBack = ({ from, toEnd, lag }: LinkRule) =>
    from > summary && from < outline.end[summary] && toEnd === 'start' && (lag?.amount ?? 0) >= 0;
  const candidates: number[] = [];
  for (let index = summary + 1; index < outline.end[summary]; ) {
    const { fixed, constrained } = tasks[index];
    const follows = !outline.isSummary(index) && !fixed && !constrained && into[index].some(holdsBack);
    if (standsAlone(index) && !follows && activityOf[index] >= 0) candidates.push(index);
    index = standsAlone(index) ? outline.end[index] : index + 1;
  }
  return candidates;
}

/** Adds the relations to the draft, and notes where one is only approximate. */
export function addRelations(draft: Draft, arrivals: readonly Arrival[]): void {
  for (const { relation, approximation } of arrivals) {
    draft.relations.push(relation);
    if (approximation) draft.approximations.set(relation.to, approximation);
  }
}
