import { z } from 'zod';
import { type Notice, Refusal } from '../../../core/language/notices/notices.ts';
import { timeCostCurve } from '../../../core/plans/curve.ts';
import type { Outcome } from '../../../core/plans/plan.ts';
import { planFor } from '../../../core/plans/plan-for.ts';
import type { Scenario } from '../../../core/project/terms.ts';
import { planRisk } from '../../../core/schedule/risk.ts';
import { analysisOf } from './analysis.ts';
import { defineQuery, type Workspace } from './query.ts';

interface ScenarioAnswer {
  id: string;
  curve?: { points: Outcome[]; isStepped: boolean };
  plan?: Outcome & { exact: boolean; shortened: number; turnedCritical: number };
  /** Why there is no plan: an edit since may have put the target out of reach. */
  refusal?: Notice;
}

export const scenarioQueries = {
  scenarios: defineQuery(z.object({}), async (workspace, _, job) => {
    const answers: ScenarioAnswer[] = [];
    for (const scenario of workspace.project.scenarios) {
      answers.push(await answerFor(scenario, workspace));
      job.reportProgress(answers.length / workspace.project.scenarios.length);
    }
    return answers;
  }),
};

async function answerFor({ id, target, terms, locked }: Scenario, workspace: Workspace): Promise<ScenarioAnswer> {
  try {
    const analysis = analysisOf(workspace, undefined, { terms, locked });
    const { points, convex } = await timeCostCurve(analysis);
    const { project, schedule, actions, findings, inexact, ...outcome } = await planFor(analysis, target);
    const turnedCritical = planRisk(analysis.given, project).critical.length;
    return {
      id,
      curve: { points, isStepped: convex !== undefined },
      plan: { ...outcome, shortened: actions.length, turnedCritical },
    };
  } catch (error) {
    if (error instanceof Refusal) return { id, refusal: error.notice };
    throw error;
  }
}
