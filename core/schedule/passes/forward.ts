/**
 * The forward pass: the earliest dates that links, constraints and progress allow, by MS Project's rules.
 * When a task is visited, its predecessors and the summaries above it have been. O(tasks + links).
 */

import type { Moment } from '../../calendar/time.ts';
import type { Dates, Progress, Task } from '../../project/task.ts';
import { reachesStart } from '../rules/link-order.ts';
import { finishFrom, firstStart, type Shape, startFrom } from '../rules/shape.ts';
import { boundFrom, type Frame } from './frame.ts';

/** What a summary hands down to its children. */
interface Inheritance {
  /** The bound that links put on the start; -Infinity without links. */
  linked: Moment;
  /** No start is earlier than this. */
  floor: Moment;
  /** The start of the manual summary above, if any: a floor for tasks without a constraint. */
  manualStart?: Moment;
}

/** `wanted` holds the dates of tasks that wait as long as they may; they take them unless links push them on. */
export function forwardPass(frame: Frame, start: Moment, wanted?: ReadonlyMap<number, Dates>): Dates[] {
  const { tasks, outline, project } = frame;
  const top: Inheritance = { linked: -Infinity, floor: project.startIsFloor ? start : -Infinity };
  const handedDown = new Map<number, Inheritance>();
  const dates = Array<Dates>(tasks.length);

  for (const { index, role } of frame.visits) {
    const inherited = handedDown.get(outline.parent[index]) ?? top;
    if (role === 'open') handedDown.set(index, openSummary(frame, dates, index, inherited));
    else if (role === 'close') dates[index] = tasks[index].manual ?? spanOfChildren(frame, dates, index);
    else dates[index] = placeTask(frame, dates, index, inherited, start, wanted?.get(index));
  }
  return dates;
}

function openSummary(frame: Frame, dates: Dates[], index: number, inherited: Inheritance): Inheritance {
  const { manual, constraint } = frame.tasks[index];
  if (manual) return { linked: -Infinity, floor: -Infinity, manualStart: manual.start };
  let { linked, floor } = inherited;
  for (const tie of frame.into[index]) linked = Math.max(linked, boundFrom(frame, dates, tie));
  if (constraint?.type === 'SNET') floor = Math.max(floor, constraint.date ?? floor);
  return { linked, floor, manualStart: inherited.manualStart };
}

/** Inactive children count only where there are no others. */
export function spanOfChildren({ tasks, outline }: Frame, dates: readonly Dates[], index: number): Dates {
  const children: number[] = [];
  for (let child = index + 1; child < outline.end[index]; child = outline.end[child]) children.push(child);
  const active = children.filter((child) => !tasks[child].inactive);
  const span = { start: Infinity, finish: -Infinity };
  for (const child of active.length > 0 ? active : children) {
    span.start = Math.min(span.start, dates[child].start);
    span.finish = Math.max(span.finish, dates[child].finish);
  }
  return span;
}

function placeTask(
  frame: Frame,
  dates: Dates[],
  index: number,
  inherited: Inheritance,
  projectStart: Moment,
  wanted?: Dates,
): Dates {
  const task = frame.tasks[index];
  const shape = frame.shapes[index];
  if (task.manual) return task.manual;
  if (task.progress) return placeStarted(task, task.progress, shape);

  const origin = inherited.manualStart ?? projectStart;
  let startBound = inherited.linked;
  let finishBound = -Infinity;
  for (const tie of frame.into[index]) {
    if (reachesStart(tie.link)) startBound = Math.max(startBound, boundFrom(frame, dates, tie));
    else finishBound = Math.max(finishBound, boundFrom(frame, dates, tie));
    // A lead or a start-to-finish link can put a task before the project; a finish-to-finish link cannot.
    if (tie.link.type === 'FF') startBound = Math.max(startBound, origin);
  }

  const { type, date } = task.constraint ?? {};
  if (date === undefined) startBound = Math.max(startBound, inherited.manualStart ?? -Infinity);
  else if (type === 'SNET' || type === 'MSO') startBound = Math.max(startBound, date);
  else if (type === 'FNET' || type === 'MFO') finishBound = Math.max(finishBound, date);
  if (startBound === -Infinity && finishBound === -Infinity) startBound = origin;

  let placed = earliest(shape, Math.max(startBound, inherited.floor), finishBound);
  if (task.levellingDelay) placed = startingAt(shape, placed.start + task.levellingDelay);
  if (wanted && wanted.start > placed.start) placed = wanted;
  return frame.project.honourConstraints ? heldToConstraint(task, shape, placed) : placed;
}

function heldToConstraint({ constraint }: Task, shape: Shape, placed: Dates): Dates {
  if (constraint?.date === undefined) return placed;
  const { type, date } = constraint;
  if (type === 'MSO' || (type === 'SNLT' && placed.start > date)) return startingAt(shape, date);
  if (type === 'MFO' || (type === 'FNLT' && placed.finish > date)) return finishingAt(shape, date);
  return placed;
}

function earliest(shape: Shape, startBound: Moment, finishBound: Moment): Dates {
  if (startBound === -Infinity) return finishingAt(shape, finishBound);
  const placed = startingAt(shape, startBound);
  return placed.finish >= finishBound ? placed : finishingAt(shape, finishBound);
}

function startingAt(shape: Shape, bound: Moment): Dates {
  const start = firstStart(shape, bound);
  return { start, finish: finishFrom(shape, start) };
}

function finishingAt(shape: Shape, finish: Moment): Dates {
  return { start: startFrom(shape, finish), finish };
}

/** The work that remains begins at Resume, unless a fixed duration already counts the pause before it. */
function placeStarted(task: Task, progress: Progress, shape: Shape): Dates {
  const { actualStart: start, actualFinish, actualDuration, resume } = progress;
  if (actualFinish !== undefined) return { start, finish: actualFinish };
  const unbroken = finishFrom(shape, start);
  const countsPause = task.fixed === 'duration' && task.assignments !== undefined;
  if (resume === undefined || countsPause || shape.length > 1) return { start, finish: unbroken };
  const remaining = task.duration.seconds - actualDuration;
  return { start, finish: remaining > 0 ? Math.max(unbroken, shape[0].time.add(resume, remaining)) : unbroken };
}
