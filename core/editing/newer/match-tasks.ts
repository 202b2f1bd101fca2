/**
 * Finds which task of a newer version is which task of the project. A number alone proves nothing: a table is
 * renumbered when a row is added, and an unrelated plan has the same numbers as any other.
 * Invariant: a pair is `sure` only if its two names agree, and no task is in two pairs.
 * Cost: a few passes, each linear in the tasks.
 */

import { group, mean, rollup } from 'd3-array';
import type { Seconds } from '../../calendar/time.ts';
import { findTask } from '../../project/additions.ts';
import { outlineOf } from '../../project/outline.ts';
import { searchKey } from '../../project/search.ts';
import type { Task, Uid } from '../../project/task.ts';

/** From a task's uid in the newer version to its uid in the project. */
export type TaskPairs = Map<Uid, Uid>;

export interface TaskMatch {
  sure: TaskPairs;
  /** Tasks that have the same number or the same place, and another name. */
  renamed: TaskPairs;
  /** The same tasks have other numbers, so that a number tells nothing. */
  isRenumbered: boolean;
  /** The file is more likely to be another plan than a version of this one. */
  isPoor: boolean;
}

/** A task that is not yet paired, with what it can be known by. */
interface Candidate {
  uid: Uid;
  name: string;
  /** Its name after those of the summaries over it. */
  path: string;
  seconds: Seconds;
  /** The nearest paired tasks in the rows before and after it, by their uids in the project. */
  above?: Uid;
  below?: Uid;
}

/** `earlier` is the project's tasks as they were imported, for those that the user has since renamed or deleted. */
export function matchTasks(present: Task[], earlier: Task[], newer: Task[]): TaskMatch {
  const pairs: TaskPairs = new Map();
  const taken = new Set<Uid>();
  const oldLists = (present === earlier ? [present] : [earlier, present]).map(candidatesIn);
  const newList = candidatesIn(newer);

  /** Pairs tasks with equal keys: in row order where each side has as many, or with `once` where each has one. */
  function pairBy(keyOf: (task: Candidate) => string, once = false): void {
    for (const oldList of oldLists) {
      if (pairs.size === newer.length) return;
      const olds = group(
        unpaired(oldList, (uid) => (taken.has(uid) ? uid : undefined)),
        keyOf,
      );
      const counts = [oldList, newList].map((list) => (once ? rollup(list, ({ length }) => length, keyOf) : undefined));
      for (const [key, news] of group(
        unpaired(newList, (uid) => pairs.get(uid)),
        keyOf,
      )) {
        const alike = olds.get(key);
        if (alike?.length !== news.length || counts.some((count) => count && count.get(key) !== 1)) continue;
        for (const [at, { uid }] of news.entries()) {
          pairs.set(uid, alike[at].uid);
          taken.add(alike[at].uid);
        }
      }
    }
  }

  pairBy((task) => task.path, true);
  pairBy((task) => task.name, true);
  const [oldUids, newUids] = [outlineOf(earlier).indexOf, outlineOf(newer).indexOf];
  const isRenumbered = [...pairs].some(([uid, old]) => uid !== old && (oldUids.has(uid) || newUids.has(old)));
  if (!isRenumbered) pairBy((task) => `${task.uid}\n${task.name}`);
  pairBy((task) => `${task.above}\n${task.name}`);
  pairBy((task) => `${task.below}\n${task.name}`);
  pairBy((task) => `${task.path}\n${task.seconds}`);
  pairBy((task) => task.path);

  const sure = new Map(pairs);
  pairBy(isRenumbered ? (task) => `${task.above}\n${task.below}` : (task) => task.uid);
  const renamed = new Map([...pairs].filter(([uid]) => !sure.has(uid)));
  return {
    sure,
    renamed,
    isRenumbered,
    isPoor: present.length > 0 && [present, earlier].every((old) => isPoor(old, newer, sure)),
  };
}

function candidatesIn(tasks: Task[]): Candidate[] {
  const { parent } = outlineOf(tasks);
  const candidates: Candidate[] = [];
  for (const [index, task] of tasks.entries()) {
    const name = searchKey(task.name);
    // Two levels tell one floor's formwork from another's. All of them would be quadratic in a deep outline.
    const over = [parent[parent[index]], parent[index]].map((at) => candidates[at]?.name ?? '');
    candidates.push({ uid: task.uid, name, path: [...over, name].join('\n'), seconds: task.duration.seconds });
  }
  return candidates;
}

function unpaired(tasks: Candidate[], pairOf: (uid: Uid) => Uid | undefined): Candidate[] {
  const found: Candidate[] = [];
  let [above, runStart]: [Uid | undefined, number] = [undefined, 0];
  for (const task of tasks) {
    const paired = pairOf(task.uid);
    if (paired === undefined) found.push({ ...task, above });
    else {
      for (; runStart < found.length; runStart++) found[runStart].below = paired;
      above = paired;
    }
  }
  return found;
}

/** Names alone may agree by chance, as A, B and C do. So the durations or the links have to agree too. */
function isPoor(olds: Task[], newer: Task[], sure: TaskPairs): boolean {
  const likenesses = newer.flatMap((task) => {
    const old = findTask(olds, sure.get(task.uid) ?? '');
    return old ? [likenessOf(old, task, sure)] : [];
  });
  return likenesses.length < Math.max(olds.length / 2, newer.length / 4) || (mean(likenesses) ?? 0) < 0.5;
}

/** Either one name only adds words to the other, or the two have the same duration and a predecessor in common. */
export function seemsRenamed(old: Task, task: Task, pairs: TaskPairs): boolean {
  const [fewer, more] = [old, task]
    .map(({ name }) => searchKey(name).split(' '))
    .sort((one, other) => one.length - other.length);
  const likeness = likenessOf(old, task, pairs);
  return fewer.every((word) => more.includes(word)) ? likeness > 0 : likeness === 1 && task.links.length > 0;
}

/** 1 where the durations agree and the predecessors do, a half where one of them does. */
function likenessOf(old: Task, task: Task, pairs: TaskPairs): number {
  const before = new Set(old.links.map((link) => link.from));
  const isLinkedAlike =
    task.links.length + before.size === 0 || task.links.some((link) => before.has(pairs.get(link.from) ?? ''));
  return (Number(old.duration.seconds === task.duration.seconds) + Number(isLinkedAlike)) / 2;
}
