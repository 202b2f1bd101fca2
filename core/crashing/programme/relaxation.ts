/**
 * The programme with parts of levels allowed. Its least cost bounds that of every plan, and is convex in the deadline,
 * so the tangent at one deadline is a bound for all others.
 *
 * One HiGHS model serves every deadline, and each solve starts from the basis of the one before.
 */

import type { Highs, Model } from 'highs';
import type { Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import type { Levels } from '../candidate.ts';
import { GOAL, type Matrix } from './matrix.ts';

export interface Relaxation {
  highs: Highs;
  solver: Model;
  matrix: Matrix;
}

/** The least cost at a deadline, and what each second less adds to it at least. */
export interface Tangent {
  deadline: Seconds;
  cost: Money;
  price: Money;
}

/** A value this near to a whole number is whole. */
const TOLERANCE = 1e-6;
/** Each round of rounding settles at least this share of the columns that are not whole. */
const SHARE_ROUNDED = 0.25;

export function withRelaxation<Result>(highs: Highs, matrix: Matrix, work: (relaxation: Relaxation) => Result): Result {
  return highs.withModel({ ...matrix.data, integrality: undefined }, (solver) => {
    solver.options.set({ output_flag: false });
    return work({ highs, solver, matrix });
  });
}

/** Its cost is Infinity if no plan meets the deadline, and 0 if HiGHS can say nothing. */
export function tangentAt({ highs, solver, matrix }: Relaxation, deadline: Seconds): Tangent {
  solver.changeColBounds(GOAL, deadline / matrix.unit, deadline / matrix.unit);
  solver.run();
  const { optimal, infeasible } = highs.constants.modelStatus;
  const status = solver.getModelStatus();
  if (status !== optimal) return { deadline, cost: status === infeasible ? Infinity : 0, price: 0 };
  return { deadline, cost: solver.getObjectiveValue(), price: -solver.getSolution().colDual[GOAL] / matrix.unit };
}

/**
 * Whole levels near the relaxation's own, for the deadline that it was last given. The columns that are nearest to
 * their next level are raised to it, and the rest are solved for again, which gives back what is no longer needed.
 * A column that cannot be raised is lowered. `floors` are lower limits that the caller has set, which end with it.
 * Cost: a few solves for each doubling of the columns that are not whole.
 */
export function roundedLevels(relaxation: Relaxation, floors = new Map<number, number>()): Levels | undefined {
  const { highs, solver, matrix } = relaxation;
  const isSolved = () => solver.getModelStatus() === highs.constants.modelStatus.optimal;
  const narrowed = new Map([...floors].map(([column, lower]) => [column, [lower, matrix.columns[column].upper]]));
  const limitsOf = (column: number) =>
    narrowed.get(column) ?? [matrix.columns[column].lower, matrix.columns[column].upper];
  const tryLimits = (changes: [column: number, lower: number, upper: number][]) => {
    for (const [column, lower, upper] of changes) solver.changeColBounds(column, lower, upper);
    solver.run();
    const holds = isSolved();
    for (const [column, lower, upper] of changes) {
      if (holds) narrowed.set(column, [lower, upper]);
      else solver.changeColBounds(column, limitsOf(column)[0], limitsOf(column)[1]);
    }
    return holds;
  };

  let levels: Levels | undefined;
  for (let holds = isSolved(); holds && !levels; ) {
    const values = solver.getSolution().colValue;
    const shortfall = (column: number) => Math.ceil(values[column]) - values[column];
    const partial = matrix.decisions
      .filter((column) => Math.abs(values[column] - Math.round(values[column])) > TOLERANCE)
      .sort((one, other) => shortfall(one) - shortfall(other));
    const raise = (count: number) =>
      tryLimits(partial.slice(0, count).map((column) => [column, Math.ceil(values[column]), limitsOf(column)[1]]));
    const [first] = partial;
    const count = Math.ceil(partial.length * SHARE_ROUNDED);
    if (partial.length === 0) levels = matrix.levelsIn(values);
    else
      holds =
        raise(count) || (count > 1 && raise(1)) || tryLimits([[first, limitsOf(first)[0], Math.floor(values[first])]]);
  }
  setFloors(relaxation, new Map([...narrowed.keys()].map((column) => [column, matrix.columns[column].lower])));
  return levels;
}

/** Whole levels for a deadline that make the choices of `guide`. None is lower than in `least`, where that is given. */
export function levelsLike(
  relaxation: Relaxation,
  guide: Levels,
  deadline: Seconds,
  least?: Levels,
): Levels | undefined {
  const { choicesOf, valuesOf } = relaxation.matrix;
  const floors = new Map(choicesOf(guide).map((column) => [column, 1]));
  const { indices, values } = least ? valuesOf(least) : { indices: [], values: [] };
  for (const [at, column] of indices.entries()) if (values[at] > 0) floors.set(column, values[at]);
  setFloors(relaxation, floors);
  tangentAt(relaxation, deadline);
  return roundedLevels(relaxation, floors);
}

function setFloors({ solver, matrix }: Relaxation, floors: ReadonlyMap<number, number>): void {
  const indices = [...floors.keys()].sort((one, other) => one - other);
  const [lower, upper] = [indices.map((at) => floors.get(at) ?? 0), indices.map((at) => matrix.columns[at].upper)];
  if (indices.length > 0) solver.changeColsBounds({ kind: 'set', indices }, lower, upper);
}
