import type { Moment, Seconds } from '../../calendar/time.ts';
import type { Dates } from '../../project/task.ts';
import type { Rules } from '../rules/rules.ts';
import { overrunOf } from './links.ts';

/**
 * The smaller of start and finish slack. A task whose start is settled has only the latter.
 * A task that a constraint holds earlier than its links allow is short of time by as much.
 */
export function totalSlackOf(rules: Rules, early: readonly Dates[], late: Dates, index: number): Seconds {
  const { time, fixed, actualStart, constrained } = rules.tasks[index];
  const finishSlack = time.between(early[index].finish, late.finish);
  if (fixed || actualStart !== undefined) return finishSlack;

  let slack = Math.min(finishSlack, time.between(early[index].start, late.start));
  for (const link of constrained ? rules.into[index] : []) {
    const overrun = overrunOf(rules, early, link, time);
    if (overrun > 0) slack = Math.min(slack, -overrun);
  }
  return slack;
}

/** For every task, how far it can slip before a successor, its own or a summary's, or the project's finish moves. */
export function freeSlacksOf(rules: Rules, early: readonly Dates[], finish: Moment): Float64Array {
  const { tasks, outline } = rules;
  const slacks = new Float64Array(tasks.length);
  tasks.forEach(({ time }, index) => {
    const parent = outline.parent[index];
    let slack =
      parent < 0
        ? time.between(early[index].finish, finish)
        : time.between(early[index].finish, early[parent].finish) + slacks[parent];
    for (const link of rules.outOf[index]) {
      const { active, finished } = tasks[link.to];
      if (active && !finished) slack = Math.min(slack, -overrunOf(rules, early, link, time));
    }
    slacks[index] = Math.max(0, slack);
  });
  return slacks;
}
