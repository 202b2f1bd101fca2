import { secondsIn } from '../../calendar/time.ts';
import { Refusal } from '../../language/notices/notices.ts';
import { outlineOf } from '../../project/outline.ts';
import type { Project } from '../../project/project.ts';
import type { Task } from '../../project/task.ts';
import { underTerms } from '../../schedule/durations.ts';
import { type Schedule, scheduleProject } from '../../schedule/schedule.ts';
import type { ProjectPrecedence } from '../../synthesis/from-project/draft.ts';
import { precedenceOf } from '../../synthesis/from-project/precedence-of.ts';
import { greatestSaving } from '../../synthesis/from-project/saving.ts';
import type { ArrowNetwork } from '../../synthesis/network/arrow-network.ts';
import type { Activity } from '../../synthesis/network/precedence.ts';
import { type Synthesis, type SynthesisOptions, synthesise } from '../../synthesis/synthesise.ts';
import { clippedAt, lowerHull, waysOf, withoutDominated, withoutRepeats } from './cost-curve.ts';
import { type Grain, grainOf } from './grain.ts';
import type { Ladder } from './lever.ts';
import type { CostCurve, CrashProblem } from './problem.ts';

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
  /** One for each task that may be shortened, in the order of the tasks. */
  ladders: Ladder[];
  grain: Grain;
  /** The index of the task whose finish is aimed at, in place of the project's. */
  milestone?: number;
}

export type ModelOptions = Omit<SynthesisOptions, 'pin'>;

export function modelOf(given: Project, options: ModelOptions = {}): Model {
  const project = underTerms(given);
  const schedule = scheduleProject(project);
  const precedence = precedenceOf(project, schedule);
  const milestone = milestoneOf(project, precedence);
  const pin = milestone === undefined ? undefined : precedence.activityOf[milestone];
  const synthesis = synthesise(precedence, { ...options, pin });

  const ladders = laddersOf(project, schedule, precedence, synthesis.network);
  const grain = grainOf(project, precedence, ladders);
  const curves = Array<CostCurve | undefined>(precedence.activities.length).fill(undefined);
  for (const ladder of ladders) {
    const { task, activity } = ladder;
    if (!isEitherOr(project, task)) ladder.grain = secondsIn(grain.unit, project.units, task.duration.elapsed);
    curves[activity] = curveInModel(ladder, precedence.activities[activity]);
  }
  const problem = { network: synthesis.network, curves, goal: synthesis.pinned };
  return { given, project, schedule, precedence, synthesis, problem, ladders, grain, milestone };
}

export const isEitherOr = ({ terms }: Project, { crash }: Task) => terms.discrete === true || crash?.discrete === true;

export const hasEitherOr = ({ ladders }: Model) => ladders.some(({ grain }) => grain === undefined);

function milestoneOf({ tasks, terms }: Project, { activityOf }: ProjectPrecedence): number | undefined {
  if (terms.milestone === undefined) return undefined;
  const index = outlineOf(tasks).indexOf.get(terms.milestone);
  if (index === undefined || activityOf[index] < 0) throw new Refusal('milestone-unknown', { uid: terms.milestone });
  return index;
}

function laddersOf(
  project: Project,
  schedule: Schedule,
  { activities, taskOf }: ProjectPrecedence,
  { arcs }: ArrowNetwork,
): Ladder[] {
  const contiguous = new Set(arcs.flatMap((arc) => (arc.kind === 'task' && arc.contiguous ? arc.activity : [])));
  const ladders: Ladder[] = [];
  activities.forEach(({ junction, duration, shortest }, activity) => {
    const task = project.tasks[taskOf[activity]];
    const saving = junction ? 0 : greatestSaving(project, task, schedule.tasks[taskOf[activity]]);
    if (saving === 0) return;
    const least = task.duration.seconds - saving;
    // A shorter contiguous task can delay the project, so none of its options is beaten by a shorter one.
    const worthwhile = contiguous.has(activity) ? withoutRepeats : withoutDominated;
    const points = isEitherOr(project, task)
      ? worthwhile(waysOf(task).filter((way) => way.duration >= least))
      : clippedAt(lowerHull(waysOf(task)), least);
    if (points.length > 1) ladders.push({ task, activity, points, pace: (duration - shortest) / saving });
  });
  return ladders;
}

/** Either-or options enter as their hull, which no choice among them undercuts. */
function curveInModel({ points, grain, pace }: Ladder, { duration }: Activity): CostCurve | undefined {
  const normal = points[0].duration;
  if (grain && pace === 1 && normal === duration) return points;
  const curve = lowerHull(
    points.map((point) => ({ duration: duration - Math.round((normal - point.duration) * pace), cost: point.cost })),
  );
  return curve.length > 1 ? curve : undefined;
}
