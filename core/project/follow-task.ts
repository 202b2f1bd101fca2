/**
 * Keeps crash data true to a task whose duration, cost or progress has changed, by an edit or in a newer version.
 * Invariant: an estimate is what its rule gives now, and the user's figures are always worked out from those that they
 * gave, never from the last result. So a slip of the keys, once corrected, leaves no trace.
 */

import { type Seconds, secondsIn, type Units } from '../calendar/time.ts';
import type { Money } from './crash-data.ts';
import {
  type CrashData,
  type CrashOption,
  crashDurationOf,
  type GivenFigures,
  tidyMoney,
  usableOptions,
} from './crash-data.ts';
import { estimateFor, ruleOf } from './rule.ts';
import { isFinished, normalCostOf, remainingOf, type Task } from './task.ts';

/** What changed the task. A cost that the user has just typed needs no review, where one from a file does. */
export type ChangedBy = 'user' | 'file';

/** The crash data for `after`, which still holds the figures that were right for `before`. */
export function followTask(before: Task, after: Task, units: Units, by: ChangedBy): CrashData | undefined {
  const { crash } = after;
  const isAsBefore =
    isSameLength(before, after) &&
    remainingOf(before) === remainingOf(after) &&
    normalCostOf(before) === normalCostOf(after);
  if (!crash || isAsBefore) return crash;
  if (!crash.estimate) return givenFiguresFor(before, after, crash, units, by);

  const rule = ruleOf({ ...before, crash }, units);
  if (!rule) return crash;
  const moved = crash.givenDuration ? givenFiguresFor(before, after, crash, units, by) : undefined;
  const estimate = estimateFor(after, rule, units, crashDurationOf(moved));
  // The rule stays with a task that has become too short for it, in case that grows again.
  if (typeof estimate === 'string') return moved ?? { ...crash, options: [], rule };
  return moved?.review && !isSameLength(moved.review, after) ? { ...estimate, review: moved.review } : estimate;
}

function givenFiguresFor(before: Task, after: Task, crash: CrashData, units: Units, by: ChangedBy): CrashData {
  const { review, unpriced, ...rest } = crash;
  const given = review ?? { duration: before.duration, cost: normalCostOf(before), options: crash.options, unpriced };
  const figures = isSameLength(given, after) ? atNewCost(given, after) : atNewDuration(given, after, units);
  const hasMoved = figures.options.some(({ extraCost }, at) => extraCost !== given.options[at].extraCost);
  const isOvertaken = hasMoved && figures.options.some(({ extraCost }) => extraCost < 0);
  const needsReview = isSameLength(given, after)
    ? isOvertaken || (hasMoved && by === 'file')
    : given.options.length > 0 || given.unpriced !== undefined;
  return { ...rest, ...figures, ...(needsReview && !isFinished(after) && { review: given }) };
}

type Figures = Pick<CrashData, 'options' | 'unpriced'>;

/** A price that was given as a total stays that total. */
function atNewCost({ options, unpriced, cost }: GivenFigures, task: Task): Figures {
  const rise = normalCostOf(task) - cost;
  const kept = (option: CrashOption) =>
    option.givenAs ? option : { ...option, extraCost: tidyMoney(option.extraCost - rise) };
  return { options: options.map(kept), ...(unpriced !== undefined && { unpriced }) };
}

/**
 * Each option keeps its price of a day. In a longer task it keeps its days saved too. In a shorter one it keeps its
 * duration, since the user never said that the work could be done in less.
 */
function atNewDuration(given: GivenFigures, { duration }: Task, units: Units): Figures {
  const scale = secondsIn('day', units, duration.elapsed) / secondsIn('day', units, given.duration.elapsed);
  const normal = Math.round(given.duration.seconds * scale);
  const moved = (seconds: Seconds) => Math.round(seconds * scale) + Math.max(0, duration.seconds - normal);
  const options = given.options.map((option): CrashOption => {
    const [saved, savedNow] = [normal - option.duration * scale, duration.seconds - moved(option.duration)];
    const share = saved > 0 && savedNow > 0 ? savedNow / saved : 1;
    const extraCost = tidyMoney(option.extraCost * share);
    return { ...option, duration: moved(option.duration), extraCost, givenAs: 'perDay' };
  });
  return { options, ...(given.unpriced !== undefined && { unpriced: moved(given.unpriced) }) };
}

function isSameLength({ duration: one }: Pick<Task, 'duration'>, { duration: other }: Pick<Task, 'duration'>): boolean {
  return one.seconds === other.seconds && !one.elapsed === !other.elapsed;
}

/** The crash data of a task that has been shortened to `duration` for `paid`: its shorter options, at the same totals. */
export function afterBuying(crash: CrashData, duration: Seconds, paid: Money): CrashData {
  const { normalCost, rule, review, ...kept } = crash;
  const options = usableOptions(crash)
    .filter((option) => option.duration < duration)
    .map((option) => ({ ...option, extraCost: option.extraCost - paid }));
  return { ...kept, options };
}
