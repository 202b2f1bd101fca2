/** Plans and curves with the fields that the library and the command line have published, beside their own. */

import type { Analysis } from '../crashing/analysis.ts';
import { inDaysAndHours } from '../language/figures.ts';
import { isTimeLimit } from '../language/notices/crashing.ts';
import type { Finding, Notice } from '../language/notices/notices.ts';
import { amountOf } from '../project/estimates.ts';
import type { DurationChange, Plan } from '../project/plan.ts';
import type { Project } from '../project/project.ts';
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
  /** Of a plan that is not exact. */
  gap?: OptimalityGap;
  actions: Action[];
  /** The project with the plan's durations and its normal prices, and its schedule on the real calendars. */
  project: Project;
  schedule: Schedule;
  inexact: Notice[];
  findings: Finding[];
}

export type PublishedCurve = TimeCostCurve & { exact: boolean; inexact: Notice[] };

export function publishedPlan(analysis: Analysis, plan: Plan): PublishedPlan {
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
    ...(!exact && { gap: gapOf(plan) }),
    actions: plan.changes.map(({ kind: _, ...action }) => action),
    project,
    schedule: scheduleProject(project),
    inexact: plan.reasons.some(isTimeLimit) ? [...plan.reasons, gapNotice(plan, project)] : plan.reasons,
    findings: crashFindings(analysis),
  };
}

/** Scripts have been given this among the reasons of a search that ran out of time. */
function gapNotice(plan: Plan, { units }: Project): Notice {
  const gap = gapOf(plan);
  return 'cost' in gap
    ? { code: 'gap-cost', params: { gap: amountOf(gap.cost, { estimate: plan.amongEstimates }) } }
    : { code: 'gap-duration', params: { gap: inDaysAndHours(gap.duration, units) } };
}

export function publishedCurve(curve: TimeCostCurve): PublishedCurve {
  return { ...curve, exact: curve.status === 'optimal', inexact: curve.reasons };
}
