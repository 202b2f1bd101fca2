import type { TimeUnit, Units } from '../calendar/time.ts';
import type { Language, Locale } from '../language/locale.ts';

export type DecimalMark = '.' | ',';

/** The languages of MS Project whose units and link codes are read. */
export type NotationLanguage = Language | 'de' | 'fr' | 'es' | 'pt' | 'it';

/**
 * How a planner writes. The parsers accept every spelling that has one meaning,
 * and consult this only for those that have two. The writers follow it throughout.
 */
export interface Notation {
  units: Units;
  /** Decides `2m`: minutes, but months in Italian. */
  language: NotationLanguage;
  /** Decides `1,250`. */
  decimal: DecimalMark;
  /** Decides `3FS+2,5`: two links, or a lag of two and a half. */
  separator: ',' | ';';
  /** Decides `1/2/2027`. */
  dayFirst: boolean;
  /** The unit of a bare number. */
  bareUnit: TimeUnit;
  bareIsElapsed?: boolean;
  /** What 1 stands for in an amount of money: 1,000 in a column of thousands. */
  moneyUnit?: number;
}

/** The notation of the command line and of the tables that Tautline writes. */
export function plainNotation(units: Units): Notation {
  return { units, language: 'en', decimal: '.', separator: ',', dayFirst: true, bareUnit: 'day' };
}

export function notationOf({ language, tag }: Locale, units: Units): Notation {
  const decimal = new Intl.NumberFormat(tag).format(0.5).includes(',') ? ',' : '.';
  const dateParts = new Intl.DateTimeFormat(tag).formatToParts(0).map((part) => part.type);
  const dayFirst = dateParts.indexOf('day') < dateParts.indexOf('month');
  return { ...plainNotation(units), language, decimal, separator: decimal === ',' ? ';' : ',', dayFirst };
}

const NOTHING = /^(?:[-–—]+|none|nil|n\/?a|null|nan|нет|нд)$/i;

/** A dash, `none` and their like stand for an empty cell. */
export function isNothing(text: string): boolean {
  return text === '' || NOTHING.test(text);
}

/** Enough of an entry to recognise it in a message. */
export function excerpt(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}
