/** The DCMA points about progress and the finish: 9 and 11 to 14. */

import { least, max } from 'd3-array';
import { DAY, type Moment, startOfDay } from '../../calendar/time.ts';
import { type Notice, unlessRefused } from '../../language/notices/notices.ts';
import { labelOf } from '../../project/names.ts';
import { isFinished } from '../../project/task.ts';
import { workingTimeOf } from '../../project/working-time.ts';
import { applyDurations } from '../../schedule/durations.ts';
import { plannedDates } from '../../schedule/schedule.ts';
import {
  type CheckInput,
  inDays,
  isWork,
  notApplicable,
  type ScheduledTask,
  shareOfTasks,
  tasksAtFault,
  type Verdict,
} from './check.ts';

const LEAST_INDEX = 0.95;
const TEST_DELAY_DAYS = 600;
/** Tasks on other calendars pass a delay on a little shorter or longer. */
const LEAST_SHARE_PASSED_ON = 0.95;

/** The status date's own day counts as both past and future. */
export function invalidDates({ project: { statusDate }, leaves }: CheckInput): Verdict {
  if (statusDate === undefined) return notApplicable('check-needs-status-date');
  const today = startOfDay(statusDate);
  const fault = (code: Notice['code'], date: Moment) => ({
    code,
    params: { date: { date }, status: { date: statusDate } },
  });
  return shareOfTasks(leaves, 0, ({ task: { progress }, dates: { start, finish } }) => {
    if (!progress) return start < today ? fault('fault-start-past', start) : undefined;
    const { actualStart, actualFinish } = progress;
    if (actualFinish !== undefined)
      return actualFinish > today + DAY ? fault('fault-finish-future', actualFinish) : undefined;
    if (actualStart > today + DAY) return fault('fault-start-future', actualStart);
    return finish < today ? fault('fault-finish-past', finish) : undefined;
  });
}

export function missedTasks(input: CheckInput): Verdict {
  return againstBaseline(input, (due) => shareOfTasks(due, 0.05, (leaf) => unfinished(leaf) ?? finishedLate(leaf)));
}

function unfinished(leaf: ScheduledTask): Notice | undefined {
  return isFinished(leaf.task) ? undefined : { code: 'fault-unfinished', params: finishesOf(leaf) };
}

function finishedLate(leaf: ScheduledTask): Notice | undefined {
  const isLate = leaf.dates.finish > endOfDay(leaf.task.baseline?.finish);
  return isLate ? { code: 'fault-finished-late', params: finishesOf(leaf) } : undefined;
}

function finishesOf({ task, dates: { finish } }: ScheduledTask) {
  return { finish: { date: finish }, baseline: { date: task.baseline?.finish ?? finish } };
}

/** The baseline execution index. */
export function bei(input: CheckInput): Verdict {
  return againstBaseline(input, (due) => {
    const finished = input.leaves.filter(({ task }) => isFinished(task)).length;
    const index = finished / due.length;
    return {
      passed: index >= LEAST_INDEX,
      result: { code: 'check-bei-found', params: { index, finished, due: due.length } },
      ...tasksAtFault(due, unfinished),
    };
  });
}

function againstBaseline(
  { project: { statusDate }, leaves }: CheckInput,
  judge: (due: ScheduledTask[]) => Verdict,
): Verdict {
  if (!leaves.some(({ task }) => task.baseline?.finish !== undefined)) return notApplicable('check-needs-baseline');
  if (statusDate === undefined) return notApplicable('check-needs-status-date');
  const due = leaves.filter(({ task }) => (task.baseline?.finish ?? Infinity) <= endOfDay(statusDate));
  return due.length > 0 ? judge(due) : notApplicable('check-needs-due-tasks');
}

function endOfDay(moment: Moment | undefined): Moment {
  return moment === undefined ? Infinity : startOfDay(moment - 1) + DAY;
}

/** Lengthens the first critical task, and sees whether the tasks that end the project move with it. */
export function criticalPathTest(input: CheckInput): Verdict {
  const { project, schedule, rules, open } = input;
  const passesOnFinish = ({ index }: ScheduledTask) =>
    rules.outOf[index].length === 0 || rules.outOf[index].some((link) => link.fromEnd === 'finish');
  const critical = open.filter((leaf) => leaf.dates.critical && isWork(leaf) && passesOnFinish(leaf));
  const tested = least(critical, ({ dates }) => dates.start);
  if (!tested) return notApplicable('check-needs-critical-task');

  const { task, index } = tested;
  const longer = new Map([[task.uid, task.duration.seconds + TEST_DELAY_DAYS * project.units.day]]);
  // A calendar, such as that of a shutdown, may have no working time so far ahead.
  const delayed = unlessRefused(() => plannedDates(applyDurations(project, longer)));
  if (!delayed) return notApplicable('check-needs-working-time');
  const time = workingTimeOf(project);
  const daysMoved = (moved: number) =>
    time.between(schedule.tasks[moved].finish, delayed.tasks[moved].finish) / project.units.day;
  const delay = daysMoved(index);
  const moved = lastTasks(input).reduce((most, leaf) => Math.max(most, daysMoved(leaf.index)), 0);
  const passed = moved >= LEAST_SHARE_PASSED_ON * delay;
  const params = { task: labelOf(task), delay: { days: Math.round(delay) }, moved: { days: Math.round(moved) } };
  const found = tasksAtFault(passed ? [] : [tested], () => ({ code: 'fault-delay-lost', params }));
  return { passed, result: { code: 'check-delay-found', params }, ...found };
}

/** The critical path length index. */
export function cpli(input: CheckInput): Verdict {
  const { project, schedule } = input;
  const target = targetFinishOf(input);
  if (target === undefined) return notApplicable('check-needs-target');
  const time = workingTimeOf(project);
  const length = time.between(Math.max(schedule.start, project.statusDate ?? -Infinity), schedule.finish);
  if (length <= 0 || input.open.length === 0) return notApplicable('check-needs-tasks');

  const index = (length + time.between(schedule.finish, target)) / length;
  const passed = index >= LEAST_INDEX;
  const params = { index, finish: { date: schedule.finish }, target: { date: target } };
  const late = inDays(project, time.between(target, schedule.finish));
  const found = tasksAtFault(passed ? [] : lastTasks(input), () => ({
    code: 'fault-past-target',
    params: { ...params, late },
  }));
  return { passed, result: { code: 'check-cpli-found', params }, ...found };
}

/** The due date; or else a deadline or latest finish on a task that ends the project; or else the baseline's end. */
function targetFinishOf(input: CheckInput): Moment | undefined {
  const { project, schedule, leaves } = input;
  const { due } = project.terms;
  if (due) return 'date' in due ? due.date : workingTimeOf(project).add(schedule.start, due.duration);
  const stated = lastTasks(input).reduce((first, { task: { deadline = Infinity, constraint } }) => {
    const bindsFinish = constraint?.type === 'FNLT' || constraint?.type === 'MFO';
    return Math.min(first, deadline, (bindsFinish && constraint.date) || Infinity);
  }, project.fromFinish ?? Infinity);
  return stated < Infinity ? stated : max(leaves, ({ task }) => task.baseline?.finish);
}

function lastTasks({ leaves, schedule }: CheckInput): ScheduledTask[] {
  return leaves.filter(({ dates }) => dates.finish === schedule.finish);
}
