/**
 * Times as functions of a plan. A time is a weighted sum of variables, and a variable is a count of levels, the latest
 * of several times, or a time rounded to seconds.
 *
 * Invariant: a variable depends only on variables before it. In every plan
 * its value lies between its limits and is a multiple of its tick.
 */

import type { Seconds } from '../../../calendar/time.ts';
import type { Money } from '../../../project/crash-data.ts';
import type { Levels } from '../../candidate.ts';

export interface Sum {
  constant: Seconds;
  terms: [variable: number, factor: number][];
}

export type Variable = { lower: number; upper: number; tick: number } & (
  | { kind: 'levels'; lever: number; after: number; price: Money }
  | { kind: 'latest'; of: Sum[] }
  | { kind: 'rounded'; of: Sum }
);

/** Percentages are binary fractions, so a product that is whole on paper may miss by this much. */
const NOISE = 1e-7;

export const constant = (time: Seconds): Sum => ({ constant: time, terms: [] });
export const isConstant = ({ terms }: Sum) => terms.length === 0;

/** `one` plus `factor` times `other`. */
export function plus(one: Sum, other: Sum, factor = 1): Sum {
  const factors = new Map(one.terms);
  for (const [variable, own] of other.terms) factors.set(variable, (factors.get(variable) ?? 0) + factor * own);
  const terms = [...factors].filter(([, total]) => Math.abs(total) > 1e-12);
  return { constant: one.constant + factor * other.constant, terms };
}

export const scaled = (sum: Sum, factor: number) => plus(constant(0), sum, factor);

export function added(variables: Variable[], variable: Variable): Sum {
  return { constant: 0, terms: [[variables.push(variable) - 1, 1]] };
}

export function lowerOf(variables: readonly Variable[], { constant, terms }: Sum): Seconds {
  return terms.reduce((sum, [at, factor]) => sum + factor * variables[at][factor > 0 ? 'lower' : 'upper'], constant);
}

export function upperOf(variables: readonly Variable[], { constant, terms }: Sum): Seconds {
  return terms.reduce((sum, [at, factor]) => sum + factor * variables[at][factor > 0 ? 'upper' : 'lower'], constant);
}

/** The greatest common divisor of amounts that need not be whole. It is 0 for none. */
export function commonMeasure(amounts: readonly number[]): number {
  return amounts.reduce((measure, amount) => {
    let [larger, smaller] = [Math.abs(amount), measure];
    while (smaller > NOISE) [larger, smaller] = [smaller, Math.abs(larger - Math.round(larger / smaller) * smaller)];
    return larger;
  }, 0);
}

/** The whole seconds of which all values of the sum are multiples. There are none if it can end within a second. */
export function tickOf(variables: readonly Variable[], { constant, terms }: Sum): Seconds | undefined {
  const parts = [constant, ...terms.map(([at, factor]) => factor * variables[at].tick)];
  const isWhole = parts.every((part) => Math.abs(part - Math.round(part)) < NOISE);
  return isWhole ? commonMeasure(parts.map(Math.round)) : undefined;
}

const keyOf = ({ constant, terms }: Sum) => `${constant} ${terms}`;

/** Times that can never be the latest are left out, and one simple time needs no variable. */
export function latestOf(variables: Variable[], times: readonly Sum[]): Sum {
  const distinct = [...new Map(times.map((time) => [keyOf(time), time])).values()];
  const lowers = distinct.map((time) => lowerOf(variables, time));
  const lower = lowers.reduce((most, time) => Math.max(most, time));
  const surest = distinct[lowers.indexOf(lower)];
  // Equal working times can be an evening and the next morning, so a time that may tie with a constant stays.
  const mayBeLatest = (time: Sum) => upperOf(variables, time) > lower - Number(isConstant(surest));
  const of = distinct.filter((time) => time === surest || mayBeLatest(time));
  if (of.length === 1 && surest.terms.length <= 1) return surest;
  const upper = of.reduce((most, time) => Math.max(most, upperOf(variables, time)), lower);
  const tick = commonMeasure(of.map((time) => tickOf(variables, time) ?? 1));
  return added(variables, { kind: 'latest', of, lower, upper, tick });
}

/** A time that is the latest of several, one of which is also in the list, cannot come before that one. */
export function earliestOf(variables: Variable[], times: readonly Sum[]): Sum {
  const keys = new Set(times.map(keyOf));
  const waitsForAnother = ({ constant, terms }: Sum) => {
    const variable = constant === 0 && terms.length === 1 && terms[0][1] === 1 ? variables[terms[0][0]] : undefined;
    return variable?.kind === 'latest' && variable.of.some((time) => keys.has(keyOf(time)));
  };
  const reversed = times.filter((time) => !waitsForAnother(time)).map((time) => scaled(time, -1));
  return scaled(latestOf(variables, reversed), -1);
}

const toSeconds = (time: number) => Math.round(time + NOISE);

export function rounded(variables: Variable[], of: Sum): Sum {
  if (isConstant(of)) return constant(toSeconds(of.constant));
  if (tickOf(variables, of) !== undefined) return of;
  const [lower, upper] = [lowerOf(variables, of), upperOf(variables, of)].map(toSeconds);
  return added(variables, { kind: 'rounded', of, lower, upper, tick: 1 });
}

/** Gives the value of any time in the plan with these levels. */
export function timesAt(variables: readonly Variable[], levels: Levels): (time: Sum) => Seconds {
  const values = new Float64Array(variables.length);
  const timeOf = ({ constant, terms }: Sum) =>
    toSeconds(terms.reduce((sum, [at, factor]) => sum + factor * values[at], constant));
  variables.forEach((variable, at) => {
    if (variable.kind === 'levels') values[at] = levelsOfRun(variable, levels);
    else if (variable.kind === 'rounded') values[at] = timeOf(variable.of);
    else values[at] = variable.of.reduce((most, time) => Math.max(most, timeOf(time)), -Infinity);
  });
  return timeOf;
}

export function levelsOfRun({ lever, after, upper }: Extract<Variable, { kind: 'levels' }>, levels: Levels): number {
  return Math.max(0, Math.min(upper, levels[lever] - after));
}
