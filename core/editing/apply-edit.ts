import { group } from 'd3-array';
import type { Span } from '../calendar/time.ts';
import { Refusal } from '../language/notices/notices.ts';
import { keepOwnCosts } from '../project/costs.ts';
import { outlineOf } from '../project/outline.ts';
import type { Project } from '../project/project.ts';
import { isFinished, type Task, type Uid } from '../project/task.ts';
import { withDuration, withManualFinish } from '../schedule/durations.ts';
import { scheduleProject } from '../schedule/schedule.ts';
import type { Change, Edit, TaskChange } from './edit.ts';
import { deleteTasks, insertTasks, withoutLinksFrom } from './rows.ts';

/** Refuses an edit that would leave a sound project without a schedule. A broken one takes any edit, to be mended. */
export function applyEdit(project: Project, edit: Edit): Project {
  const edited = previewEdit(project, edit);
  const refusal = changesOf(edit).some(movesDates) && whyUnschedulable(edited);
  if (refusal && !whyUnschedulable(project)) throw refusal;
  return edited;
}

/** The edit without the check on its schedule: quick enough to show at a keystroke. */
export function previewEdit(project: Project, edit: Edit): Project {
  const edited = changesOf(edit).reduce(applyChange, project);
  return edited.tasks === project.tasks ? edited : keepOwnCosts(edited, project);
}

function changesOf(edit: Edit): Change[] {
  return edit.kind === 'together' ? edit.edits : [edit];
}

function applyChange(project: Project, change: Change): Project {
  switch (change.kind) {
    case 'changeTasks':
      return changeTasks(project, change.changes);
    case 'insertTasks':
      return insertTasks(project, change.at, change.count);
    case 'deleteTasks':
      return deleteTasks(project, change.uids);
    case 'removeLinks':
      return removeLinks(project, change.links);
    case 'changeProject': {
      const { kind, ...fields } = change;
      return merged(project, fields);
    }
  }
}

function changeTasks(project: Project, changes: TaskChange[]): Project {
  const tasks = [...project.tasks];
  for (const change of changes) {
    const index = indexOf(project, change.uid);
    let task = tasks[index];
    for (const link of change.links ?? []) indexOf(project, link.from);
    if (change.links?.some((link) => link.from === task.uid))
      throw new Refusal('edit-self-link', { name: task.name }, task.uid);
    if (change.duration) task = resized(project, task, change.duration);
    tasks[index] = merged(task, change);
  }
  return { ...project, tasks: changes.some((change) => change.level) ? withSoundLevels(tasks) : tasks };
}

function resized(project: Project, task: Task, duration: Span): Task {
  const { uid, name, progress } = task;
  if (duration.seconds === task.duration.seconds && !duration.elapsed === !task.duration.elapsed) return task;
  if (isFinished(task)) throw new Refusal('edit-finished-task', { name }, uid);
  if (duration.seconds < (progress?.actualDuration ?? 0)) throw new Refusal('edit-shorter-than-done', { name }, uid);
  return withManualFinish(project, { ...withDuration(project, task, duration.seconds), duration });
}

/** No task lies more than one level below the one above it. */
function withSoundLevels(tasks: Task[]): Task[] {
  let above = 0;
  return tasks.map((task) => {
    above = Math.min(task.level, above + 1);
    return above === task.level ? task : { ...task, level: above };
  });
}

function removeLinks(project: Project, links: { from: Uid; to: Uid }[]): Project {
  const tasks = [...project.tasks];
  for (const [to, into] of group(links, (link) => link.to)) {
    const index = indexOf(project, to);
    tasks[index] = withoutLinksFrom(tasks[index], new Set(into.map((link) => link.from)));
  }
  return { ...project, tasks };
}

function indexOf(project: Project, uid: Uid): number {
  const index = outlineOf(project.tasks).indexOf.get(uid);
  if (index === undefined) throw new Refusal('edit-unknown-task', { uid });
  return index;
}

/** `whole` with the given fields in place of its own; `null` clears one. */
export function merged<Whole extends object>(
  whole: Whole,
  fields: { [Key in keyof Whole]?: Whole[Key] | null },
): Whole {
  const result = { ...whole };
  for (const key of Object.keys(fields) as (keyof Whole)[]) {
    const value = fields[key];
    if (value === null) delete result[key];
    else if (value !== undefined) result[key] = value;
  }
  return result;
}

const WITHOUT_DATES = new Set(['kind', 'uid', 'name', 'cost', 'crash', 'currency', 'terms', 'scenarios']);

function movesDates(change: Change): boolean {
  const records = change.kind === 'changeTasks' ? change.changes : [change];
  return records.some((record) => Object.keys(record).some((field) => !WITHOUT_DATES.has(field)));
}

function whyUnschedulable(project: Project): Refusal | undefined {
  try {
    scheduleProject(project);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
