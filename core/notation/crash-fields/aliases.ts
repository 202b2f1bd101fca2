import type { CustomField } from '../../project/project.ts';

/** What a custom field holds, and for which of a task's options, counted from 1. */
export interface FieldRole {
  holds: 'duration' | 'total' | 'extra' | 'daily' | 'name' | 'normalCost' | 'marks';
  option: number;
}

/** Users' files carry these words: they are never translated, and never change. */
const OWN_WORDS = {
  duration: 'Crash duration',
  total: 'Crash cost',
  name: 'Crash option',
  normalCost: 'Normal cost',
  marks: 'Crash marks',
} as const;
const OWN_ALIAS = /^(.+?)(?: (\d+))? \(Tautline\)$/;

export interface OwnRole extends FieldRole {
  holds: keyof typeof OWN_WORDS;
}

export function ownAlias({ holds, option }: OwnRole): string {
  return `${OWN_WORDS[holds]}${option > 1 ? ` ${option}` : ''} (Tautline)`;
}

export function ownRole({ alias = '' }: CustomField): OwnRole | undefined {
  const [, words, option = 1] = OWN_ALIAS.exec(alias) ?? [];
  const holds = (Object.keys(OWN_WORDS) as OwnRole['holds'][]).find((key) => OWN_WORDS[key] === words);
  return holds && { holds, option: Number(option) };
}

const CRASHED =
  /crash|expedit|accelerat|rush|compress|shortest|\bmin(?:imum|imal)?\b|сокращ|ускор|сжат|сроч|форсир|минимальн|предельн|мин\./;
const NORMAL = /normal|regular|нормальн|обычн/;
const TIME = /dur|time|days|длит|продолжит|срок|время|дни|дней/;
const MONEY = /cost|price|premium|slope|стоим|затрат|цена|доплат|удорож|наклон/;
const DAILY = /slope|per ?day|daily|\/ ?day|наклон|(?:за|в|\/) ?день|дня/;
const EXTRA = /extra|added|additional|increment|premium|доп|удорож|прирост/;
/** `Max crash days` and `Min cost` name how far to shorten and the cheapest way: neither is an option's figure. */
const AMOUNT_SAVED = /max|saved|saving|reduction|allow|макс|сокращение|ускорение/;
const LEAST = /\bmin|мин/;

/** Guesses what a field holds by the words of its alias, in English or Russian. */
export function guessRole(field: CustomField): FieldRole | undefined {
  if (!field.alias || ownRole(field)) return undefined;
  const alias = field.alias
    .replace(/(\p{Ll})(\p{Lu})|_/gu, '$1 $2')
    .trim()
    .toLowerCase();
  const holds = MONEY.test(alias) || field.kind === 'cost' ? guessCost(alias, field) : guessDuration(alias, field);
  return holds && { holds, option: Number(/\d+$/.exec(alias)?.[0] ?? 1) };
}

function guessDuration(alias: string, { kind }: CustomField): FieldRole['holds'] | undefined {
  const isTime = kind === 'duration' || TIME.test(alias);
  return isTime && CRASHED.test(alias) && !AMOUNT_SAVED.test(alias) ? 'duration' : undefined;
}

function guessCost(alias: string, { kind }: CustomField): FieldRole['holds'] | undefined {
  if (kind === 'duration') return undefined;
  if (NORMAL.test(alias)) return 'normalCost';
  if (/slope|наклон/.test(alias)) return 'daily';
  if (!CRASHED.test(alias) || LEAST.test(alias)) return undefined;
  if (DAILY.test(alias)) return 'daily';
  return EXTRA.test(alias) ? 'extra' : 'total';
}
