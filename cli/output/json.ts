/** The values that several commands put in their JSON. */

import { formatMoment, secondsIn } from '../../core/calendar/time.ts';
import type { Locale } from '../../core/language/locale.ts';
import type { Notice } from '../../core/language/notices/notices.ts';
import { gapOf } from '../../core/plans/bounds.ts';
import type { Money } from '../../core/project/crash-data.ts';
import type { Estimated } from '../../core/project/estimates.ts';
import { taskOf } from '../../core/project/outline.ts';
import type { Outcome, Plan, PlanChange } from '../../core/project/plan.ts';
import type { Project } from '../../core/project/project.ts';
import { explain } from './hints.ts';
import { inDays } from './print.ts';

/** Without the stray last digits that adding binary fractions leaves. */
export const moneyJson = (amount: Money) => Number(amount.toPrecision(14));

export function outcomeJson(outcome: Outcome & Estimated, project: Project) {
  return {
    duration: inDays(outcome.duration, project),
    finish: formatMoment(outcome.finish),
    cost: moneyJson(outcome.cost),
    directCost: moneyJson(outcome.directCost),
    indirectCost: moneyJson(outcome.indirectCost),
    totalCost: moneyJson(outcome.totalCost),
    estimate: outcome.estimate,
  };
}

export function proofJson(plan: Plan, project: Project) {
  const exact = plan.status === 'optimal';
  const gap = gapOf(plan);
  const written = 'cost' in gap ? { cost: moneyJson(gap.cost) } : { duration: inDays(gap.duration, project) };
  return { exact, bound: moneyJson(plan.bound), gap: exact ? undefined : written };
}

export function noticeJson(notice: Notice, locale: Locale) {
  return { code: notice.code, message: explain(notice, locale), uid: notice.uid };
}

/** `days` is the time that the change saves, in the kind of day that its task has. It is negative for time given back. */
export function changeJson({ kind, uid, from, to, cost, estimate }: PlanChange, { tasks, units }: Project) {
  const { duration, crash } = taskOf(tasks, uid);
  const day = secondsIn('day', units, duration.elapsed);
  return { kind, uid, days: (from - to) / day, cost: moneyJson(cost), estimate, review: crash?.review && true };
}
