/** Days off as a planner knows them: a weekend, or a holiday by its name. */

import type { Calendar, CalendarException } from '../../calendar/calendar.ts';
import { DAY, type Moment, weekdayOf } from '../../calendar/time.ts';
import type { NamedDays } from '../../language/figures.ts';
import type { Params } from '../../language/messages.ts';
import type { Project } from '../../project/project.ts';
import type { Task } from '../../project/task.ts';
import { workingTimeOf } from '../../project/working-time.ts';
import { resourceOf } from '../../schedule/rules/shape.ts';

const WEEKEND = [6, 0];

/** `days` are midnights in order, on which the calendar with this uid does not work. */
export function namedDays(project: Project, calendar: string, days: Moment[]): Params {
  const holidays = days.map((day) => exceptionOn(project, calendar, day));
  const runs: NamedDays[] = [];
  days.forEach((day, index) => {
    const [run, name] = [runs.at(-1), holidays[index]?.name?.trim() || undefined];
    if (run?.last === day - DAY && run.name === name) run.last = day;
    else runs.push({ first: day, last: day, name });
  });
  const isWeekend =
    runs.length === 1 && days.every((day, index) => !holidays[index] && WEEKEND.includes(weekdayOf(day)));
  const isHoliday = runs.length === 1 && holidays.every(Boolean);
  return {
    days: { runs },
    off: isWeekend ? 'weekend' : isHoliday ? 'holiday' : days.length === 1 ? 'day' : 'days',
    calendar: calendarOf(project, calendar)?.name ?? '',
  };
}

/** The calendar, of those that a task may run on, which is off on all these days. Work on two needs both. */
export function restingCalendar(project: Project, task: Task, days: Moment[]): string | undefined {
  const isIgnored = task.calendar !== undefined && task.ignoresResourceCalendars;
  const resources = isIgnored ? [] : (task.assignments ?? []).map((assignment) => resourceOf(project, assignment));
  return [task.calendar, ...resources.map((resource) => resource?.calendar)].find(
    (uid) => uid !== undefined && days.every((day) => workingTimeOf(project, uid).shiftsOn(day).length === 0),
  );
}

const calendarOf = ({ calendars }: Project, wanted?: string) => calendars.find(({ uid }) => uid === wanted);

/** A calendar's own exception wins over its base's. */
function exceptionOn(project: Project, uid: string, day: Moment): CalendarException | undefined {
  const seen = new Set<Calendar>();
  for (let next = calendarOf(project, uid); next && !seen.has(next); next = calendarOf(project, next.base)) {
    seen.add(next);
    const exception = next.exceptions.findLast(({ first, last }) => first <= day && day <= last);
    if (exception) return exception;
  }
  return undefined;
}
