/** The time that a driving path spends in each task, lag and levelling delay, and the days off that fall in it. */

import { DAY, type Moment, type Seconds, startOfDay } from '../../calendar/time.ts';
import type { Dates } from '../../project/task.ts';
import { ROUND_THE_CLOCK, type WorkingTime } from '../../project/working-time.ts';
import { boundFrom } from '../../schedule/passes/links.ts';
import { firstStart } from '../../schedule/rules/shape.ts';
import { type DatedPlan, directionOf, drivingLinks, type PathTask } from './driving-path.ts';

export const STRETCH_KINDS = ['lag', 'delay', 'task'] as const;
export type StretchKind = (typeof STRETCH_KINDS)[number];

/** Time that is counted on one calendar. It runs backwards in a lead, and from a task's finish to its start. */
export interface Stretch extends Dates {
  time: WorkingTime;
}

/** A task's own stretches are its work, and its wait for its calendar after a link has let it start. */
export function stretchesOf(plan: DatedPlan, onPath: PathTask): Record<StretchKind, Stretch[]> {
  const { rules, tasks: dates } = plan;
  const { task, entry, link } = onPath;
  const { start, finish } = dates[task];
  const { work, delay } = rules.tasks[task];
  const stretches: Record<StretchKind, Stretch[]> = { lag: [], delay: [], task: [] };
  if (link?.lag) {
    stretches.lag.push({
      time: link.lag.time,
      start: dates[link.from][link.fromEnd],
      finish: boundFrom(rules, dates, link),
    });
  }

  // Of several resource calendars, that which ends the work counts.
  const ends = work.shape.map((span) => span.time.add(start, span.delay + span.length));
  const { time } = work.shape[ends.indexOf(Math.max(...ends))];
  const driving = link && entry === 'start' ? drivingLinks(plan, task).filter(({ toEnd }) => toEnd === 'start') : [];
  const driver = driving.find(({ source }) => source === link?.source) ?? driving.at(0);
  if (driver) {
    const ready = boundFrom(rules, dates, driver);
    const first = firstStart(work.shape, ready);
    stretches.task.push({ time, start: ready, finish: first }, { time, start: first + delay, finish: start });
    stretches.delay.push({ time: ROUND_THE_CLOCK, start: first, finish: first + delay });
  }
  const direction = directionOf(onPath);
  if (direction !== 0)
    stretches.task.push(direction > 0 ? { time, start, finish } : { time, start: finish, finish: start });
  return stretches;
}

export const lengthOn = (time: WorkingTime, stretches: Stretch[]): Seconds =>
  stretches.reduce((sum, { start, finish }) => sum + time.between(start, finish), 0);

/**
 * The days on which one calendar works and the other does not, each given by its midnight. A day counts if at least half
 * of its work lies in a stretch.
 */
export function daysOffIn(stretches: Stretch[], project: WorkingTime, offFor: 'project' | 'stretch'): Moment[] {
  const days = new Set<Moment>();
  for (const { time, start, finish } of stretches) {
    const [resting, working] = offFor === 'project' ? [project, time] : [time, project];
    const [from, to] = [Math.min(start, finish), Math.max(start, finish)];
    for (let day = startOfDay(from); day < to; day += DAY) {
      if (resting.shiftsOn(day).length > 0) continue;
      const within = working.between(Math.max(day, from), Math.min(day + DAY, to));
      if (within > 0 && 2 * within >= working.between(day, day + DAY)) days.add(day);
    }
  }
  return [...days].sort((one, other) => one - other);
}
