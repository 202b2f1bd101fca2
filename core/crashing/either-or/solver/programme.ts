/**
 * States the question as a mixed-integer programme.
 *
 * Each event has a variable for its time. Each arc has one for every step down from a mode to the next. For an
 * either-or arc that is 0 or 1, and is taken only after the step before, so that a branch halves the arc's modes.
 * A continuous arc's steps rise in price, and so keep their order by themselves.
 */
import type { ModelData } from 'highs';
import { type Column, type Constraint, dataOf } from '../../highs.ts';
import {
  costWithin,
  type Mode,
  type ModeArc,
  type ModeNetwork,
  modeWithin,
  type Question,
  type Times,
} from './mode-network.ts';
import { arcsThatMatter, spanRange, type Windows } from './windows.ts';

interface Variable extends Column {
  valueIn(times: Times): number;
}

export interface Programme {
  data: ModelData;
  valuesOf(times: Times): number[];
  timesOf(variables: Float64Array): Times;
}

/** Rounding all times at one threshold keeps a best plan best. Halves are common, so it is not a half. */
const ROUNDING = 0.4;

export function programmeOf({ arcs, end }: ModeNetwork, { price }: Question, windows: Windows): Programme {
  const variables: Variable[] = [];
  const constraints: Constraint[] = [];
  const mattering = arcsThatMatter(arcs, windows);
  const variableOf = new Map<number, number>();
  for (const event of new Set([end, ...mattering.flatMap(({ from, to }) => [from, to])])) {
    const [lower, upper] = [windows.earliest[event], windows.latest[event]];
    variableOf.set(event, variables.length);
    variables.push({ cost: event === end ? price : 0, lower, upper, valueIn: (times) => times[event] });
  }

  const dropped = new Set(arcs);
  let offset = 0;
  for (const arc of mattering) {
    const modes = usableModes(arc, windows);
    const [from, to] = [arc.from, arc.to].map((event) => variableOf.get(event) ?? 0);
    const fits: Constraint = { terms: [], lower: modes[0].duration, isExact: arc.contiguous };
    fits.terms.push([to, 1], [from, -1]);
    for (let step = 1; step < modes.length; step++) {
      if (step > 1 && arc.continuous === undefined) constraints.push(takenInOrder(variables.length));
      fits.terms.push([variables.length, modes[step - 1].duration - modes[step].duration]);
      variables.push(stepVariable(arc, modes[step - 1], modes[step]));
    }
    constraints.push(fits);
    offset += modes[0].cost;
    dropped.delete(arc);
  }
  for (const arc of dropped) offset += costWithin(arc, Infinity);

  return {
    data: dataOf(variables, constraints, offset),
    valuesOf: (times) => variables.map((variable) => variable.valueIn(times)),
    timesOf(values) {
      const times = windows.earliest.slice();
      for (const [event, variable] of variableOf) times[event] = Math.floor(values[variable] + ROUNDING);
      return times;
    },
  };
}

/** Leaves out the modes that never fit, and those shorter than one that always does. */
function usableModes(arc: ModeArc, windows: Windows): Mode[] {
  if (arc.continuous !== undefined || arc.contiguous) return arc.modes;
  const [least, most] = spanRange(arc, windows);
  const enough = modeWithin(arc, least)?.duration ?? -Infinity;
  return arc.modes.filter(({ duration }) => duration >= enough && duration <= most);
}

function stepVariable({ from, to, continuous }: ModeArc, longer: Mode, shorter: Mode): Variable {
  const isWhole = continuous === undefined;
  const valueIn = (times: Times) => {
    const share = (longer.duration - (times[to] - times[from])) / (longer.duration - shorter.duration);
    return Math.max(0, Math.min(1, isWhole ? Math.ceil(share) : share));
  };
  return { cost: shorter.cost - longer.cost, lower: 0, upper: 1, isWhole, valueIn };
}

function takenInOrder(variable: number): Constraint {
  const terms: Constraint['terms'] = [];
  terms.push([variable - 1, 1], [variable, -1]);
  return { terms, lower: 0 };
}
