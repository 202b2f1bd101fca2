/**
 * The forward pass: the earliest dates that the rules allow.
 * When a task is visited, its predecessors and the summaries above it have been. O(tasks + links).
 */

import type { Moment } from '../../calendar/time.ts';
import type { Dates } from '../../project/task.ts';
import type { Pin, Rules, Visit } from '../rules/rules.ts';
import { finishFrom, firstStart, startFrom, type WorkShape } from '../rules/shape.ts';
import { boundFrom } from './links.ts';

export interface ForwardPass {
  rules: Rules;
  /** The project's start. */
  start: Moment;
  /** Where given, tasks that are as late as possible take these dates, unless their links push them further. */
  late?: readonly Dates[];
  dates: Dates[];
  /** By summary: the earliest start that the links into it and into those above it allow its tasks. */
  linkedStarts: Moment[];
}

export function forwardPass(rules: Rules, start: Moment, late?: readonly Dates[]): Dates[] {
  const pass = newForwardPass(rules, start, late);
  for (const visit of rules.visits) makeVisit(pass, visit);
  return pass.dates;
}

export function newForwardPass(rules: Rules, start: Moment, late?: readonly Dates[]): ForwardPass {
  return { rules, start, late, dates: Array(rules.tasks.length), linkedStarts: Array(rules.tasks.length) };
}

export function makeVisit(pass: ForwardPass, { index, role }: Visit): void {
  const { rules, dates, linkedStarts } = pass;
  const { fixed } = rules.tasks[index];
  const parent = rules.outline.parent[index];
  const linked = parent < 0 ? -Infinity : linkedStarts[parent];
  if (role === 'open') linkedStarts[index] = fixed ? -Infinity : linkedStart(rules, dates, index, linked);
  else if (fixed) dates[index] = fixed.dates;
  else if (role === 'close') dates[index] = spanOfChildren(rules, dates, index);
  else dates[index] = placeTask(pass, index, linked);
}

function linkedStart(rules: Rules, dates: readonly Dates[], summary: number, inherited: Moment): Moment {
  return rules.into[summary].reduce((start, link) => Math.max(start, boundFrom(rules, dates, link)), inherited);
}

export function hasActiveChild({ tasks, outline: { end } }: Rules, index: number): boolean {
  for (let child = index + 1; child < end[index]; child = end[child]) if (tasks[child].active) return true;
  return false;
}

/** Inactive children count only where there are no others. */
export function spanOfChildren(rules: Rules, dates: readonly Dates[], index: number): Dates {
  const { end } = rules.outline;
  const skipsInactive = hasActiveChild(rules, index);
  const span = { start: Infinity, finish: -Infinity };
  for (let child = index + 1; child < end[index]; child = end[child]) {
    if (skipsInactive && !rules.tasks[child].active) continue;
    span.start = Math.min(span.start, dates[child].start);
    span.finish = Math.max(span.finish, dates[child].finish);
  }
  return span;
}

function placeTask(pass: ForwardPass, index: number, linked: Moment): Dates {
  const { work, asLateAsPossible, pin } = pass.rules.tasks[index];
  const late = asLateAsPossible ? pass.late?.[index] : undefined;
  let placed = placeByLinks(pass, index, linked);
  if (late && late.start > placed.start) placed = late;
  if (!pin || (pin.yields && placed[pin.end] <= pin.date)) return placed;
  return pinnedDates(work.shape, pin);
}

export function pinnedDates(shape: WorkShape, { end, date }: Pin): Dates {
  return end === 'start' ? startingAt(shape, date) : finishingAt(shape, date);
}

/** Where a task would be without its pin, among the `dates` of a finished pass. */
export function unpinnedDates(rules: Rules, start: Moment, dates: Dates[], index: number): Dates {
  const { parent } = rules.outline;
  let linked = -Infinity;
  for (let above = parent[index]; above >= 0 && !rules.tasks[above].fixed; above = parent[above]) {
    linked = linkedStart(rules, dates, above, linked);
  }
  return placeByLinks({ rules, start, dates, linkedStarts: [] }, index, linked);
}

function placeByLinks({ rules, dates, start: projectStart }: ForwardPass, index: number, linked: Moment): Dates {
  const { work, earliest, unlinkedStart, delay } = rules.tasks[index];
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
  return delay ? startingAt(shape, placed.start + delay) : placed;
}

function startingAt(shape: WorkShape, bound: Moment): Dates {
  const start = firstStart(shape, bound);
  return { start, finish: finishFrom(shape, start) };
}

function finishingAt(shape: WorkShape, finish: Moment): Dates {
  return { start: startFrom(shape, finish), finish };
}
