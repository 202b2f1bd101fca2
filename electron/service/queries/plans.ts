import { z } from 'zod';
import { autoScheduleEffect } from '../../../core/plans/auto-schedule.ts';
import { comparisonOf } from '../../../core/plans/comparison.ts';
import { timeCostCurve } from '../../../core/plans/curve.ts';
import type { Plan } from '../../../core/plans/plan.ts';
import { planFor } from '../../../core/plans/plan-for.ts';
import { taskSteps } from '../../../core/plans/task-steps.ts';
import { targetSchema } from '../../../core/project/schema.ts';
import { type PlanRisk, planRisk } from '../../../core/schedule/risk.ts';
import { analysisOf, overridesSchema, progressOf } from './analysis.ts';
import { defineQuery } from './query.ts';

export interface PlanAnswer extends Omit<Plan, 'project'> {
  risk: PlanRisk;
}

export const plansQueries = {
  curve: defineQuery(overridesSchema, (workspace, overrides, job) =>
    timeCostCurve(analysisOf(workspace, job, overrides), progressOf(job)),
  ),

  plan: defineQuery(
    overridesSchema.extend({ target: targetSchema }),
    async (workspace, args, job): Promise<PlanAnswer> => {
      const analysis = analysisOf(workspace, job, args);
      const { project, ...plan } = await planFor(analysis, args.target, progressOf(job));
      return { ...plan, risk: planRisk(analysis.given, project) };
    },
  ),

  steps: defineQuery(z.object({}), (workspace, _, job) => taskSteps(analysisOf(workspace, job))),

  comparison: defineQuery(overridesSchema, async (workspace, overrides, job) => {
    const analysis = analysisOf(workspace, job, overrides);
    return comparisonOf(analysis, await timeCostCurve(analysis, progressOf(job)));
  }),

  autoScheduleEffect: defineQuery(z.object({}), (workspace) => workspace.derive(autoScheduleEffect)),
};
