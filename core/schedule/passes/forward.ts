/**
 * The forward pass: the earliest dates that the rules allow.
 * When a task is visited, its predecessors and the summaries above it have been. O(tasks + links).
 */

import type { Moment } from '../../calendar/time.ts';
import type { Dates } from '../../project/task.ts';
import type { Rules } from '../rules/rules.ts';
import { finishFrom, firstStart, type Shape, startFrom } from '../rules/shape.ts';
import { boundFrom } from './links.ts';

/** Given the `late` dates, tasks that are as late as possible take them, unless their links push them further. */
export function forwardPass(rules: Rules, start: Moment, late?: readonly Dates[]): Dates[] {
  const { tasks, outline } = rules;
  const dates = Array<Dates>(tasks.length);
  /** By summary: the earliest start that the links into it and into those above it allow its tasks. */
  const linkedStarts = Array<Moment>(tasks.length);

  for (const { index, role } of rules.visits) {
    const { fixed } = tasks[index];
    const parent = outline.parent[index];
    const linked = parent < 0 ? -Infinity : linkedStarts[parent];
    if (role === 'open') linkedStarts[index] = fixed ? -Infinity : linkedStart(rules, dates, index, linked);
    else if (fixed) dates[index] = fixed.dates;
    else if (role === 'close') dates[index] = spanOfChildren(rules, dates, index);
    else dates[index] = placeTask(rules, dates, index, linked, start, late?.[index]);
  }
  return dates;
}

function linkedStart(rules: Rules, dates: readonly Dates[], summary: number, inherited: Moment): Moment {
  return rules.into[summary].reduce((start, link) => Math.max(start, boundFrom(rules, dates, link)), inherited);
}

/** Inactive children count only where there are no others. */
export function spanOfChildren({ tasks, outline }: Rules, dates: readonly Dates[], index: number): Dates {
  const end = outline.end[index];
  let hasActive = false;
  for (let child = index + 1; child < end && !hasActive; child = outline.end[child]) hasActive = tasks[child].active;
  const span = { start: Infinity, finish: -Infinity };
  for (let child = index + 1; child < end; child = outline.end[child]) {
    if (hasActive && !tasks[child].active) continue;
    span.start = Math.min(span.start, dates[child].start);
    span.finish = Math.max(span.finish, dates[child].finish);
  }
  return span;
}

function placeTask(
  rules: Rules,
  dates: readonly Dates[],
  index: number,
  linked: Moment,
  projectStart: Moment,
  late?: Dates,
): Dates {
  const { work, earliest, unlinkedStart, delay, asLateAsPossible, pin } = rules.tasks[index];
  let start = linked;
  let finish = -Infinity;
  for (const link of rules.into[index]) {
    if (link.toEnd === 'start') start = Math.max(start, boundFrom(rules, dates, link));
    else finish = Math.max(finish, boundFrom(rules, dates, link));
  }
  if (unlinkedStart && start === -Infinity && finish === -Infinity) start = unlinkedStart.date ?? projectStart;
  for (const { end, date = projectStart } of earliest) {
    if (end === 'start') start = Math.max(start, date);
    else finish = Math.max(finish, date);
  }

  const { shape } = work;
  let placed = start === -Infinity ? finishingAt(shape, finish) : startingAt(shape, start);
  if (placed.finish < finish) placed = finishingAt(shape, finish);
  if (delay) placed = startingAt(shape, placed.start + delay);
  if (asLateAsPossible && late && late.start > placed.start) placed = late;
  if (!pin || (pin.yields && placed[pin.end] <= pin.date)) return placed;
  return pin.end === 'start' ? startingAt(shape, pin.date) : finishingAt(shape, pin.date);
}

function startingAt(shape: Shape, bound: Moment): Dates {
  const start = firstStart(shape, bound);
  return { start, finish: finishFrom(shape, start) };
}

function finishingAt(shape: Shape, finish: Moment): Dates {
  return { start: startFrom(shape, finish), finish };
}
