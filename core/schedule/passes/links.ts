/** What a link asks for, given the dates of the tasks. */

import type { Moment, Seconds } from '../../calendar/time.ts';
import type { Dates } from '../../project/task.ts';
import type { WorkingTime } from '../../project/working-time.ts';
import type { LinkRule, Rules } from '../rules/rules.ts';

/** A summary's duration is the working time that it spans. */
export function durationOf({ tasks, outline }: Rules, dates: readonly Dates[], index: number): Seconds {
  const { work, time } = tasks[index];
  return outline.isSummary(index) ? time.between(dates[index].start, dates[index].finish) : work.duration;
}

/** Moves a moment across a link's lag, forwards (1) or backwards (-1). */
export function acrossLag(
  rules: Rules,
  dates: readonly Dates[],
  link: LinkRule,
  moment: Moment,
  direction: 1 | -1,
): Moment {
  if (!link.lag) return moment;
  const { amount, unit, time } = link.lag;
  const seconds = unit === 'percent' ? Math.round((durationOf(rules, dates, link.from) * amount) / 100) : amount;
  return time.add(moment, direction * seconds);
}

/** The earliest moment that a link allows its successor's end. */
export function boundFrom(rules: Rules, dates: readonly Dates[], link: LinkRule): Moment {
  const { start, finish } = dates[link.from];
  return acrossLag(rules, dates, link, link.fromEnd === 'start' ? start : finish, 1);
}

/** The working time by which a task comes before a link allows. Negative where the link has room to spare. */
export function overrunOf(rules: Rules, dates: readonly Dates[], link: LinkRule, time: WorkingTime): Seconds {
  const { start, finish } = dates[link.to];
  return time.between(link.toEnd === 'start' ? start : finish, boundFrom(rules, dates, link));
}
