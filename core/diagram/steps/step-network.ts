import type { Seconds } from '../../calendar/time.ts';
import { changesAt } from '../../crashing/candidate.ts';
import type { Frontier } from '../../crashing/frontier.ts';
import { levelsAt } from '../../crashing/frontier.ts';
import type { Model } from '../../crashing/model/model.ts';
import { modelOf } from '../../crashing/model/model.ts';
import { explainStep } from '../../crashing/reserves/explain-step.ts';
import type { StepExplanation } from '../../crashing/reserves/explanation.ts';
import { decompose } from '../../decomposition/decompose.ts';
import type { Locale } from '../../language/locale.ts';
import type { Optimisation } from '../../plans/optimisation.ts';
import type { StepPlans } from '../../plans/steps.ts';
import { stepBetween, stepTimings } from '../../plans/steps.ts';
import type { Plan, PlanChange } from '../../project/plan.ts';
import { applyPlan } from '../../schedule/apply-plan.ts';
import { scheduleProject } from '../../schedule/schedule.ts';
import type { Sketch } from '../diagram.ts';
import { sketchArrows } from '../network/arrows.ts';
import { type Budget, excerptOf, sizeOf } from '../network/excerpt.ts';
import type { Folds } from '../network/folding.ts';
import { type Gap, joinedUp } from '../network/gaps.ts';
import type { Scene } from '../network/scene.ts';
import { sceneOf, withPartDurations } from '../network/scene.ts';
import { withParts } from '../network/timing.ts';
import { Wording } from '../network/wording.ts';

/** A step or a whole plan, ready to be drawn. */
export interface DrawnChanges {
  /** With the figures from just before a step, or with those of the whole plan. */
  scene: Scene;
  changeOfArc: Map<number, PlanChange>;
  /** The duration that the goal is brought down to. */
  duration: Seconds;
  /** Present where one cut makes the step. */
  cut?: DrawnCut;
}

export interface DrawnCut extends StepExplanation {
  shortening: Seconds;
}

/**
 * Consecutive steps that share one layout, so that events keep their places. There is a single group if all that turns
 * critical can be drawn. Otherwise each shows the surroundings of the arcs that its steps change.
 */
interface StepGroup {
  /** The index of the frontier's point at which its last step ends. */
  end: number;
  arcs: number[];
}

interface Frame {
  sketch: Sketch;
  gaps: Gap[];
}

/** A step has half a window, so little is drawn beyond what the steps change and what turns critical. */
export const STEP_BUDGET: Budget = { whole: 170, core: 330, excerpt: 110 };
const MOST_ARCS = 30;
/** A cut that is wider than that still shares its group with the next ones, until they add this much to it. */
const GROWTH = 1.25;

/** The network with few dummies, on which the plans of a frontier are drawn. It remembers its latest layout. */
export class StepNetwork {
  readonly scene: Scene;
  readonly model: Model;
  readonly #solved: Optimisation;
  #grouped?: { frontier: Frontier; groups: StepGroup[] };
  #frame?: Frame & { key: string };

  constructor(solved: Optimisation) {
    this.#solved = solved;
    this.model = modelOf(solved.given);
    const { network, goal } = this.model.problem;
    this.scene = sceneOf({ ...this.model, decomposition: decompose(network, { goal }) });
  }

  drawnPlan({ changes, duration }: Plan): DrawnChanges {
    return { scene: this.#sceneUnder(changes), changeOfArc: this.#byArc(changes), duration };
  }

  drawnStep(plans: StepPlans): DrawnChanges {
    const isExact = this.#solved.frontier.coverage === 'continuous';
    const { changes, causes, shortening, duration } = stepBetween(this.#solved, plans, !isExact);
    const drawn = { changeOfArc: this.#byArc(changes), duration };
    const scheduled = () => this.#sceneUnder(changesAt(this.#solved, plans.before.levels));
    if (causes.length > 0) return { ...drawn, scene: scheduled() };

    // A cut crosses what stays critical throughout the step, and under a milestone reserves count towards that.
    const cut = { ...explainStep(this.model.problem, stepTimings(this.#solved, this.model, plans)), shortening };
    const timing = withParts(cut, this.scene.decomposition);
    // Where the model is the project, the cut has every figure, and a large project need not be scheduled for each step.
    if (isExact)
      return { ...drawn, cut, scene: { ...this.scene, timing: { ...timing, durations: this.#durationsIn(cut) } } };
    const scene = scheduled();
    const { critical, criticalEvents } = timing;
    return { ...drawn, cut, scene: { ...scene, timing: { ...scene.timing, critical, criticalEvents } } };
  }

  /** The duration of each arc and part just before a cut. A task keeps the length that its own calendar gives it. */
  #durationsIn(cut: StepExplanation): Seconds[] {
    const { network, timing } = this.scene;
    const durations = withPartDurations(this.scene, cut);
    network.arcs.forEach(({ duration }, arc) => {
      durations[arc] += timing.durations[arc] - duration;
    });
    return durations;
  }

  /** The normal network, as much of it as these changes need. */
  frameFor(drawn: DrawnChanges | undefined, { folded, opened }: Folds, locale: Locale): Frame {
    const { frontier } = this.#solved;
    const groups = this.#groupsOf(frontier);
    const { end, arcs } =
      groups.find((group) => frontier.points[group.end].duration <= (drawn?.duration ?? Infinity)) ??
      groups[groups.length - 1];
    const focus = [...new Set([...arcs, ...(drawn?.changeOfArc.keys() ?? [])])];
    const key = JSON.stringify([end, focus, folded, opened, locale]);
    if (this.#frame?.key !== key) {
      // At the group's end, most of what its cuts cross is critical.
      const scene = this.#sceneAt(frontier, end);
      const { parts, gaps } = joinedUp(scene, excerptOf(scene, { folded, opened, focus }, STEP_BUDGET));
      this.#frame = { key, gaps, sketch: sketchArrows(this.scene, parts, new Wording(this.scene, locale), { gaps }) };
    }
    return this.#frame;
  }

  #groupsOf(frontier: Frontier): StepGroup[] {
    if (this.#grouped?.frontier !== frontier) {
      const arcOfLever = this.model.levers.map(({ arc }) => arc);
      const [all] = groupsOf(frontier, arcOfLever, Infinity);
      const { critical } = this.#sceneAt(frontier, all.end).timing;
      const needed = new Set([...all.arcs, ...[...this.scene.network.arcs.keys()].filter((arc) => critical[arc])]);
      const fits = sizeOf(this.scene, [...needed]) <= STEP_BUDGET.core;
      this.#grouped = { frontier, groups: fits ? [all] : groupsOf(frontier, arcOfLever, MOST_ARCS) };
    }
    return this.#grouped.groups;
  }

  #sceneAt(frontier: Frontier, point: number): Scene {
    const plan = { ...frontier.points[point], levels: levelsAt(this.#solved, frontier, point) };
    if (frontier.coverage !== 'continuous') return this.#sceneUnder(changesAt(this.#solved, plan.levels));
    return this.drawnStep({ before: plan, after: plan }).scene;
  }

  #sceneUnder(changes: PlanChange[]): Scene {
    if (changes.length === 0) return this.scene;
    const project = applyPlan(this.model.project, { changes });
    return sceneOf(this.scene, { project, schedule: scheduleProject(project) });
  }

  #byArc(changes: PlanChange[]): Map<number, PlanChange> {
    return new Map(changes.map((change) => [this.scene.arcOfTask.get(change.uid) ?? -1, change]));
  }
}

function groupsOf({ points }: Frontier, arcOfLever: number[], mostArcs: number): StepGroup[] {
  const groups: StepGroup[] = [];
  let joined = new Set<number>();
  points.forEach(({ levers }, end) => {
    const arcs = levers.map((lever) => arcOfLever[lever]);
    const size = joined.size + arcs.filter((arc) => !joined.has(arc)).length;
    if (size > Math.max(mostArcs, arcs.length * GROWTH)) {
      groups.push({ end: end - 1, arcs: [...joined] });
      joined = new Set();
    }
    for (const arc of arcs) joined.add(arc);
  });
  return [...groups, { end: points.length - 1, arcs: [...joined] }];
}
