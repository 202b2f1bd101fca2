import { formatMoment } from '../../../core/calendar/time.ts';
import { readProjectXml } from '../../../core/formats/mspdi/read/read.ts';
import { scheduleProject } from '../../../core/schedule/schedule.ts';

/** Elements from an object: an array repeats its element, and undefined leaves it out. */
export function elements(fields) {
  return Object.entries(fields)
    .flatMap(([name, value]) => [value].flat().map((item) => [name, item]))
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `<${name}>${typeof value === 'object' ? `\n${elements(value)}` : value}</${name}>\n`)
    .join('');
}

export const hours = (count) => `PT${count}H0M0S`;
export const days = (count) => hours(8 * count);
export const tenths = (dayCount) => dayCount * 4800;

/** A moment in January 2027, whose 4th is a Monday. */
export const jan = (day, time = '08:00') => `2027-01-${`${day}`.padStart(2, '0')}T${time}:00`;

const LINK_CODES = { FF: 0, FS: 1, SF: 2, SS: 3 };
const CONSTRAINT_CODES = { ALAP: 1, MSO: 2, MFO: 3, SNET: 4, SNLT: 5, FNET: 6, FNLT: 7 };

export const link = (from, type = 'FS', LinkLag = undefined, LagFormat = undefined) => ({
  PredecessorUID: from,
  Type: LINK_CODES[type],
  LinkLag,
  LagFormat,
});
export const follows = (...links) => ({
  PredecessorLink: links.map((each) => (each.PredecessorUID ? each : link(each))),
});
export const constrained = (type, date = undefined) => ({
  ConstraintType: CONSTRAINT_CODES[type],
  ConstraintDate: date,
});
export const manual = (Start, Finish) => ({ Manual: 1, Start, Finish });
export const inside = { OutlineLevel: 2 };

/** Tasks are numbered from 1 in the order given. */
export const task = (dayCount, ...more) => Object.assign({ OutlineLevel: 1, Duration: days(dayCount) }, ...more);

export const worked = (...shifts) => ({
  DayWorking: shifts.length > 0 ? 1 : 0,
  WorkingTimes: { WorkingTime: shifts.map(([from, to]) => ({ FromTime: `${from}:00`, ToTime: `${to}:00` })) },
});
export const OFFICE = worked(['08:00', '12:00'], ['13:00', '17:00']);
export const period = (from, to = from) => ({ TimePeriod: { FromDate: jan(from, '00:00'), ToDate: jan(to, '23:59') } });

/** Sunday is day 1. */
export const week = (hoursOn) => ({
  WeekDay: [1, 2, 3, 4, 5, 6, 7].flatMap((DayType) => (hoursOn(DayType) ? { DayType, ...hoursOn(DayType) } : [])),
});
export const standard = (more = {}) => ({
  UID: 1,
  Name: 'Standard',
  WeekDays: week((day) => (day === 1 || day === 7 ? worked() : OFFICE)),
  ...more,
});

export function documentOf(tasks, { calendars = [standard()], resources = [], assignments = [], ...settings } = {}) {
  const numbered = (items, name) =>
    items.map((item, index) => ({ UID: index + 1, ID: index + 1, Name: `${name}${index + 1}`, ...item }));
  const body = elements({
    StartDate: jan(4),
    CalendarUID: 1,
    ...settings,
    Calendars: { Calendar: calendars },
    Tasks: { Task: numbered(tasks, 'T') },
    Resources: { Resource: numbered(resources, 'R') },
    Assignments: { Assignment: assignments.map((each, index) => ({ UID: index + 1, ...each })) },
  });
  return `<?xml version="1.0"?>\n<Project xmlns="http://schemas.microsoft.com/project">\n${body}</Project>\n`;
}

export const projectOf = (tasks, rest = undefined) => readProjectXml(documentOf(tasks, rest), 'Plan');
export const scheduleOf = (tasks, rest = undefined) => scheduleProject(projectOf(tasks, rest));

/** `4 08:00` for a moment in January 2027, and the whole date for any other. */
export const brief = (moment) =>
  formatMoment(moment)
    .slice(0, 16)
    .replace(/^2027-01-0?/, '')
    .replace('T', ' ');
export const spansOf = (schedule) => schedule.tasks.map(({ start, finish }) => `${brief(start)} - ${brief(finish)}`);
export const datesOf = (tasks, rest = undefined) => spansOf(scheduleOf(tasks, rest));
export const slackOf = (tasks, rest = undefined) =>
  scheduleOf(tasks, rest).tasks.map((each) => each.totalSlack / 28_800);

export function refusalOf(action) {
  try {
    action();
  } catch (error) {
    if (error.name === 'Refusal') return error;
    throw error;
  }
  throw new Error('Nothing was refused');
}
