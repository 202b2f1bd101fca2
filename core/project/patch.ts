import type { Project } from './project.ts';
import { isSame } from './same.ts';
import type { Uid } from './task.ts';

/** A project, or the additions to one. */
interface WithTasks {
  tasks: { uid: Uid }[];
}

/** The difference between two revisions of a project or of its additions, small for a small edit. It survives JSON. */
export interface Patch<Whole extends WithTasks = Project> {
  /** New values of the fields other than `tasks`. */
  settings: Partial<Omit<Whole, 'tasks'>>;
  cleared: Exclude<keyof Whole, 'tasks'>[];
  /** Tasks that keep their place and changed. */
  changed: Whole['tasks'];
  /** The one run of rows within which tasks came, went or moved. */
  replaced?: { at: number; count: number; tasks: Whole['tasks'] };
}

export function patchBetween<Whole extends WithTasks>(before: Whole, after: Whole): Patch<Whole> {
  const { tasks: oldTasks, ...oldSettings } = before;
  const { tasks: newTasks, ...newSettings } = after;
  const keys = Object.keys({ ...oldSettings, ...newSettings }) as Patch<Whole>['cleared'];
  const differing = keys.filter((key) => !isSame(oldSettings[key], newSettings[key]));
  const kept = differing.filter((key) => newSettings[key] !== undefined);
  return {
    settings: Object.fromEntries(kept.map((key) => [key, newSettings[key]])) as Patch<Whole>['settings'],
    cleared: differing.filter((key) => newSettings[key] === undefined),
    ...diffTasks(oldTasks, newTasks),
  };
}

export function isEmptyPatch({ settings, cleared, changed, replaced }: Patch): boolean {
  return Object.keys(settings).length + cleared.length + changed.length === 0 && !replaced;
}

/** Whatever the patch does not name stays the same object, so that results cached for it stay valid. */
export function applyPatch<Whole extends WithTasks>(whole: Whole, patch: Patch<Whole>): Whole {
  const { settings, cleared, changed, replaced } = patch;
  let { tasks } = whole;
  if (changed.length > 0) {
    const byUid = new Map(changed.map((task) => [task.uid, task]));
    tasks = tasks.map((task) => byUid.get(task.uid) ?? task);
  }
  if (replaced) tasks = tasks.slice(0, replaced.at).concat(replaced.tasks, tasks.slice(replaced.at + replaced.count));

  const patched: Whole = { ...whole, ...settings, tasks };
  for (const key of cleared) delete patched[key];
  return patched;
}

function diffTasks<Row extends { uid: Uid }>(before: Row[], after: Row[]) {
  const shared = Math.min(before.length, after.length);
  const changed: Row[] = [];
  const keepsPlace = (old: Row, task: Row) => {
    if (old === task) return true;
    if (old.uid !== task.uid) return false;
    if (!isSame(old, task)) changed.push(task);
    return true;
  };

  let head = 0;
  while (head < shared && keepsPlace(before[head], after[head])) head++;
  let tail = 0;
  while (head + tail < shared && keepsPlace(before[before.length - 1 - tail], after[after.length - 1 - tail])) tail++;

  const replaced = { at: head, count: before.length - head - tail, tasks: after.slice(head, after.length - tail) };
  return replaced.count + replaced.tasks.length > 0 ? { changed, replaced } : { changed };
}
