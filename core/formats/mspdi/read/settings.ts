import { min } from 'd3-array';
import { standardCalendar } from '../../../calendar/calendar.ts';
import { DAY, MINUTE, type Moment, STANDARD_UNITS, type Units } from '../../../calendar/time.ts';
import { type Finding, Refusal } from '../../../language/notices/notices.ts';
import { DEFAULT_START, emptyProject, type Project } from '../../../project/project.ts';
import { workingTimeOf } from '../../../project/working-time.ts';
import type { DocumentRecords } from './document.ts';

type Calendars = Pick<Project, 'calendar' | 'calendars'>;

/** The project with its settings, calendars and resources, and no tasks yet. */
export function readSettings(records: DocumentRecords, fallbackName: string): Project {
  const { setting } = records;
  const findings: Finding[] = [];
  const name = setting('Title').text('Title') ?? fallbackName;
  const units = unitsOf(records);
  const project: Project = {
    ...emptyProject(name, startOf(records, findings)),
    ...calendarsOf(records, findings),
    origin: 'xml',
    startIsFloor: false,
    honourConstraints: honoursConstraints(records),
    units,
    resources: records.resources,
    findings,
  };

  const fromFinish = setting('ScheduleFromStart').flag('ScheduleFromStart') === false;
  const finish = fromFinish ? setting('FinishDate').moment('FinishDate') : undefined;
  if (finish !== undefined) project.fromFinish = finish;
  const statusDate = setting('StatusDate').optionalMoment('StatusDate');
  if (statusDate !== undefined) project.statusDate = statusDate;
  const criticalDays = setting('CriticalSlackLimit').number('CriticalSlackLimit', 0, 100_000);
  if (criticalDays) project.criticalSlack = Math.round(criticalDays * units.day);
  if (setting('MultipleCriticalPaths').flag('MultipleCriticalPaths')) project.multipleCriticalPaths = true;

  const code = setting('CurrencyCode').text('CurrencyCode');
  const symbol = setting('CurrencySymbol').text('CurrencySymbol') ?? code;
  if (symbol) project.currency = { symbol, ...(code && { code }) };
  return project;
}

/**
 * The element's name misleads: MS Project writes 0 when constraints win. Other tools write either value for the same,
 * so it is believed only beside a setting that MS Project alone writes.
 */
function honoursConstraints({ setting }: DocumentRecords): boolean {
  const marks = ['BuildNumber', 'KeepTaskOnNearestWorkingTimeWhenMadeAutoScheduled'] as const;
  const byMsProject = marks.some((name) => setting(name).text(name) !== undefined);
  return !(byMsProject && setting('HonorConstraints').flag('HonorConstraints'));
}

function unitsOf({ setting }: DocumentRecords): Units {
  const minutes = (name: 'MinutesPerDay' | 'MinutesPerWeek', days: number) =>
    Math.round((setting(name).number(name, 0, (days * DAY) / MINUTE) ?? 0) * MINUTE);
  const day = minutes('MinutesPerDay', 1) || STANDARD_UNITS.day;
  const daysPerMonth = Math.round(setting('DaysPerMonth').number('DaysPerMonth', 0, 366) ?? 0) || 20;
  return { day, week: minutes('MinutesPerWeek', 7) || 5 * day, month: daysPerMonth * day };
}

function startOf({ setting, tasks }: DocumentRecords, findings: Finding[]): Moment {
  const stated = setting('StartDate').moment('StartDate');
  if (stated !== undefined) return stated;
  const start = min(tasks, ({ task }) => task.stored?.start) ?? DEFAULT_START;
  findings.push({ level: 'note', code: 'xml-start-assumed', params: { start: { date: start } } });
  return start;
}

function calendarsOf(records: DocumentRecords, findings: Finding[]): Calendars {
  const stated = records.setting('CalendarUID').text('CalendarUID');
  const bases = records.calendars.filter((calendar) => calendar.base === undefined);
  const named = records.calendars.find((calendar) => calendar.uid === stated);
  const own = named ?? bases.find((calendar) => calendar.name === 'Standard') ?? bases[0];
  if (!own) {
    findings.push({ level: 'note', code: 'xml-calendar-assumed' });
    const standard = { ...standardCalendar(), uid: records.calendarLines.has('1') ? 'standard' : '1' };
    return { calendar: standard.uid, calendars: [standard, ...records.calendars] };
  }

  if (!named) findings.push({ level: 'note', code: 'xml-calendar-chosen', params: { calendar: own.name } });
  const chosen = { calendar: own.uid, calendars: records.calendars };
  refuseIfEmpty(records, chosen, own.uid);
  return chosen;
}

export function refuseIfEmpty(records: DocumentRecords, project: Calendars, uid: string): void {
  if (!workingTimeOf(project, uid).isEmpty) return;
  const calendar = project.calendars.find((each) => each.uid === uid)?.name ?? uid;
  throw new Refusal('xml-calendar-empty', { calendar, line: `${records.calendarLines.get(uid)}` });
}
