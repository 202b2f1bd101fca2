import type { Notice } from '../../language/notices/notices.ts';
import type { Project } from '../../project/project.ts';
import { isFinished, type Task, type Uid } from '../../project/task.ts';
import { type LinkOrder, linkOrderOf } from '../../schedule/rules/link-order.ts';
import type { Schedule, TaskDates } from '../../schedule/schedule.ts';

export type CheckCode =
  | 'missing-logic'
  | 'leads'
  | 'lags'
  | 'link-types'
  | 'hard-constraints'
  | 'high-float'
  | 'negative-float'
  | 'high-duration'
  | 'invalid-dates'
  | 'resources'
  | 'missed-tasks'
  | 'critical-path-test'
  | 'cpli'
  | 'bei'
  | 'redundant-links'
  | 'summary-links';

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

export interface Row {
  index: number;
  task: Task;
  dates: TaskDates;
}

/** What every check looks at. */
export interface Subject {
  project: Project;
  schedule: Schedule;
  order: LinkOrder;
  /** The active tasks that are no summaries. */
  rows: Row[];
  /** Those of them that are not finished. */
  open: Row[];
}

export function subjectOf(project: Project, schedule: Schedule): Subject {
  const order = linkOrderOf(project.tasks);
  const rows = project.tasks
    .map((task, index) => ({ index, task, dates: schedule.tasks[index] }))
    .filter(({ index, task }) => !task.inactive && !order.outline.isSummary(index));
  return { project, schedule, order, rows, open: rows.filter(({ task }) => !isFinished(task)) };
}

export const isWork = ({ task }: Row) => task.duration.seconds > 0;

export function notApplicable(code: Notice['code']): Verdict {
  return { passed: null, result: { code }, uids: [] };
}

/** Passes when at most the share `allowed` of the rows are at fault. */
export function shareOfTasks(rows: readonly Row[], allowed: number, atFault: (row: Row) => boolean): Verdict {
  if (rows.length === 0) return notApplicable('check-needs-tasks');
  const uids = rows.filter(atFault).map(({ task }) => task.uid);
  return { ...share('check-tasks-found', uids.length, rows.length, allowed), uids };
}

export function shareOfLinks(links: LinkEnds[], total: number, allowed: number): Verdict {
  if (total === 0) return notApplicable('check-needs-links');
  const uids = [...new Set(links.map((link) => link.to))];
  return { ...share('check-links-found', links.length, total, allowed), uids, links };
}

function share(code: Notice['code'], count: number, total: number, allowed: number) {
  return { passed: count / total <= allowed, result: { code, params: { count, total, share: count / total } } };
}
