/**
 * What it costs to shorten one part of a project. The whole project's curve is the frontier's.
 *
 * Where the model states a part exactly, the solver's curve for it is exact. With either-or options or other calendars
 * that curve promises too much, so the part's curve is made of plans that can be carried out: the frontier's, and the
 * solver's, rounded to real options. Cost: one pass over the network, and perhaps one schedule, for each of those plans.
 */

import type { Seconds } from '../calendar/time.ts';
import type { Analysis } from '../crashing/analysis.ts';
import { arcDurationsWith, changesAt } from '../crashing/candidate.ts';
import { candidatesOn } from '../crashing/frontier.ts';
import { withoutDominated } from '../crashing/model/cost-curve.ts';
import type { Lever } from '../crashing/model/lever.ts';
import { changeAtLevel, isEitherOrLever, levelReaching, levelSaving } from '../crashing/model/lever.ts';
import type { Model } from '../crashing/model/model.ts';
import type { CostCurve } from '../crashing/model/problem.ts';
import { isStatedExactly } from '../crashing/proven.ts';
import { partCurve } from '../crashing/solver/part-curve.ts';
import type { Solution } from '../crashing/solver/solution.ts';
import { solve } from '../crashing/solver/solve.ts';
import { cutStepsOf } from '../crashing/solver/steps.ts';
import type { Decomposition } from '../decomposition/parts.ts';
import { arcsOf } from '../decomposition/parts.ts';
import { longestPaths } from '../graph/longest-paths.ts';
import type { Assurance } from '../language/assurance.ts';
import { type Estimated, markOf } from '../project/estimates.ts';
import type { PlanChange } from '../project/plan.ts';
import { costOfChanges } from '../project/plan.ts';
import { workingTimeOf } from '../project/working-time.ts';
import { applyPlan } from '../schedule/apply-plan.ts';
import { plannedDates } from '../schedule/schedule.ts';
import { graphOf } from '../synthesis/network/arrow-graph.ts';
import { timeCostCurve, withStairs } from './curve.ts';
import type { Optimisation, SearchOptions } from './optimisation.ts';
import { frontierFor } from './optimisation.ts';

/** It is an estimate if any task that it may shorten is priced by a rule. */
export interface PartCurve extends Estimated {
  /** The corners, from the part's normal duration to its shortest. */
  points: CostCurve;
  assurance: Assurance;
}

/** In arcs. */
const TIMING_WORK = 300_000;

const solutions = new WeakMap<Model, Solution>();

/** `model` is the same project as `solved`, on the network whose `decomposition` has the part. */
export async function partCurveOf(
  solved: Optimisation,
  model: Model,
  decomposition: Decomposition,
  part: number,
  options?: SearchOptions,
): Promise<PartCurve> {
  if (part === decomposition.root) {
    const { points, assurance } = await timeCostCurve(solved, options);
    return { points: points.map(({ duration, cost }) => ({ duration, cost })), assurance, ...markOf(points) };
  }
  const { problem, levers, grain } = model;
  const solution = solutions.get(model) ?? solve(problem, options);
  solutions.set(model, solution);
  const shown = { ...model, solution };
  const arcs = new Set(arcsOf(solution.decomposition, part));
  const own = levers.filter(({ arc }) => arcs.has(arc));
  const [lever] = own;
  const mark = markOf(own.flatMap(({ task }) => shown.project.tasks[task].crash ?? []));
  const marks = (isProven: boolean) => ({ ...mark, assurance: { subject: 'part', isProven, ...mark } as const });
  if (arcs.size === 1 && lever && !shown.project.tasks[lever.task].duration.elapsed) {
    return {
      points: isEitherOrLever(lever) ? stairsOf(shown, withoutDominated(lever.points)) : lever.points,
      ...marks(true),
    };
  }
  const isStated = [...arcs].every((arc) => isStatedExactly(shown, problem.network.arcs[arc]));
  if (own.length === 0 || (isStated && grain.isWhole && !own.some(isEitherOrLever))) {
    return { points: partCurve(solution, part), ...marks(true) };
  }

  const uids = new Set(own.map(({ task }) => shown.project.tasks[task].uid));
  const frontier = await frontierFor(solved, { kind: 'curve' }, options);
  const ofFrontier = candidatesOn(solved, frontier).map(({ levels }) =>
    changesAt(solved, levels).filter(({ uid }) => uids.has(uid)),
  );
  const distinct = [
    ...new Map([...ofFrontier, ...plansOfModel(shown, part, own)].map((plan) => [JSON.stringify(plan), plan])).values(),
  ];
  const stride = Math.ceil((distinct.length * problem.network.arcs.length) / TIMING_WORK);
  const durationUnder = partTimer(shown, part, arcs, isStated);
  const points = distinct
    .filter((_, index) => (distinct.length - 1 - index) % stride === 0)
    .map((changes) => ({ duration: durationUnder(changes), cost: costOfChanges(changes) }))
    .sort((one, other) => other.duration - one.duration || one.cost - other.cost);
  const normal = { duration: durationUnder([]), cost: 0 };
  const best = withoutDominated([normal, ...points.filter(({ duration }) => duration < normal.duration)]);
  return { points: own.every(isEitherOrLever) ? stairsOf(shown, best) : best, ...marks(false) };
}

function stairsOf(model: Model, points: CostCurve): CostCurve {
  return withStairs(
    model,
    points.map((point) => ({ ...point, finish: 0 })),
  ).map(({ duration, cost }) => ({ duration, cost }));
}

/** Each option of a lone lever, or else the plan after each of the part's cuts, with whole options. */
function plansOfModel({ solution }: Analysis, part: number, levers: Lever[]): PlanChange[][] {
  const changesTo = (levelOf: (lever: Lever) => number) =>
    levers.flatMap((lever) => (levelOf(lever) > 0 ? changeAtLevel(lever, levelOf(lever)) : []));
  if (levers.length === 1)
    return levers[0].points.map(({ duration }) => changesTo((lever) => levelReaching(lever, duration)));
  const savings = new Map<number, Seconds>();
  return cutStepsOf(solution.quasiArcs[part]).map(({ shortened, lengthened, shortening }) => {
    for (const arc of shortened) savings.set(arc, (savings.get(arc) ?? 0) + shortening);
    for (const arc of lengthened) savings.set(arc, (savings.get(arc) ?? 0) - shortening);
    return changesTo((lever) => levelSaving(lever, savings.get(lever.arc) ?? 0));
  });
}

/** How long the part takes under some changes: its longest path, unless its tasks gain less on the real calendars. */
function partTimer(analysis: Analysis, part: number, arcs: Set<number>, isStated: boolean) {
  const { project, precedence, problem, levers, solution } = analysis;
  const { from, to } = solution.decomposition.parts[part];
  const pathUnder = (changes: PlanChange[]) => {
    const planned = new Map(changes.map(({ uid, to }) => [uid, to]));
    const durations = arcDurationsWith(
      analysis,
      (lever) => planned.get(project.tasks[levers[lever].task].uid) ?? levers[lever].points[0].duration,
    );
    const within = (outside: number) => durations.map((duration, arc) => (arcs.has(arc) ? duration : outside));
    return longestPaths(graphOf(problem.network), 'from', from, within(-Infinity), within(Infinity)).lengths[to];
  };
  if (isStated) return pathUnder;

  const rows = problem.network.arcs.flatMap((arc, index) =>
    arc.kind === 'task' && arcs.has(index) ? precedence.taskOf[arc.activity] : [],
  );
  const spanUnder = (changes: PlanChange[]) => {
    const { tasks } = plannedDates(applyPlan(project, { changes }));
    const start = rows.reduce((first, row) => Math.min(first, tasks[row].start), Infinity);
    return workingTimeOf(project).between(
      start,
      rows.reduce((last, row) => Math.max(last, tasks[row].finish), start),
    );
  };
  const beyondTasks = pathUnder([]) - spanUnder([]);
  return (changes: PlanChange[]) => Math.max(pathUnder(changes), beyondTasks + spanUnder(changes));
}
