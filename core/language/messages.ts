import { IntlMessageFormat } from 'intl-messageformat';
import { type Amount, type Days, type Figures, figuresOf, type NamedDays } from './figures.ts';
import type { Language, Locale } from './locale.ts';

/** One sentence in every language, in ICU syntax: `{count, plural, one {# task} other {# tasks}}`. */
export type Message = Record<Language, string>;

/** A value for a sentence. The tagged forms are written in the reader's locale when the sentence is. */
export type Param =
  string | number | string[] | { date: number } | { dateTime: number } | { runs: NamedDays[] } | Days | Amount;
export type Params = Record<string, Param>;

export type Translate<Key extends string> = (key: Key, params?: Params) => string;

export function defineMessages<Key extends string>(messages: Record<Key, Message>): Record<Key, Message> {
  return messages;
}

export function translator<Key extends string>(messages: Record<Key, Message>, locale: Locale): Translate<Key> {
  const figures = figuresOf(locale);
  const symbol = locale.currency?.symbol ?? '';
  return (key, params = {}) => {
    const dates = Object.values(params).flatMap((param) =>
      typeof param === 'object' && 'date' in param ? param.date : [],
    );
    const values = Object.entries(params).map(([name, param]) => [name, written(param, figures, dates)]);
    const sentence = String(compile(messages[key][locale.language], locale.tag).format(Object.fromEntries(values)));
    // The point of `руб.` also ends its sentence.
    return symbol.endsWith('.') ? sentence.replaceAll(`${symbol}.`, symbol) : sentence;
  };
}

const compiled = new Map<string, IntlMessageFormat>();

function compile(text: string, tag: string): IntlMessageFormat {
  const key = `${tag} ${text}`;
  const format = compiled.get(key) ?? new IntlMessageFormat(text, tag, undefined, { ignoreTag: true });
  compiled.set(key, format);
  return format;
}

/** `dates` are all those of the sentence, which must not read alike where they differ. */
function written(param: Param, figures: Figures, dates: number[]): string | number {
  if (typeof param !== 'object') return param;
  if (Array.isArray(param)) return figures.list(param);
  if ('date' in param) return figures.dateAmong(param.date, dates);
  if ('dateTime' in param) return figures.dateTime(param.dateTime);
  if ('runs' in param) return figures.namedDays(param.runs);
  return 'days' in param ? figures.days(param) : figures.money(param);
}
