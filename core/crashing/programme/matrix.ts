/**
 * A statement as a mixed-integer programme.
 *
 * Mostly it is enough that the latest of several times is no less than each, which takes one row for each. Where a
 * later time brings the goal sooner (a lead on a summary's length, or the first of a summary's tasks, which is stated
 * with its sign reversed), the variable must also be no more than one of them, and a 0 or 1 chooses which.
 *
 * Invariant: the programme and the statement allow the same levels for every deadline from `soonest` on. A time that
 * is too early to matter in any plan gets no row. Cost: one pass backwards over the statement.
 */

import type { ModelData } from 'highs';
import { HOUR, MINUTE, type Seconds } from '../../calendar/time.ts';
import type { Levels } from '../candidate.ts';
import { type Column, type Constraint, dataOf } from '../highs.ts';
import type { Statement } from './statement/statement.ts';
import { constant, levelsOfRun, lowerOf, plus, type Sum, timesAt, upperOf } from './statement/sums.ts';

export interface Matrix {
  data: ModelData;
  columns: Column[];
  /** Times are counted in this many seconds, so that HiGHS's tolerances stay well below one. */
  unit: Seconds;
  /** The columns of levels and of choices. Roundings are left out, since they move no time by more than a second. */
  decisions: number[];
  levelsIn(values: ArrayLike<number>): Levels;
  /** The columns of levels, and their values in a plan. */
  valuesOf(levels: Levels): { indices: number[]; values: number[] };
  /** The columns of choices that are 1 in a plan. */
  choicesOf(levels: Levels): number[];
  /** How many choices a plan makes. */
  choices: number;
}

/** The column of the goal's time. */
export const GOAL = 0;

/** Half a second rounds up. With whole percentages no time lies between this and a half. */
const ROUNDS_DOWN = 0.495;

interface Writer {
  statement: Statement;
  unit: Seconds;
  columns: Column[];
  rows: Constraint[];
  /** For each variable that must equal one of several times: those times, and the column that chooses each. */
  choices: { times: readonly Sum[]; columns: number[] }[];
  columnOf: Map<number, number>;
  /** By variable: up to this value it does no harm, and above it its column must be no less than it. */
  harmless: Float64Array;
  /** The variables whose columns must be no more than they are. */
  capped: Set<number>;
}

/** Its cost is that of the levels, and the goal is free until the caller sets its limits and price. */
export function matrixOf(statement: Statement, soonest: Seconds): Matrix {
  const { variables, goal, overruns, levers } = statement;
  const writer: Writer = {
    statement,
    unit: variables.some(({ kind }) => kind === 'rounded') ? MINUTE : HOUR,
    columns: [{ cost: 0, lower: -Infinity, upper: Infinity }],
    rows: [],
    choices: [],
    columnOf: new Map(),
    harmless: new Float64Array(variables.length).fill(Infinity),
    capped: new Set(),
  };
  const { unit, columns, rows, columnOf } = writer;
  keepBelow(writer, goal, soonest, [[GOAL, 1]]);
  for (const overrun of overruns) keepBelow(writer, overrun, 0, []);
  for (let variable = variables.length - 1; variable >= 0; variable--) {
    if (columnOf.has(variable)) define(writer, variable);
  }
  const used = levers.filter(({ runs }) => runs.some((run) => columnOf.has(run)));
  const runs = used.flatMap(({ runs }) => runs.map((run) => ({ column: columnFor(writer, run), run: variables[run] })));
  for (const lever of used) if (!lever.isConvex) keepInOrder(writer, lever.runs);

  const counts = runs.flatMap(({ column, run }) => (run.kind === 'levels' ? [{ ...run, column }] : []));
  const indices = counts.map(({ column }) => column);
  return {
    data: dataOf(columns, rows),
    columns,
    unit,
    choices: writer.choices.length,
    decisions: [...indices, ...writer.choices.flatMap(({ columns }) => columns)],
    levelsIn(values) {
      const levels = new Int32Array(levers.length);
      for (const { lever, column } of counts) levels[lever] += Math.round(values[column]);
      return levels;
    },
    valuesOf: (levels) => ({
      indices,
      values: counts.map((run) => levelsOfRun(run, levels)),
    }),
    choicesOf(levels) {
      if (writer.choices.length === 0) return [];
      const timeOf = timesAt(variables, levels);
      return writer.choices.map(({ times, columns }) => {
        const values = times.map(timeOf);
        return columns[values.indexOf(Math.max(...values))];
      });
    },
  };
}

function columnFor({ statement, columns, columnOf, unit }: Writer, index: number): number {
  const known = columnOf.get(index);
  if (known !== undefined) return known;
  const variable = statement.variables[index];
  const isWhole = variable.kind !== 'latest';
  const [lower, upper] = [variable.lower, variable.upper].map((limit) => (isWhole ? limit : limit / unit));
  columnOf.set(index, columns.length);
  return columns.push({ cost: variable.kind === 'levels' ? variable.price : 0, lower, upper, isWhole }) - 1;
}

/** Adds the row: `sum` is at most the `others`, which are columns and count in the writer's unit. */
function addRow(writer: Writer, sum: Sum, others: Constraint['terms'] = []): void {
  const { statement, unit } = writer;
  const terms = sum.terms.map(([at, factor]): [number, number] => [
    columnFor(writer, at),
    statement.variables[at].kind === 'latest' ? -factor : -factor / unit,
  ]);
  writer.rows.push({ terms: [...others, ...terms], lower: sum.constant / unit });
}

/** Notes what the variables of a time must do so that its columns never understate it, once it is above `harmless`. */
function neverUnderstate({ statement: { variables }, ...writer }: Writer, time: Sum, harmless: Seconds): void {
  const excess = upperOf(variables, time) - harmless;
  for (const [at, factor] of time.terms) {
    if (factor < 0) writer.capped.add(at);
    else writer.harmless[at] = Math.min(writer.harmless[at], variables[at].upper - excess / factor);
  }
}

function keepBelow(writer: Writer, time: Sum, harmless: Seconds, others: Constraint['terms']): void {
  if (upperOf(writer.statement.variables, time) <= harmless) return;
  neverUnderstate(writer, time, harmless);
  addRow(writer, time, others);
}

function define(writer: Writer, index: number): void {
  const variable = writer.statement.variables[index];
  const own: Sum = { constant: 0, terms: [[index, 1]] };
  const harmless = writer.harmless[index];
  const isCapped = writer.capped.has(index);
  if (variable.kind === 'latest') {
    for (const time of variable.of) keepBelow(writer, time, harmless, [[columnFor(writer, index), 1]]);
    if (isCapped) capByOneOf(writer, own, variable.of);
  } else if (variable.kind === 'rounded') {
    if (harmless < Infinity) {
      neverUnderstate(writer, variable.of, -Infinity);
      const slack = isInHundredths(variable.of) ? ROUNDS_DOWN : 0.5;
      addRow(writer, plus(plus(variable.of, own, -1), constant(-slack)));
    }
    if (isCapped) capByOneOf(writer, own, [plus(variable.of, constant(0.5))]);
  }
}

function isInHundredths({ constant, terms }: Sum): boolean {
  const parts = [constant, ...terms.map(([, factor]) => factor)];
  return parts.every((part) => Math.abs(part * 100 - Math.round(part * 100)) < 1e-6);
}

function capByOneOf(writer: Writer, own: Sum, times: readonly Sum[]): void {
  const { statement, columns, unit } = writer;
  for (const time of times) neverUnderstate(writer, plus(constant(0), time, -1), -Infinity);
  if (times.length === 1) {
    addRow(writer, plus(own, times[0], -1));
    return;
  }
  const choices = times.map((time) => {
    const choice = columns.push({ cost: 0, lower: 0, upper: 1, isWhole: true }) - 1;
    const leeway = upperOf(statement.variables, own) - lowerOf(statement.variables, time);
    addRow(writer, plus(plus(own, time, -1), constant(-leeway)), [[choice, -leeway / unit]]);
    return choice;
  });
  writer.rows.push({ terms: choices.map((choice) => [choice, 1]), lower: 1, isExact: true });
  writer.choices.push({ times, columns: choices });
}

/** Of two neighbouring runs one is a single level, so the later is begun only when the earlier is full. */
function keepInOrder(writer: Writer, runs: readonly number[]): void {
  const columns = runs.map((run) => columnFor(writer, run));
  for (let at = 1; at < columns.length; at++) {
    const [earlier, later] = [columns[at - 1], columns[at]];
    const terms: Constraint['terms'] = [];
    terms.push([earlier, writer.columns[later].upper], [later, -writer.columns[earlier].upper]);
    writer.rows.push({ terms, lower: 0 });
  }
}
