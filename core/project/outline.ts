import type { Task, Uid } from './task.ts';

/** The tree that task order and levels imply. Every number is an index into the task list. */
export interface Outline {
  indexOf: ReadonlyMap<Uid, number>;
  /** The summary directly above each task, or -1 at the top. */
  parent: Int32Array;
  /** The descendants of task i are the tasks after i and before `end[i]`. */
  end: Int32Array;
  isSummary(index: number): boolean;
}

const known = new WeakMap<readonly Task[], Outline>();

export function outlineOf(tasks: readonly Task[]): Outline {
  const outline = known.get(tasks) ?? buildOutline(tasks);
  known.set(tasks, outline);
  return outline;
}

function buildOutline(tasks: readonly Task[]): Outline {
  const indexOf = new Map<Uid, number>();
  const parent = new Int32Array(tasks.length);
  const end = new Int32Array(tasks.length).fill(tasks.length);
  tasks.forEach((task, index) => {
    indexOf.set(task.uid, index);
    let above = index - 1;
    for (; above >= 0 && tasks[above].level >= task.level; above = parent[above]) end[above] = index;
    parent[index] = above;
  });
  return { indexOf, parent, end, isSummary: (index) => end[index] > index + 1 };
}

/** The task with a uid that is known to be there. */
export function taskOf(tasks: readonly Task[], uid: Uid): Task {
  return tasks[outlineOf(tasks).indexOf.get(uid) ?? -1];
}

/** A task that is not there is no summary. */
export function isSummaryIn(tasks: readonly Task[], uid: Uid): boolean {
  const { indexOf, isSummary } = outlineOf(tasks);
  return isSummary(indexOf.get(uid) ?? -1);
}
