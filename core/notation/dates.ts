import {
  FIRST_YEAR,
  formatMoment,
  HOUR,
  LAST_YEAR,
  MINUTE,
  type Moment,
  parseMoment,
  type Seconds,
} from '../calendar/time.ts';
import { Refusal } from '../language/notices/notices.ts';
import { excerpt, type Notation } from './notation.ts';
import { LONGEST_FIGURE } from './numbers.ts';

const MONTH_STEMS = [
  'jan feb mar apr may jun jul aug sep oct nov dec',
  'янв фев мар апр ма июн июл авг сен окт ноя дек',
].map((stems) => stems.split(' '));

const TIME = /(?:^|[\sT,])(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(?:([ap])\.?m\.?|Z|[+-]\d\d:?\d\d)?$/i;

/** Reads `2027-01-04`, `4.1.27`, `Mon 1/4/27 8:00 AM` or `4 января 2027`. A date alone gets `defaultTime`. */
export function parseDate(text: string, { dayFirst }: Pick<Notation, 'dayFirst'>, defaultTime: Seconds = 0): Moment {
  const entry = text.length > LONGEST_FIGURE ? '' : text.trim();
  const clock = TIME.exec(entry);
  const day = readDay(entry.slice(0, clock?.index), dayFirst);
  const time = clock ? readTime(clock) : defaultTime;
  if (day === undefined || time === undefined) throw new Refusal('date-unreadable', { text: excerpt(text) });
  return day + time;
}

function readTime([, hours, minutes, seconds = '0', half]: RegExpExecArray): Seconds | undefined {
  if (Number(hours) > (half ? 12 : 24) || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  return hour * HOUR + Number(minutes) * MINUTE + Number(seconds);
}

function readDay(text: string, dayFirst: boolean): Moment | undefined {
  const parts = yearMonthDay(text, dayFirst);
  if (!parts) return undefined;
  const [year, month, day] = parts;
  const fullYear = year.length === 2 ? Number(year) + (Number(year) < 70 ? 2000 : 1900) : Number(year);
  if (fullYear < FIRST_YEAR || fullYear > LAST_YEAR) return undefined;
  return parseMoment(`${fullYear}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`);
}

function yearMonthDay(text: string, dayFirst: boolean): string[] | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  const [first = '', second, third] = numbers;
  if (numbers.length === 2) {
    const month = monthIn(text);
    if (!month) return undefined;
    return first.length === 4 ? [first, month, second] : [second, month, first];
  }
  if (numbers.length !== 3) return undefined;
  if (first.length === 4) return numbers;
  // No locale writes the month first with full stops.
  const startsWithDay = Number(first) > 12 || (Number(second) <= 12 && (dayFirst || /\d\.\d/.test(text)));
  return startsWithDay ? [third, second, first] : [third, first, second];
}

function monthIn(text: string): string | undefined {
  for (const word of text.toLowerCase().match(/\p{L}+/gu) ?? []) {
    for (const stems of MONTH_STEMS) {
      const index = stems.findIndex((stem) => word.startsWith(stem));
      if (index >= 0) return String(index + 1);
    }
  }
  return undefined;
}

/** `2027-01-04 08:00`, which every notation reads alike. */
export function formatDate(moment: Moment): string {
  return formatMoment(moment).replace('T', ' ').replace(/:00$/, '');
}
