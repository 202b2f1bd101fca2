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

export interface Verdict {
  /** Null where the check does not apply, because its data is missing. */
  passed: boolean | null;
  /** What was measured, or what is missing. */
  result: Notice;
  /** The tasks at fault, even where they are few enough to pass. For a link, its successor. */
  uids: Uid[];
  links?: LinkEnds[];
  /** The pairs of tasks between which every link may go. */
  removable?: LinkEnds[];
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
  project: Project;
  schedule: Schedule;
  rules: Rules;
  /** The active tasks that are no summaries. */
  leaves: ScheduledTask[];
  /** Those of them that are not finished. */
  open: ScheduledTask[];
}

export function checkInputOf(project: Project, schedule: Schedule): CheckInput {
  const rules = rulesOf(project);
  const leaves = project.tasks
    .map((task, index) => ({ index, task, dates: schedule.tasks[index] }))
    .filter(({ index, task }) => !task.inactive && !rules.outline.isSummary(index));
  return { project, schedule, rules, leaves, open: leaves.filter(({ task }) => !isFinished(task)) };
}

export const isWork = ({ task }: ScheduledTask) => task.duration.seconds > 0;

export function notApplicable(code: Notice['code']): Verdict {
  return { passed: null, result: { code }, uids: [] };
}

/** Passes when at most the share `allowed` of these tasks are at fault. */
export function shareOfTasks(
  leaves: readonly ScheduledTask[],
  allowed: number,
  atFault: (leaf: ScheduledTask) => boolean,
): Verdict {
  if (leaves.length === 0) return notApplicable('check-needs-tasks');
  const uids = leaves.filter(atFault).map(({ task }) => task.uid);
  return { ...share('check-tasks-found', uids.length, leaves.length, allowed), uids };
}

export function shareOfLinks(links: LinkEnds[], total: number, allowed: number): Verdict {
  if (total === 0) return notApplicable('check-needs-links');
  const uids = [...new Set(links.map((link) => link.to))];
  return { ...share('check-links-found', links.length, total, allowed), uids, links };
}

function share(code: Notice['code'], count: number, total: number, allowed: number) {
  return { passed: count / total <= allowed, result: { code, params: { count, total, share: count / total } } };
}
