import type { Highs, ModelData } from 'highs';

let loading: Promise<Highs> | undefined;

/** HiGHS is large, so it is loaded when it is first needed. */
export function loadHighs(): Promise<Highs> {
  loading ??= import('highs').then(({ default: load }) => load());
  return loading;
}

/** A variable of a programme. */
export interface Column {
  cost: number;
  lower: number;
  upper: number;
  isWhole?: boolean;
}

/** The sum of the terms is at least `lower`, or exactly that. */
export interface Constraint {
  terms: [variable: number, factor: number][];
  lower: number;
  isExact?: boolean;
}

/** The programme as HiGHS takes it. `offset` is added to its cost. */
export function dataOf(variables: readonly Column[], constraints: readonly Constraint[], offset = 0): ModelData {
  const [numCols, numRows] = [variables.length, constraints.length];
  const starts = [0];
  for (const { terms } of constraints) starts.push(starts[starts.length - 1] + terms.length);
  const terms = constraints.flatMap((constraint) => constraint.terms);
  const [indices, values] = [terms.map(([variable]) => variable), terms.map(([, factor]) => factor)];
  return {
    numCols,
    numRows,
    offset,
    colCost: variables.map(({ cost }) => cost),
    colLower: variables.map(({ lower }) => lower),
    colUpper: variables.map(({ upper }) => upper),
    integrality: Int32Array.from(variables, ({ isWhole }) => (isWhole ? 1 : 0)),
    rowLower: constraints.map(({ lower }) => lower),
    rowUpper: constraints.map(({ lower, isExact }) => (isExact ? lower : Infinity)),
    matrix: { format: 'csr', numCols, numRows, starts, indices, values },
  };
}
