import { Refusal } from '../language/notices/notices.ts';
import type { Money } from '../project/crash-data.ts';
import { type DecimalMark, excerpt, type Notation } from './notation.ts';

/** Cents stay exact in a double well past this. */
const MOST_MONEY = 1e13;
/** Longer text is no figure, and is kept from the patterns that would be slow on it. */
export const LONGEST_FIGURE = 80;

const WHOLE = /^\d+$/;
const DECIMAL = /^(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?$/i;
const GROUPED = /^[1-9]\d{0,2}([\s'’.,])(?:\d\d\1)*\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?$/;
const DECIMAL_OR_GROUPED = /^[1-9]\d{0,2}[.,]\d{3}$/;
const SIGNED = /^([+\-−–]?)\s*(.*)$/s;

/** `1,250` and `1.250` are each a thousand and more in one country, and little over one in another. */
export function hasTwoReadings(digits: string): boolean {
  return DECIMAL_OR_GROUPED.test(digits);
}

/** The decimal mark that an unsigned number proves its writer to use, if it proves one. */
export function decimalMarkIn(digits: string): DecimalMark | undefined {
  if (hasTwoReadings(digits)) return undefined;
  const groupMark = GROUPED.exec(digits)?.[1];
  if (groupMark === ',') return '.';
  if (groupMark === '.') return ',';
  if (!groupMark && !DECIMAL.test(digits)) return undefined;
  if (digits.includes(',')) return ',';
  return digits.includes('.') ? '.' : undefined;
}

/** Undefined where the text is no number. */
export function readNumber(text: string, decimal: DecimalMark): number | undefined {
  if (text.length > LONGEST_FIGURE) return undefined;
  if (WHOLE.test(text)) return Number(text);
  const [, sign, digits] = SIGNED.exec(text.trim()) ?? [];
  const size = readUnsigned(digits, decimal);
  return size && sign && sign !== '+' ? -size : size;
}

function readUnsigned(digits: string, decimal: DecimalMark): number | undefined {
  const groupMark = hasTwoReadings(digits) && digits.includes(decimal) ? undefined : GROUPED.exec(digits)?.[1];
  if (!groupMark && !DECIMAL.test(digits)) return undefined;
  return Number((groupMark ? digits.replaceAll(groupMark, '') : digits).replace(',', '.'));
}

/** Without thousands separators, and without the noise that sums of cents leave in a double. */
export function formatNumber(value: number, { decimal }: Notation): string {
  return String(Number(value.toPrecision(15))).replace('.', decimal);
}

/** A symbol, a code or a word. `5k` and `5 млн` are left out: dropping their letters would change the amount. */
const CURRENCY = String.raw`[A-Z]{0,3}\p{Sc}|(?!MLN|MIO|MIL|MRD|BLN)[A-Z]{3}|(?:[Рр]уб(?:л[а-я]+)?|р|грн|тг|zł|Kč|kr|Ft|Fr|Rs|Rp|lei|лв|eur|usd|gbp|rub|euros?|元|円)\.?`;
const AMOUNT = new RegExp(String.raw`^([+\-−–]?)\s*(${CURRENCY})?\s*(.*?)\s*(${CURRENCY})?$`, 'su');
/** How the accounting formats of a spreadsheet show zero. */
const DASH = /^[-–—]$/;

/** Splits `-€1,200.50` into its figure and its currency. */
export function splitAmount(text: string): { figure: string; currency?: string } {
  const bracketed = text.startsWith('(') && text.endsWith(')');
  const match = text.length > LONGEST_FIGURE ? null : AMOUNT.exec(bracketed ? text.slice(1, -1) : text);
  if (!match) return { figure: text };
  const [, sign, before, figure, after] = match;
  return { figure: (bracketed ? '-' : sign) + figure, currency: before ?? after };
}

/** Reads `1200.5`, `€1,200.50` or `1 200,50 руб.` */
export function parseMoney(text: string, { decimal, moneyUnit = 1 }: Notation): Money {
  const figure = WHOLE.test(text) ? text : splitAmount(text.trim()).figure;
  const count = DASH.test(figure) ? 0 : readNumber(figure, decimal);
  if (count === undefined) throw new Refusal('money-unreadable', { text: excerpt(text) });
  const amount = moneyUnit === 1 ? count : Number((count * moneyUnit).toPrecision(15));
  if (Math.abs(amount) > MOST_MONEY) throw new Refusal('money-absurd', { text: excerpt(text) });
  return amount;
}
