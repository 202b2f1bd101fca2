/** States how the forward pass places one task, as links between ends. Each holds at every level left to the task. */

import type { Moment } from '../../../calendar/time.ts';
import type { Dates } from '../../../project/task.ts';
import { pinnedDates } from '../../../schedule/passes/forward.ts';
import type { End, Pin, TaskRules } from '../../../schedule/rules/rules.ts';
import { finishFrom, firstStart, isInstant, startFrom, type WorkShape } from '../../../schedule/rules/shape.ts';
import { keptDatesOf } from '../../model/kept-dates.ts';
import { rulesAtLevel } from '../../model/level-rules.ts';
import type { TimedLink } from '../../model/timed-problem.ts';
import { unchanged } from '../../model/timed-problem.ts';
import { type Arrival, addEnd, type Draft, openLevels, rangeOf } from './draft.ts';
import { arrivalOf } from './links.ts';
import { type LevelRange, pricedDates, pricedWork } from './prices.ts';

interface NewTask {
  index: number;
  range?: LevelRange;
  /** Its rules at the least level that is left, and its work at the most. */
  longest: TaskRules;
  shortest: WorkShape;
}

/** A link is followed from every moment, so it can afford to try only this many levels. A date is followed once. */
const MOST_LEVELS_TRIED = 8;

type Step = (moment: Moment) => Moment;

/** `inherited` gathers the links into the summaries above the task. */
export function addTask(draft: Draft, index: number, inherited?: Arrival): void {
  const { model, rules } = draft;
  const range = rangeOf(draft, index);
  const longest = range ? rulesAtLevel(model, range.lever, range.least) : rules.tasks[index];
  const shortest = (range ? rulesAtLevel(model, range.lever, range.most) : longest).work.shape;
  const task = { index, range, longest, shortest };
  // A date that every plan keeps never overrides a link.
  const pin = keptDatesOf(model).has(index) ? undefined : longest.pin;
  const { fixed } = longest;
  if (fixed) addUnmoved(draft, task, (rules) => (rules.fixed ?? fixed).dates);
  else if (pin && !pin.yields) addUnmoved(draft, task, ({ work }) => pinnedDates(work.shape, pin));
  else addPlaced(draft, task, pin, inherited);
}

/** A task that no link moves. */
function addUnmoved(draft: Draft, { index, range, longest }: NewTask, datesOf: (task: TaskRules) => Dates): void {
  const priced = range && pricedDates(draft.model, range, (task) => datesOf(task).finish);
  const dates = datesOf(longest);
  const start = addEnd(draft, [], { floor: dates.start });
  const finish = addEnd(draft, [], priced ?? { floor: dates.finish });
  draft.linked[index] = { start, finish };
  draft.worked[index] = { start, finish, open: openLevels(range) };
}

function addPlaced(draft: Draft, task: NewTask, pin: Pin | undefined, inherited?: Arrival): void {
  const { index, range, longest, shortest } = task;
  const links = draft.rules.into[index];
  const arrivals: Record<End, Arrival[]> = { start: inherited ? [inherited] : [], finish: [] };
  for (const link of links) arrivals[link.toEnd].push(arrivalOf(draft, link));
  const dates = { start: -Infinity, finish: -Infinity };
  const isUnlinked = links.length === 0 && !inherited;
  const unlinked = isUnlinked && longest.unlinkedStart ? [longest.unlinkedStart] : [];
  for (const { end, date = draft.start } of [...longest.earliest, ...unlinked]) dates[end] = Math.max(dates[end], date);

  const steps = stepsOf(draft, task, pin);
  const through = (step: Step, own: Arrival[]) =>
    own.map(({ from, after }): TimedLink => ({ from, after: after === unchanged ? step : (at) => step(after(at)) }));
  const kept = keptDatesOf(draft.model).get(index);
  const ceilingOf = (end: End) => (kept?.end === end ? kept.date : Infinity);
  const start = addEnd(draft, [...through(steps.start, arrivals.start), ...through(steps.pushed, arrivals.finish)], {
    floor: Math.max(steps.start(dates.start), steps.pushed(dates.finish)),
    ceiling: ceilingOf('start'),
  });
  const prices = range && pricedWork(draft.model, range);
  const worked = {
    from: start,
    after: (moment: Moment) => finishFrom(shortest, moment),
    ways: prices?.ways,
  };
  const finish = addEnd(draft, [worked, ...through(steps.finish, arrivals.finish)], {
    floor: steps.datedFinish(dates.finish),
    ceiling: ceilingOf('finish'),
    work: prices && { ...prices.work, from: start },
  });

  const open = [...arrivals.start, ...arrivals.finish].flatMap((arrival) => arrival.open);
  draft.worked[index] = { start, finish, open: [...open, ...openLevels(range)] };
  draft.linked[index] = { start, finish };
  if (pin?.end !== 'finish') return;
  const noLaterThan = (from: number, date: Moment) => addEnd(draft, [{ from, after: (at) => Math.min(at, date) }]);
  draft.linked[index] = {
    start: noLaterThan(start, startFrom(longest.work.shape, pin.date)),
    finish: noLaterThan(finish, pin.date),
  };
  draft.openStarts[index] = openLevels(range);
}

/** A calendar cannot count from -Infinity, which stands for no bound at all. */
const fromKnown =
  (step: Step): Step =>
  (moment) =>
    moment === -Infinity ? moment : step(moment);

/** From a bound on the start to the start, and from a bound on the finish to the start (`pushed`) and to the finish. */
function stepsOf({ model }: Draft, { range, longest: { work, delay }, shortest }: NewTask, pin?: Pin) {
  const { shape } = work;
  const isAlike = !isInstant(shortest) && shortest.every(({ time }) => shape.some((span) => span.time === time));
  const begun: Step = isAlike
    ? (at) => firstStart(shape, at)
    : (at) => Math.min(firstStart(shape, at), firstStart(shortest, at));
  const pinned = pin?.end === 'start' ? begun(pin.date) : Infinity;
  const waited: Step = (start) => Math.min(pinned, delay ? begun(start + delay) : start);

  // On several calendars, a task can reach its finish from an earlier start than the one that counting back gives.
  const leastStart: Step = (finish) =>
    shape.length === 1
      ? startFrom(shape, finish)
      : begun(Math.min(...shape.map((span) => span.time.previousFinish(startFrom([span], finish)))));
  // After a delay the task is worked anew from its start, so its finish depends on its level in no regular way.
  const held = (finish: Moment, mostLevels: number): Moment => {
    if (!delay) return finish;
    if (delay < 0 || shape.length > 1) return -Infinity;
    const { lever = -1, least = 0, most = 0 } = range ?? {};
    if (most - least >= mostLevels) return shape[0].time.previousFinish(finish);
    let soonest = Infinity;
    for (let level = least; level <= most; level++) {
      const own = level === least ? shape : rulesAtLevel(model, lever, level).work.shape;
      soonest = Math.min(soonest, finishFrom(own, firstStart(own, startFrom(own, finish) + delay)));
    }
    return soonest;
  };
  const pinnedFinish = pinned === Infinity ? pinned : finishFrom(shortest, pinned);
  return {
    start: fromKnown((bound) => waited(begun(bound))),
    pushed: fromKnown((bound) => waited(leastStart(bound))),
    finish: fromKnown((bound) => Math.min(pinnedFinish, held(bound, MOST_LEVELS_TRIED))),
    datedFinish: fromKnown((bound) => Math.min(pinnedFinish, held(bound, Infinity))),
  };
}
