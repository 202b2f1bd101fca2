import type { CostCurve } from '../model/problem.ts';
import type { Solution } from './solution.ts';
import { cornersOf, cutStepsOf } from './steps.ts';

/** What it costs to bring the two terminals of a part of `solution.decomposition` closer, on its own. */
export function partCurve({ quasiArcs }: Solution, part: number): CostCurve {
  return cornersOf(quasiArcs[part].normal, cutStepsOf(quasiArcs[part]));
}
