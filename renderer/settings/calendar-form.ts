/** The project calendar as the text of a form, and back. */

import type { Calendar, CalendarException, WorkPeriod } from '../../core/calendar/calendar.ts';
import { DAY, HOUR, MINUTE, type Moment, type Seconds, startOfDay } from '../../core/calendar/time.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import { formatDate, parseDate } from '../../core/notation/dates.ts';
import { excerpt, type Notation } from '../../core/notation/notation.ts';
import { atField, FieldFailure } from '../ui/field-failure.ts';

export interface HolidayDraft {
  key: number;
  /** The month that it is listed under, as `2027-03`. It stays while the dates are typed. */
  month: string;
  name: string;
  first: string;
  last: string;
  /** Empty on a day off. */
  hours: string;
}

export const HOLIDAY_FIELDS = ['name', 'first', 'last', 'hours'] as const;

/** The names of the form's inputs. */
export const holidayField = ({ key }: HolidayDraft, field: (typeof HOLIDAY_FIELDS)[number]) =>
  `holiday-${key}-${field}`;
export const weekdayField = (day: number) => `weekday-${day}`;

export const monthOf = (moment: Moment) => formatDate(moment).slice(0, 7);

const SHIFT = /^(\d\d?)(?:[:.](\d\d))?\s*[-–—]\s*(\d\d?)(?:[:.](\d\d))?$/;

export function writeHours(shifts: readonly WorkPeriod[]): string {
  const two = (count: number) => String(Math.floor(count)).padStart(2, '0');
  const clock = (time: Seconds) => `${two(time / HOUR)}:${two((time % HOUR) / MINUTE)}`;
  return shifts.map(({ from, to }) => `${clock(from)}–${clock(to)}`).join(', ');
}

/** Reads `08:00–12:00, 13:00–17:00` or `8-12; 13-17`. */
export function readHours(text: string): WorkPeriod[] {
  const shifts: WorkPeriod[] = [];
  for (const part of text.split(/[,;]/).filter((entry) => entry.trim() !== '')) {
    const [, fromHour, fromMinute = '0', toHour, toMinute = '0'] = SHIFT.exec(part.trim()) ?? [];
    const from = timeOf(fromHour, fromMinute);
    const to = timeOf(toHour, toMinute);
    const shift = { from, to: to === 0 ? DAY : to };
    // NaN, from text that is no time, fails each of these too.
    const isSound = shift.from >= (shifts.at(-1)?.to ?? 0) && shift.to > shift.from && shift.to <= DAY;
    if (!isSound) throw new Refusal('edit-not-working-hours', { text: excerpt(text) });
    shifts.push(shift);
  }
  return shifts;
}

function timeOf(hour: string | undefined, minute: string): Seconds {
  return Number(minute) < 60 ? Number(hour) * HOUR + Number(minute) * MINUTE : Number.NaN;
}

export function holidayDrafts({ exceptions }: Calendar): HolidayDraft[] {
  const day = (moment: number) => formatDate(moment).slice(0, 10);
  return exceptions.map(({ name = '', first, last, shifts }, key) => ({
    key,
    month: monthOf(first),
    name,
    first: day(first),
    last: last === first ? '' : day(last),
    hours: writeHours(shifts),
  }));
}

export function readHolidays(drafts: HolidayDraft[], notation: Notation): CalendarException[] {
  return drafts
    .filter((draft) => HOLIDAY_FIELDS.some((field) => draft[field].trim() !== ''))
    .map((draft) => {
      const dayIn = (field: 'first' | 'last') =>
        atField(holidayField(draft, field), () => startOfDay(parseDate(draft[field], notation)));
      const first = dayIn('first');
      const last = draft.last.trim() ? dayIn('last') : first;
      if (last < first) {
        const refusal = new Refusal('edit-dates-reversed', { first: { date: first }, last: { date: last } });
        throw new FieldFailure(holidayField(draft, 'last'), refusal);
      }
      const shifts = atField(holidayField(draft, 'hours'), () => readHours(draft.hours));
      return { name: draft.name.trim() || undefined, first, last, shifts };
    });
}
