import type { Moment } from '../../calendar/time.ts';
import { type Draft, type EndTimes, looseStart, timeOf } from './draft.ts';
import { type Arrival, addRelations, linkArrivals, normalTime, outlineArrival, soonestTime } from './links.ts';

/**
 * Makes a junction of the summary's start if links lead into it.
 * Gives the junction that the summary's tasks follow, if there is one; `inherited` is that of the summary above.
 */
export function openSummary(draft: Draft, index: number, inherited?: number): number | undefined {
  if (draft.rules.tasks[index].fixed) return undefined;
  if (draft.rules.into[index].length === 0) return inherited;

  const junction = draft.activities.length;
  const links = linkArrivals(draft, index, junction);
  if (inherited !== undefined) links.push(outlineArrival(draft, inherited, junction));
  // A link that none of the summary's tasks obeys is overridden.
  const lastStart = timeOf(draft, lastStartUnder(draft, index));
  const obeyed = links.filter((arrival) => normalTime(arrival) <= lastStart);
  if (obeyed.length === 0) return undefined;
  addJunction(draft, index, 'start', obeyed);
  return junction;
}

function lastStartUnder({ rules, early, schedule }: Draft, summary: number): Moment {
  let last: Moment | undefined;
  for (let index = summary + 1; index < rules.outline.end[summary]; index++) {
    if (rules.tasks[index].active) last = Math.max(last ?? -Infinity, early[index].start);
  }
  return last ?? schedule.start;
}

/** Makes a junction of the summary's finish if anything depends on it. */
export function closeSummary(draft: Draft, index: number): void {
  const { project, rules } = draft;
  const { active, fixed } = rules.tasks[index];
  if (!active) return;
  const junction = draft.activities.length;
  const isWanted =
    project.tasks[index].uid === project.terms.milestone ||
    rules.outOf[index].some((link) => link.fromEnd === 'finish');
  const hasActivity = draft.activityOf.subarray(index + 1, rules.outline.end[index]).some((activity) => activity >= 0);

  if (fixed || !hasActivity) {
    addFixedJunction(draft, index);
    // It has the dates of its inactive tasks, which follow their links and are not in the model.
    if (!fixed) draft.approximations.set(junction, 'inactive-tasks');
  } else if (isWanted) {
    const finishes = activitiesUnder(draft, index).map((activity) => outlineArrival(draft, activity, junction));
    addJunction(draft, index, 'finish', finishes);
  } else {
    return;
  }
  draft.activityOf[index] = junction;
}

/** The activities under a summary, where a junction stands for all that is under its own summary. */
function activitiesUnder({ rules, activityOf }: Draft, summary: number): number[] {
  const finishes: number[] = [];
  for (let index = summary + 1; index < rules.outline.end[summary]; ) {
    if (activityOf[index] >= 0) finishes.push(activityOf[index]);
    index = activityOf[index] >= 0 ? rules.outline.end[index] : index + 1;
  }
  return finishes;
}

function addJunction(draft: Draft, index: number, junction: 'start' | 'finish', arrivals: Arrival[]): void {
  const end: EndTimes = { normal: -Infinity, soonest: -Infinity, moves: false };
  for (const arrival of arrivals) {
    end.normal = Math.max(end.normal, normalTime(arrival));
    end.soonest = Math.max(end.soonest, soonestTime(arrival));
    end.moves ||= arrival.source.moves || arrival.approximation !== undefined;
  }
  addRelations(draft, arrivals);
  addInstant(draft, index, junction, end, looseStart(draft, end.soonest));
}

/** The finish of a summary that stays where it is whatever a plan does. */
function addFixedJunction(draft: Draft, index: number): void {
  const time = timeOf(draft, draft.early[index].finish);
  draft.datedBy.set(draft.activities.length, index);
  addInstant(draft, index, 'finish', { normal: time, soonest: time, moves: false }, time);
}

function addInstant(
  draft: Draft,
  index: number,
  junction: 'start' | 'finish',
  end: EndTimes,
  earliestStart: number,
): void {
  draft.activities.push({ uid: draft.project.tasks[index].uid, junction, duration: 0, shortest: 0, earliestStart });
  draft.ends.push({ start: end, finish: end });
  draft.taskOf.push(index);
}
