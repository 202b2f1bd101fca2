import { withDeletedMilestone } from '../project/deleted-milestone.ts';
import { outlineOf } from '../project/outline.ts';
import type { Project } from '../project/project.ts';
import type { Task, Uid } from '../project/task.ts';
import type { Terms } from '../project/terms.ts';

const NEW_UID = /^new-(\d+)$/;
const WHOLE_NUMBER = /^\d{1,9}$/;

/** Blank tasks of one day, before the task at `at`. The same project always gives them the same uids and ids. */
export function insertTasks(project: Project, at: number, count: number): Project {
  const { tasks } = project;
  // A prefix of our own: a reused UID would inherit a deleted task's notes and assignments on export.
  const lastUid = highest(tasks, (task) => NEW_UID.exec(task.uid)?.[1]);
  const lastId = highest(tasks, (task) => WHOLE_NUMBER.exec(task.id)?.[0]);
  const added = Array.from(
    { length: count },
    (_, offset): Task => ({
      uid: `new-${lastUid + offset + 1}`,
      id: String(lastId + offset + 1),
      name: '',
      level: (tasks[at] ?? tasks.at(-1))?.level ?? 1,
      duration: { seconds: project.units.day, unit: 'day' },
      links: [],
    }),
  );
  const all = tasks.slice(0, at).concat(added, tasks.slice(at));
  return { ...project, tasks: at < tasks.length && isNumberedByRow(tasks) ? renumbered(all) : all };
}

/** A summary takes its subtasks with it. Nothing is left that points to a deleted task. */
export function deleteTasks(project: Project, uids: readonly Uid[]): Project {
  const gone = withSubtasks(project.tasks, uids);
  const kept = project.tasks.filter((task) => !gone.has(task.uid)).map((task) => withoutLinksFrom(task, gone));
  return {
    ...project,
    ...termsWithout(project, gone),
    tasks: isNumberedByRow(project.tasks) ? renumbered(kept) : kept,
    findings: project.findings.filter((finding) => !gone.has(finding.uid ?? '')),
  };
}

/** The user's terms and scenarios, less what they say of tasks that are gone. A scenario records the loss of its milestone. */
export function termsWithout(project: Project, gone: ReadonlySet<Uid>): Pick<Project, 'terms' | 'scenarios'> {
  const isAimGone = ({ milestone }: Terms) => gone.has(milestone ?? '');
  const recorded = (terms: Terms) => {
    const task = isAimGone(terms) && project.tasks.find(({ uid }) => uid === terms.milestone);
    return task ? withDeletedMilestone(terms, task) : terms;
  };
  return {
    terms: isAimGone(project.terms) ? { ...project.terms, milestone: undefined } : project.terms,
    scenarios: project.scenarios.map((scenario) => ({
      ...scenario,
      terms: recorded(scenario.terms),
      locked: scenario.locked.filter((uid) => !gone.has(uid)),
    })),
  };
}

export function withSubtasks(tasks: readonly Task[], uids: readonly Uid[]): Set<Uid> {
  const { end } = outlineOf(tasks);
  const found = new Set(uids);
  let coveredTo = 0;
  tasks.forEach((task, index) => {
    if (found.has(task.uid)) coveredTo = Math.max(coveredTo, end[index]);
    if (index < coveredTo) found.add(task.uid);
  });
  return found;
}

export function withoutLinksFrom(task: Task, sources: ReadonlySet<Uid>): Task {
  const links = task.links.filter((link) => !sources.has(link.from));
  return links.length === task.links.length ? task : { ...task, links };
}

/** Row numbers follow their rows, as in MS Project. Ids such as `A` or `10, 20, 30` in a table are names, and stay. */
function isNumberedByRow(tasks: readonly Task[]): boolean {
  const ascending = tasks.every(
    (task, index) => WHOLE_NUMBER.test(task.id) && Number(task.id) > Number(tasks[index - 1]?.id ?? 0),
  );
  // Blank rows leave gaps, but not more gaps than rows.
  return ascending && Number(tasks.at(-1)?.id) < 2 * tasks.length;
}

function renumbered(tasks: Task[]): Task[] {
  return tasks.map((task, index) => (task.id === String(index + 1) ? task : { ...task, id: String(index + 1) }));
}

function highest(tasks: readonly Task[], digitsOf: (task: Task) => string | undefined): number {
  return tasks.reduce((most, task) => Math.max(most, Number(digitsOf(task) ?? 0)), 0);
}
