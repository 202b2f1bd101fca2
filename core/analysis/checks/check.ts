import type { Seconds } from '../../calendar/time.ts';
import type { Notice } from '../../language/notices/notices.ts';
import type { Project } from '../../project/project.ts';
import { isFinished, type Task, type Uid } from '../../project/task.ts';
import { rulesOf } from '../../schedule/rules/compile.ts';
import type { Rules } from '../../schedule/rules/rules.ts';
import type { Schedule, TaskDates } from '../../schedule/schedule.ts';
import type { CHECK_TITLES } from './wording.ts';

export type CheckCode = keyof typeof CHECK_TITLES;

export interface LinkEnds {
  from: Uid;
  to: Uid;
}

/** One thing to mend: a task, or with `from`, a link into it. */
export interface Fault extends Notice {
  uid: Uid;
  from?: Uid;
}

export interface Verdict {
  /** Null where the check does not apply, because its data is missing. */
  passed: boolean | null;
  /** What was measured, or what is missing. */
  result: Notice;
  /** The tasks at fault, even where they are few enough to pass. For a link, its successor. */
  uids: Uid[];
  links?: LinkEnds[];
  /** What is wrong with each of those links, or else with each task. */
  faults: Fault[];
}

export interface Check extends Verdict {
  code: CheckCode;
  /** Its number among the DCMA's 14 points. */
  point?: number;
}

export interface ScheduledTask {
  index: number;
  task: Task;
  dates: TaskDates;
}

/** What every check looks at. */
export interface CheckInput {
  /** As the planner gave it. */
  given: Project;
  /** With its manual tasks released, if its terms ask for that. */
  project: Project;
  schedule: Schedule;
  rules: Rules;
  /** The active tasks that are no summaries. */
  leaves: ScheduledTask[];
  /** Those of them that are not finished. */
  open: ScheduledTask[];
}

export function checkInputOf(project: Project, schedule: Schedule, given = project): CheckInput {
  const rules = rulesOf(project);
  const leaves = project.tasks
    .map((task, index) => ({ index, task, dates: schedule.tasks[index] }))
    .filter(({ index, task }) => !task.inactive && !rules.outline.isSummary(index));
  return { given, project, schedule, rules, leaves, open: leaves.filter(({ task }) => !isFinished(task)) };
}

export const isWork = ({ task }: ScheduledTask) => task.duration.seconds > 0;

export function notApplicable(code: Notice['code']): Verdict {
  return { passed: null, result: { code }, uids: [], faults: [] };
}

/** The tasks in which `faultOf` finds something. */
export function tasksAtFault(
  leaves: readonly ScheduledTask[],
  faultOf: (leaf: ScheduledTask) => Notice | undefined,
): Pick<Verdict, 'uids' | 'faults'> {
  const faults: Fault[] = [];
  for (const leaf of leaves) {
    const notice = faultOf(leaf);
    if (notice) faults.push({ code: notice.code, params: notice.params, uid: leaf.task.uid });
  }
  return { uids: faults.map(({ uid }) => uid), faults };
}

/** Passes when at most the share `allowed` of these tasks are at fault. */
export function shareOfTasks(
  leaves: readonly ScheduledTask[],
  allowed: number,
  faultOf: (leaf: ScheduledTask) => Notice | undefined,
): Verdict {
  if (leaves.length === 0) return notApplicable('check-needs-tasks');
  const found = tasksAtFault(leaves, faultOf);
  return { ...share('check-tasks-found', found.uids.length, leaves.length, allowed), ...found };
}

export function shareOfLinks(faults: (Fault & { from: Uid })[], total: number, allowed: number): Verdict {
  if (total === 0) return notApplicable('check-needs-links');
  const links = faults.map(({ from, uid }) => ({ from, to: uid }));
  const uids = [...new Set(links.map((link) => link.to))];
  return { ...share('check-links-found', links.length, total, allowed), uids, links, faults };
}

export const inDays = ({ units }: Project, seconds: Seconds) => ({ days: seconds / units.day });

function share(code: Notice['code'], count: number, total: number, allowed: number) {
  return { passed: count / total <= allowed, result: { code, params: { count, total, share: count / total } } };
}
