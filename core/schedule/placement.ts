import type { Assignment, Split } from '../project/resource.ts';
import type { Dates, Task } from '../project/task.ts';
import type { WorkingTime } from '../project/working-time.ts';
import { assignmentTimeOf, lengthOf, pausesIn, placesTask, type Setting, shapeOf } from './rules/shape.ts';

/** Where some work lies on its calendar. */
export interface Placement extends Dates {
  time: WorkingTime;
  /** The stretches of work that remain, in order, with pauses between them. */
  pieces: Dates[];
}

/** The task as a whole, given its scheduled dates. */
export function placeWork(project: Setting, task: Task, dates: Dates): Placement {
  const [{ time }] = shapeOf(project, task);
  const pieces = piecesLeft(task, time, piecesOf(time, dates, task.splits));
  return { start: dates.start, finish: dates.finish, time, pieces };
}

/** One assignment, given its task's scheduled dates. Materials and costs last as long as the task. */
export function placeAssignment(project: Setting, task: Task, dates: Dates, assignment: Assignment): Placement {
  const length = lengthOf(assignment);
  if (!placesTask(project, assignment) || length === 0) return placeWork(project, task, dates);

  const time = assignmentTimeOf(project, task, assignment);
  const start = Math.min(time.nextStart(time.add(dates.start, assignment.delay ?? 0)), dates.finish);
  const span = length + pausesIn(assignment.splits);
  const shape = shapeOf(project, task);
  const endsTask = shape.length === 1 && (assignment.delay ?? 0) + span >= shape[0].length;
  const finish = endsTask ? dates.finish : Math.min(time.add(start, span), dates.finish);
  return { start, finish, time, pieces: piecesLeft(task, time, piecesOf(time, { start, finish }, assignment.splits)) };
}

function piecesOf(time: WorkingTime, { start, finish }: Dates, splits: readonly Split[] = []): Dates[] {
  const pieces: Dates[] = [];
  let [from, worked] = [start, 0];
  for (const { after, gap } of splits) {
    const pause = time.add(from, after - worked);
    const resume = time.nextStart(time.add(pause, gap));
    if (resume >= finish) break;
    pieces.push({ start: from, finish: pause });
    [from, worked] = [resume, after];
  }
  return [...pieces, { start: from, finish }];
}

function piecesLeft({ progress }: Task, time: WorkingTime, pieces: Dates[]): Dates[] {
  if (!progress) return pieces;
  if (progress.actualFinish !== undefined) return [];
  const resume = time.nextStart(progress.resume ?? time.add(progress.actualStart, progress.actualDuration));
  return pieces
    .filter((piece) => piece.finish > resume)
    .map((piece) => ({ start: Math.max(piece.start, resume), finish: piece.finish }));
}
