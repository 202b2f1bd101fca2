import { min } from 'd3-array';
import { type Addition, ownCostsOf, rollUp } from '../../../../project/costs.ts';
import type { Money } from '../../../../project/crash-data.ts';
import { outlineOf } from '../../../../project/outline.ts';
import type { Project } from '../../../../project/project.ts';
import type { Task, Uid } from '../../../../project/task.ts';
import { workingTimeOf } from '../../../../project/working-time.ts';
import type { Schedule, TaskDates } from '../../../../schedule/schedule.ts';

/** The key of the project summary's row. Not its UID, 0, which some programs give to an ordinary task. */
export const PROJECT_SUMMARY: Uid = '';

export interface TaskRow {
  task: Task;
  isSummary: boolean;
  /** What it costs without its subtasks. */
  ownCost: Money;
  /** The share of its duration that is done; for a summary, of its tasks' durations together. */
  done: number;
  /** Absent where a loop of links leaves the file without a schedule. */
  dates?: TaskDates;
}

export interface DatedTaskRow extends TaskRow {
  dates: TaskDates;
}

/** A project as a file has it, or is to have it. An export writes the differences between two snapshots. */
export interface Snapshot<Each extends TaskRow = TaskRow> {
  project: Project;
  /** In outline order, the project summary first. */
  rows: Map<Uid, Each>;
}

type DoneOfDuration = [done: number, duration: number];
const PROGRESS: Addition<DoneOfDuration> = {
  zero: [0, 0],
  plus: (one, other) => [one[0] + other[0], one[1] + other[1]],
};

export function undatedSnapshot(project: Project): Snapshot {
  const { tasks } = project;
  const outline = outlineOf(tasks);
  const { totals, whole } = rollUp<DoneOfDuration>(tasks, PROGRESS, (index, beneath) => {
    const { duration, progress, inactive } = tasks[index];
    if (outline.isSummary(index) || inactive) return beneath;
    return [Math.min(duration.seconds, progress?.actualDuration ?? 0), duration.seconds];
  });
  const shareOf = ([done, duration]: DoneOfDuration) => done / (duration || 1);
  const ownCosts = ownCostsOf(tasks);
  const duration = { seconds: 0, unit: 'day' } as const;
  const summary: Task = { uid: PROJECT_SUMMARY, id: '0', name: project.name, level: 0, duration, links: [] };
  const rows = new Map<Uid, TaskRow>();
  rows.set(PROJECT_SUMMARY, { task: summary, isSummary: true, ownCost: 0, done: shareOf(whole) });
  tasks.forEach((task, index) => {
    const done = shareOf(totals[index]);
    rows.set(task.uid, { task, isSummary: outline.isSummary(index), ownCost: ownCosts[index], done });
  });
  return { project, rows };
}

export function datedSnapshot(project: Project, schedule: Schedule): Snapshot<DatedTaskRow> {
  const dates = [wholeProject(project, schedule)].concat(schedule.tasks);
  const { rows } = undatedSnapshot(project);
  return { project, rows: new Map(Array.from(rows, ([uid, row], at) => [uid, { ...row, dates: dates[at] }])) };
}

function wholeProject(project: Project, { start: origin, finish, tasks }: Schedule): TaskDates {
  const active = tasks.filter((_, index) => !project.tasks[index].inactive);
  const earliest = (key: 'start' | 'lateStart') => min(active, (dates) => dates[key]) ?? origin;
  const start = earliest('start');
  const duration = workingTimeOf(project).between(start, finish);
  const lateStart = earliest('lateStart');
  return { start, finish, duration, lateStart, lateFinish: finish, totalSlack: 0, freeSlack: 0, critical: true };
}

/** Whether a task's computed dates change. Only then are they written: dates that were stale in the file stay. */
export function hasNewDates(before: TaskRow | undefined, { dates, isSummary }: DatedTaskRow): boolean {
  const old = before?.dates;
  if (!old || before.isSummary !== isSummary) return true;
  return old.start !== dates.start || old.finish !== dates.finish || old.duration !== dates.duration;
}
