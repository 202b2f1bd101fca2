import { HOUR, MINUTE, type Seconds } from '../calendar/time.ts';
import { figuresOf } from '../language/figures.ts';
import type { Locale } from '../language/locale.ts';
import { translator } from '../language/messages.ts';
import { DIAGRAM_TEXT } from './messages.ts';

/**
 * A time that a planner would not give as a decimal of a day: `1 h`, `20 min`, `4 d 7 h`. Gives nothing for a time that
 * reads better in days, as 3 and 2.5 do. `day` is the length of a day.
 */
export function hoursText(time: Seconds, day: Seconds, locale: Locale): string | undefined {
  const size = Math.abs(time);
  const rest = size % day;
  if (!rest || (size > day && ((size * 100) % day === 0 || rest % HOUR !== 0))) return undefined;
  const write = (unit: 'days' | 'hours' | 'minutes', count: number) =>
    translator(DIAGRAM_TEXT, locale)(unit, { count: figuresOf(locale).number(count) });
  if (size < HOUR) return write('minutes', time / MINUTE);
  if (size < day) return write('hours', time / HOUR);
  return `${write('days', Math.trunc(time / day))} ${write('hours', rest / HOUR)}`;
}

/** A working time with a short unit: `3 d`, `1 h`. */
export function timeText(time: Seconds, day: Seconds, locale: Locale): string {
  const count = Number.isFinite(time) ? figuresOf(locale).number(time / day) : '∞';
  return hoursText(time, day, locale) ?? translator(DIAGRAM_TEXT, locale)('days', { count });
}
