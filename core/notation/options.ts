import type { Seconds, Span } from '../calendar/time.ts';
import { Refusal } from '../language/notices/notices.ts';
import { type CrashOption, type Money, tidyMoney } from '../project/crash-data.ts';
import { excerpt, type Notation } from './notation.ts';
import { formatNumber, parseMoney } from './numbers.ts';
import { countOf, formatSpan, parseSpan } from './spans.ts';

/** The ordinary way to do a task, against which its options are written. */
export interface NormalWay {
  duration: Span;
  cost: Money;
}

const LONGEST_LIST = 10_000;
/** A semicolon inside the brackets of a name does not end the option. */
const OPTION = /(?:\([^()]*\)|[^;|\n])+/g;
const COMMA_OR_SPACE_BEFORE_OPTION = /(?:,\s*|\s+)(?=\d[\d.]*\p{L}*:)/u;

/** Reads `8:5600;7:6200 (Second crew)`. The costs written are totals; those returned are over the normal cost. */
export function parseOptions(text: string, normal: NormalWay, notation: Notation): CrashOption[] {
  if (text.length > LONGEST_LIST) throw new Refusal('option-unreadable', { text: excerpt(text) });
  return splitOptions(text).map((entry) => {
    const colon = entry.indexOf(':');
    if (colon < 0) throw new Refusal('option-unreadable', { text: excerpt(entry) });
    const bracket = entry.endsWith(')') ? entry.indexOf('(', colon) : -1;
    const cost = entry.slice(colon + 1, bracket < 0 ? undefined : bracket);
    const option: CrashOption = {
      duration: parseOptionDuration(entry.slice(0, colon), normal, notation),
      extraCost: extraOver(normal, parseMoney(cost, notation)),
    };
    return bracket < 0 ? option : { ...option, name: entry.slice(bracket + 1, -1).trim() };
  });
}

function splitOptions(text: string): string[] {
  const entries = /[(|\n]/.test(text) ? (text.match(OPTION) ?? []) : text.split(';');
  const isLooseList = entries.length === 1 && !text.includes('(') && text.indexOf(':') !== text.lastIndexOf(':');
  return (isLooseList ? text.split(COMMA_OR_SPACE_BEFORE_OPTION) : entries)
    .map((entry) => entry.trim())
    .filter((entry) => entry !== '');
}

/** An option is in the kind of time that its task has: on an elapsed task, a bare `3` is three elapsed days. */
export function parseOptionDuration(text: string, normal: NormalWay, notation: Notation): Seconds {
  const { elapsed = false } = normal.duration;
  const span = parseSpan(text, notation, elapsed);
  if ((span.elapsed ?? false) === elapsed) return span.seconds;
  throw new Refusal('option-other-time', { text: excerpt(text), example: formatSpan(normal.duration, notation) });
}

export function extraOver(normal: NormalWay, totalCost: Money): Money {
  return tidyMoney(totalCost - normal.cost);
}

export function formatOptions(options: readonly CrashOption[], normal: NormalWay, notation: Notation): string {
  const entries = options.map(({ duration, extraCost, name }) => {
    const span = { seconds: duration, unit: normal.duration.unit, elapsed: normal.duration.elapsed };
    const label = name ? ` (${name.replaceAll('(', '[').replaceAll(')', ']')})` : '';
    return `${formatBareSpan(span, notation)}:${formatNumber(normal.cost + extraCost, notation)}${label}`;
  });
  return entries.join(';');
}

/** Leaves out the unit where a bare number means the same. */
function formatBareSpan(span: Span, notation: Notation): string {
  const isBare = span.unit === notation.bareUnit && !span.elapsed;
  return isBare ? formatNumber(countOf(span, notation), notation) : formatSpan(span, notation);
}
