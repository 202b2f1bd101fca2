import { ownCostsOf } from '../../../../project/costs.ts';
import type { Money } from '../../../../project/crash-data.ts';
import { outlineOf } from '../../../../project/outline.ts';
import type { Project } from '../../../../project/project.ts';
import type { Task, Uid } from '../../../../project/task.ts';
import { workingTimeOf } from '../../../../project/working-time.ts';
import type { Schedule, TaskDates } from '../../../../schedule/schedule.ts';

/** The key of the project summary's row. Not its UID, 0, which some programs give to an ordinary task. */
export const PROJECT_SUMMARY: Uid = '';

export interface Row {
  task: Task;
  isSummary: boolean;
  /** What it costs without its subtasks. */
  ownCost: Money;
  /** The share of its duration that is done; for a summary, of its tasks' durations together. */
  done: number;
  /** Absent where a loop of links leaves the file without a schedule. */
  dates?: TaskDates;
}

export interface DatedRow extends Row {
  dates: TaskDates;
}

/** A project as a file has it, or is to have it. An export writes the differences between two versions. */
export interface Version<Each extends Row = Row> {
  project: Project;
  /** In outline order, the project summary first. */
  rows: Map<Uid, Each>;
}

export function undatedVersion(project: Project): Version {
  const { tasks } = project;
  const outline = outlineOf(tasks);
  const doneOf = sharesDone(tasks);
  const ownCosts = ownCostsOf(tasks);
  const duration = { seconds: 0, unit: 'day' } as const;
  const summary: Task = { uid: PROJECT_SUMMARY, id: '0', name: project.name, level: 0, duration, links: [] };
  const rows = new Map<Uid, Row>([
    [PROJECT_SUMMARY, { task: summary, isSummary: true, ownCost: 0, done: doneOf(0, tasks.length) }],
  ]);
  tasks.forEach((task, index) => {
    rows.set(task.uid, {
      task,
      isSummary: outline.isSummary(index),
      ownCost: ownCosts[index],
      done: doneOf(index, outline.end[index]),
    });
  });
  return { project, rows };
}

export function datedVersion(project: Project, schedule: Schedule): Version<DatedRow> {
  const dates = [wholeProject(project, schedule)].concat(schedule.tasks);
  const rows = Array.from(
    undatedVersion(project).rows,
    ([uid, row], at) => [uid, { ...row, dates: dates[at] }] as const,
  );
  return { project, rows: new Map(rows) };
}

function sharesDone(tasks: readonly Task[]): (from: number, to: number) => number {
  const { isSummary } = outlineOf(tasks);
  const [whole, done] = [[0], [0]];
  tasks.forEach(({ duration, progress, inactive }, index) => {
    const counts = !isSummary(index) && !inactive;
    whole.push(whole[index] + (counts ? duration.seconds : 0));
    done.push(done[index] + (counts ? Math.min(duration.seconds, progress?.actualDuration ?? 0) : 0));
  });
  return (from, to) => (done[to] - done[from]) / (whole[to] - whole[from] || 1);
}

function wholeProject(project: Project, { start: origin, finish, tasks }: Schedule): TaskDates {
  const active = tasks.filter((_, index) => !project.tasks[index].inactive);
  const earliest = (key: 'start' | 'lateStart') =>
    active.reduce((least, dates) => Math.min(least, dates[key]), active[0]?.[key] ?? origin);
  const start = earliest('start');
  const duration = workingTimeOf(project).between(start, finish);
  const lateStart = earliest('lateStart');
  return { start, finish, duration, lateStart, lateFinish: finish, totalSlack: 0, freeSlack: 0, critical: true };
}

/** Whether its dates are written anew. Stored dates that are merely stale are the user's, and stay. */
export function moves(before: Row | undefined, { dates, isSummary }: DatedRow): boolean {
  const old = before?.dates;
  if (!old || before.isSummary !== isSummary) return true;
  return old.start !== dates.start || old.finish !== dates.finish || old.duration !== dates.duration;
}
