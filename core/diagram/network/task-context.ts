// What a task's details tell beyond its dates: the tasks under it, how far it has got, and every link that binds it.

import { outlineOf } from '../../project/outline.ts';
import { isFinished, type Link, type Task, type Uid } from '../../project/task.ts';

/** The tasks that have arrows among those given, where a summary stands for the tasks under it. */
export function leavesOf(tasks: readonly Task[], uids: readonly Uid[]): Task[] {
  const { indexOf, end, isSummary } = outlineOf(tasks);
  return uids.flatMap((uid) => {
    const row = indexOf.get(uid);
    return row === undefined
      ? []
      : tasks.slice(row, end[row]).filter((task, at) => !task.inactive && !isSummary(row + at));
  });
}

/** A summary is finished when all its tasks are, and started when any is. */
export function progressOf(tasks: readonly Task[], uid: Uid): 'finished' | 'started' | undefined {
  const leaves = leavesOf(tasks, [uid]);
  if (!leaves.some(({ progress }) => progress)) return undefined;
  return leaves.every(isFinished) ? 'finished' : 'started';
}

/** The task at the other end of a link. */
export interface Neighbour {
  uid: Uid;
  link: Link;
  /** The summary from which the link is inherited. */
  through?: Uid;
}

/**
 * A task inherits the links into the starts of the summaries above it, and those from their finishes. A manually
 * scheduled summary keeps its own dates, so it passes neither on.
 */
export function neighboursOf(tasks: readonly Task[], uid: Uid): Record<'predecessors' | 'successors', Neighbour[]> {
  const { indexOf, parent } = outlineOf(tasks);
  const row = indexOf.get(uid);
  if (row === undefined) return { predecessors: [], successors: [] };
  const holders = [tasks[row]];
  for (let above = parent[row]; above >= 0 && !tasks[above].manual; above = parent[above]) holders.push(tasks[above]);

  const predecessors: Neighbour[] = [];
  const successors: Neighbour[] = [];
  for (const holder of holders) {
    const through = holder.uid === uid ? undefined : holder.uid;
    for (const link of holder.links) {
      if (through === undefined || link.type[1] === 'S') predecessors.push({ uid: link.from, link, through });
    }
    for (const next of tasks) {
      for (const link of next.links) {
        const binds = link.from === holder.uid && (through === undefined || link.type[0] === 'F');
        if (binds) successors.push({ uid: next.uid, link, through });
      }
    }
  }
  return { predecessors, successors };
}
