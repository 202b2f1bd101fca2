import type { Calendar, CalendarException, DayRange, WorkPeriod } from '../../../../calendar/calendar.ts';
import { DAY, formatMoment, MINUTE, type Moment, startOfDay } from '../../../../calendar/time.ts';
import type { Project } from '../../../../project/project.ts';
import { isSame } from '../../../../project/same.ts';
import { EXCEPTION_DAY, NO_CALENDAR } from '../../units.ts';
import { type Content, highestUid, type XmlElement } from '../document/element.ts';

const DAILY = 1;
/** MS Project refuses a file with a longer name for a calendar or an exception. */
const LONGEST_NAME = 51;

export function calendarContent({ uid, name, base, week, exceptions }: Calendar): Content {
  const apart = withoutOverlaps(exceptions);
  const days = week.flatMap((shifts, day) => (shifts ? [weekDay(day + 1, shifts)] : []));
  return {
    UID: uid,
    Name: name.slice(0, LONGEST_NAME),
    IsBaseCalendar: Number(base === undefined),
    BaseCalendarUID: base ?? NO_CALENDAR,
    WeekDays: { WeekDay: days.concat(apart.map(oldForm)) },
    Exceptions: apart.length > 0 ? { Exception: apart.map(newForm) } : undefined,
  };
}

export function patchCalendars(root: XmlElement, before: Project, after: Project): void {
  const elements = root.items('Calendars', 'Calendar');
  const oldCalendars = new Map(before.calendars.map((calendar) => [calendar.uid, calendar]));
  for (const calendar of after.calendars) {
    const old = oldCalendars.get(calendar.uid);
    if (isSame(old, calendar)) continue;
    const element = elements.find((each) => each.text('UID') === calendar.uid);
    if (old && element) {
      patchWeek(element, old, calendar);
      patchExceptions(element, old.exceptions, calendar.exceptions);
    } else {
      // A file may have no calendar: the reader then assumed the one that has been edited.
      const uid = String(highestUid(root.items('Calendars', 'Calendar')) + 1);
      root.ensure('Calendars').add('Calendar', calendarContent({ ...calendar, uid }));
      if (calendar.uid === after.calendar) root.set({ CalendarUID: uid });
    }
  }
}

function patchWeek(element: XmlElement, old: Calendar, { week }: Calendar): void {
  week.forEach((shifts, day) => {
    if (isSame(old.week[day], shifts)) return;
    const list = element.ensure('WeekDays');
    const stored = list.all('WeekDay').filter((each) => each.number('DayType') === day + 1);
    if (shifts) list.add('WeekDay', weekDay(day + 1, shifts), stored.at(-1));
    for (const each of stored) each.remove();
  });
}

/** Adds and removes single exceptions. Where that would cut into a recurring or a longer one, all are written anew. */
function patchExceptions(element: XmlElement, old: CalendarException[], wanted: CalendarException[]): void {
  const [removed, added] = [without(old, wanted), without(wanted, old)];
  const stored = element
    .items('WeekDays', 'WeekDay')
    .filter((day) => day.number('DayType') === EXCEPTION_DAY)
    .concat(element.items('Exceptions', 'Exception'))
    .map((each) => ({ element: each, ...periodOf(each) }));
  const cutsIn =
    removed.some((gone) => stored.some((each) => overlap(each, gone) && !sameDays(each, gone))) ||
    removed.some((gone) => wanted.some((kept) => sameDays(kept, gone) && !added.includes(kept))) ||
    added.some((fresh) => wanted.some((other) => other !== fresh && overlap(other, fresh)));

  for (const each of stored) if (cutsIn || removed.some((gone) => sameDays(each, gone))) each.element.remove();
  for (const exception of cutsIn ? withoutOverlaps(wanted) : added) {
    element.ensure('WeekDays').add('WeekDay', oldForm(exception));
    element.ensure('Exceptions').add('Exception', newForm(exception));
  }
}

function without(exceptions: CalendarException[], others: CalendarException[]): CalendarException[] {
  const keyOf = ({ first, last, name, shifts }: CalendarException) =>
    JSON.stringify([first, last, name, shifts.map(({ from, to }) => [from, to])]);
  const keys = new Set(others.map(keyOf));
  return exceptions.filter((exception) => !keys.has(keyOf(exception)));
}

const overlap = (one: DayRange, other: DayRange) => one.first <= other.last && other.first <= one.last;
const sameDays = (one: DayRange, other: DayRange) => one.first === other.first && one.last === other.last;

function periodOf(exception: XmlElement): DayRange {
  const period = exception.child('TimePeriod');
  const from = period?.moment('FromDate') ?? Number.NaN;
  return { first: startOfDay(from), last: startOfDay(period?.moment('ToDate') ?? from) };
}

/** MS Project allows a day only one exception. In the project, the later in the list wins. */
function withoutOverlaps(exceptions: readonly CalendarException[]): CalendarException[] {
  const ruling = new Map<Moment, CalendarException>();
  for (const exception of exceptions) {
    for (let day = exception.first; day <= exception.last; day += DAY) ruling.set(day, exception);
  }
  const apart: CalendarException[] = [];
  for (const [day, exception] of [...ruling].sort(([one], [other]) => one - other)) {
    if (ruling.get(day - DAY) === exception) apart[apart.length - 1].last = day;
    else apart.push({ ...exception, first: day, last: day });
  }
  return apart;
}

function weekDay(type: number, shifts: WorkPeriod[], days?: DayRange): Content {
  return {
    DayType: type,
    DayWorking: Number(shifts.length > 0),
    TimePeriod: days && timePeriod(days),
    WorkingTimes: workingTimes(shifts),
  };
}

function oldForm(exception: CalendarException): Content {
  return weekDay(EXCEPTION_DAY, exception.shifts, exception);
}

function newForm(exception: CalendarException): Content {
  return {
    EnteredByOccurrences: 0,
    TimePeriod: timePeriod(exception),
    Occurrences: 1,
    Name: exception.name?.slice(0, LONGEST_NAME),
    Type: DAILY,
    DayWorking: Number(exception.shifts.length > 0),
    WorkingTimes: workingTimes(exception.shifts),
  };
}

function timePeriod({ first, last }: DayRange): Content {
  return { FromDate: formatMoment(first), ToDate: formatMoment(last + DAY - MINUTE) };
}

function workingTimes(shifts: WorkPeriod[]): Content | undefined {
  const times = shifts.map(({ from, to }) => ({ FromTime: timeOfDay(from), ToTime: timeOfDay(to) }));
  return times.length > 0 ? { WorkingTime: times } : undefined;
}

export function timeOfDay(seconds: number): string {
  return formatMoment(seconds).slice(-8);
}
