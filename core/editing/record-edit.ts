import { type Additions, findTask, type Overrides, type TaskAddition } from '../project/additions.ts';
import { outlineOf } from '../project/outline.ts';
import type { Project } from '../project/project.ts';
import { isSame } from '../project/same.ts';
import type { Task, Uid } from '../project/task.ts';

/**
 * Takes the additions that make `imported` into `before`, and gives those that make it into `after`.
 * A value that the user has set stays theirs even where it equals the imported one, since the next version may differ.
 */
export function recordEdit(imported: Project, additions: Additions, before: Project, after: Project): Additions {
  const { tasks: oldTasks, ...oldSettings } = before;
  const { tasks, ...settings } = after;
  const changed = new Map<Uid, TaskAddition>();
  let earlier: Map<Uid, TaskAddition> | undefined;
  const additionOf = (uid: Uid) => {
    earlier ??= new Map(additions.tasks.map((addition) => [addition.uid, addition]));
    return changed.get(uid) ?? earlier.get(uid) ?? { uid };
  };

  let rowsDiffer = tasks.length !== oldTasks.length;
  tasks.forEach((task, row) => {
    if (task === oldTasks[row]) return;
    const { uid } = task;
    const keepsRow = uid === oldTasks[row]?.uid;
    rowsDiffer ||= !keepsRow;
    const old = keepsRow ? oldTasks[row] : findTask(oldTasks, uid);
    if (isSame(old, task)) return;
    const read: Partial<Task> = findTask(imported.tasks, uid) ?? { uid };
    const { deleted: _, ...addition } = additionOf(uid);
    changed.set(uid, { ...addition, fields: overridesFor(read, addition.fields ?? {}, old ?? read, task) });
  });
  if (rowsDiffer) recordRows();

  const kept = additions.tasks.map((addition) => {
    const replacement = changed.get(addition.uid);
    changed.delete(addition.uid);
    return replacement ?? addition;
  });
  const all = kept.concat([...changed.values()]);
  return {
    ...overridesFor<Omit<Project, 'tasks'>>(imported, additions, oldSettings, settings),
    tasks: all.filter(({ fields, follows, deleted }) => fields || follows !== undefined || deleted),
  };

  function recordRows() {
    const { indexOf } = outlineOf(imported.tasks);
    const remaining = outlineOf(tasks).indexOf;
    for (const { uid } of oldTasks) {
      if (!remaining.has(uid)) changed.set(uid, indexOf.has(uid) ? { uid, deleted: true } : { uid });
    }
    // Tasks that are in the version's order need no place of their own.
    let lastInOrder = -1;
    tasks.forEach(({ uid }, row) => {
      const index = indexOf.get(uid) ?? -1;
      const follows = index > lastInOrder ? undefined : (tasks[row - 1]?.uid ?? null);
      lastInOrder = Math.max(lastInOrder, index);
      if (additionOf(uid).follows !== follows) changed.set(uid, { ...additionOf(uid), follows });
    });
  }
}

/** The earlier overrides, and one for each field that differs between `before` and `after`. */
function overridesFor<Whole extends object>(
  imported: Partial<Whole>,
  earlier: Overrides<Whole>,
  before: Partial<Whole>,
  after: Whole,
): Overrides<Whole> {
  const overrides = { ...earlier };
  for (const key of Object.keys({ ...before, ...after }) as (keyof Whole)[]) {
    if (isSame(before[key], after[key])) continue;
    if (after[key] === undefined && imported[key] === undefined) delete overrides[key];
    else overrides[key] = after[key] ?? null;
  }
  return overrides;
}
