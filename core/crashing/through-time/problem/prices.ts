/** Puts the cost of a lever on the finish of its task, so that no level is charged more than it costs. */

import { DAY, type Moment, type Seconds } from '../../../calendar/time.ts';
import { remembered } from '../../../project/remembered.ts';
import type { WorkingTime } from '../../../project/working-time.ts';
import type { TaskRules } from '../../../schedule/rules/rules.ts';
import { finishFrom, type WorkShape } from '../../../schedule/rules/shape.ts';
import { lowerHull } from '../../model/cost-curve.ts';
import { rulesAtLevel } from '../../model/level-rules.ts';
import { costAtLevel, durationAtLevel, isEitherOrLever, levelReaching } from '../../model/lever.ts';
import type { Model } from '../../model/model.ts';
import type { CurvePoint } from '../../model/problem.ts';
import type { PricedDate, PricedWork, Ways } from '../../model/timed-problem.ts';

/** The levels of a lever from `least` to `most`. Costs are counted from that of `least`. */
export interface LevelRange {
  lever: number;
  least: number;
  most: number;
}

/** Two calendars are priced together if, in this many days from the task's start, they differ on few. */
const DAYS_COMPARED = 42;
const MOST_DAYS_APART = 5;

/** For a task whose start is fixed: each sooner finish costs what the first level that reaches it adds. */
export function pricedDates(model: Model, range: LevelRange, finishOf: (task: TaskRules) => Moment): DatePrices {
  const [{ dates: known }, key] = [knownPrices(model), keyOf(range)];
  const prices = known.get(key) ?? datesOf(model, range, finishOf);
  known.set(key, prices);
  return prices;
}

interface DatePrices {
  dates: PricedDate[];
  floor: Moment;
}

const knownPrices = remembered((_: Model) => ({
  dates: new Map<string, DatePrices>(),
  work: new Map<string, WorkPrices | undefined>(),
}));
const keyOf = ({ lever, least, most }: LevelRange) => `${lever} ${least} ${most}`;

function datesOf(model: Model, { lever, least, most }: LevelRange, finishOf: (task: TaskRules) => Moment): DatePrices {
  const dates: PricedDate[] = [];
  const paid = costsFrom(model, lever, least, most);
  let soonest = finishOf(rulesAtLevel(model, lever, least));
  for (let level = least + 1, reached = least; level <= most; level++) {
    const finish = finishOf(rulesAtLevel(model, lever, level));
    if (finish >= soonest) continue;
    dates.push({ moment: soonest, price: paid[level - least] - paid[reached - least] });
    [soonest, reached] = [finish, level];
  }
  return { dates, floor: soonest };
}

/** By level from `least`: the least cost of that level or a later one. An option may be cheaper than a longer one. */
function costsFrom({ levers }: Model, lever: number, least: number, most: number): number[] {
  const costs = Array<number>(most - least + 1);
  for (let level = most, cheapest = Infinity; level >= least; level--) {
    cheapest = Math.min(cheapest, costAtLevel(levers[lever], level));
    costs[level - least] = cheapest;
  }
  return costs;
}

function waysOf(model: Model, { lever, least, most }: LevelRange): Ways {
  const own = model.levers[lever];
  const costs = isEitherOrLever(own) ? costsFrom(model, lever, least, most) : undefined;
  const costOf = (index: number) => costs?.[index] ?? costAtLevel(own, least + index);
  const at: Ways['at'] = (index) => {
    const spans = rulesAtLevel(model, lever, least + index).work.shape;
    const shape = [...new Set(spans.map(({ time }) => time))].map((time) => ({
      time,
      delay: 0,
      length: lengthOn(spans, time),
    }));
    return {
      cost: costOf(index) - costOf(0),
      after: (start) => finishFrom(shape, start),
    };
  };
  return { count: most - least + 1, at };
}

/** What every level of the range costs at least. */
export function leastCostIn(model: Model, { lever, least, most }: LevelRange): number {
  const own = model.levers[lever];
  return isEitherOrLever(own) ? costsFrom(model, lever, least, most)[0] : costAtLevel(own, least);
}

/**
 * The lower convex hull of the levels, over the time that the task takes on the calendar which ends it.
 * A split, an either-or option or an odd last level leaves levels above that hull, and those are branched on.
 */
export function pricedWork(model: Model, range: LevelRange): WorkPrices | undefined {
  const [{ work: known }, key] = [knownPrices(model), keyOf(range)];
  if (!known.has(key)) known.set(key, pricesOf(model, range));
  return known.get(key);
}

interface WorkPrices {
  work: Omit<PricedWork, 'from'>;
  ways: Ways;
  /** The levels at which its length jumps or changes pace. */
  turns: number[];
}

function pricesOf(model: Model, range: LevelRange): WorkPrices | undefined {
  const { lever, least, most } = range;
  const own = model.levers[lever];
  const shapeAt = (level: number) => rulesAtLevel(model, lever, level).work.shape;
  const start = model.schedule.tasks[own.task].start;
  const shrinking = shapeAt(least).filter(({ time }) => lengthOn(shapeAt(most), time) < lengthOn(shapeAt(least), time));
  if (shrinking.length === 0) return undefined;
  const { time } = shrinking.reduce((last, span) =>
    finishFrom([span], start) > finishFrom([last], start) ? span : last,
  );

  const levels = turningLevels(model, range, (level) => lengthOn(shapeAt(level), time));
  const isAlike = (other: WorkingTime) =>
    levels.every((level) => lengthOn(shapeAt(level), other) === lengthOn(shapeAt(level), time));
  const alike = [...new Set(shrinking.map((span) => span.time))].filter(isAlike);
  const calendars = [time, ...alike.filter((other) => other !== time && worksAlike(time, other, start))];

  const grain = own.grain ?? model.grain.seconds;
  const longest = Math.max(...levels.map((level) => lengthOn(shapeAt(level), time)));
  const paid = leastCostIn(model, range);
  const points = levels.map((level) => ({
    duration: longest - Math.ceil((longest - lengthOn(shapeAt(level), time)) / grain) * grain,
    cost: costAtLevel(own, level) - paid,
  }));
  const corners = cornersOf(points, grain);
  const paceAt = (level: number) => lengthOn(shapeAt(level - 1), time) - lengthOn(shapeAt(level), time);
  const turns = levels.filter((level) => level > least && level < most && paceAt(level) !== paceAt(level + 1));
  return corners.length > 0 ? { work: { calendars, grain, corners }, ways: waysOf(model, range), turns } : undefined;
}

function lengthOn(shape: WorkShape, calendar: WorkingTime): Seconds {
  return shape.reduce(
    (most, { time, delay, length }) => (time === calendar ? Math.max(most, delay + length) : most),
    0,
  );
}

/** The levels between which both the cost and the length change at one rate. */
function turningLevels({ levers }: Model, { lever, least, most }: LevelRange, lengthAt: (level: number) => Seconds) {
  const own = levers[lever];
  const corners = own.points.flatMap(({ duration }) => [-1, 0].map((before) => levelReaching(own, duration) + before));
  const known = [...new Set([least, ...corners.filter((level) => level > least && level < most), most])];
  const offsetAt = (level: number) => lengthAt(level) - durationAtLevel(own, level);
  const between = (low: number, high: number): number[] => {
    const middle = (low + high) >> 1;
    if (middle === low || (offsetAt(low) === offsetAt(middle) && offsetAt(middle) === offsetAt(high))) return [];
    return [...between(low, middle), middle, ...between(middle, high)];
  };
  known.sort((one, other) => one - other);
  return known.flatMap((level, at) => (at === 0 ? [level] : [...between(known[at - 1], level), level]));
}

function cornersOf(points: CurvePoint[], grain: Seconds): PricedWork['corners'] {
  const hull = lowerHull(points.sort((one, other) => other.duration - one.duration || one.cost - other.cost));
  const corners: PricedWork['corners'] = [];
  for (let at = 1, before = 0; at < hull.length; at++) {
    const slope = ((hull[at].cost - hull[at - 1].cost) * grain) / (hull[at - 1].duration - hull[at].duration);
    if (slope > before) corners.push({ length: hull[at - 1].duration, price: slope - before });
    before = Math.max(before, slope);
  }
  return corners;
}

/** Time that only one of them works is left unpriced, so calendars that differ much are better priced on one. */
function worksAlike(one: WorkingTime, other: WorkingTime, start: Moment): boolean {
  let apart = 0;
  for (let day = start; day < start + DAYS_COMPARED * DAY; day += DAY) {
    const [own, theirs] = [one.shiftsOn(day), other.shiftsOn(day)];
    if (!own.every(({ from, to }) => theirs.some((shift) => shift.from <= from && shift.to >= to))) apart++;
  }
  return apart <= MOST_DAYS_APART;
}
