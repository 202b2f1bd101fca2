import { DAY, type Seconds, type Span, secondsIn, TIME_UNITS } from '../calendar/time.ts';
import { Refusal } from '../language/notices/notices.ts';
import type { Lag } from '../project/task.ts';
import { excerpt, type Notation } from './notation.ts';
import { formatNumber, LONGEST_FIGURE, readNumber } from './numbers.ts';
import { readUnit, unitWord } from './unit-words.ts';

const LONGEST_YEARS = 100;
const WORKING_WEEKS_A_YEAR = 52;
const MOST_PERCENT = 100_000;

const WHOLE = /^\d+$/;
const QUANTITY = /^([+\-−–]?\s*[\d.,](?:[\d\s.,'’]*\d)?(?:[eE][+-]?\d+)?)\s*([^\d?]*?)\s*(\??)$/;
const SIGN = /^[+\-−–]/;
const MINUS = /^[-−–]/;
/** Where `1d 4h` is split: after a unit and before a figure. */
const BETWEEN_PARTS = /(?<=\p{L}\.?)(?:,?\s*|\s+(?:and|и)\s+)(?=\d)/u;
const PERCENT = /^(\p{L}?)\s*%(\p{L}?)$/u;

interface Quantity {
  figure: string;
  word: string;
  estimated: boolean;
}

/** Splits `6,5 дней?` into its figure, its unit and its question mark. */
export function splitQuantity(text: string): Quantity | undefined {
  const match = text.length > LONGEST_FIGURE ? null : QUANTITY.exec(text.trim());
  return match ? { figure: match[1], word: match[2], estimated: match[3] !== '' } : undefined;
}

/** Reads a duration: `10`, `2 wks`, `6,5 дней`, `3ed`, `1d 4h` or `7 days?`. A bare number is elapsed time on request. */
export function parseSpan(text: string, notation: Notation, elapsed = false): Span {
  const span = parseSignedSpan(text, notation, elapsed);
  if (span.seconds < 0) throw new Refusal('duration-negative', { text: excerpt(text) });
  return span;
}

/** Reads a lag, or with a minus a lead: `+2d`, `-1 нед` or `50%`. */
export function parseLag(text: string, notation: Notation): Lag {
  const quantity = splitQuantity(text);
  const marks = quantity && PERCENT.exec(quantity.word);
  if (!quantity || !marks) return parseSignedSpan(text, notation);
  const percent = readNumber(quantity.figure, notation.decimal);
  if (percent === undefined || Math.abs(percent) > MOST_PERCENT) throw unreadable(text);
  return marks[1] || marks[2] ? { percent, elapsed: true } : { percent };
}

export function parseSignedSpan(text: string, notation: Notation, bareIsElapsed = false): Span {
  const quantity = WHOLE.test(text) ? { figure: text, word: '', estimated: false } : splitQuantity(text);
  const span = quantity ? spanOf(quantity, text, notation, bareIsElapsed) : sumOfParts(text, notation);
  if (Math.abs(span.seconds) > longestSpan(notation, span.elapsed)) {
    throw new Refusal('duration-absurd', { text: excerpt(text), years: LONGEST_YEARS });
  }
  return span;
}

/** `text` is the whole entry, for a refusal to quote. */
function spanOf({ figure, word, estimated }: Quantity, text: string, notation: Notation, bareIsElapsed = false): Span {
  const count = readNumber(figure, notation.decimal);
  if (count === undefined) throw unreadable(text);
  const meaning = word
    ? readUnit(word, notation.language)
    : { unit: notation.bareUnit, elapsed: bareIsElapsed || notation.bareIsElapsed === true };
  if (!meaning) throw new Refusal('unit-unknown', { text: excerpt(text), unit: word });

  const { unit, elapsed } = meaning;
  const span: Span = { seconds: Math.round(count * secondsIn(unit, notation.units, elapsed)) + 0, unit };
  if (elapsed) span.elapsed = true;
  if (estimated) span.estimated = true;
  return span;
}

/** `1d 4h`: ever smaller units, all in one kind of time. The sum is in the first of them. */
function sumOfParts(text: string, notation: Notation): Span {
  if (text.length > LONGEST_FIGURE) throw unreadable(text);
  const entry = text.trim();
  const quantities = entry.replace(SIGN, '').split(BETWEEN_PARTS).map(splitQuantity);
  if (!quantities.every(hasUnit) || SIGN.test(quantities[0].figure)) throw unreadable(text);
  const parts = quantities.map((quantity) => spanOf(quantity, text, notation));
  const follows = (part: Span, before: Span) =>
    part.elapsed === before.elapsed && TIME_UNITS.indexOf(part.unit) < TIME_UNITS.indexOf(before.unit);
  if (!parts.slice(1).every((part, at) => follows(part, parts[at]))) throw unreadable(text);

  const size = parts.reduce((sum, part) => sum + part.seconds, 0);
  const seconds = MINUS.test(entry) ? 0 - size : size;
  return { ...parts[0], seconds, ...(entry.endsWith('?') && { estimated: true }) };
}

function hasUnit(quantity?: Quantity): quantity is Quantity {
  return quantity !== undefined && quantity.word !== '';
}

function longestSpan({ units }: Notation, elapsed = false): Seconds {
  return LONGEST_YEARS * (elapsed ? 365 * DAY : WORKING_WEEKS_A_YEAR * units.week);
}

function unreadable(text: string): Refusal {
  return new Refusal('duration-unreadable', { text: excerpt(text) });
}

export function formatSpan(span: Span, notation: Notation): string {
  const word = unitWord(span.unit, span.elapsed ?? false, notation.language);
  return formatNumber(countOf(span, notation), notation) + word + (span.estimated ? '?' : '');
}

/** Lengths of one task, in its unit. Weeks and months give way to days where one of them is not whole. */
export function inUnitOf({ unit, elapsed }: Span, lengths: Seconds[], { units }: Notation): Span[] {
  const size = secondsIn(unit, units, elapsed);
  const isBroken = size > secondsIn('day', units, elapsed) && lengths.some((seconds) => seconds % size !== 0);
  return lengths.map((seconds) => ({ seconds, unit: isBroken ? 'day' : unit, elapsed }));
}

/** Writes a span to two decimals, which is for reading and may not parse back to the same seconds. */
export function formatRounded(span: Span, notation: Notation): string {
  const count = Math.round(countOf(span, notation) * 100) / 100;
  return formatNumber(count, notation) + unitWord(span.unit, span.elapsed ?? false, notation.language);
}

/** Writes a lag, always with its sign. */
export function formatLag(lag: Lag, notation: Notation): string {
  const text =
    'percent' in lag ? `${formatNumber(lag.percent, notation)}${lag.elapsed ? 'e' : ''}%` : formatSpan(lag, notation);
  return text.startsWith('-') ? text : `+${text}`;
}

/** The span in its own unit, with the fewest decimals that still give its seconds back. */
export function countOf(span: Span, { units }: Notation): number {
  const size = secondsIn(span.unit, units, span.elapsed);
  for (let scale = 100; scale < size; scale *= 10) {
    const count = Math.round((span.seconds / size) * scale) / scale;
    if (Math.round(count * size) === span.seconds) return count;
  }
  return Number((span.seconds / size).toFixed(String(size).length));
}
