import { group } from 'd3-array';
import type { Span } from '../calendar/time.ts';
import { Refusal } from '../language/notices/notices.ts';
import { merged } from '../project/additions.ts';
import { keepOwnCosts } from '../project/costs.ts';
import { followTask } from '../project/follow-task.ts';
import { outlineOf } from '../project/outline.ts';
import { unlessEmpty } from '../project/prices.ts';
import type { Project } from '../project/project.ts';
import { isFinished, type Task, type Uid } from '../project/task.ts';
import { withDuration, withManualFinish } from '../schedule/durations.ts';
import { scheduleProject } from '../schedule/schedule.ts';
import type { Edit, SingleEdit, TaskChange } from './edit.ts';
import { deleteTasks, insertTasks, withoutLinksFrom } from './rows.ts';

/**
 * Refuses an edit after which the project could not be scheduled, such as one that closes a loop of links.
 * A project that cannot be scheduled already takes any edit, so that the user can mend it.
 */
export function applyEdit(project: Project, edit: Edit): Project {
  const edited = previewEdit(project, edit);
  const refusal = singleEditsOf(edit).some(movesDates) && whyUnschedulable(edited);
  if (refusal && !whyUnschedulable(project)) throw refusal;
  return edited;
}

/** The edit without the check on its schedule: quick enough to show at a keystroke. */
export function previewEdit(project: Project, edit: Edit): Project {
  const edited = singleEditsOf(edit).reduce(applySingleEdit, project);
  return singleEditsOf(edit).some(movesCosts) ? withoutSummaryPrices(keepOwnCosts(edited, project)) : edited;
}

function singleEditsOf(edit: Edit): SingleEdit[] {
  return edit.kind === 'together' ? edit.edits : [edit];
}

function applySingleEdit(project: Project, edit: SingleEdit): Project {
  switch (edit.kind) {
    case 'changeTasks':
      return changeTasks(project, edit.changes);
    case 'insertTasks':
      return insertTasks(project, edit.at, edit.count);
    case 'deleteTasks':
      return deleteTasks(project, edit.uids);
    case 'removeLinks':
      return removeLinks(project, edit.links);
    case 'changeProject': {
      const { kind, ...fields } = edit;
      return merged(project, fields);
    }
  }
}

function changeTasks(project: Project, changes: TaskChange[]): Project {
  const tasks = [...project.tasks];
  for (const change of changes) {
    const index = indexOf(project, change.uid);
    const task = tasks[index];
    for (const link of change.links ?? []) indexOf(project, link.from);
    if (change.links?.some((link) => link.from === task.uid))
      throw new Refusal('edit-self-link', { name: task.name }, task.uid);
    tasks[index] = changedTask(project, task, change);
  }
  return { ...project, tasks: changes.some((change) => change.level) ? withSoundLevels(tasks) : tasks };
}

/** The task's crash data follows its new duration and cost, unless the change gives that too. */
export function changedTask(project: Project, task: Task, change: TaskChange): Task {
  const changed = merged(change.duration ? resized(project, task, change.duration) : task, change);
  if (change.crash !== undefined || !changed.crash) return changed;
  // A cost that is typed takes the place of one that came with the crash data.
  const hasTwoCosts = change.cost !== undefined && changed.crash.normalCost !== undefined;
  const crash = hasTwoCosts ? unlessEmpty({ ...changed.crash, normalCost: undefined }) : changed.crash;
  return { ...changed, crash: followTask(task, { ...changed, crash }, project.units, 'user') };
}

/** A summary is as long as its subtasks make it, so it cannot be shortened at a price of its own. */
function withoutSummaryPrices(project: Project): Project {
  const { isSummary } = outlineOf(project.tasks);
  const isPriced = (task: Task, index: number) => task.crash && isSummary(index);
  if (!project.tasks.some(isPriced)) return project;
  const tasks = project.tasks.map((task, index) => (isPriced(task, index) ? { ...task, crash: undefined } : task));
  return { ...project, tasks };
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

const WITHOUT_DATES = new Set(['kind', 'uid', 'name', 'cost', 'crash', 'currency', 'terms', 'scenarios']);

function movesDates(edit: SingleEdit): boolean {
  const records = edit.kind === 'changeTasks' ? edit.changes : [edit];
  return records.some((record) => Object.keys(record).some((field) => !WITHOUT_DATES.has(field)));
}

/** Whether the edit can change how much of a summary's cost is its own. */
function movesCosts(edit: SingleEdit): boolean {
  if (edit.kind === 'changeTasks') return edit.changes.some((change) => 'level' in change || 'cost' in change);
  return edit.kind === 'insertTasks' || edit.kind === 'deleteTasks';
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
