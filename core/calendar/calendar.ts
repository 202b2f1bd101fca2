import { HOUR, type Moment, type Seconds } from './time.ts';

/** Working time within one day, in seconds since midnight; `to` may be 24 hours. */
export interface WorkPeriod {
  from: Seconds;
  to: Seconds;
}

/** Seven days, Sunday first. An empty day is off; `null` takes the day from the base calendar. */
export type Week = (WorkPeriod[] | null)[];

/** Whole days: both are midnights, and the day that begins at `last` is included. */
export interface DayRange {
  first: Moment;
  last: Moment;
}

export interface CalendarException extends DayRange {
  name?: string;
  shifts: WorkPeriod[];
}

export interface WorkWeek extends DayRange {
  week: Week;
}

export interface Calendar {
  uid: string;
  name: string;
  base?: string;
  week: Week;
  /** Where two cover one day, the later in the list wins. */
  exceptions: CalendarException[];
  workWeeks: WorkWeek[];
}

export const OFFICE_HOURS: WorkPeriod[] = [
  { from: 8 * HOUR, to: 12 * HOUR },
  { from: 13 * HOUR, to: 17 * HOUR },
];

export function standardCalendar(): Calendar {
  const week = [[], ...Array<WorkPeriod[]>(5).fill(OFFICE_HOURS), []];
  return { uid: '1', name: 'Standard', week, exceptions: [], workWeeks: [] };
}
