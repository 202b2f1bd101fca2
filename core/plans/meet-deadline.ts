/**
 * The cheapest plan that can be found for one deadline.
 *
 * The model's plan is scheduled on the real calendars. If it holds and is proven, that is the answer. Otherwise the
 * model is asked for less time until its plan holds, needless shortening is removed, and trades improve what is left.
 */

import type { Moment, Seconds } from '../calendar/time.ts';
import type { Analysis } from '../crashing/analysis.ts';
import { isDearer } from '../crashing/model/cost-curve.ts';
import { priceOfRung, rungSaving } from '../crashing/model/lever.ts';
import { durationsAt } from '../crashing/solver/durations.ts';
import { Refusal } from '../language/notices/notices.ts';
import { workingTimeOf } from '../project/working-time.ts';
import type { Gap } from './plan.ts';
import { deadlineInModel, isLeastCost, shortestInModel } from './proven.ts';
import { dearestFirst, giveBack, improve, mend, type Search, trim } from './search.ts';
import { type Deadline, meets, runTrial, type Trial } from './trial.ts';

const SHARE_FOR_MENDING = 0.1;

export interface Found {
  trial: Trial;
  exact: boolean;
  /** The time limit ended the search. */
  timedOut?: boolean;
  gap?: Gap;
}

export function deadlineOn({ project, schedule, milestone }: Analysis, date: Moment): Deadline {
  if (project.fromFinish !== undefined && milestone === undefined && date < schedule.finish) {
    throw new Refusal('target-fixed-finish', { finish: { date: schedule.finish } });
  }
  return { duration: workingTimeOf(project).between(schedule.start, date), finish: date };
}

/** The model's plan for a duration, in whole rungs. */
export function trialFromModel(analysis: Analysis, duration: Seconds): Trial {
  const { ladders, precedence, solution } = analysis;
  const durations = durationsAt(solution, duration);
  const rungs = Int32Array.from(ladders, (ladder) => {
    const normal = precedence.activities[ladder.activity].duration;
    const saving = normal - (durations.get(ladder.activity) ?? normal);
    return saving === 0 ? 0 : rungSaving(ladder, Math.round(saving / ladder.pace));
  });
  return runTrial(analysis, rungs);
}

/** The model's own plan, if it holds and no plan is cheaper. */
export function provenTrial(analysis: Analysis, deadline: Deadline, allowance: number): Trial | undefined {
  const duration = deadlineInModel(analysis, deadline.duration);
  const trial = trialFromModel(analysis, duration);
  if (!meets(trial, deadline) || !isLeastCost(analysis, duration, trial.cost)) return undefined;
  return withoutFreeShortening({ model: analysis, deadline, allowance }, trial);
}

/** Cost is no reason to leave out a shortening that is free. */
export function withoutFreeShortening(search: Search, trial: Trial): Trial {
  const isFree = (ladder: number) => priceOfRung(search.model.ladders[ladder], trial.rungs[ladder]) === 0;
  return giveBack(search, trial, dearestFirst(search.model, trial.rungs).filter(isFree));
}

/** `known` meets the deadline, and the result costs no more. */
export function searchedTrial(analysis: Analysis, deadline: Deadline, known: Trial, allowance: number): Trial {
  const search: Search = { model: analysis, deadline, allowance };
  const mended = mendedTrials(analysis, deadline, allowance * SHARE_FOR_MENDING);
  const starts = [...correctedTrials(analysis, deadline), ...mended, known].sort((one, other) => one.cost - other.cost);
  return improve(search, cheapestOf(starts.map((start) => trim(search, start))));
}

export function cheapestOf(trials: readonly Trial[]): Trial {
  return trials.reduce((best, trial) => (isDearer(best.cost, trial.cost) ? trial : best));
}

/** Where the model's plan comes just too late, a few more rungs may cost less than its plan for an earlier date. */
function mendedTrials(analysis: Analysis, deadline: Deadline, allowance: number): Trial[] {
  const trial = trialFromModel(analysis, deadlineInModel(analysis, deadline.duration));
  const mended = mend({ model: analysis, deadline, allowance }, trial);
  return mended && mended !== trial ? [mended] : [];
}

/** The model's plans that hold, around the duration at which they begin to. */
function correctedTrials(analysis: Analysis, deadline: Deadline): Trial[] {
  const shortest = shortestInModel(analysis);
  let duration = deadlineInModel(analysis, deadline.duration);
  let trial = trialFromModel(analysis, duration);
  if (meets(trial, deadline)) {
    const spare = deadlineInModel(analysis, deadline.duration - trial.duration);
    const looser = spare > 0 ? [trialFromModel(analysis, duration + spare)] : [];
    return [trial, ...looser].filter((candidate) => meets(candidate, deadline));
  }
  for (let stride = analysis.grain.seconds; !meets(trial, deadline); stride *= 2) {
    if (duration <= shortest) return [];
    duration = deadlineInModel(analysis, duration - Math.max(stride, trial.duration - deadline.duration));
    trial = trialFromModel(analysis, duration);
  }
  return [trial];
}
