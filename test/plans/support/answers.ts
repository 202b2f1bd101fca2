import { analyse } from '../../../core/crashing/analysis.ts';
import { continuousCurve } from '../../../core/plans/curve.ts';
import type { Plan } from '../../../core/plans/plan.ts';
import { planFor } from '../../../core/plans/plan-for.ts';
import type { Project } from '../../../core/project/project.ts';
import type { Target } from '../../../core/project/terms.ts';
import { WORKDAY } from './projects.ts';

export const within = (days: number): Target => ({ kind: 'duration', duration: days * WORKDAY });
export const planIn = (project: Project, days: number) => planFor(analyse(project), within(days));
export const curveOf = (project: Project) => continuousCurve(analyse(project));

/** Days and cost. */
export const corners = (project: Project) =>
  curveOf(project).points.map(({ duration, cost }) => [duration / WORKDAY, cost]);

/** The new duration of each changed task, in working days. */
export const shortened = ({ actions }: Plan) => Object.fromEntries(actions.map(({ uid, to }) => [uid, to / WORKDAY]));
