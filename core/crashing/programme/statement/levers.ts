/**
 * A lever as variables: one for each run of levels that all cost the same and save the same.
 * Runs are found by bisection, so a lever of thousands of minutes is looked at in a few dozen places.
 */

import type { Seconds } from '../../../calendar/time.ts';
import type { Money } from '../../../project/crash-data.ts';
import { isDearer } from '../../model/cost-curve.ts';
import { costAtLevel, durationAtLevel, isEitherOrLever, type Lever, lastLevel } from '../../model/lever.ts';
import { added, commonMeasure, constant, plus, type Sum, type Variable } from './sums.ts';

export interface StatedLever {
  /** The task's own duration, of which a percentage is taken. */
  duration: Sum;
  /** From the task's start to its finish, pauses included. */
  length: Sum;
  /** Its variables, from the first run to the last. */
  runs: number[];
  /** The runs differ only in a rising price, so a cheapest plan takes them in order by itself. */
  isConvex: boolean;
}

/** What one level adds. */
interface Step {
  cost: number;
  duration: Seconds;
  length: Seconds;
}

interface Run extends Step {
  after: number;
  count: number;
}

const savesAlike = (one: Step, other: Step) => one.duration === other.duration && one.length === other.length;
const isAlike = (one: Step, other: Step) =>
  savesAlike(one, other) && !isDearer(one.cost, other.cost) && !isDearer(other.cost, one.cost);

export function stateLever(
  variables: Variable[],
  lever: Lever,
  index: number,
  lengthAt: (level: number) => Seconds,
): StatedLever {
  const found = runsOf(lever, lengthAt);
  const isConvex = found.every((run, at) => at === 0 || (savesAlike(run, found[0]) && run.cost > found[at - 1].cost));
  const stated = { duration: constant(durationAtLevel(lever, 0)), length: constant(lengthAt(0)) };
  const runs = (isConvex ? found : found.flatMap(withFirstLevelApart)).map(({ after, count, cost, ...saves }) => {
    const levels = added(variables, {
      kind: 'levels',
      lever: index,
      after,
      price: cost,
      lower: 0,
      upper: count,
      tick: 1,
    });
    stated.duration = plus(stated.duration, levels, saves.duration);
    stated.length = plus(stated.length, levels, saves.length);
    return variables.length - 1;
  });
  return { ...stated, runs, isConvex };
}

/** One row can keep two neighbouring runs in order only if one of them is a single level. */
function withFirstLevelApart(run: Run): Run[] {
  if (run.count === 1 || run.after === 0) return [run];
  return [
    { ...run, count: 1 },
    { ...run, after: run.after + 1, count: run.count - 1 },
  ];
}

function runsOf(lever: Lever, lengthAt: (level: number) => Seconds): Run[] {
  const stepBetween = (from: number, to: number): Step => ({
    cost: (costAtLevel(lever, to) - costAtLevel(lever, from)) / (to - from),
    duration: (durationAtLevel(lever, to) - durationAtLevel(lever, from)) / (to - from),
    length: (lengthAt(to) - lengthAt(from)) / (to - from),
  });
  const runs: Run[] = [];
  const cover = (from: number, to: number): void => {
    const mean = stepBetween(from, to);
    const isEven = () => [from, to - 1].every((level) => isAlike(mean, stepBetween(level, level + 1)));
    const before = runs.at(-1);
    if (to - from > 1 && (isEitherOrLever(lever) || !isEven())) {
      cover(from, (from + to) >> 1);
      cover((from + to) >> 1, to);
    } else if (before && isAlike(before, mean)) before.count += to - from;
    else runs.push({ ...mean, after: from, count: to - from });
  };
  if (lastLevel(lever) > 0) cover(0, lastLevel(lever));
  return runs;
}

/** The amount of which every level's price is a multiple, or 0 if it is too small to be sure of. */
export function costTickOf(variables: readonly Variable[]): Money {
  const prices = variables.flatMap((variable) => (variable.kind === 'levels' ? [Math.abs(variable.price)] : []));
  const measure = commonMeasure(prices);
  const dearest = prices.reduce((most, price) => Math.max(most, price), 0);
  // Dividing a price anew removes the error that has built up in the measure.
  const tick = dearest / Math.round(dearest / measure);
  const isMultiple = (price: Money) => Math.abs(price - Math.round(price / tick) * tick) <= 1e-10 * price;
  return tick > 1e-3 && prices.every(isMultiple) ? tick : 0;
}
