/**
 * The backward pass: the latest dates that keep the project's finish, its deadlines and its constraints.
 * When a task is visited, its successors and the links out of the summaries above it have been. O(tasks + links).
 */

import type { Moment } from '../../calendar/time.ts';
import { type Dates, isFinished, type Task } from '../../project/task.ts';
import { leavesStart, reachesStart } from '../rules/link-order.ts';
import { finishFrom, lastFinish, type Shape, startFrom } from '../rules/shape.ts';
import { spanOfChildren } from './forward.ts';
import { acrossLag, type Frame } from './frame.ts';

/** Late dates, and how late they let a predecessor's link arrive. Infinity sets no bound. */
interface Pass {
  frame: Frame;
  early: readonly Dates[];
  late: Dates[];
  latestArrival: Float64Array;
}

export function backwardPass(frame: Frame, early: readonly Dates[], finish: Moment): Dates[] {
  const { tasks, outline, visits } = frame;
  const latestArrival = new Float64Array(tasks.length).fill(Infinity);
  const pass: Pass = { frame, early, late: Array<Dates>(tasks.length), latestArrival };
  const handedDown = new Map<number, Dates>();
  const top = { start: Infinity, finish: Infinity };

  for (let step = visits.length - 1; step >= 0; step--) {
    const { index, role } = visits[step];
    const parent = outline.parent[index];
    if (role === 'open') {
      pass.late[index] = spanOfChildren(frame, pass.late, index);
    } else {
      const bounds = boundsOn(pass, index, handedDown.get(parent) ?? top);
      if (role === 'close') handedDown.set(index, bounds);
      else placeLate(pass, index, bounds, finish);
    }
    if (role !== 'close' && parent >= 0) latestArrival[parent] = Math.min(latestArrival[parent], latestArrival[index]);
  }
  return pass.late;
}

/** A bound on a summary's start falls on the children that start it; one on its finish, on all of them. */
function boundsOn({ frame, early, late, latestArrival }: Pass, index: number, inherited: Dates): Dates {
  const { tasks, outline, project } = frame;
  const startsParent = early[index].start === early[outline.parent[index]]?.start;
  let start = startsParent ? inherited.start : Infinity;
  let finish = inherited.finish;

  for (const tie of frame.outOf[index]) {
    if (tasks[tie.to].inactive || latestArrival[tie.to] === Infinity) continue;
    const arrival = reachesStart(tie.link) ? latestArrival[tie.to] : late[tie.to].finish;
    const bound = acrossLag(frame, early, tie, arrival, -1);
    if (leavesStart(tie.link)) start = Math.min(start, bound);
    else finish = Math.min(finish, bound);
  }
  const endsPath = start === Infinity && finish === Infinity && !outline.isSummary(index);
  if (endsPath && project.multipleCriticalPaths) finish = early[index].finish;

  const { constraint, manual, deadline = Infinity } = tasks[index];
  if (manual && outline.isSummary(index)) finish = Math.min(finish, manual.finish);
  const { type, date = Infinity } = constraint ?? {};
  if (type === 'SNLT' || type === 'MSO') start = Math.min(start, date);
  if (type === 'FNLT' || type === 'MFO') finish = Math.min(finish, date);
  return { start, finish: Math.min(finish, deadline) };
}

function placeLate({ frame, early, late, latestArrival }: Pass, index: number, bounds: Dates, end: Moment): void {
  const task = frame.tasks[index];
  if (isFinished(task)) {
    late[index] = early[index];
    return;
  }
  const shape = task.progress ? remainderOf(task, frame.shapes[index]) : frame.shapes[index];
  let finish = lastFinish(shape, Math.min(bounds.finish, end));
  let start = startFrom(shape, finish);
  // A start that is settled already, by hand or by work, answers to no link.
  if (start > bounds.start && !task.progress && !task.manual) {
    start = bounds.start;
    finish = finishFrom(shape, start);
  }
  late[index] = { start: task.progress?.actualStart ?? start, finish };
  if (!task.inactive) latestArrival[index] = start - (task.levellingDelay ?? 0);
}

function remainderOf(task: Task, shape: Shape): Shape {
  const done = task.progress?.actualDuration ?? 0;
  return shape.map(({ time, delay, length }) => ({ time, delay: 0, length: Math.max(0, delay + length - done) }));
}
