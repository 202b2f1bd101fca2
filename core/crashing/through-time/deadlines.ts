/** Turns deadlines into moments and back. A duration counts only the project calendar, while work may end at any time. */

import type { Moment } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import type { GoalTime } from '../../project/plan.ts';
import { lastFinish } from '../../schedule/rules/shape.ts';
import type { Deadline } from '../candidate.ts';
import type { Bound } from '../frontier.ts';
import { latestFinish } from '../model/kept-dates.ts';
import { normalRules } from '../model/level-rules.ts';
import type { Model } from '../model/model.ts';

/** When the project starts, and by when its goal is due. */
export interface Period {
  start: Moment;
  due: Moment;
  /** Every plan that meets the deadline lies in the period, so that what is proven of the period holds for them. */
  isSure: boolean;
}

/** The deadline's period has the project's own start. So one network serves all deadlines. */
export const hasFixedStart = ({ project }: Model) => project.fromFinish === undefined;

export function periodOf(model: Model, { duration, finish = Infinity }: Deadline): Period {
  const { time, start, fromFinish } = normalRules(model);
  if (fromFinish === undefined) {
    const due = Math.min(finish, time.startAt(time.positionOf(model.schedule.start) + duration));
    return { start, due, isSure: true };
  }
  // Scheduled from its finish, a project that takes less time starts later.
  const soonest = model.milestone === undefined ? soonestFinish(model, fromFinish) : -Infinity;
  const goal = model.milestone === undefined ? model.schedule : model.schedule.tasks[model.milestone];
  const end = soonest === -Infinity ? goal.finish : soonest;
  const due = model.milestone === undefined ? latestFinish(model) : goal.finish;
  return { start: time.finishAt(time.positionOf(end) - duration), due, isSure: soonest > -Infinity };
}

/** A task that waits as long as it may, and that nothing follows, ends with the project whatever the plan. */
function soonestFinish(model: Model, fromFinish: Moment): Moment {
  const { tasks, outline, outOf, multipleCriticalPaths } = normalRules(model);
  const isFree = (index: number): boolean =>
    index < 0 || (outOf[index].length === 0 && tasks[index].latest.length === 0 && isFree(outline.parent[index]));
  return tasks.reduce((soonest, { active, asLateAsPossible, fixed, work: { shape } }, index) => {
    const waits = active && asLateAsPossible && !fixed && !multipleCriticalPaths && shape.length === 1;
    return waits && !outline.isSummary(index) && isFree(index)
      ? Math.max(soonest, lastFinish(shape, fromFinish))
      : soonest;
  }, -Infinity);
}

/** The loosest deadline that only a shorter plan meets. */
export const justBefore = ({ duration }: GoalTime): Deadline => ({ duration: duration - 1 });

/** No plan that reaches the goal before `moment` costs less. */
export function boundBefore(model: Model, moment: Moment, cost: Money): Bound {
  return { duration: normalRules(model).time.between(model.schedule.start, moment) - 1, finish: moment - 1, cost };
}

export function boundFor(model: Model, deadline: Deadline, cost: Money): Bound {
  return hasFixedStart(model)
    ? boundBefore(model, periodOf(model, deadline).due + 1, cost)
    : { duration: deadline.duration, cost };
}
