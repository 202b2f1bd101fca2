import type { Seconds } from '../../calendar/time.ts';
import { explainStep } from '../../crashing/reserves/explain-step.ts';
import type { StepExplanation } from '../../crashing/reserves/explanation.ts';
import type { Solution } from '../../crashing/solver/solution.ts';
import type { Locale } from '../../language/locale.ts';
import type { Sketch } from '../diagram.ts';
import { sketchArrows } from '../network/arrows.ts';
import { type Budget, excerptOf, type Scope, sizeOf } from '../network/excerpt.ts';
import { type Gap, joinedUp } from '../network/gaps.ts';
import type { Scene } from '../network/scene.ts';
import { withParts } from '../network/timing.ts';
import { Wording } from '../network/wording.ts';

export type Folds = Pick<Scope, 'folded' | 'opened'>;

/** One step, ready to be drawn. The scene has the figures from just before it. */
export interface StagedStep {
  scene: Scene;
  explanation: StepExplanation;
  shortening: Seconds;
}

/**
 * Consecutive steps that share one picture. There is a single chapter if all that turns critical can be drawn;
 * otherwise each shows the surroundings of the arcs that its steps change.
 */
interface Chapter {
  last: number;
  arcs: number[];
}

interface Frame {
  sketch: Sketch;
  gaps: Gap[];
}

/** A step has half a window, so little is drawn beyond what the steps change and what turns critical. */
export const STEP_BUDGET: Budget = { whole: 170, core: 330, excerpt: 110 };
const MOST_ARCS = 30;
/** A cut that is wider than that still shares its chapter with the next ones, until they add this much to it. */
const GROWTH = 1.25;

/** A solved network, with what its step pictures share. It remembers the latest step and the latest chapter. */
export class Stage {
  readonly scene: Scene;
  readonly solution: Solution;
  readonly #chapters: Chapter[];
  #latest?: { step: number; staged: StagedStep };
  #frame?: Frame & { key: string };

  constructor(scene: Scene, solution: Solution) {
    this.scene = scene;
    this.solution = solution;
    const [all] = chaptersOf(scene, solution, Infinity);
    const { critical } = this.stepAt(all.last).scene.timing;
    const needed = new Set([...all.arcs, ...[...scene.network.arcs.keys()].filter((arc) => critical[arc])]);
    this.#chapters = sizeOf(scene, [...needed]) <= STEP_BUDGET.core ? [all] : chaptersOf(scene, solution, MOST_ARCS);
  }

  /** Past the last step is the shortest plan, with no cut. */
  stepAt(wanted: number): StagedStep {
    const { problem, steps } = this.solution;
    const step = Math.min(wanted, steps.length);
    if (this.#latest?.step !== step) {
      const explanation = explainStep(problem, this.solution, step);
      const scene = { ...this.scene, timing: withParts(explanation, this.scene.decomposition) };
      this.#latest = { step, staged: { scene, explanation, shortening: steps[step]?.shortening ?? 0 } };
    }
    return this.#latest.staged;
  }

  /** The normal network, as much of it as the chapter of `step` shows. */
  frameAt(step: number, { folded, opened }: Folds, locale: Locale): Frame {
    const chapter = this.#chapters.find(({ last }) => step <= last) ?? this.#chapters[this.#chapters.length - 1];
    const key = JSON.stringify([chapter.last, folded, opened, locale]);
    if (this.#frame?.key !== key) {
      // At the chapter's end, most of what its cuts cross is critical.
      const { scene } = this.stepAt(chapter.last);
      const excerpt = excerptOf(scene, { folded, opened, focus: chapter.arcs }, STEP_BUDGET);
      const { parts, gaps } = joinedUp(scene, excerpt);
      this.#frame = { key, gaps, sketch: sketchArrows(this.scene, parts, new Wording(this.scene, locale), { gaps }) };
    }
    return this.#frame;
  }
}

function chaptersOf({ precedence, arcOfTask }: Scene, { steps }: Solution, mostArcs: number): Chapter[] {
  const chapters: Chapter[] = [{ last: 0, arcs: [] }];
  steps.forEach(({ shortened, lengthened }, last) => {
    const uids = [...shortened, ...lengthened].map((activity) => precedence.activities[activity].uid);
    const arcs = uids.flatMap((uid) => arcOfTask.get(uid) ?? []);
    const joined = [...new Set([...chapters[chapters.length - 1].arcs, ...arcs])];
    if (joined.length > Math.max(mostArcs, arcs.length * GROWTH)) chapters.push({ last, arcs });
    else chapters[chapters.length - 1] = { last, arcs: joined };
  });
  return chapters;
}
