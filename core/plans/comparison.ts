/** Plans side by side. All are priced under the project's present terms, whatever terms they were made under. */

import type { Moment } from '../calendar/time.ts';
import { changesAt, everythingCrashed, goalTimeIn } from '../crashing/candidate.ts';
import type { Model } from '../crashing/model/model.ts';
import type { CostCurve } from '../crashing/model/problem.ts';
import { pricerOf } from '../crashing/model/total-cost.ts';
import type { Assurance } from '../language/assurance.ts';
import type { Notice } from '../language/notices/notices.ts';
import { Refusal } from '../language/notices/notices.ts';
import { deletedMilestoneOf } from '../project/deleted-milestone.ts';
import { type Estimated, markOf } from '../project/estimates.ts';
import { nameOf } from '../project/names.ts';
import type { Outcome, Plan, PlanChange } from '../project/plan.ts';
import { costOfChanges } from '../project/plan.ts';
import type { Project } from '../project/project.ts';
import { isSame } from '../project/same.ts';
import { underScenario } from '../project/scenario.ts';
import type { Target } from '../project/terms.ts';
import { applyPlan } from '../schedule/apply-plan.ts';
import { planRisk } from '../schedule/risk.ts';
import { plannedDates } from '../schedule/schedule.ts';
import { type OptimalityGap, planAssurance } from './bounds.ts';
import { timeCostCurve } from './curve.ts';
import type { Optimisation, SearchOptions } from './optimisation.ts';
import { frontierFor, offerPlan, optimisationOf } from './optimisation.ts';
import { planFor } from './targets.ts';

export interface Alternative extends Outcome, Estimated {
  /** `finish` is the goal's, which under a milestone is not this. */
  projectFinish: Moment;
  shortened: number;
  turnedCritical: number;
  /** Of the answer to a target, under the terms that it was found for. */
  assurance?: Assurance;
}

export interface Comparison {
  normal: Alternative;
  cheapest: Alternative;
  /** At the least cost that reaches it. */
  shortest: Alternative;
  /** Every task at its shortest, needed or not. */
  everything: Alternative;
  scenarios: ScenarioOutcome[];
}

export interface ScenarioOutcome {
  id: string;
  plan?: Alternative;
  /** Why there is no plan: an edit since may have put the target out of reach, or deleted the milestone. */
  refusal?: Notice;
  /** How the conditions under which it was saved differ from the present ones. */
  differences: Notice[];
}

export interface ComparisonOptions extends SearchOptions {
  /** Gives the optimisation of the project under a scenario's terms and locks. */
  optimise?(project: Project): Optimisation;
}

export async function comparisonOf(optimisation: Optimisation, options: ComparisonOptions = {}): Promise<Comparison> {
  await frontierFor(optimisation, { kind: 'curve' }, options);
  // They come first, since one may improve the frontier that the others are read from.
  const scenarios = await scenarioOutcomes(optimisation, options.optimise ?? optimisationOf);
  const { frontier } = optimisation;
  const planned = async (target: Target) => answerOf(optimisation, await planFor(optimisation, target));
  const { duration } = frontier.points[frontier.points.length - 1];
  const shortest = await planned({ kind: 'duration', duration });
  return {
    normal: alternativeOf(optimisation, []),
    cheapest: await planned({ kind: 'cheapest' }),
    shortest,
    everything: alternativeOf(optimisation, changesAt(optimisation, everythingCrashed(optimisation).levels)),
    scenarios,
  };
}

function answerOf(model: Model, plan: Plan, madeFor?: Project): Alternative {
  return { ...alternativeOf(model, plan.changes, madeFor), assurance: planAssurance(plan, model.project.units) };
}

/** `madeFor` is the project whose plan it is, which may have other terms than the model's. */
function alternativeOf(model: Model, changes: readonly PlanChange[], madeFor = model.given): Alternative {
  const planned = applyPlan(madeFor, { changes });
  const dates = plannedDates(planned);
  const cost = costOfChanges(changes);
  return {
    ...pricerOf(model)({ ...goalTimeIn(model, dates), cost }),
    ...markOf(changes),
    projectFinish: dates.finish,
    shortened: changes.length,
    turnedCritical: planRisk(model.given, planned).critical.length,
  };
}

/** Finds each scenario's plan under its own terms and locks. The frontier gains any that the present ones allow. */
async function scenarioOutcomes(
  optimisation: Optimisation,
  optimise: (project: Project) => Optimisation,
): Promise<ScenarioOutcome[]> {
  const { given } = optimisation;
  const outcomes: ScenarioOutcome[] = [];
  for (const scenario of given.scenarios) {
    const task = deletedMilestoneOf(scenario.terms);
    if (task !== undefined) {
      outcomes.push({
        id: scenario.id,
        differences: [],
        refusal: { code: 'scenario-milestone-gone', params: { task } },
      });
      continue;
    }
    const own = underScenario(given, scenario);
    const about = { id: scenario.id, differences: differencesOf(own, given) };
    try {
      const plan = await planFor(own === given ? optimisation : optimise(own), scenario.target);
      offerPlan(optimisation, plan.changes);
      outcomes.push({ ...about, plan: answerOf(optimisation, plan, own) });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      outcomes.push({ ...about, refusal: error.notice });
    }
  }
  return outcomes;
}

/** The curves of the scenarios that have one of their own, and aim at the same goal as the present terms do. */
export async function scenarioCurves({ given }: Model, optimise: (project: Project) => Optimisation) {
  const curves: { id: string; points: CostCurve; isStepped: boolean }[] = [];
  for (const scenario of given.scenarios) {
    const own = underScenario(given, scenario);
    if (own === given || own.terms.milestone !== given.terms.milestone) continue;
    const { points, convex } = await timeCostCurve(optimise(own));
    curves.push({ id: scenario.id, points, isStepped: convex !== undefined });
  }
  return curves;
}

function differencesOf(own: Project, present: Project): Notice[] {
  const notices: Notice[] = [];
  const [{ milestone, timeLimit: _, ...terms }, { milestone: aimedAt, timeLimit: __, ...presentTerms }] = [
    own.terms,
    present.terms,
  ];
  if (milestone !== aimedAt) {
    const task = own.tasks.find(({ uid }) => uid === milestone);
    notices.push(task ? { code: 'scenario-milestone', params: { task: nameOf(task) } } : { code: 'scenario-finish' });
  }
  if (!isSame(terms, presentTerms)) notices.push({ code: 'scenario-terms' });
  if (own.tasks.some((task, index) => task !== present.tasks[index])) notices.push({ code: 'scenario-locks' });
  return notices;
}

/** What the locks add to the target's own measure: the days under a budget, the total for the cheapest, else the cost. */
export async function lockCost(
  locked: Optimisation,
  free: Optimisation,
  target: Target,
): Promise<OptimalityGap & Estimated> {
  const plan = await planFor(locked, target);
  offerPlan(free, plan.changes);
  const best = await planFor(free, target);
  if (target.kind === 'budget' && plan.duration > best.duration) return { duration: plan.duration - best.duration };
  const cost = target.kind === 'cheapest' ? plan.totalCost - best.totalCost : plan.cost - best.cost;
  return { cost, ...markOf([...plan.changes, ...best.changes]) };
}
