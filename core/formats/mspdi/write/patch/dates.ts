/** The elements that repeat a task's dates and duration, or follow from them. */

import { formatMoment, type Seconds } from '../../../../calendar/time.ts';
import { isSame } from '../../../../project/same.ts';
import type { Dates } from '../../../../project/task.ts';
import { ROUND_THE_CLOCK, type WorkingTime } from '../../../../project/working-time.ts';
import { formatDuration, percentOf, rounded, TENTH } from '../../units.ts';
import type { XmlElement } from '../document/element.ts';
import { type DatedTaskRow, hasNewDates, type TaskRow } from './snapshot.ts';

const PERCENT_COMPLETE = '11';

export function patchDates(
  element: XmlElement,
  before: TaskRow | undefined,
  after: DatedTaskRow,
  time: WorkingTime,
): void {
  const { task, dates } = after;
  if (hasNewDates(before, after)) {
    writeEarlyDates(element, dates, time);
    writeDates(element, dates);
    writeDateVariances(element, dates, time);
    element.update({ ManualStart: formatMoment(dates.start), ManualFinish: formatMoment(dates.finish) });
    // What the planner typed on a manual task, in the planner's language. MS Project shows the dates without it.
    element.set({ StartText: undefined, FinishText: undefined, DurationText: undefined });
  }
  if (after.isSummary) {
    // Some programs do not roll progress up: their summaries stay unstarted.
    const done = before?.isSummary && before.done > 0 && element.seconds('ActualDuration') === 0 ? 0 : after.done;
    if (hasNewDates(before, after) || before?.done !== after.done) writeSummaryDuration(element, dates.duration, done);
  } else if (!before || before.isSummary || before.task.duration.seconds !== task.duration.seconds) {
    writeDuration(element, after);
  }
  if (!isSame(before?.dates, dates)) writeSlack(element, after, time);
}

/** For a task, an assignment or a resource. */
export function writeDates(element: XmlElement, { start, finish }: Dates): void {
  // Older files mark work that has not begun by stopping and resuming it at its start.
  for (const name of ['Stop', 'Resume']) {
    if (element.text(name) === element.text('Start')) element.update({ [name]: formatMoment(start) });
  }
  element.update({ Start: formatMoment(start), Finish: formatMoment(finish) });
}

export function writeDateVariances(element: XmlElement, { start, finish }: Dates, time: WorkingTime): void {
  const baseline = element.all('Baseline').find((each) => each.number('Number') === 0);
  const [from, to] = baseline ? [baseline.moment('Start'), baseline.moment('Finish')] : [];
  // MS Project fills an unset baseline with one date, its earliest.
  if (from === undefined || to === undefined || formatMoment(to).startsWith('1984-01-01')) return;
  element.update({
    StartVariance: tenths(time.between(from, start)),
    FinishVariance: tenths(time.between(to, finish)),
  });
}

/** A task that waits, for levelling or as late as possible, has early dates before its own: they keep that distance. */
function writeEarlyDates(element: XmlElement, { start, finish }: Dates, time: WorkingTime): void {
  const [stored, early] = [element.moment('Start'), element.moment('EarlyStart')];
  const wait = stored === undefined || early === undefined ? 0 : Math.max(0, time.between(early, stored));
  const waitsToFinish = wait > 0 && element.text('EarlyFinish') !== element.text('Finish');
  element.update({
    EarlyStart: formatMoment(wait > 0 ? time.nextStart(time.add(start, -wait)) : start),
    EarlyFinish: formatMoment(waitsToFinish ? time.previousFinish(time.add(finish, -wait)) : finish),
  });
}

function writeDuration(element: XmlElement, { task, done }: DatedTaskRow): void {
  const { seconds } = task.duration;
  const actual = task.progress?.actualDuration ?? 0;
  scalePercentBlocks(element, seconds > 0 ? element.seconds('Duration') / seconds : 1);
  element.set({ Duration: formatDuration(seconds), RemainingDuration: formatDuration(seconds - actual) });
  element.update({
    ManualDuration: formatDuration(seconds),
    ActualDuration: formatDuration(actual),
    PercentComplete: percentOf(done),
  });
}

/** Progress by day is stored as a share of the whole duration. */
function scalePercentBlocks(element: XmlElement, scale: number): void {
  for (const block of element.all('TimephasedData')) {
    const share = block.text('Type') === PERCENT_COMPLETE ? block.number('Value') : 0;
    if (share > 0 && share <= 100) block.update({ Value: rounded(share * scale) });
  }
}

function writeSummaryDuration(element: XmlElement, duration: Seconds, done: number): void {
  const actual = Math.min(duration, Math.round((duration * done) / TENTH) * TENTH);
  if (actual > 0) element.set({ ActualDuration: formatDuration(actual), PercentComplete: percentOf(done) });
  element.update({
    Duration: formatDuration(duration),
    ManualDuration: formatDuration(duration),
    ActualDuration: formatDuration(actual),
    RemainingDuration: formatDuration(duration - actual),
    PercentComplete: percentOf(done),
  });
}

/** The slack of an elapsed task is stored in elapsed time. */
function writeSlack(element: XmlElement, { task, dates, isSummary }: DatedTaskRow, time: WorkingTime): void {
  const isElapsed = task.duration.elapsed && !isSummary;
  const clock = isElapsed ? ROUND_THE_CLOCK : time;
  const startSlack = clock.between(dates.start, dates.lateStart);
  const finishSlack = clock.between(dates.finish, dates.lateFinish);
  const { freeSlack, totalSlack } = dates;
  element.update({
    Critical: Number(dates.critical),
    LateStart: formatMoment(dates.lateStart),
    LateFinish: formatMoment(dates.lateFinish),
    FreeSlack: tenths(isElapsed && freeSlack > 0 ? time.add(dates.finish, freeSlack) - dates.finish : freeSlack),
    TotalSlack: tenths(isElapsed ? finishSlack : totalSlack),
    StartSlack: tenths(startSlack),
    FinishSlack: tenths(finishSlack),
  });
}

function tenths(seconds: Seconds): number {
  return Math.round(seconds / TENTH) + 0;
}
