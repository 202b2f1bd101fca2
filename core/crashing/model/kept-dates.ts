/**
 * The dates that every plan must keep. Shortening can make work later: a task whose finish is held by a link starts
 * later when it is shorter, and a percentage lead shrinks with its task.
 */

import type { Moment } from '../../calendar/time.ts';
import { remembered } from '../../project/remembered.ts';
import { unpinnedDates } from '../../schedule/passes/forward.ts';
import type { End, Rules } from '../../schedule/rules/rules.ts';
import type { PlannedDates } from '../../schedule/schedule.ts';
import { normalRules } from './level-rules.ts';
import type { Model } from './model.ts';

export interface KeptDate {
  end: End;
  date: Moment;
}

/** No plan may end the project later, whatever milestone it aims at. */
export const latestFinish = ({ schedule, project }: Model): Moment =>
  Math.max(schedule.finish, project.fromFinish ?? -Infinity);

/** By task: a hard latest date that the normal plan keeps without overriding a link. */
export const keptDatesOf = remembered((model: Model) => {
  const { schedule } = model;
  const rules = normalRules(model);
  const kept = new Map<number, KeptDate>();
  // Scheduled from its finish, a project moves as a whole, and its latest dates place it.
  if (rules.fromFinish !== undefined) return kept;
  rules.tasks.forEach(({ active, latest, pin }, task) => {
    const hard = latest.find((bound) => bound.hard);
    if (!hard || !active) return;
    // A start that is pinned in time off is the next morning.
    const date = pin ? Math.max(hard.date, schedule.tasks[task][hard.end]) : hard.date;
    if (unpinnedDates(rules, schedule.start, schedule.tasks, task)[hard.end] <= date) {
      kept.set(task, { end: hard.end, date });
    }
  });
  return kept;
});

export function keepsDates(model: Model, rules: Rules, { start, tasks }: PlannedDates): boolean {
  return [...keptDatesOf(model)].every(
    ([task, { end, date }]) => unpinnedDates(rules, start, tasks, task)[end] <= date,
  );
}
