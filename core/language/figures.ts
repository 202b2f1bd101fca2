import type { Locale } from './locale.ts';

/** Money that may rest on an estimate, and is then written with ≈. */
export interface Amount {
  money: number;
  estimate?: boolean;
}

/** Working time in days. If it says how many hours a day has, a part of a day is written in hours. */
export interface Days {
  days: number;
  hoursInDay?: number;
}

/** Whole days in a row, by their midnights, and the holiday that they are. */
export interface NamedDays {
  first: number;
  last: number;
  name?: string;
}

export const ESTIMATE_MARK = '≈';

export const inDaysAndHours = (seconds: number, { day }: { day: number }): Days => ({
  days: seconds / day,
  hoursInDay: day / 3600,
});

/** Dates, numbers and money as a locale writes them. A moment is wall-clock seconds since 1970. */
export interface Figures {
  number(value: number): string;
  /** `share` is a fraction: 0.25 is 25%. */
  percent(share: number): string;
  money(amount: number | Amount): string;
  /** For an axis: €1.2M. */
  shortMoney(amount: number | Amount): string;
  /** A difference, always with its sign. */
  signedMoney(amount: number | Amount): string;
  /** What is paid on top, with its plus even where it is 0. */
  extraMoney(amount: number | Amount): string;
  days(count: number | Days): string;
  date(moment: number): string;
  /** Day and month, without the year. */
  shortDate(moment: number): string;
  dateTime(moment: number): string;
  /** A date that is set against others. It has its time where one of them is another moment of the same day. */
  dateAmong(moment: number, others: readonly number[]): string;
  /** With their weekdays: Sat 9 Jan – Sun 10 Jan 2027. */
  namedDays(runs: readonly NamedDays[]): string;
  /** Names in a sentence; past `most`, the rest are counted. */
  list(items: readonly string[], most?: number): string;
}

const AND_MORE = { en: (count: string) => `${count} more`, ru: (count: string) => `ещё ${count}` };

const MOST_RUNS = 4;

const dayOf = (moment: number) => Math.floor(moment / 86_400);

const known = new Map<string, Figures>();

export function figuresOf(locale: Locale): Figures {
  const key = JSON.stringify(locale);
  const figures = known.get(key) ?? createFigures(locale);
  known.set(key, figures);
  return figures;
}

function createFigures(locale: Locale): Figures {
  const number = numberWriter(locale.tag, { maximumFractionDigits: 2 });
  const listFormat = lazily(() => new Intl.ListFormat(locale.tag));
  const date = dateWriter(locale.tag, { day: 'numeric', month: 'short', year: 'numeric' });
  const dateTime = dateWriter(locale.tag, { dateStyle: 'medium', timeStyle: 'short' });
  const list = (items: readonly string[], most = 12) => {
    if (items.length <= most) return listFormat().format(items);
    return listFormat().format([...items.slice(0, most), AND_MORE[locale.language](number(items.length - most))]);
  };
  const weekday = dateWriter(locale.tag, { weekday: 'short' });
  const shortDate = dateWriter(locale.tag, { day: 'numeric', month: 'short' });
  const run = ({ first, last, name }: NamedDays) =>
    `${first < last ? `${weekday(first)} ${shortDate(first)} – ` : ''}${weekday(last)} ${date(last)}${name ? ` (${name})` : ''}`;
  return {
    number,
    percent: numberWriter(locale.tag, { style: 'percent', maximumFractionDigits: 1 }),
    money: moneyWriter(locale, {}),
    shortMoney: moneyWriter(locale, { notation: 'compact', minimumFractionDigits: 0, maximumFractionDigits: 1 }),
    signedMoney: moneyWriter(locale, { signDisplay: 'exceptZero' }),
    extraMoney: moneyWriter(locale, { signDisplay: 'always' }),
    days: daysWriter(locale.tag),
    date,
    shortDate,
    dateTime,
    dateAmong: (moment, others) =>
      (others.some((other) => other !== moment && dayOf(other) === dayOf(moment)) ? dateTime : date)(moment),
    namedDays: (runs) => list(runs.map(run), MOST_RUNS),
    list,
  };
}

/** A format is slow to make, and a short run needs few of them or none. */
function lazily<Format>(make: () => Format): () => Format {
  let format: Format | undefined;
  return () => (format ??= make());
}

function numberWriter(tag: string, options: Intl.NumberFormatOptions): (value: number) => string {
  const format = lazily(() => new Intl.NumberFormat(tag, options));
  // Adding zero turns -0, which would print its sign, into 0.
  return (value) => format().format(value + 0);
}

function daysWriter(tag: string): Figures['days'] {
  const [inDays, inHours, inMinutes] = ['day', 'hour', 'minute'].map((unit) =>
    numberWriter(tag, { style: 'unit', unit, unitDisplay: 'long', maximumFractionDigits: 2 }),
  );
  return (count) => {
    const { days, hoursInDay }: Days = typeof count === 'number' ? { days: count } : count;
    if (!hoursInDay || days <= 0 || Number.isInteger(days)) return inDays(days);
    const hours = Math.round((days % 1) * hoursInDay * 3600) / 3600;
    const part = hours < 1 ? inMinutes(hours * 60) : inHours(hours);
    return days < 1 ? part : `${inDays(Math.floor(days))} ${part}`;
  };
}

function dateWriter(tag: string, options: Intl.DateTimeFormatOptions): (moment: number) => string {
  const format = lazily(() => new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC' }));
  const withoutYearWord = (date: string) => date.replace(/\sг\./, '');
  return (moment) => withoutYearWord(format().format(moment * 1000));
}

/** The locale places the symbol; the project supplies it, since a file may have a symbol and no code. */
function moneyWriter({ tag, currency }: Locale, options: Intl.NumberFormatOptions): Figures['money'] {
  const style = currency?.symbol ? ({ style: 'currency', currency: 'EUR' } as const) : {};
  const withDigits = (digits: number) =>
    new Intl.NumberFormat(tag, { ...style, minimumFractionDigits: digits, maximumFractionDigits: digits, ...options });
  const [whole, fractional] = [lazily(() => withDigits(0)), lazily(() => withDigits(2))];
  return (amount) => {
    const { money, estimate }: Amount = typeof amount === 'number' ? { money: amount } : amount;
    const cents = Math.round(money * 100) + 0;
    const figure = (cents % 100 === 0 ? whole : fractional)()
      .formatToParts(cents / 100)
      .map((part) => (part.type === 'currency' ? currency?.symbol : part.value))
      .join('');
    // Set close, the mark and a sign read as one symbol.
    return estimate ? ESTIMATE_MARK + figure.replace(/^(?=[-+−])/, '\u00a0') : figure;
  };
}
