import { createHash } from 'node:crypto';
import type { z } from 'zod';
import type { Frontier } from '../../../core/crashing/frontier.ts';
import { boundAt } from '../../../core/crashing/frontier.ts';
import { bestSoFar } from '../../../core/plans/best-so-far.ts';
import type { Optimisation, SearchOptions } from '../../../core/plans/optimisation.ts';
import { frontierFor, optimisationOf } from '../../../core/plans/optimisation.ts';
import { stepPlansTo } from '../../../core/plans/steps.ts';
import { planFor } from '../../../core/plans/targets.ts';
import type { Plan } from '../../../core/project/plan.ts';
import type { Project } from '../../../core/project/project.ts';
import type { Target } from '../../../core/project/terms.ts';
import type { Job, Query, Workspace } from './query.ts';
import { defineQuery } from './query.ts';

/** Enough for a comparison of scenarios. */
const MOST_VARIANTS_KEPT = 6;

const optimisationsOf = (_: Project) => ({
  own: undefined as Optimisation | undefined,
  variants: new Map<string, Optimisation>(),
});

const progressOf = (job?: Job) => ({ onProgress: (share: number) => job?.reportProgress(share) });

/** Reports a search's progress, and its best plan so far for the target, or else its soonest. */
export function searchOf(job: Job, optimisation: Optimisation, target?: Target): SearchOptions {
  return { ...progressOf(job), onPlan: bestSoFar(optimisation, target, (best) => job.reportPlan?.(best)) };
}

/** The frontier that every query about this revision shares. A `variant` is the project under other terms or locks. */
export function optimisationIn(workspace: Workspace, job?: Job, variant = workspace.project): Optimisation {
  const held = workspace.derive(optimisationsOf);
  if (variant === workspace.project) {
    held.own ??= optimisationOf(variant, progressOf(job));
    return held.own;
  }
  const key = JSON.stringify([variant.terms, variant.tasks.filter(({ crash }) => crash?.locked).map(({ uid }) => uid)]);
  const optimisation = held.variants.get(key) ?? optimisationOf(variant, progressOf(job));
  held.variants.delete(key);
  held.variants.set(key, optimisation);
  for (const oldest of [...held.variants.keys()].slice(0, -MOST_VARIANTS_KEPT)) held.variants.delete(oldest);
  return optimisation;
}

const latestPlans = new WeakMap<Frontier, { key: string; plan: Plan }>();

/** The header, the step and its picture all ask for one plan, which on a large project takes a while to check. */
export async function chosenPlan(optimisation: Optimisation, target: Target, job: Job): Promise<Plan> {
  const [key, latest] = [JSON.stringify(target), latestPlans.get(optimisation.frontier)];
  if (latest?.key === key) return latest.plan;
  const plan = await planFor(optimisation, target, searchOf(job, optimisation, target));
  latestPlans.set(optimisation.frontier, { key, plan });
  return plan;
}

/** The step that leads to the target's plan. It needs the whole curve, which may also improve that plan. */
export async function chosenStep(optimisation: Optimisation, target: Target, job: Job) {
  await frontierFor(optimisation, { kind: 'curve' }, searchOf(job, optimisation, target));
  const plan = await chosenPlan(optimisation, target, job);
  return stepPlansTo(optimisation, optimisation.frontier, plan);
}

/**
 * A query that reads the frontier, and may improve it. Its answer has the frontier's `edition`, by which the window
 * tells that the answers it holds were read from another and must be asked for again.
 */
export function defineFrontierQuery<Args, Result extends object>(
  args: z.ZodType<Args>,
  run: (optimisation: Optimisation, args: Args, context: { workspace: Workspace; job: Job }) => Promise<Result>,
): Query<Args, Result & { edition: string }> {
  return defineQuery(args, async (workspace, given, job) => {
    const optimisation = optimisationIn(workspace, job);
    const result = await run(optimisation, given, { workspace, job });
    const { points } = optimisation.frontier;
    const figures = points.map(({ duration, finish, cost }) => [
      duration,
      finish,
      cost,
      boundAt(optimisation.frontier, { duration }),
    ]);
    return { ...result, edition: createHash('sha1').update(String(figures)).digest('base64') };
  });
}
