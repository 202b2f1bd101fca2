import { type TimeInterval, utcDay, utcMonday, utcMonth, utcYear } from 'd3-time';
import { DAY, type Moment } from '../calendar/time.ts';
import type { Locale } from '../language/locale.ts';

/** Calendar time along a Gantt chart: `origin` is at pixel 0. */
export interface TimeScale {
  origin: Moment;
  dayWidth: number;
}

export const pixelOf = (scale: TimeScale, moment: Moment) => ((moment - scale.origin) / DAY) * scale.dayWidth;
export const momentAt = (scale: TimeScale, pixel: number): Moment => scale.origin + (pixel / scale.dayWidth) * DAY;

export interface Period {
  left: number;
  right: number;
  label: string;
}

interface Tier {
  interval: TimeInterval;
  /** Absent where a period of several years is named by its first and its last. */
  format?: Intl.DateTimeFormatOptions;
}

const everyYears = (years: number): Tier => ({ interval: utcYear.every(years) ?? utcYear });
const everyMonths = (months: number, month: 'short' | 'numeric'): Tier => ({
  interval: utcMonth.every(months) ?? utcMonth,
  format: { month },
});
const MONTHS: Tier = { interval: utcMonth, format: { month: 'long', year: 'numeric' } };
const YEARS: Tier = { interval: utcYear, format: { year: 'numeric' } };

/** From the closest zoom outwards, each with the least day width at which its labels fit. */
const HEADINGS: { dayWidth: number; upper: Tier; lower: Tier }[] = [
  { dayWidth: 18, upper: MONTHS, lower: { interval: utcDay, format: { day: 'numeric' } } },
  { dayWidth: 3.8, upper: MONTHS, lower: { interval: utcMonday, format: { day: 'numeric' } } },
  { dayWidth: 1.2, upper: YEARS, lower: everyMonths(1, 'short') },
  { dayWidth: 0.4, upper: YEARS, lower: everyMonths(3, 'short') },
  { dayWidth: 0.2, upper: YEARS, lower: everyMonths(6, 'short') },
  { dayWidth: 0.11, upper: YEARS, lower: everyMonths(6, 'numeric') },
  { dayWidth: 0.045, upper: everyYears(5), lower: { interval: utcYear, format: { year: '2-digit' } } },
  { dayWidth: 0.02, upper: everyYears(50), lower: everyYears(10) },
  { dayWidth: 0, upper: everyYears(100), lower: everyYears(50) },
];

/** The two rows of dates over the chart, for the pixels between `left` and `right`. */
export function headingsOf(
  scale: TimeScale,
  left: number,
  right: number,
  locale: Locale,
): Record<'upper' | 'lower', Period[]> {
  const { upper, lower } = HEADINGS.find(({ dayWidth }) => scale.dayWidth >= dayWidth) ?? HEADINGS[0];
  const dateAt = (pixel: number) => new Date(momentAt(scale, pixel) * 1000);
  const pixelOfDate = (date: Date) => pixelOf(scale, date.getTime() / 1000);

  const periods = ({ interval, format }: Tier) => {
    const writer = new Intl.DateTimeFormat(locale.tag, { ...format, timeZone: 'UTC' });
    return interval.range(interval.floor(dateAt(left)), dateAt(right)).map((date) => {
      const next = interval.offset(date, 1);
      const label = format
        ? writer.format(date).replace(/\sг\./, '')
        : `${date.getUTCFullYear()}–${next.getUTCFullYear() - 1}`;
      return { left: pixelOfDate(date), right: pixelOfDate(next), label };
    });
  };
  return { upper: periods(upper), lower: periods(lower) };
}
