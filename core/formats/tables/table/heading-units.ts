/** What a heading says of the bare numbers below it: `Duration (weeks)`, `Cost ($000)`, `Crash cost per week`. */

import type { TimeUnit } from '../../../calendar/time.ts';
import { Refusal } from '../../../language/notices/notices.ts';
import type { Notation } from '../../../notation/notation.ts';
import { readUnit } from '../../../notation/unit-words.ts';
import { rateWordIn, splitHeading } from './columns.ts';
import type { Field } from './headings.ts';
import { headingIn, type Table } from './table.ts';

const UNREAD_UNIT = /^(?:years?|yrs?|quarters?|shifts?|seconds?|лет|годы?|кварталы?|смены?)$/i;
const THOUSANDS = /(?<![\d,.])(?:1[,. ]?)?000(?![\d,.])|thousand|тыс|^k\p{Sc}$|^\p{Sc}?k$/iu;
const MILLIONS = /million|млн|\b(?:mln|mio)\b/i;
const SLOPE = /slope|unit|period|единиц/i;

/** The notation of one column. Where its heading names no unit, it takes those of the duration and cost columns. */
export function notationIn(table: Table, field: Field, notation: Notation): Notation {
  const time = timeUnitOf(table, field, notation) ?? timeUnitOf(table, 'duration', notation);
  return {
    ...notation,
    bareUnit: time?.unit ?? 'day',
    bareIsElapsed: time?.elapsed,
    moneyUnit: moneyUnitOf(table, field) ?? moneyUnitOf(table, 'cost'),
  };
}

/** The time that the price in the `costPerDay` column buys. A slope is for each unit of the durations. */
export function rateUnitIn(table: Table, notation: Notation): TimeUnit {
  const heading = headingIn(table, 'costPerDay');
  const named = readUnit(rateWordIn(heading) ?? '', notation.language)?.unit;
  return named ?? (SLOPE.test(heading) ? notationIn(table, 'duration', notation).bareUnit : 'day');
}

function timeUnitOf(table: Table, field: Field, { language }: Notation) {
  const heading = headingIn(table, field);
  const { title, remark } = splitHeading(heading);
  if (UNREAD_UNIT.test(remark)) {
    throw new Refusal('cell-unit-unknown', { row: table.headerRow, column: heading, text: heading, unit: remark });
  }
  return readUnit(remark || title, language);
}

function moneyUnitOf(table: Table, field: Field): number | undefined {
  const { remark } = splitHeading(headingIn(table, field));
  if (MILLIONS.test(remark)) return 1e6;
  if (THOUSANDS.test(remark)) return 1000;
  return /\p{Sc}|руб/iu.test(remark) ? 1 : undefined;
}
