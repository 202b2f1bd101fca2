/** Turns the planned project into the project that the exported file is to hold. */

import type { Finding } from '../../../language/notices/notices.ts';
import { outlineOf } from '../../../project/outline.ts';
import type { Project } from '../../../project/project.ts';
import { normalCostOf, type Task, type Uid } from '../../../project/task.ts';
import { workingTimeOf } from '../../../project/working-time.ts';
import { plannedDates } from '../../../schedule/schedule.ts';

/** A new document has no costs of its own to keep, so it takes those that the crash data gives. */
export function withNormalCosts(project: Project): Project {
  const { isSummary } = outlineOf(project.tasks);
  const priced = (task: Task, index: number) =>
    task.crash?.normalCost === undefined || isSummary(index) ? task : { ...task, cost: normalCostOf(task) };
  return { ...project, tasks: project.tasks.map(priced) };
}

/** Dates the tasks that only the project's start holds back: in MS Project, a link can put a task before it. */
export function withoutFloor(project: Project, findings: Finding[]): Project {
  if (!project.startIsFloor) return project;
  const open = { ...project, startIsFloor: false };
  const [held, free] = [plannedDates(project).tasks, plannedDates(open).tasks];
  const opening = workingTimeOf(project).nextStart(project.start);
  const { isSummary } = outlineOf(project.tasks);
  const names: string[] = [];
  const tasks = project.tasks.map((task, index): Task => {
    const { start } = held[index];
    // Programs differ on whether a finish-to-finish link can, so such a task is dated to be safe.
    const couldBeEarlier = free[index].start < start || task.links.some(({ type }) => type === 'FF');
    if (isSummary(index) || start > opening || task.manual || !couldBeEarlier) return task;
    const { uid, name, constraint } = task;
    if (constraint && free[index].start === start) return task;
    if (constraint && constraint.type !== 'ASAP' && constraint.type !== 'SNET') {
      findings.push({ level: 'warning', code: 'export-constraint-replaced', params: { name }, uid });
    }
    names.push(name);
    return { ...task, constraint: { type: 'SNET', date: start } };
  });
  if (names.length > 0)
    findings.push({ level: 'note', code: 'export-start-held', params: { count: names.length, names } });
  return { ...open, tasks };
}

const XML_UID = /^[1-9]\d{0,8}$/;

/**
 * MS Project's UIDs are whole numbers. A task keeps its own where that is one, or is `known` to the file.
 * Any other gets a number above all that are `taken`, so that it inherits nothing from a deleted task.
 */
export function withXmlUids(project: Project, known: ReadonlyMap<Uid, unknown>, taken: number): Project {
  const keeps = (uid: Uid) => XML_UID.test(uid) || known.has(uid);
  let last = project.tasks.reduce((most, { uid }) => (XML_UID.test(uid) ? Math.max(most, Number(uid)) : most), taken);
  const renamed = new Map(project.tasks.flatMap(({ uid }) => (keeps(uid) ? [] : [[uid, String(++last)] as const])));
  if (renamed.size === 0) return project;
  const uidOf = (uid: Uid) => renamed.get(uid) ?? uid;
  const tasks = project.tasks.map((task) => ({
    ...task,
    uid: uidOf(task.uid),
    links: task.links.map((link) => ({ ...link, from: uidOf(link.from) })),
  }));
  return { ...project, tasks };
}
