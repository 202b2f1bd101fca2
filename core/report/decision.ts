import type { Locale } from '../language/locale.ts';
import { translator } from '../language/messages.ts';
import type { Comparison, ComparisonOptions } from '../plans/comparison.ts';
import { comparisonOf } from '../plans/comparison.ts';
import type { TimeCostCurve } from '../plans/curve.ts';
import { timeCostCurve } from '../plans/curve.ts';
import type { Optimisation } from '../plans/optimisation.ts';
import { offerPlan } from '../plans/optimisation.ts';
import { NO_TARGET, planFor } from '../plans/targets.ts';
import { amountOf } from '../project/estimates.ts';
import type { Plan } from '../project/plan.ts';
import type { Project } from '../project/project.ts';
import { applyPlan } from '../schedule/apply-plan.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { scheduleProject } from '../schedule/schedule.ts';
import { REPORT } from './messages.ts';

/** What a report is about. */
export interface Decision {
  optimisation: Optimisation;
  curve: TimeCostCurve;
  comparison: Comparison;
  plan: Plan;
  /** The project as the plan leaves it, and its schedule. */
  project: Project;
  schedule: Schedule;
  locale: Locale;
  /** A target was chosen that no plan meets, so the plan is the normal one. */
  isTargetMissed?: boolean;
}

/** The plan is the one that the reader was shown, or else the normal one. Everything else is read from the frontier. */
export async function decisionOf(
  optimisation: Optimisation,
  shown: Plan | undefined,
  locale: Locale,
  options?: ComparisonOptions,
): Promise<Decision> {
  const plan = shown ?? (await planFor(optimisation, NO_TARGET));
  offerPlan(optimisation, plan.changes);
  const comparison = await comparisonOf(optimisation, options);
  const curve = await timeCostCurve(optimisation);
  const project = applyPlan(optimisation.project, plan);
  const schedule = scheduleProject(project);
  return {
    optimisation,
    curve,
    comparison,
    plan,
    project,
    schedule,
    locale: { ...locale, currency: project.currency },
  };
}

export function decisionSentence(decision: Decision): string {
  const { curve, plan, locale } = decision;
  return translator(REPORT, locale)(plan.changes.length > 0 ? 'decision' : 'noChange', {
    aim: curve.milestone ? 'milestone' : 'project',
    name: curve.milestone?.name ?? '',
    normal: { date: curve.points[0].finish },
    count: plan.changes.length,
    finish: { date: plan.finish },
    cost: amountOf(plan.cost, plan.changes),
  });
}
