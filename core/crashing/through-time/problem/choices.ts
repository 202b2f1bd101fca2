import { lastLevel } from '../../model/lever.ts';
import type { Model } from '../../model/model.ts';

/** A set of plans. Branching divides it, and the fewer plans it has, the nearer its problem comes to the real schedule. */
export interface Choices {
  /** By lever: the levels that are left to it. */
  least: Int32Array;
  most: Int32Array;
  /** By summary: the task that starts it. */
  firstTasks: ReadonlyMap<number, number>;
}

export function allChoices({ levers }: Model): Choices {
  return {
    least: new Int32Array(levers.length),
    most: Int32Array.from(levers, lastLevel),
    firstTasks: new Map(),
  };
}

export function onlyPlan(model: Model, levels: Int32Array): Choices {
  return { ...allChoices(model), least: levels, most: levels };
}

export function withLevels(choices: Choices, lever: number, least: number, most: number): Choices {
  const narrowed = { ...choices, least: choices.least.slice(), most: choices.most.slice() };
  [narrowed.least[lever], narrowed.most[lever]] = [least, most];
  return narrowed;
}
