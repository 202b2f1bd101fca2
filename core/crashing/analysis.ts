import type { Seconds } from '../calendar/time.ts';
import type { Project } from '../project/project.ts';
import type { Candidate } from './candidate.ts';
import { candidateAt } from './candidate.ts';
import type { Lever } from './model/lever.ts';
import { levelSaving } from './model/lever.ts';
import type { Model, ModelOptions } from './model/model.ts';
import { modelOf } from './model/model.ts';
import { arcDurationsAt } from './solver/durations.ts';
import type { Solution } from './solver/solution.ts';
import type { SolveOptions } from './solver/solve.ts';
import { solve } from './solver/solve.ts';

/** A project's model, solved in working time for every duration. Every optimiser starts from that solution. */
export interface Analysis extends Model {
  solution: Solution;
}

export function analyse(project: Project, { onProgress, ...options }: ModelOptions & SolveOptions = {}): Analysis {
  const model = modelOf(project, options);
  return { ...model, solution: solve(model.problem, { onProgress }) };
}

/** The model's plan for a duration, in whole levels. It may not hold on the real calendars. */
export function candidateFromModel(analysis: Analysis, duration: Seconds): Candidate {
  const { levers, problem, solution } = analysis;
  const durations = arcDurationsAt(solution, duration);
  const levelOf = (lever: Lever) => levelSaving(lever, problem.network.arcs[lever.arc].duration - durations[lever.arc]);
  return candidateAt(analysis, Int32Array.from(levers, levelOf));
}
