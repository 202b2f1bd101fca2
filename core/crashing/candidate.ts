import type { Moment, Seconds } from '../calendar/time.ts';
import type { Money } from '../project/crash-data.ts';
import type { GoalTime, PlanChange } from '../project/plan.ts';
import { workingTimeOf } from '../project/working-time.ts';
import type { Rules } from '../schedule/rules/rules.ts';
import type { PlannedDates } from '../schedule/schedule.ts';
import { datesOf } from '../schedule/schedule.ts';
import { keepsDates, latestFinish } from './model/kept-dates.ts';
import { rulesAtLevels } from './model/level-rules.ts';
import { arcSaving, changeAtLevel, costAtLevel, durationAtLevel, lastLevel, levelReaching } from './model/lever.ts';
import type { Model } from './model/model.ts';
import { normalDurations } from './model/problem.ts';

/** A level for each of the model's levers. */
export type Levels = Int32Array;

/** A point of the time-cost curve, with its date. */
export interface DatedPoint extends GoalTime {
  /** Over the normal plan. */
  cost: Money;
}

/** A plan as the optimisers hold it: a choice of levels, scheduled on the real calendars. */
export interface Candidate extends DatedPoint {
  levels: Levels;
  /** It misses a date that every plan must keep: a hard one that the normal plan keeps, or the project's finish. */
  missesDate?: boolean;
}

/** A date says more than its duration does where work runs outside the project calendar. */
export interface Deadline {
  duration: Seconds;
  finish?: Moment;
}

export function meets(plan: GoalTime & Pick<Candidate, 'missesDate'>, { duration, finish = Infinity }: Deadline) {
  return plan.duration <= duration && plan.finish <= finish && !plan.missesDate;
}

export function isSooner(candidate: Candidate, other: GoalTime): boolean {
  return !candidate.missesDate && (candidate.duration - other.duration || candidate.finish - other.finish) < 0;
}

export function goalTimeIn({ project, milestone }: Model, dates: PlannedDates): GoalTime {
  const { finish } = milestone === undefined ? dates : dates.tasks[milestone];
  return { duration: workingTimeOf(project).between(dates.start, finish), finish };
}

/** When the goal is reached in a plan that has not been scheduled, if that takes `duration` on the project calendar. */
export function goalTimeAfter(model: Model, duration: Seconds): GoalTime {
  const { project, schedule, milestone } = model;
  const normal = goalTimeIn(model, schedule);
  const isFixed = duration === normal.duration || (project.fromFinish !== undefined && milestone === undefined);
  return { duration, finish: isFixed ? normal.finish : workingTimeOf(project).add(schedule.start, duration) };
}

export function normalCandidate(model: Model): Candidate {
  return { ...goalTimeIn(model, model.schedule), levels: new Int32Array(model.levers.length), cost: 0 };
}

export function everythingCrashed(model: Model): Candidate {
  return candidateAt(model, Int32Array.from(model.levers, lastLevel));
}

export function changesAt({ levers }: Model, levels: Levels): PlanChange[] {
  const changes: PlanChange[] = [];
  levels.forEach((level, lever) => {
    if (level > 0) changes.push(changeAtLevel(levers[lever], level));
  });
  return changes;
}

/** The levels that make these changes, if the model's levers offer them. */
export function levelsOf({ project, levers }: Model, changes: readonly PlanChange[]): Levels | undefined {
  const leverOf = new Map(levers.map(({ task }, lever) => [project.tasks[task].uid, lever]));
  const levels = new Int32Array(levers.length);
  for (const { uid, to } of changes) {
    const lever = leverOf.get(uid);
    if (lever === undefined) return undefined;
    levels[lever] = levelReaching(levers[lever], to);
    if (durationAtLevel(levers[lever], levels[lever]) !== to) return undefined;
  }
  return levels;
}

export function candidateAt(model: Model, levels: Levels): Candidate {
  const rules = rulesAtLevels(model, levels);
  return scheduledCandidate(model, levels, rules, datesOf(rules));
}

/** `dates` are those of `rules`, which are those of `levels`. */
export function scheduledCandidate(model: Model, levels: Levels, rules: Rules, dates: PlannedDates): Candidate {
  const cost = levels.reduce((sum, level, lever) => sum + costAtLevel(model.levers[lever], level), 0);
  const missesDate = dates.finish > latestFinish(model) || !keepsDates(model, rules, dates);
  return { ...goalTimeIn(model, dates), levels, cost, missesDate };
}

/** The duration of every arc of the model's network, given the duration that each lever is brought down to. */
export function arcDurationsWith({ problem, levers }: Model, durationOf: (lever: number) => Seconds): Float64Array {
  const durations = normalDurations(problem.network);
  levers.forEach((lever, index) => {
    durations[lever.arc] -= arcSaving(lever, durationOf(index));
  });
  return durations;
}

/** How many candidates fit into `work`, which counts tasks scheduled. Each schedule also costs as much as 20 tasks. */
export function allowanceOf({ project }: Model, work: number): number {
  return Math.ceil(work / (project.tasks.length + 20));
}
