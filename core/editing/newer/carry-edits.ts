/**
 * Makes the user's edits to the schedule again in a newer version. An edit stays where the file has what the older
 * file had. Where the file has changed the same thing, the file is the later word.
 */
import { unlessRefused } from '../../language/notices/notices.ts';
import { findTask } from '../../project/additions.ts';
import { outlineOf } from '../../project/outline.ts';
import type { Project } from '../../project/project.ts';
import { isSame } from '../../project/same.ts';
import type { Task, Uid } from '../../project/task.ts';
import { changedTask, previewEdit } from '../apply-edit.ts';
import type { TaskChange } from '../edit.ts';

/** From a task's uid in the project to its uid in the newer version. */
export type NewUids = ReadonlyMap<Uid, Uid>;

export interface CarriedEdits {
  project: Project;
  /** With the tasks that the user inserted. */
  newUids: NewUids;
  /** The tasks, as the project had them, whose edits stay, and those with an edit that gives way. */
  kept: Task[];
  replaced: Task[];
}

const EDITED_FIELDS = ['name', 'level', 'duration', 'links', 'constraint', 'deadline', 'manual'] as const;
type EditedField = (typeof EDITED_FIELDS)[number];

/** `before` is the project now, `imported` the version under it, and `file` the newer one. */
export function carryEdits(imported: Project, before: Project, file: Project, matched: NewUids): CarriedEdits {
  const deleted = deletedIn(imported, before, file, matched);
  const newUids = new Map(matched);
  const uids = deleted.flatMap(({ uid }) => matched.get(uid) ?? []);
  const left = deleted.length > 0 ? previewEdit(file, { kind: 'deleteTasks', uids }) : file;
  for (const { uid } of deleted) newUids.delete(uid);
  const project = withInserted(imported, before, left, newUids);

  const [kept, replaced]: Task[][] = [[...deleted], []];
  const changes: TaskChange[] = [];
  for (const task of before.tasks) {
    const [read, filed] = [findTask(imported.tasks, task.uid), findTask(project.tasks, newUids.get(task.uid) ?? '')];
    if (!filed || read === task) continue;
    const isInserted = !matched.has(task.uid);
    const inFile = (of: Task, field: EditedField) => (field === 'links' ? linksOf(of, newUids) : of[field]);
    const edited = EDITED_FIELDS.filter(
      (field) =>
        !isSame(inFile(task, field), filed[field]) && !(read && isSame(inFile(task, field), inFile(read, field))),
    );
    const changeOf = (fields: EditedField[]) =>
      ({
        uid: filed.uid,
        ...Object.fromEntries(fields.map((field) => [field, inFile(task, field) ?? null])),
      }) as TaskChange;
    const staying = edited.filter(
      (field) =>
        (isInserted || (read && isSame(inFile(read, field), filed[field]))) &&
        // The file's progress may have gone past a typed duration.
        unlessRefused(() => changedTask(project, filed, changeOf([field]))),
    );
    if (staying.length > 0) changes.push(changeOf(staying));
    if (staying.length > 0 || isInserted) kept.push(task);
    if (read && staying.length < edited.length) replaced.push(task);
  }
  const edited = previewEdit(project, { kind: 'changeTasks', changes });
  return { project: edited, newUids, kept, replaced };
}

/** A task's links in the newer version's uids, without those from tasks that it lacks. */
export function linksOf({ links }: Task, newUids: NewUids): Task['links'] {
  return links.flatMap((link) => {
    const from = newUids.get(link.from);
    return from === undefined ? [] : [{ ...link, from }];
  });
}

/** A deleted summary comes back if the file has put new work under it. */
function deletedIn(imported: Project, before: Project, file: Project, matched: NewUids): Task[] {
  const gone = imported.tasks.filter(({ uid }) => matched.has(uid) && !findTask(before.tasks, uid));
  const goneUids = new Set(gone.map(({ uid }) => matched.get(uid)));
  const { indexOf, end } = outlineOf(file.tasks);
  return gone.filter(({ uid }) => {
    const index = indexOf.get(matched.get(uid) ?? '') ?? 0;
    return file.tasks.slice(index, end[index]).every((task) => goneUids.has(task.uid));
  });
}

/** Blank rows for the user's own tasks, each under the task that it followed. Their uids are added to `newUids`. */
function withInserted(imported: Project, before: Project, file: Project, newUids: Map<Uid, Uid>): Project {
  const { indexOf } = outlineOf(file.tasks);
  const runs = new Map<number, Task[]>();
  let row = 0;
  for (const task of before.tasks) {
    const index = indexOf.get(newUids.get(task.uid) ?? '');
    if (index !== undefined) row = index + 1;
    else if (!findTask(imported.tasks, task.uid)) (runs.get(row) ?? runs.set(row, []).get(row))?.push(task);
  }

  let [project, added] = [file, 0];
  for (const [at, run] of [...runs].sort(([one], [other]) => one - other)) {
    project = previewEdit(project, { kind: 'insertTasks', at: at + added, count: run.length });
    for (const { uid } of run) newUids.set(uid, project.tasks[at + added++].uid);
  }
  return project;
}
