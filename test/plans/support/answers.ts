import { unroundedCurve } from '../../../core/plans/curve.ts';
import { type Optimisation, optimisationOf, type SearchOptions } from '../../../core/plans/optimisation.ts';
import { publishedCurve, publishedPlan } from '../../../core/plans/published.ts';
import { planFor } from '../../../core/plans/targets.ts';
import type { Plan } from '../../../core/project/plan.ts';
import type { Project } from '../../../core/project/project.ts';
import type { Target } from '../../../core/project/terms.ts';
import { WORKDAY } from './projects.ts';

/** The plan and the curve, as the library gives them. */
export const answerTo = async (optimisation: Optimisation, target: Target) =>
  publishedPlan(optimisation, await planFor(optimisation, target));
export const curveIn = async (optimisation: Optimisation, options?: SearchOptions) =>
  publishedCurve(await unroundedCurve(optimisation, options));

export const within = (days: number): Target => ({ kind: 'duration', duration: days * WORKDAY });
export const planIn = (project: Project, days: number) => answerTo(optimisationOf(project), within(days));
export const curveOf = (project: Project) => curveIn(optimisationOf(project));

/** Days and cost. */
export const corners = async (project: Project) =>
  (await curveOf(project)).points.map(({ duration, cost }) => [duration / WORKDAY, cost]);

/** The new duration of each changed task, in working days. */
export const shortened = ({ changes }: Plan) => Object.fromEntries(changes.map(({ uid, to }) => [uid, to / WORKDAY]));
