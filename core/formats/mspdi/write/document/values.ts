/** Reads the values that a patch builds on. One that is absent or unreadable is no reason to refuse an export. */
import { type Moment, parseMoment, type Seconds } from '../../../../calendar/time.ts';
import { parseDuration, parseNumber } from '../../units.ts';
import type { XmlElement } from './element.ts';

export function secondsOf(element: XmlElement, name: string): Seconds {
  return parseDuration(element.text(name) ?? '') ?? 0;
}

export function numberOf(element: XmlElement, name: string): number {
  return parseNumber(element.text(name) ?? '') ?? 0;
}

export function momentOf(element: XmlElement, name: string): Moment | undefined {
  return parseMoment(element.text(name) ?? '');
}

export function highestUid(elements: readonly XmlElement[]): number {
  return elements.reduce((highest, element) => Math.max(highest, Math.floor(numberOf(element, 'UID'))), 0);
}

/** Without the noise that sums leave in a double. */
export function rounded(amount: number): number {
  return Math.round(amount * 10_000) / 10_000 + 0;
}

/** Never 100 while anything remains: that would mark the task as finished. */
export function percentOf(share: number): number {
  return share >= 1 ? 100 : Math.min(99, Math.round(share * 100) || 0);
}
