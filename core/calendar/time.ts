/** A whole number of seconds. Files carry times with seconds, and whole numbers make ties exact. */
export type Seconds = number;

/** A wall-clock time without a zone: seconds since 1970-01-01T00:00, every day 24 hours long. */
export type Moment = number;

export const MINUTE: Seconds = 60;
export const HOUR: Seconds = 3600;
export const DAY: Seconds = 86_400;

/** A date outside these years is taken for a mistake. */
export const FIRST_YEAR = 1900;
export const LAST_YEAR = 2199;

export const TIME_UNITS = ['minute', 'hour', 'day', 'week', 'month'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

/** How much working time a project means by a day, a week and a month. */
export interface Units {
  day: Seconds;
  week: Seconds;
  month: Seconds;
}

export const STANDARD_UNITS: Units = { day: 8 * HOUR, week: 40 * HOUR, month: 160 * HOUR };
const ELAPSED_UNITS: Units = { day: DAY, week: 7 * DAY, month: 30 * DAY };

/** A length of time, and the unit that the planner gave it in. */
export interface Span {
  seconds: Seconds;
  unit: TimeUnit;
  /** Runs round the clock instead of on a calendar. */
  elapsed?: boolean;
  /** Shown with a question mark. */
  estimated?: boolean;
}

export function secondsIn(unit: TimeUnit, units: Units, elapsed = false): Seconds {
  if (unit === 'minute') return MINUTE;
  if (unit === 'hour') return HOUR;
  return (elapsed ? ELAPSED_UNITS : units)[unit];
}

export function startOfDay(moment: Moment): Moment {
  return Math.floor(moment / DAY) * DAY;
}

/** 0 is Sunday. */
export function weekdayOf(moment: Moment): number {
  return (((Math.floor(moment / DAY) + 4) % 7) + 7) % 7;
}

/** `YYYY-MM-DDTHH:MM:SS` */
export function formatMoment(moment: Moment): string {
  return new Date(moment * 1000).toISOString().slice(0, -'.000Z'.length);
}

const ISO_MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)?)?$/;

/** Reads an ISO date with an optional time. A zone is ignored, as MS Project ignores it. */
export function parseMoment(text: string): Moment | undefined {
  const match = ISO_MOMENT.exec(text.trim());
  if (!match) return undefined;
  const [, date, time = '00:00', seconds = ':00'] = match;
  const moment = Date.parse(`${date}T${time}${seconds}Z`) / 1000;
  if (Number.isNaN(moment)) return undefined;
  // Date.parse rolls 30 February over into March.
  const rolledOver = Number(date.slice(8)) > 28 && time !== '24:00' && !formatMoment(moment).startsWith(date);
  return rolledOver ? undefined : moment;
}
