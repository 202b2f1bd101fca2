import {
  type Calendar,
  type CalendarException,
  type DayRange,
  OFFICE_HOURS,
  type Week,
  type WorkPeriod,
} from '../../../calendar/calendar.ts';
import { DAY, startOfDay } from '../../../calendar/time.ts';
import { Refusal } from '../../../language/notices/notices.ts';
import { EXCEPTION_DAY, NO_CALENDAR } from '../units.ts';
import { FIRST_MOMENT, LAST_MOMENT, type ParsedElement } from './element.ts';
import { occurrencesOf, precedenceOf } from './recurrence.ts';

/** Over all calendars, with every occurrence of a recurring exception counted. */
export const MOST_EXCEPTIONS = 200_000;

/** `room` is how many exceptions the file may still have. */
export function readCalendar(element: ParsedElement, room: number): Calendar {
  const uid = element.text('UID') ?? '';
  const base = element.text('BaseCalendarUID') ?? NO_CALENDAR;
  const workWeeks = element.items('WorkWeeks', 'WorkWeek').flatMap((workWeek) => {
    const range = rangeOf(workWeek);
    return range ? [{ ...range, week: weekOf(workWeek) }] : [];
  });
  return {
    uid,
    name: element.text('Name') ?? uid,
    ...(base !== NO_CALENDAR && base !== uid && { base }),
    week: weekOf(element),
    exceptions: exceptionsOf(element, workWeeks, room),
    workWeeks,
  };
}

function weekDaysOf(element: ParsedElement): ParsedElement[] {
  return [...element.items('WeekDays', 'WeekDay'), ...element.all('WeekDay')];
}

function weekOf(element: ParsedElement): Week {
  const week: Week = Array(7).fill(null);
  for (const day of weekDaysOf(element)) {
    const type = Math.round(day.number('DayType', 0, 7) ?? EXCEPTION_DAY);
    if (type !== EXCEPTION_DAY) week[type - 1] = shiftsOf(day);
  }
  return week;
}

/** A ToTime of 00:00 is the end of the day. A shift that runs past midnight gives the day both of its ends. */
function shiftsOf(day: ParsedElement): WorkPeriod[] {
  const shifts = day.items('WorkingTimes', 'WorkingTime').flatMap((time): WorkPeriod[] => {
    const [from, to] = [time.timeOfDay('FromTime'), time.timeOfDay('ToTime')];
    if (from === undefined || to === undefined) return [];
    if (to === 0 || to >= from) return [{ from, to: to || DAY }];
    return [
      { from: 0, to },
      { from, to: DAY },
    ];
  });
  if (!(day.flag('DayWorking') ?? shifts.length > 0)) return [];
  return shifts.length > 0 ? shifts.filter(({ from, to }) => from < to) : OFFICE_HOURS;
}

function rangeOf(element: ParsedElement): DayRange | undefined {
  const [period] = element.all('TimePeriod');
  const from = period?.anyMoment('FromDate');
  if (from === undefined) return undefined;
  const first = startOfDay(Math.max(from, FIRST_MOMENT));
  const last = startOfDay(Math.min(period.anyMoment('ToDate') ?? from, LAST_MOMENT));
  return first <= last ? { first, last } : undefined;
}

/** Newer files repeat their exceptions and work weeks in the form of MS Project 2003. Such repeats are passed over. */
function exceptionsOf(calendar: ParsedElement, workWeeks: readonly DayRange[], room: number): CalendarException[] {
  const stated: CalendarException[] = [];
  const periods = [...workWeeks];
  for (const element of calendar.items('Exceptions', 'Exception').sort((a, b) => precedenceOf(a) - precedenceOf(b))) {
    const range = rangeOf(element);
    if (!range) continue;
    const [name, shifts] = [element.text('Name'), shiftsOf(element)];
    periods.push(range);
    for (const days of occurrencesOf(element, range)) stated.push({ ...days, ...(name && { name }), shifts });
    if (stated.length > room)
      throw new Refusal('xml-too-many-exceptions', { line: `${calendar.line}`, most: MOST_EXCEPTIONS });
  }

  const isRepeated = ({ first, last }: DayRange) =>
    periods.some((period) => period.first <= first && last <= period.last);
  const oldForm = weekDaysOf(calendar).flatMap((day) => {
    const range = (day.number('DayType') ?? EXCEPTION_DAY) === EXCEPTION_DAY ? rangeOf(day) : undefined;
    return range && !isRepeated(range) ? [{ ...range, shifts: shiftsOf(day) }] : [];
  });
  return [...oldForm, ...stated];
}
