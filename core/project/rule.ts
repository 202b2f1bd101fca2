import { HOUR, MINUTE, type Seconds, secondsIn, type Units } from '../calendar/time.ts';
import type { CrashData, Money } from './crash-data.ts';
import { outlineOf } from './outline.ts';
import type { Project } from './project.ts';
import { isFinished, normalCostOf, remainingOf, type Task, type Uid } from './task.ts';

/** "Up to `share` shorter", at so much a day, or at a share of the task's cost for the whole shortening. */
export interface Rule {
  share: number;
  price: { perDay: Money } | { costShare: number };
}

/** Why a rule gives a task nothing. */
export type WhyNoEstimate = 'nothingToShorten' | 'tooShort' | 'noCost';

/** The estimate that a rule makes for one task. It shortens only the work that remains. */
export function estimateFor(task: Task, rule: Rule, units: Units): CrashData | WhyNoEstimate {
  const remaining = remainingOf(task);
  if (remaining <= 0 || task.inactive || isFinished(task)) return 'nothingToShorten';

  const day = secondsIn('day', units, task.duration.elapsed);
  const saved = wholeShare(remaining, rule.share, grainOf(task.duration.seconds, day));
  if (saved === 0) return 'tooShort';
  // A share of no cost would make shortening look free.
  if ('costShare' in rule.price && normalCostOf(task) <= 0) return 'noCost';

  const price = 'perDay' in rule.price ? (rule.price.perDay * saved) / day : rule.price.costShare * normalCostOf(task);
  const option = { duration: task.duration.seconds - saved, extraCost: Math.round(price * 100) / 100 };
  return { ...task.crash, options: [option], unpriced: undefined, estimate: true };
}

/** Estimates for the tasks in `uids`; by default for every task that has no crash data of the user's own. */
export function applyRule(project: Project, rule: Rule, uids?: readonly Uid[]): Project {
  const outline = outlineOf(project.tasks);
  const chosen = uids && new Set(uids);
  const tasks = project.tasks.map((task, index) => {
    if (outline.isSummary(index) || !(chosen ? chosen.has(task.uid) : isOpenToEstimate(task))) return task;
    const crash = estimateFor(task, rule, project.units);
    return typeof crash === 'string' ? task : { ...task, crash };
  });
  return { ...project, tasks };
}

export function isOpenToEstimate({ crash }: Task): boolean {
  return !crash?.options.length || crash.estimate === true;
}

/** A task given in whole days is shortened in whole days, so that plans can stay in whole days too. */
function grainOf(duration: Seconds, day: Seconds): Seconds {
  return [day, HOUR].find((grain) => duration % grain === 0) ?? MINUTE;
}

function wholeShare(length: Seconds, share: number, grain: Seconds): Seconds {
  // 29% of 100 is 28.999… in floating point.
  return Math.floor((length * share) / grain + 1e-9) * grain;
}
