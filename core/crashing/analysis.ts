import type { Project } from '../project/project.ts';
import { type Model, type ModelOptions, modelOf } from './model/model.ts';
import type { Solution } from './solver/solution.ts';
import { type SolveOptions, solve } from './solver/solve.ts';

/** A project's model, solved for every duration. Curves and plans are read from it. */
export interface Analysis extends Model {
  solution: Solution;
}

export function analyse(
  project: Project,
  { cache, onProgress, ...options }: ModelOptions & SolveOptions = {},
): Analysis {
  const model = modelOf(project, options);
  return { ...model, solution: solve(model.problem, { cache, onProgress }) };
}
