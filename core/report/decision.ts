import type { Analysis } from '../crashing/analysis.ts';
import { figuresOf } from '../language/figures.ts';
import type { Locale } from '../language/locale.ts';
import { translator } from '../language/messages.ts';
import { timeCostCurve } from '../plans/curve.ts';
import type { Plan, SearchOptions, TimeCostCurve } from '../plans/plan.ts';
import { planFor } from '../plans/plan-for.ts';
import type { Target } from '../project/terms.ts';
import { REPORT } from './messages.ts';

/** What a report is about. */
export interface Decision {
  analysis: Analysis;
  curve: TimeCostCurve;
  /** The normal plan, where no target is given. */
  plan: Plan;
  locale: Locale;
}

export async function decisionOf(
  analysis: Analysis,
  target: Target | undefined,
  locale: Locale,
  { onProgress }: SearchOptions = {},
): Promise<Decision> {
  const curve = await timeCostCurve(analysis, { onProgress: (share) => onProgress?.(share / 2) });
  const plan = await planFor(analysis, target ?? { kind: 'duration', duration: curve.points[0].duration }, {
    onProgress: (share) => onProgress?.((1 + share) / 2),
  });
  return { analysis, curve, plan, locale: { ...locale, currency: analysis.project.currency } };
}

export function decisionSentence(decision: Decision): string {
  const { curve, plan, locale } = decision;
  return translator(REPORT, locale)(plan.actions.length > 0 ? 'decision' : 'noChange', {
    aim: curve.milestone ? 'milestone' : 'project',
    name: curve.milestone?.name ?? '',
    normal: { date: curve.points[0].finish },
    count: plan.actions.length,
    finish: { date: plan.finish },
    cost: extraCostOf(decision),
  });
}

/** Marked as an estimate if any price in it is one. */
export function extraCostOf({ plan, locale }: Decision): string {
  return (plan.actions.some((action) => action.estimate) ? '≈' : '') + figuresOf(locale).money(plan.cost);
}
