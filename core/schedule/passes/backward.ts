/**
 * The backward pass: the latest dates that keep the project's finish and every task's latest dates.
 * When a task is visited, its successors and the links out of the summaries above it have been. O(tasks + links).
 */

import type { Moment } from '../../calendar/time.ts';
import type { Dates } from '../../project/task.ts';
import type { Rules } from '../rules/rules.ts';
import { finishFrom, lastFinish, startFrom } from '../rules/shape.ts';
import { spanOfChildren } from './forward.ts';
import { acrossLag } from './links.ts';

interface Pass {
  rules: Rules;
  early: readonly Dates[];
  late: Dates[];
  /** By task: the latest moment that a link into its start may ask for. Infinity sets no bound. */
  latestArrival: Float64Array;
}

const UNBOUNDED: Dates = { start: Infinity, finish: Infinity };

export function backwardPass(rules: Rules, early: readonly Dates[], finish: Moment): Dates[] {
  const { tasks, outline, visits } = rules;
  const latestArrival = new Float64Array(tasks.length).fill(Infinity);
  const pass: Pass = { rules, early, late: Array<Dates>(tasks.length), latestArrival };
  const handedDown = new Map<number, Dates>();

  for (let step = visits.length - 1; step >= 0; step--) {
    const { index, role } = visits[step];
    const parent = outline.parent[index];
    if (role === 'open') {
      pass.late[index] = spanOfChildren(rules, pass.late, index);
    } else {
      const bounds = boundsOn(pass, index, handedDown.get(parent) ?? UNBOUNDED);
      if (role === 'close') handedDown.set(index, bounds);
      else placeLate(pass, index, bounds, finish);
    }
    if (role !== 'close' && parent >= 0) latestArrival[parent] = Math.min(latestArrival[parent], latestArrival[index]);
  }
  return pass.late;
}

/** A bound on a summary's start falls on the children that start it; one on its finish, on all of them. */
function boundsOn({ rules, early, late, latestArrival }: Pass, index: number, inherited: Dates): Dates {
  const { tasks, outline } = rules;
  const parent = outline.parent[index];
  let start = parent >= 0 && early[index].start === early[parent].start ? inherited.start : Infinity;
  let finish = inherited.finish;

  for (const link of rules.outOf[index]) {
    if (!tasks[link.to].active || latestArrival[link.to] === Infinity) continue;
    const arrival = link.toEnd === 'start' ? latestArrival[link.to] : late[link.to].finish;
    const bound = acrossLag(rules, early, link, arrival, -1);
    if (link.fromEnd === 'start') start = Math.min(start, bound);
    else finish = Math.min(finish, bound);
  }
  const endsPath = start === Infinity && finish === Infinity && !outline.isSummary(index);
  if (endsPath && rules.multipleCriticalPaths) finish = early[index].finish;

  const bounds = { start, finish };
  for (const { end, date } of tasks[index].latest) bounds[end] = Math.min(bounds[end], date);
  return bounds;
}

function placeLate({ rules, early, late, latestArrival }: Pass, index: number, bounds: Dates, end: Moment): void {
  const { active, work, fixed, actualStart, finished, delay } = rules.tasks[index];
  if (finished) {
    late[index] = early[index];
    return;
  }
  let finish = lastFinish(work.remainingShape, Math.min(bounds.finish, end));
  let start = startFrom(work.remainingShape, finish);
  // A fixed start cannot slip, so a bound on it says nothing about the finish.
  if (start > bounds.start && !fixed) {
    start = bounds.start;
    finish = finishFrom(work.remainingShape, start);
  }
  late[index] = { start: actualStart ?? start, finish };
  if (active) latestArrival[index] = start - delay;
}
