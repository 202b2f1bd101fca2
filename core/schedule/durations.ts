import type { Seconds } from '../calendar/time.ts';
import type { Project } from '../project/project.ts';
import type { Assignment, Split } from '../project/resource.ts';
import type { Task, Uid } from '../project/task.ts';
import { finishFrom, lengthOf, placesTask, resourceOf, type Setting, shapeOf } from './rules/shape.ts';

/** The project with these whole durations. Tasks that do not change stay the same objects. */
export function applyDurations(project: Project, durations: ReadonlyMap<Uid, Seconds>): Project {
  const resized = (task: Task) => withDuration(project, task, durations.get(task.uid) ?? task.duration.seconds);
  return { ...project, tasks: project.tasks.map(resized) };
}

/** Work is taken from, or added to, the task's end: assignments and pauses that lie before it stay as they are. */
export function withDuration(project: Setting, task: Task, seconds: Seconds): Task {
  const change = seconds - task.duration.seconds;
  if (change === 0) return task;
  const resized: Task = { ...task, duration: { ...task.duration, seconds } };
  if (task.splits) resized.splits = splitsWithin(task.splits, seconds);
  if (task.assignments) resized.assignments = resizeAssignments(project, task, task.assignments, change);
  return withManualFinish(project, resized);
}

/** A manual task keeps its start, and ends when its duration does. */
export function withManualFinish(project: Setting, task: Task): Task {
  if (!task.manual) return task;
  const { start } = task.manual;
  return { ...task, manual: { start, finish: finishFrom(shapeOf(project, task), start) } };
}

/** What is scheduled and shortened: the project as it is, unless its terms release the manual tasks. */
export function underTerms(project: Project): Project {
  return project.terms.autoSchedule ? asAutomatic(project) : project;
}

/** The project with its manually scheduled tasks placed by their links. */
export function asAutomatic(project: Project): Project {
  if (!project.tasks.some((task) => task.manual)) return project;
  const release = (task: Task): Task => {
    if (!task.manual || task.external) return task;
    const { manual: _, ...automatic } = task;
    return automatic;
  };
  return { ...project, tasks: project.tasks.map(release) };
}

function resizeAssignments(project: Setting, task: Task, assignments: Assignment[], change: Seconds): Assignment[] {
  const isWork = (assignment: Assignment) => resourceOf(project, assignment)?.kind === 'work';
  const endOf = (assignment: Assignment) => (assignment.delay ?? 0) + lengthOf(assignment);
  const lastEnd = assignments.filter(isWork).reduce((last, assignment) => Math.max(last, endOf(assignment)), 0);
  const oldEnd = task.fixed === 'duration' ? Math.max(lastEnd, task.duration.seconds) : lastEnd;
  const newEnd = Math.max(0, oldEnd + change);

  return assignments.map((assignment) => {
    const end = endOf(assignment);
    if (!placesTask(project, assignment)) return assignment;
    // A material is used up sooner, not less.
    if (!isWork(assignment)) return { ...assignment, length: Math.max(0, lengthOf(assignment) + change) };
    if (end < oldEnd && end <= newEnd) return assignment;
    return endingAt(assignment, newEnd, task.fixed === 'work');
  });
}

function endingAt(assignment: Assignment, end: Seconds, keepsWork: boolean): Assignment {
  const delay = Math.min(assignment.delay ?? 0, end);
  const [before, after] = [lengthOf(assignment), end - delay];
  const resized = { ...assignment };
  if (assignment.delay !== undefined) resized.delay = delay;
  if (assignment.length !== undefined) resized.length = after;
  if (assignment.splits) resized.splits = splitsWithin(assignment.splits, after);
  if (before === 0) resized.work = Math.round(after * assignment.units);
  else if (keepsWork && after > 0) resized.units = (assignment.units * before) / after;
  else resized.work = Math.round((assignment.work * after) / before);
  return resized;
}

function splitsWithin(splits: Split[], length: Seconds): Split[] | undefined {
  const kept = splits.filter((split) => split.after < length);
  return kept.length > 0 ? kept : undefined;
}
