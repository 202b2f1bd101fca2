import type { Analysis } from '../crashing/analysis.ts';
import { startClock } from '../crashing/either-or/clock.ts';
import { eitherOrTrial } from '../crashing/either-or/targets.ts';
import { costOfRung, durationOn, type Ladder } from '../crashing/model/lever.ts';
import { hasEitherOr } from '../crashing/model/model.ts';
import type { Target } from '../project/terms.ts';
import { scheduleProject } from '../schedule/schedule.ts';
import { crashFindings, inexactReasons } from './findings.ts';
import type { Found } from './meet-deadline.ts';
import type { Action, Plan, SearchOptions } from './plan.ts';
import { trialFor } from './targets.ts';
import { pricerOf } from './total-cost.ts';
import { normalTrial, projectOn } from './trial.ts';

/**
 * The cheapest plan that can be found for the target, scheduled on the real calendars.
 * A target that is already met changes nothing. One that cannot be met throws a refusal whose code begins `target-`.
 */
export async function planFor(analysis: Analysis, target: Target, { onProgress }: SearchOptions = {}): Promise<Plan> {
  if (!hasEitherOr(analysis)) return planOf(analysis, trialFor(analysis, target));
  return planOf(analysis, await eitherOrTrial(analysis, target, startClock(analysis.project.terms, onProgress)));
}

function planOf(analysis: Analysis, found: Found): Plan {
  const { trial, exact, gap } = found;
  const { rungs } = trial;
  const actions = analysis.ladders.flatMap((ladder, index) => (rungs[index] > 0 ? actionOf(ladder, rungs[index]) : []));
  const project = projectOn(analysis, rungs);
  return {
    ...pricerOf(analysis)(trial),
    saved: normalTrial(analysis).duration - trial.duration,
    exact,
    ...(gap && { gap }),
    actions,
    project,
    schedule: actions.length > 0 ? scheduleProject(project) : analysis.schedule,
    inexact: exact ? [] : inexactReasons(analysis, found),
    findings: crashFindings(analysis),
  };
}

function actionOf(ladder: Ladder, rung: number): Action {
  const { uid, duration, crash } = ladder.task;
  const to = durationOn(ladder, rung);
  const cost = costOfRung(ladder, rung);
  const option = crash?.options.find((option) => option.duration === to && Math.max(0, option.extraCost) === cost);
  return { uid, from: duration.seconds, to, cost, option: option?.name, estimate: crash?.estimate };
}
