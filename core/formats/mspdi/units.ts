/** How MS Project XML encodes time, money, formats and codes, for reading and for writing. */

import { range } from 'd3-array';
import { DAY, HOUR, MINUTE, type Seconds, type Span, TIME_UNITS, type TimeUnit } from '../../calendar/time.ts';
import type { CustomField } from '../../project/project.ts';
import type { LinkType, Task } from '../../project/task.ts';

/** Lags, delays and slack are counted in tenths of a minute. */
export const TENTH: Seconds = 6;
/** Costs are counted in hundredths of the currency. */
export const HUNDREDTHS = 100;

export const PROJECT_SUMMARY_UID = '0';
export const NO_CALENDAR = '-1';
/** The resource of the placeholder assignment that a task without resources has. */
export const NO_RESOURCE = '-65535';

/** By code. Constraints are coded by their place in `CONSTRAINT_TYPES`. */
export const LINK_TYPE_CODES: readonly LinkType[] = ['FF', 'FS', 'SF', 'SS'];
export const TASK_TYPE_CODES: readonly Task['fixed'][] = [undefined, 'duration', 'work'];

/** The DayType of an exception in the form that MS Project 2003 knew. Later versions write both forms. */
export const EXCEPTION_DAY = 0;
export const FLAT_CONTOUR = 0;
/** The Type of the TimephasedData that holds an assignment's remaining work. */
export const REMAINING_WORK = '1';

/** Without its namespace prefix. */
export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function parseFlag(text: string | undefined): boolean | undefined {
  return text ? text !== '0' && text.toLowerCase() !== 'false' : undefined;
}

const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

export function parseNumber(text: string): number | undefined {
  return NUMBER.test(text) ? Number(text.replace(',', '.')) : undefined;
}

const AMOUNT = String.raw`(-?\d+(?:[.,]\d+)?)`;
const DURATION = new RegExp(`^(-)?P(?:0Y)?(?:0M)?(?:${AMOUNT}D)?(?:T(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?)?$`);

/** `PT16H0M0S`. The sign may come first, as the standard has it, or inside, as MS Project writes it. */
export function parseDuration(text: string): Seconds | undefined {
  const match = DURATION.exec(text);
  if (!match || !/\d/.test(text)) return undefined;
  const partOf = (part: string | undefined) => Math.abs(Number(part?.replace(',', '.') ?? 0));
  const seconds = partOf(match[2]) * DAY + partOf(match[3]) * HOUR + partOf(match[4]) * MINUTE + partOf(match[5]);
  return Math.round(text.includes('-') ? -seconds : seconds) + 0;
}

export function formatDuration(seconds: Seconds): string {
  const size = Math.abs(Math.round(seconds));
  const [hours, minutes] = [Math.floor(size / HOUR), Math.floor((size % HOUR) / MINUTE)];
  return `PT${seconds < 0 ? '-' : ''}${hours}H${minutes}M${size % MINUTE}S`;
}

/** Without the noise that sums leave in a double. */
export function rounded(amount: number): number {
  return Math.round(amount * 10_000) / 10_000 + 0;
}

/** Never 100 while anything remains: that would mark the task as finished. */
export function percentOf(share: number): number {
  return share >= 1 ? 100 : Math.min(99, Math.round(share * 100) || 0);
}

const FIRST_FORMAT = 3;
const PERCENT_FORMAT = 19;
const ESTIMATED = 32;

export function isPercentFormat(code: number): boolean {
  return code % ESTIMATED === PERCENT_FORMAT || code % ESTIMATED === PERCENT_FORMAT + 1;
}

export function isElapsedFormat(code: number): boolean {
  const plain = code % ESTIMATED;
  return plain > FIRST_FORMAT && plain <= PERCENT_FORMAT + 1 && plain % 2 === 0;
}

/** `code` is a DurationFormat or LagFormat. One that names no unit is read as days. */
export function spanOf(seconds: Seconds, code: number): Span {
  const unit: TimeUnit = TIME_UNITS[Math.floor(((code % ESTIMATED) - FIRST_FORMAT) / 2)] ?? 'day';
  const span: Span = { seconds, unit };
  if (isElapsedFormat(code)) span.elapsed = true;
  if (code > ESTIMATED) span.estimated = true;
  return span;
}

export function formatCodeOf(span: { unit?: TimeUnit; elapsed?: boolean; estimated?: boolean }): number {
  const plain = span.unit ? FIRST_FORMAT + 2 * TIME_UNITS.indexOf(span.unit) : PERCENT_FORMAT;
  return plain + (span.elapsed ? 1 : 0) + (span.estimated ? ESTIMATED : 0);
}

const TASK_FIELDS = 188_743_680;

function slots(name: string, kind: CustomField['kind'], ...offsets: number[][]): CustomField[] {
  return offsets.flat().map((offset, index) => ({ id: `${TASK_FIELDS + offset}`, name: `${name}${index + 1}`, kind }));
}

/** The custom fields of a task that Tautline reads, with their FieldID and English name. */
export const FIELD_SLOTS: readonly CustomField[] = [
  ...slots('Duration', 'duration', range(103, 106), range(275, 282)),
  ...slots('Cost', 'cost', range(106, 109), range(258, 265)),
  ...slots('Number', 'number', range(87, 92), range(302, 317)),
  ...slots('Text', 'text', [51, 54, 57, 60, 63], range(66, 71), range(317, 337)),
];
