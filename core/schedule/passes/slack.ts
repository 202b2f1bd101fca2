import type { Moment, Seconds } from '../../calendar/time.ts';
import { type Dates, isFinished } from '../../project/task.ts';
import { type Frame, overrunOf } from './frame.ts';

/**
 * The smaller of start and finish slack. A started or manual task has only the latter.
 * A task that a constraint holds before its links is short of time by as much.
 */
export function totalSlackOf(frame: Frame, early: readonly Dates[], late: Dates, index: number): Seconds {
  const time = frame.ownTimes[index];
  const { progress, manual, constraint } = frame.tasks[index];
  const finishSlack = time.between(early[index].finish, late.finish);
  if (progress || manual) return finishSlack;

  let slack = Math.min(finishSlack, time.between(early[index].start, late.start));
  for (const tie of constraint ? frame.into[index] : []) {
    const overrun = overrunOf(frame, early, tie, time);
    if (overrun > 0) slack = Math.min(slack, -overrun);
  }
  return slack;
}

/** For every task, how far it can slip before a successor, its own or a summary's, or the project's finish moves. */
export function freeSlacksOf(frame: Frame, early: readonly Dates[], finish: Moment): Float64Array {
  const { tasks, outline, ownTimes } = frame;
  const slacks = new Float64Array(tasks.length);
  for (let index = 0; index < tasks.length; index++) {
    const time = ownTimes[index];
    const parent = outline.parent[index];
    let slack =
      parent < 0
        ? time.between(early[index].finish, finish)
        : time.between(early[index].finish, early[parent].finish) + slacks[parent];
    for (const tie of frame.outOf[index]) {
      if (tasks[tie.to].inactive || isFinished(tasks[tie.to])) continue;
      slack = Math.min(slack, -overrunOf(frame, early, tie, time));
    }
    slacks[index] = Math.max(0, slack);
  }
  return slacks;
}
