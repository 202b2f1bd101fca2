/**
 * Flattens a calendar, with its bases, work weeks and exceptions, into periods that each repeat one week.
 * Precedence on a day, highest first: own exception, base exception, own work week, own week, then the base's.
 * Cost: O(e log e) for e exceptions that do not overlap.
 */
import type { Calendar, DayRange, Week, WorkPeriod } from './calendar.ts';
import { DAY, type Moment } from './time.ts';

/** Lasts from the midnight `from` until the next period begins. The first period has no beginning. */
export interface Period {
  from: Moment;
  /** Seven days, Sunday first, each with its shifts in order and apart. */
  week: WorkPeriod[][];
}

const WEEKDAYS = [0, 1, 2, 3, 4, 5, 6];

/** `lineage` is a calendar followed by its base, and so on. */
export function periodsOf(lineage: readonly Calendar[]): Period[] {
  const baseFirst = [...lineage].reverse();
  const exceptions = baseFirst.flatMap((calendar) => calendar.exceptions);
  const ranges: DayRange[] = [...exceptions, ...baseFirst.flatMap((calendar) => calendar.workWeeks)];
  const starts = inOrder([-Infinity, ...ranges.flatMap((range) => [range.first, range.last + DAY])]);
  const exceptionAt = coveringRanges(starts, exceptions);
  const workWeekAt = lineage.map((calendar) => coveringRanges(starts, calendar.workWeeks));

  return starts.map((from, index) => {
    const exception = exceptionAt[index];
    if (exception) return { from, week: Array<WorkPeriod[]>(7).fill(mergedShifts(exception.shifts)) };
    const weeks = lineage.flatMap((calendar, depth): Week[] => [workWeekAt[depth][index]?.week ?? [], calendar.week]);
    return { from, week: WEEKDAYS.map((day) => mergedShifts(weeks.find((week) => week[day])?.[day] ?? [])) };
  });
}

/** The time that is working time in both. */
export function commonPeriods(left: readonly Period[], right: readonly Period[]): Period[] {
  let [inLeft, inRight] = [0, 0];
  return inOrder([...left, ...right].map((period) => period.from)).map((from) => {
    if (left[inLeft + 1]?.from === from) inLeft++;
    if (right[inRight + 1]?.from === from) inRight++;
    return { from, week: WEEKDAYS.map((day) => commonShifts(left[inLeft].week[day], right[inRight].week[day])) };
  });
}

function commonShifts(left: WorkPeriod[], right: WorkPeriod[]): WorkPeriod[] {
  return left
    .flatMap((one) => right.map((other) => ({ from: Math.max(one.from, other.from), to: Math.min(one.to, other.to) })))
    .filter((shift) => shift.from < shift.to);
}

function inOrder(moments: Moment[]): Moment[] {
  return [...new Set(moments)].sort((a, b) => a - b);
}

/** For each start, the last of `ranges` that covers it. */
function coveringRanges<Range extends DayRange>(starts: Moment[], ranges: readonly Range[]): (Range | undefined)[] {
  const indexOf = new Map(starts.map((start, index) => [start, index]));
  const covering = Array<Range | undefined>(starts.length);
  for (const range of ranges) covering.fill(range, indexOf.get(range.first), indexOf.get(range.last + DAY));
  return covering;
}

/** In order, without empty ones, and with those that touch or overlap made one. */
function mergedShifts(shifts: readonly WorkPeriod[]): WorkPeriod[] {
  const merged: WorkPeriod[] = [];
  for (const { from, to } of [...shifts].sort((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else if (from < to) merged.push({ from, to });
  }
  return merged;
}
