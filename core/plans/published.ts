/** Plans and curves with the fields that the library and the command line have published, beside their own. */

import type { Analysis } from '../crashing/analysis.ts';
import { hasEitherOr } from '../crashing/model/model.ts';
import type { Finding, Notice } from '../language/notices/notices.ts';
import type { DurationChange, Plan } from '../project/plan.ts';
import type { Project } from '../project/project.ts';
import type { Target } from '../project/terms.ts';
import { applyPlan } from '../schedule/apply-plan.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { scheduleProject } from '../schedule/schedule.ts';
import type { OptimalityGap } from './bounds.ts';
import { gapOf } from './bounds.ts';
import type { TimeCostCurve } from './curve.ts';
import { crashFindings } from './findings.ts';

/** One task to shorten. Both durations are whole ones, in the kind of time that the task has. */
export type Action = Omit<DurationChange, 'kind'>;

export interface PublishedPlan extends Plan {
  /** The status is optimal. */
  exact: boolean;
  /** Of a plan with either-or tasks that is not exact. */
  gap?: OptimalityGap;
  actions: Action[];
  /** The project with the plan's durations and its normal prices, and its schedule on the real calendars. */
  project: Project;
  schedule: Schedule;
  inexact: Notice[];
  findings: Finding[];
}

export type PublishedCurve = TimeCostCurve & { exact: boolean; inexact: Notice[] };

export function publishedPlan(analysis: Analysis, plan: Plan, target: Target): PublishedPlan {
  const planned = applyPlan(analysis.project, plan);
  const tasks = planned.tasks.map((task, index) => {
    const normal = analysis.project.tasks[index];
    return task === normal ? task : { ...task, cost: normal.cost, crash: normal.crash, fields: normal.fields };
  });
  const project = { ...planned, tasks };
  const exact = plan.status === 'optimal';
  return {
    ...plan,
    exact,
    ...(!exact && hasEitherOr(analysis) && { gap: gapOf(plan, target.kind) }),
    actions: plan.changes.map(({ kind: _, ...action }) => action),
    project,
    schedule: scheduleProject(project),
    inexact: plan.reasons,
    findings: crashFindings(analysis),
  };
}

export function publishedCurve(curve: TimeCostCurve): PublishedCurve {
  return { ...curve, exact: curve.status === 'optimal', inexact: curve.reasons };
}
