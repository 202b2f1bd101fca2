/**
 * The public API, which docs/api.md describes. Whatever is exported here must keep working in later releases.
 * Times are whole seconds, money is in the project's currency, and a project is never changed in place.
 */

import type { Moment, Seconds } from './calendar/time.ts';
import { modelOf } from './crashing/model/model.ts';
import { decompose } from './decomposition/decompose.ts';
import type { Decomposition } from './decomposition/parts.ts';
import { choicesSchema } from './formats/input/choices.ts';
import { writeProjectXml } from './formats/mspdi/write/write.ts';
import { readProject as readFormat } from './formats/read.ts';
import { applyCrashTable } from './formats/tables/crash-table/apply.ts';
import type { Finding } from './language/notices/notices.ts';
import { unroundedCurve } from './plans/curve.ts';
import { optimisationOf } from './plans/optimisation.ts';
import {
  type PublishedPlan as Plan,
  publishedCurve,
  publishedPlan,
  type PublishedCurve as TimeCostCurve,
} from './plans/published.ts';
import { planFor as planOnFrontier } from './plans/targets.ts';
import type { Project } from './project/project.ts';
import { remembered } from './project/remembered.ts';
import type { Uid } from './project/task.ts';
import type { Target } from './project/terms.ts';

export { formatMoment, type Moment, parseMoment, type Seconds } from './calendar/time.ts';
export type { Decomposition, Part } from './decomposition/parts.ts';
export { describe, type Finding, type Notice, Refusal } from './language/notices/notices.ts';
export type { Action, PublishedCurve as TimeCostCurve, PublishedPlan as Plan } from './plans/published.ts';
export type { CrashData, Money } from './project/crash-data.ts';
export type { Outcome } from './project/plan.ts';
export type { Project } from './project/project.ts';
export type { Link, Task, Uid } from './project/task.ts';
export type { Target, Terms } from './project/terms.ts';
export { type Schedule, scheduleProject, type TaskDates } from './schedule/schedule.ts';

/** Answers to what a table leaves open. A Refusal whose code begins `ambiguous-` has the `question` and its `answers`. */
export type Choices = Record<string, string>;

export interface ReadOptions {
  /** Names the project, where the file does not. */
  fileName?: string;
  /** When a table starts. MS Project XML has its own start. */
  start?: Moment;
  choices?: Choices;
}

/** Events are numbered from 0, the start first and the finish last. A task's arc has its `uid`. */
export interface Network {
  events: number;
  arcs: { from: number; to: number; kind: 'task' | 'dummy' | 'lag'; duration: Seconds; uid?: Uid }[];
}

export interface WriteOptions {
  /** The bytes that the project was read from. Needed where they were MS Project XML. */
  original?: Uint8Array;
  plan?: Plan;
}

/** Reads MS Project XML or a task table (CSV, TSV or xlsx), whichever the bytes turn out to be. */
export async function readProject(
  bytes: Uint8Array,
  { fileName = 'Project', start, choices = {} }: ReadOptions = {},
): Promise<Project> {
  return readFormat(bytes, { fileName, start, choices: choicesSchema.parse(choices) });
}

/** The project with the crash data of a table, whose rows are matched by `uid`, `id` or `name`. */
export async function withCrashData(project: Project, table: Uint8Array, choices: Choices = {}): Promise<Project> {
  return applyCrashTable(project, table, choicesSchema.parse(choices));
}

/** The project as an arrow network with few dummies. */
export function arrowNetwork(project: Project): Network {
  const { precedence, synthesis } = modelOf(project);
  const arcs = synthesis.network.arcs.map((arc) => ({
    from: arc.from,
    to: arc.to,
    kind: arc.kind,
    duration: arc.duration,
    ...(arc.kind === 'task' && { uid: precedence.activities[arc.activity].uid }),
  }));
  return { events: synthesis.network.events, arcs };
}

/** The series, parallel and module parts of `arrowNetwork(project)`. Part i is that network's arc i. */
export function decomposeProject(project: Project): Decomposition {
  return decompose(modelOf(project).synthesis.network);
}

/** The curve and all plans of one project are read from one frontier. */
const optimisationFor = remembered((project: Project) => optimisationOf(project));

/** The least cost of every duration, from the normal one to the shortest, under the project's terms. */
export async function timeCostCurve(project: Project): Promise<TimeCostCurve> {
  return publishedCurve(await unroundedCurve(optimisationFor(project)));
}

/** The cheapest plan that meets the target. One that cannot be met is a Refusal whose code begins `target-`. */
export async function planFor(project: Project, target: Target): Promise<Plan> {
  const optimisation = optimisationFor(project);
  return publishedPlan(optimisation, await planOnFrontier(optimisation, target));
}

/** MS Project XML with the plan in it. All that the plan does not change stays as it is in the original. */
export function writeProject(
  project: Project,
  { original, plan }: WriteOptions = {},
): { bytes: Uint8Array; findings: Finding[] } {
  const changes = plan?.actions.map((action) => ({ ...action, kind: 'duration' as const }));
  const { bytes, findings } = writeProjectXml({ project, original, plan: changes });
  return { bytes, findings };
}
