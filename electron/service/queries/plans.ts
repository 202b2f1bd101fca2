import { z } from 'zod';
import type { Assurance } from '../../../core/language/assurance.ts';
import type { Finding } from '../../../core/language/notices/notices.ts';
import { autoScheduleEffect } from '../../../core/plans/auto-schedule.ts';
import { planAssurance } from '../../../core/plans/bounds.ts';
import { comparisonOf, lockCost, scenarioCurves } from '../../../core/plans/comparison.ts';
import { timeCostCurve } from '../../../core/plans/curve.ts';
import { crashFindings } from '../../../core/plans/findings.ts';
import { stepBetween } from '../../../core/plans/steps.ts';
import type { Plan } from '../../../core/project/plan.ts';
import type { Project } from '../../../core/project/project.ts';
import { underScenario } from '../../../core/project/scenario.ts';
import { targetSchema } from '../../../core/project/schema.ts';
import { applyPlan } from '../../../core/schedule/apply-plan.ts';
import type { PlanRisk } from '../../../core/schedule/risk.ts';
import { planRisk } from '../../../core/schedule/risk.ts';
import type { Schedule } from '../../../core/schedule/schedule.ts';
import { scheduleProject } from '../../../core/schedule/schedule.ts';
import { chosenPlan, chosenStep, defineFrontierQuery, optimisationIn, searchOf } from './optimisation.ts';
import { defineQuery } from './query.ts';

export interface ScheduledPlan extends Plan {
  schedule: Schedule;
  risk: PlanRisk;
  assurance?: Assurance;
  findings: Finding[];
}

const nothing = z.object({});
const aimed = z.object({ target: targetSchema });

export const plansQueries = {
  curve: defineFrontierQuery(nothing, (optimisation, _, { job }) =>
    timeCostCurve(optimisation, searchOf(job, optimisation)),
  ),

  plan: defineFrontierQuery(aimed, (optimisation, { target }, { job }) => chosenPlan(optimisation, target, job)),

  /** The same plan with every task's dates and its risks, which take longer and which stepping can do without. */
  scheduledPlan: defineFrontierQuery(aimed, async (optimisation, { target }, { job }): Promise<ScheduledPlan> => {
    const plan = await chosenPlan(optimisation, target, job);
    const project = applyPlan(optimisation.project, plan);
    const risk = planRisk(optimisation.given, project);
    const assurance = planAssurance(plan, project.units);
    return { ...plan, schedule: scheduleProject(project), risk, assurance, findings: crashFindings(optimisation) };
  }),

  /** The step that leads to the target's plan, and its number among the steps. The normal plan has none. */
  step: defineFrontierQuery(aimed, async (optimisation, { target }, { job }) => {
    const plans = await chosenStep(optimisation, target, job);
    const isMinimumCut = optimisation.frontier.coverage === 'continuous';
    return { step: plans && { ...stepBetween(optimisation, plans), number: plans.number, isMinimumCut } };
  }),

  comparison: defineFrontierQuery(nothing, async (optimisation, _, { workspace, job }) => {
    const optimise = (variant: Project) => optimisationIn(workspace, job, variant);
    const curves = await scenarioCurves(optimisation, optimise);
    return { ...(await comparisonOf(optimisation, { ...searchOf(job, optimisation), optimise })), curves };
  }),

  lockCost: defineFrontierQuery(aimed, (optimisation, { target }, { workspace, job }) =>
    lockCost(optimisation, optimisationIn(workspace, job, underScenario(workspace.project, { locked: [] })), target),
  ),

  autoScheduleEffect: defineQuery(nothing, (workspace) => workspace.derive(autoScheduleEffect)),
};
