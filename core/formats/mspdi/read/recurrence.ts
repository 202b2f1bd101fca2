import type { DayRange } from '../../../calendar/calendar.ts';
import { DAY, type Moment, weekdayOf } from '../../../calendar/time.ts';
import type { ParsedElement } from './element.ts';

const YEARLY_BY_DATE = 2;
const YEARLY_BY_POSITION = 3;
const MONTHLY_BY_DATE = 4;
const MONTHLY_BY_POSITION = 5;
const WEEKLY = 6;
const EVERY_FEW_DAYS = 7;
const EVERY_WEEKDAY = 8;

/** Where exceptions meet on a day, the later in this list wins, and a plain range of dates beats them all. */
const BY_PRECEDENCE = [
  WEEKLY,
  EVERY_WEEKDAY,
  MONTHLY_BY_POSITION,
  MONTHLY_BY_DATE,
  YEARLY_BY_POSITION,
  YEARLY_BY_DATE,
  EVERY_FEW_DAYS,
];

const LAST_POSITION = 4;
const WORKING_WEEK = 0b011_1110;
/** MonthItem as a set of weekdays, Sunday in the lowest bit: any day, a weekday, a weekend day, then each day. */
const MONTH_ITEMS = [0b111_1111, WORKING_WEEK, 0b100_0001, 1, 2, 4, 8, 16, 32, 64];

export function precedenceOf(exception: ParsedElement): number {
  const type = patternOf(exception);
  return type === undefined ? BY_PRECEDENCE.length : BY_PRECEDENCE.indexOf(type);
}

/** The days within `range` that the exception's pattern selects. */
export function occurrencesOf(exception: ParsedElement, range: DayRange): DayRange[] {
  const type = patternOf(exception);
  if (type === undefined) return [range];
  return daysOf(exception, type, range)
    .filter((day) => day >= range.first && day <= range.last)
    .map((day) => ({ first: day, last: day }));
}

function patternOf(exception: ParsedElement): number | undefined {
  const type = exception.number('Type') ?? 0;
  const everyDay = periodOf(exception) === 1 && (type === 1 || type === EVERY_FEW_DAYS);
  if (everyDay) return undefined;
  return type === 1 ? EVERY_FEW_DAYS : BY_PRECEDENCE.find((known) => known === type);
}

function periodOf(exception: ParsedElement): number {
  return Math.max(1, Math.round(exception.number('Period') ?? 1));
}

function daysOf(exception: ParsedElement, type: number, range: DayRange): Moment[] {
  const period = periodOf(exception);
  if (type === EVERY_FEW_DAYS) return steps(range.first, range.last, period * DAY);
  if (type === EVERY_WEEKDAY) return weekly(range, 1, WORKING_WEEK);
  if (type === WEEKLY) return weekly(range, period, exception.number('DaysOfWeek') || 1 << weekdayOf(range.first));

  const byDate = type === YEARLY_BY_DATE || type === MONTHLY_BY_DATE;
  const dayIn = byDate ? dayByDate(exception, range) : dayByPosition(exception);
  const [first, last] = [monthOf(range.first), monthOf(range.last)];
  if (type === MONTHLY_BY_DATE || type === MONTHLY_BY_POSITION) {
    return steps(dayIn(first) < range.first && byDate ? first + 1 : first, last, period).map(dayIn);
  }
  const month = Math.round(exception.number('Month', 0, 11) ?? first % 12);
  return steps(first - (first % 12) + month, last, 12).map(dayIn);
}

function weekly(range: DayRange, period: number, weekdays: number): Moment[] {
  const sundays = steps(range.first - weekdayOf(range.first) * DAY, range.last, period * 7 * DAY);
  return sundays.flatMap((sunday) => steps(sunday, sunday + 6 * DAY, DAY)).filter((day) => isAmong(day, weekdays));
}

/** The 31st of a short month is its last day. */
function dayByDate(exception: ParsedElement, range: DayRange): (month: number) => Moment {
  const date = Math.round(exception.number('MonthDay', 0, 31) || new Date(range.first * 1000).getUTCDate());
  return (month) => Math.min(firstDayOf(month) + (date - 1) * DAY, firstDayOf(month + 1) - DAY);
}

function dayByPosition(exception: ParsedElement): (month: number) => Moment {
  const weekdays = exception.code('MonthItem', MONTH_ITEMS) ?? MONTH_ITEMS[0];
  const position = Math.round(exception.number('MonthPosition', 0, LAST_POSITION) ?? 0);
  return (month) => {
    const days = steps(firstDayOf(month), firstDayOf(month + 1) - DAY, DAY).filter((day) => isAmong(day, weekdays));
    return days[position === LAST_POSITION ? days.length - 1 : position];
  };
}

function isAmong(day: Moment, weekdays: number): boolean {
  return (weekdays & (1 << weekdayOf(day))) !== 0;
}

/** Months are counted from January of year 0. */
function monthOf(moment: Moment): number {
  const date = new Date(moment * 1000);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

function firstDayOf(month: number): Moment {
  return Date.UTC(Math.floor(month / 12), month % 12) / 1000;
}

function steps(first: number, last: number, step: number): number[] {
  return Array.from({ length: Math.max(0, Math.floor((last - first) / step) + 1) }, (_, index) => first + index * step);
}
