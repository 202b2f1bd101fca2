/**
 * What the user gave us is kept apart from what was imported, and `withAdditions` makes the project from the two.
 * Invariant: additions name tasks by uid, never by row, so they mean the same over another version of the schedule.
 * Cost: linear in the additions, and one pass over the tasks.
 */
import { outlineOf } from './outline.ts';
import type { Project } from './project.ts';
import type { Task, Uid } from './task.ts';

/** Values that replace those of a whole. A field that is left out stays as it is; `null` clears it. */
export type Overrides<Whole> = { [Key in keyof Whole]?: Whole[Key] | null };

export interface TaskAddition {
  uid: Uid;
  /** The fields that the user has set. For a task that the version lacks, these are all of its fields. */
  fields?: Overrides<Task>;
  /** For a task that the user inserted or moved: the task in the row above it, or `null` in the first row. */
  follows?: Uid | null;
  deleted?: true;
}

/** The project's own fields that the user has set, such as its terms and scenarios, and one entry for each task touched. */
export interface Additions extends Overrides<Omit<Project, 'tasks'>> {
  tasks: TaskAddition[];
}

export const NO_ADDITIONS: Additions = { tasks: [] };

export function withAdditions(imported: Project, { tasks, ...settings }: Additions): Project {
  return { ...merged(imported, settings), tasks: tasks.length > 0 ? tasksWith(imported.tasks, tasks) : imported.tasks };
}

export function merged<Whole extends object>(whole: Whole, fields: Overrides<Whole>): Whole {
  const result = { ...whole };
  for (const key of Object.keys(fields) as (keyof Whole)[]) {
    const value = fields[key];
    if (value === null) delete result[key];
    else if (value !== undefined) result[key] = value;
  }
  return result;
}

export function findTask(tasks: readonly Task[], uid: Uid): Task | undefined {
  const index = outlineOf(tasks).indexOf.get(uid);
  return index === undefined ? undefined : tasks[index];
}

function tasksWith(imported: Task[], additions: TaskAddition[]): Task[] {
  const { indexOf } = outlineOf(imported);
  const inPlace: (Task | undefined)[] = imported.slice();
  const followerOf = new Map<Uid | null, Task>();
  for (const addition of additions) {
    const index = indexOf.get(addition.uid);
    const task = addition.deleted ? undefined : taskWith(index === undefined ? undefined : imported[index], addition);
    if (index !== undefined) inPlace[index] = addition.follows === undefined ? task : undefined;
    if (task && addition.follows !== undefined) followerOf.set(addition.follows, task);
  }
  if (followerOf.size === 0) return (inPlace.includes(undefined) ? inPlace.filter(Boolean) : inPlace) as Task[];

  const tasks: Task[] = [];
  for (const first of [followerOf.get(null), ...inPlace]) {
    for (let task = first; task; ) {
      const { uid }: Task = task;
      tasks.push(task);
      task = followerOf.get(uid);
      // Each is used once, so that the additions in a damaged file cannot lead round in a circle.
      followerOf.delete(uid);
    }
  }
  return tasks;
}

/** An addition that has not changed gives the same object again, so that two revisions are compared quickly. */
const known = new WeakMap<TaskAddition, { imported?: Task; task: Task }>();

function taskWith(imported: Task | undefined, addition: TaskAddition): Task {
  const last = known.get(addition);
  if (last && last.imported === imported) return last.task;
  const task = merged(imported ?? ({ uid: addition.uid } as Task), addition.fields ?? {});
  known.set(addition, { imported, task });
  return task;
}
