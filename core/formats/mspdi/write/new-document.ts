import xml2js from 'xml2js';
import { OFFICE_HOURS } from '../../../calendar/calendar.ts';
import { formatMoment, MINUTE } from '../../../calendar/time.ts';
import type { Project } from '../../../project/project.ts';
import { formatCodeOf, PROJECT_SUMMARY_UID } from '../units.ts';
import type { Content } from './document/element.ts';
import { calendarContent, timeOfDay } from './patch/calendars.ts';
import { blankTask } from './patch/task.ts';

const PROJECT_2010 = 14;
const HOURS = 2;
const WORK_RESOURCE = 1;

/**
 * A document with the project's settings, and no tasks. They are added as to any other file, which also spares
 * xml2js a tree of the whole project. All that the user typed is left to the patches, which escape it.
 */
export function emptyDocument(project: Project): string {
  const { units, calendars } = project;
  const start = formatMoment(project.start);
  const shifts = calendars[0].week.find((day) => day?.length) ?? OFFICE_HOURS;
  const dates = Object.fromEntries(
    ['', 'Manual', 'Early', 'Late'].flatMap((kind) => [`${kind}Start`, `${kind}Finish`]).map((name) => [name, start]),
  );
  const content: Content = {
    SaveVersion: PROJECT_2010,
    ScheduleFromStart: 1,
    StartDate: start,
    FinishDate: start,
    CurrencyDigits: 2,
    CalendarUID: project.calendar,
    DefaultStartTime: timeOfDay(shifts[0].from),
    DefaultFinishTime: timeOfDay(shifts[shifts.length - 1].to),
    MinutesPerDay: units.day / MINUTE,
    MinutesPerWeek: units.week / MINUTE,
    DaysPerMonth: Math.round(units.month / units.day),
    DurationFormat: formatCodeOf({ unit: 'day' }),
    WorkFormat: HOURS,
    // MS Project writes 0 when constraints win.
    HonorConstraints: 0,
    NewTasksAreManual: 0,
    // Without this, MS Project derives durations from the dates, and can make them zero.
    ProjectExternallyEdited: 0,
    Calendars: { Calendar: calendars.map((calendar) => calendarContent({ ...calendar, exceptions: [] })) },
    Tasks: { Task: { ...blankTask(PROJECT_SUMMARY_UID, true), ...dates, Critical: 1 } },
    Resources: { Resource: { UID: 0, ID: 0, Type: WORK_RESOURCE, IsNull: 0 } },
    Assignments: {},
  };
  const builder = new xml2js.Builder({ renderOpts: { pretty: true, indent: '\t', newline: '\n' } });
  const root = { $: { xmlns: 'http://schemas.microsoft.com/project' }, ...JSON.parse(JSON.stringify(content)) };
  return `${builder.buildObject({ Project: root })}\n`;
}
