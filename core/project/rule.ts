import { HOUR, MINUTE, type Seconds, secondsIn, type Units } from '../calendar/time.ts';
import { type CrashData, givenDurationOf, hasGivenPrice, type Rule, shortestOption } from './crash-data.ts';
import { outlineOf } from './outline.ts';
import type { Project } from './project.ts';
import { isFinished, normalCostOf, remainingOf, type Task } from './task.ts';

/** Why a rule gives a task nothing. */
export type WhyNoEstimate = 'nothingToShorten' | 'tooShort' | 'noCost';

/**
 * The estimate that a rule makes for one task. It shortens only the work that remains.
 * With `given`, the user's own crash duration, the rule sets the price alone.
 */
export function estimateFor(task: Task, rule: Rule, units: Units, given?: Seconds): CrashData | WhyNoEstimate {
  const remaining = remainingOf(task);
  if (remaining <= 0 || task.inactive || isFinished(task)) return 'nothingToShorten';

  const normal = task.duration.seconds;
  const day = secondsIn('day', units, task.duration.elapsed);
  const saved = given === undefined ? wholeShare(remaining, rule.share, grainOf(normal, day)) : normal - given;
  if (saved <= 0) return 'tooShort';
  // A share of no cost would make shortening look free.
  if ('costShare' in rule.price && normalCostOf(task) <= 0) return 'noCost';

  const price = 'perDay' in rule.price ? (rule.price.perDay * saved) / day : rule.price.costShare * normalCostOf(task);
  const options = [{ duration: normal - saved, extraCost: Math.round(price * 100) / 100 }];
  const { unpriced, review, givenDuration, ...kept } = task.crash ?? {};
  return { ...kept, options, estimate: true, rule, ...(given !== undefined && { givenDuration: true }) };
}

/** Estimates for every task that has no price of the user's own. */
export function applyRule(project: Project, rule: Rule): Project {
  const outline = outlineOf(project.tasks);
  const tasks = project.tasks.map((task, index) => {
    if (outline.isSummary(index) || hasGivenPrice(task.crash)) return task;
    const crash = estimateFor(task, rule, project.units, givenDurationOf(task.crash));
    return typeof crash === 'string' ? task : { ...task, crash };
  });
  return { ...project, tasks };
}

/** The rule behind a task's estimate. Where that was not stored, it is the rule that the estimate's figures imply. */
export function ruleOf(task: Task, units: Units): Rule | undefined {
  if (task.crash?.rule) return task.crash.rule;
  const { duration, extraCost = 0 } = shortestOption(task.crash) ?? {};
  const saved = task.duration.seconds - (duration ?? task.duration.seconds);
  if (saved <= 0 || remainingOf(task) <= 0) return undefined;
  const perDay = (extraCost * secondsIn('day', units, task.duration.elapsed)) / saved;
  return { share: Math.min(1, saved / remainingOf(task)), price: { perDay } };
}

/** A task given in whole days is shortened in whole days, so that plans can stay in whole days too. */
function grainOf(duration: Seconds, day: Seconds): Seconds {
  return [day, HOUR].find((grain) => duration % grain === 0) ?? MINUTE;
}

function wholeShare(length: Seconds, share: number, grain: Seconds): Seconds {
  // 29% of 100 is 28.999… in floating point.
  return Math.floor((length * share) / grain + 1e-9) * grain;
}
