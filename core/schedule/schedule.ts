import { DAY, type Moment, type Seconds } from '../calendar/time.ts';
import { type Finding, Refusal } from '../language/notices/notices.ts';
import type { Project } from '../project/project.ts';
import type { Dates } from '../project/task.ts';
import { workingTimeOf } from '../project/working-time.ts';
import { findingsOf } from './findings.ts';
import { backwardPass } from './passes/backward.ts';
import { forwardPass } from './passes/forward.ts';
import { durationOf } from './passes/links.ts';
import { freeSlacksOf, totalSlackOf } from './passes/slack.ts';
import { freshRulesOf, rulesOf } from './rules/compile.ts';
import type { Rules } from './rules/rules.ts';

/** Dates this far from today can no longer be written. */
const HORIZON = 100_000 * 365 * DAY;

export interface TaskDates extends Dates {
  lateStart: Moment;
  lateFinish: Moment;
  /** A summary's is the working time that it spans. */
  duration: Seconds;
  totalSlack: Seconds;
  freeSlack: Seconds;
  critical: boolean;
}

export interface Schedule extends Dates {
  /** From the project's start to its last finish, on the project calendar. */
  duration: Seconds;
  /** In the order of the project's tasks. */
  tasks: TaskDates[];
  findings: Finding[];
}

/** The dates on which the work is planned, without late dates or slack. */
export interface PlannedDates extends Dates {
  tasks: Dates[];
}

/** Throws the refusal `link-loop` where links go round in a circle. */
export function scheduleProject(project: Project): Schedule {
  const rules = freshRulesOf(project);
  const { start, finish, tasks: early } = datesOf(rules);
  const late = backwardPass(rules, early, rules.fromFinish ?? finish);
  const freeSlacks = freeSlacksOf(rules, early, finish);

  const tasks = rules.tasks.map(({ active, finished }, index): TaskDates => {
    const totalSlack = totalSlackOf(rules, early, late[index], index);
    return {
      start: early[index].start,
      finish: early[index].finish,
      lateStart: late[index].start,
      lateFinish: late[index].finish,
      duration: durationOf(rules, early, index),
      totalSlack,
      freeSlack: Math.max(0, Math.min(freeSlacks[index], totalSlack)),
      critical: active && !finished && totalSlack <= rules.criticalSlack,
    };
  });
  const duration = rules.time.between(start, finish);
  return { start, finish, duration, tasks, findings: findingsOf(project, rules, early) };
}

/** The same starts and finishes as `scheduleProject` gives, in a fraction of the time. */
export function plannedDates(project: Project): PlannedDates {
  return datesOf(rulesOf(project));
}

/** A task's own duration. One in elapsed time counts for the working time that it covers. */
export function workingDuration(project: Project, schedule: Schedule, index: number): Seconds {
  const { start, finish, duration } = schedule.tasks[index];
  return project.tasks[index].duration.elapsed ? workingTimeOf(project).between(start, finish) : duration;
}

export function datesOf(rules: Rules): PlannedDates {
  const earliest = withProjectDates(rules, rules.start, forwardPass(rules, rules.start));
  if (!usesLateDates(rules)) return earliest;

  const late = backwardPass(rules, earliest.tasks, rules.fromFinish ?? earliest.finish);
  let start = rules.fromFinish ?? rules.start;
  rules.tasks.forEach(({ active, fixed }, index) => {
    if (rules.fromFinish === undefined || !active || rules.outline.isSummary(index)) return;
    start = Math.min(start, (fixed?.dates ?? late[index]).start);
  });
  return withProjectDates(rules, start, forwardPass(rules, start, late));
}

/** Whether the planned dates depend on the late ones, so that one forward pass does not give them. */
export function usesLateDates({ fromFinish, tasks }: Rules): boolean {
  return fromFinish !== undefined || tasks.some((task) => task.asLateAsPossible);
}

/** A project whose work all ends before its stated start begins with its first task instead. */
export function withProjectDates(rules: Rules, start: Moment, tasks: Dates[]): PlannedDates {
  let [first, finish] = [Infinity, -Infinity];
  tasks.forEach((dates, index) => {
    if (!rules.tasks[index].active) return;
    first = Math.min(first, dates.start);
    finish = Math.max(finish, dates.finish);
  });
  if (finish === -Infinity) return { start, finish: start, tasks };
  if (finish > HORIZON || first < -HORIZON) throw new Refusal('schedule-too-long');
  return { start: finish < start ? first : start, finish, tasks };
}
