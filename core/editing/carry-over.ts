/**
 * Decides which additions go over to a newer version of the schedule. Prices do, by the task's uid, and so do the
 * project's name, terms and scenarios. Edits to the schedule itself give way to the file.
 */
import { type Additions, findTask, type Overrides, withAdditions } from '../project/additions.ts';
import { nameOf } from '../project/names.ts';
import { outlineOf } from '../project/outline.ts';
import type { Project } from '../project/project.ts';
import { isSame } from '../project/same.ts';
import type { Task, Uid } from '../project/task.ts';
import type { SplitProject } from '../project/version.ts';
import { termsWithout } from './rows.ts';

/** How a newer version of a file differs from the project. Tasks are named, since removed ones have no row. */
export interface Differences {
  added: string[];
  removed: string[];
  renamed: string[];
  durations: string[];
  links: string[];
  progress: string[];
  /** How many tasks kept their crash data. */
  crashKept: number;
  /** Tasks that are now no longer than one of their options, which therefore buys nothing. */
  crashOutdated: string[];
}

/** Gives the additions to the newer version. It has some of its own when it comes in a Tautline file. */
export function carryOver(old: SplitProject, newer: SplitProject): { additions: Additions; differences: Differences } {
  const before = withAdditions(old.imported, old.additions);
  const file = withAdditions(newer.imported, newer.additions);
  const earlier = (task: Task) => findTask(before.tasks, task.uid);
  // A price in the file is worth more than our estimate. Any other crash data stays.
  const keepsCrash = (task: Task) => earlier(task)?.crash && !(earlier(task)?.crash?.estimate && task.crash);

  const given = new Map(old.additions.tasks.map(({ uid, fields }) => [uid, fields]));
  const tasks = new Map(newer.additions.tasks.map((addition) => [addition.uid, addition]));
  for (const task of file.tasks) {
    const { uid } = task;
    const { cost, crash: typedCrash } = given.get(uid) ?? {};
    const crash = earlier(task)?.crash;
    const kept: Overrides<Task> = {};
    // A summary's cost includes its subtasks', so it is not a figure that can move to or from another outline.
    if (typeof cost === 'number' && ![old.imported, before, file].some((each) => isSummaryIn(each, uid)))
      kept.cost = cost;
    // Crash data from the older file becomes an addition only where the newer file would lose it.
    if (keepsCrash(task) && (typedCrash || !isSame(crash, task.crash))) kept.crash = crash;
    if (Object.keys(kept).length === 0) continue;
    tasks.set(uid, { ...tasks.get(uid), uid, fields: { ...tasks.get(uid)?.fields, ...kept } });
  }

  const removed = before.tasks.filter(({ uid }) => !findTask(file.tasks, uid));
  const additions: Additions = {
    ...newer.additions,
    name: before.name,
    ...(!file.currency && { currency: before.currency }),
    ...termsWithout(before, new Set(removed.map(({ uid }) => uid))),
    tasks: [...tasks.values()],
  };

  const after = withAdditions(newer.imported, additions).tasks;
  const changedIn = (part: (task: Task) => unknown) =>
    after.filter((task) => !isSame(part(earlier(task) ?? task), part(task)));
  const resized = changedIn((task) => task.duration.seconds);
  const differences = {
    added: after.filter((task) => !earlier(task)).map(nameOf),
    removed: removed.map(nameOf),
    renamed: changedIn((task) => task.name).map(nameOf),
    durations: resized.map(nameOf),
    links: changedIn((task) => task.links).map(nameOf),
    progress: changedIn((task) => task.progress).map(nameOf),
    crashKept: file.tasks.filter(keepsCrash).length,
    crashOutdated: resized
      .filter((task) => task.crash?.options.some((option) => option.duration >= task.duration.seconds))
      .map(nameOf),
  };
  return { additions, differences };
}

function isSummaryIn({ tasks }: Project, uid: Uid): boolean {
  const { indexOf, isSummary } = outlineOf(tasks);
  return isSummary(indexOf.get(uid) ?? -1);
}
