import { Refusal } from '../language/notices/notices.ts';
import type { Rule } from '../project/crash-data.ts';
import { excerpt, type Notation } from './notation.ts';
import { readNumber } from './numbers.ts';

const FIGURE = String.raw`\d(?:[\d.,\s]*\d)?`;
const RULE = new RegExp(String.raw`^[^\d-]*(${FIGURE})\s*%[^\d-]*(${FIGURE})\s*(%?)(\D*)$`);
/** What may follow the price. `500 a week` must not pass for 500 a day. */
const TAIL = /^(?:[\s./\p{Sc}]|a|per|day|d|more|extra|cost|в|за|день|дн|д|дороже|руб)*$/iu;

/** Reads `25% at 500` (a day saved costs 500) or `25% at 40%` (the whole shortening costs 40% more). */
export function parseRule(text: string, { decimal }: Notation): Rule {
  const [, shareText = '', priceText = '', percentSign, tail = ''] = RULE.exec(excerpt(text.trim())) ?? [];
  const [percent, price] = [readNumber(shareText, decimal), readNumber(priceText, decimal)];
  if (!percent || percent > 100 || price === undefined || !TAIL.test(tail)) {
    throw new Refusal('rule-unreadable', { text: excerpt(text) });
  }
  return { share: percent / 100, price: percentSign ? { costShare: price / 100 } : { perDay: price } };
}
