import { type Seconds, secondsIn } from '../../calendar/time.ts';
import { Refusal } from '../../language/notices/notices.ts';
import { outlineOf } from '../../project/outline.ts';
import type { Project } from '../../project/project.ts';
import { underTerms } from '../../schedule/durations.ts';
import { type Schedule, scheduleProject } from '../../schedule/schedule.ts';
import type { ProjectPrecedence } from '../../synthesis/from-project/draft.ts';
import { precedenceOf } from '../../synthesis/from-project/precedence-of.ts';
import { type Synthesis, type SynthesisOptions, synthesise } from '../../synthesis/synthesise.ts';
import { clippedAt } from './cost-curve.ts';
import { type Grain, grainOf } from './grain.ts';
import type { Lever } from './lever.ts';
import { arcCurveOf, isEitherOrLever } from './lever.ts';
import type { CostCurve, CrashProblem } from './problem.ts';
import { isEitherOr, taskLevers } from './task-levers.ts';

/** A project as the solver sees it, with what is needed to carry an answer back. */
export interface Model {
  /** As the planner knows it, and so what a plan's risks are measured against. */
  given: Project;
  /** With its manual tasks released, if its terms ask for that. */
  project: Project;
  schedule: Schedule;
  precedence: ProjectPrecedence;
  synthesis: Synthesis;
  problem: CrashProblem;
  levers: Lever[];
  grain: Grain;
  /** The index of the task whose finish is aimed at, in place of the project's. */
  milestone?: number;
}

export type ModelOptions = Omit<SynthesisOptions, 'pin'>;

export function modelOf(given: Project, options: ModelOptions = {}): Model {
  const project = underTerms(given);
  const schedule = scheduleProject(project);
  const precedence = precedenceOf(project, schedule, given);
  const milestone = milestoneOf(project, precedence);
  const pin = milestone === undefined ? undefined : precedence.activityOf[milestone];
  const synthesis = synthesise(precedence, { ...options, pin });

  const { network } = synthesis;
  const levers = taskLevers(project, schedule, precedence, network);
  const grain = grainOf(project, precedence, levers, network);
  const curves = Array<CostCurve | undefined>(network.arcs.length).fill(undefined);
  for (const lever of levers) {
    const task = project.tasks[lever.task];
    const seconds =
      task.duration.elapsed && grain.seconds > 1 ? secondsIn(grain.unit, project.units, true) : grain.seconds;
    if (!isEitherOr(project, task)) lever.grain = seconds;
    curves[lever.arc] = arcCurveOf(lever, network.arcs[lever.arc].duration);
    if (lever.grain && project.terms.unit) lever.points = inWholeGrains(lever.points, lever.grain);
  }
  const problem = { network, curves, goal: synthesis.pinned };
  return { given, project, schedule, precedence, synthesis, problem, levers, grain, milestone };
}

/** A unit that the planner asked for allows no shorter last step. */
function inWholeGrains(curve: CostCurve, grain: Seconds): CostCurve {
  const [normal, shortest] = [curve[0].duration, curve[curve.length - 1].duration];
  return clippedAt(curve, normal - Math.floor((normal - shortest) / grain) * grain);
}

export const hasEitherOr = ({ levers }: Model) => levers.some(isEitherOrLever);

function milestoneOf({ tasks, terms }: Project, { activityOf }: ProjectPrecedence): number | undefined {
  if (terms.milestone === undefined) return undefined;
  const index = outlineOf(tasks).indexOf.get(terms.milestone);
  if (index === undefined || activityOf[index] < 0) throw new Refusal('milestone-unknown', { uid: terms.milestone });
  return index;
}
