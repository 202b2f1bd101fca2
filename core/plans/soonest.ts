/**
 * The soonest plan that can be found, whatever it costs.
 *
 * Crashing everything is not always soonest: a task whose finish is pushed starts later when it is shorter, and an
 * elapsed delay gains by falling on a weekend. So, unless the model's end is proven, tasks are moved either way.
 * Invariant: the plan in hand has been scheduled, and only ever gets sooner. Cost: about `allowance` schedules at most.
 */
import type { Analysis } from '../crashing/analysis.ts';
import { lastRung } from '../crashing/model/lever.ts';
import type { Model } from '../crashing/model/model.ts';
import { trialFromModel } from './meet-deadline.ts';
import { isModelsEnd, shortestInModel } from './proven.ts';
import { everythingCrashed, isSooner, runTrial, type Trial } from './trial.ts';

interface Effort {
  model: Model;
  allowance: number;
}

export function soonestTrial(analysis: Analysis, normal: Trial, allowance: number): Trial {
  const extremes = [trialFromModel(analysis, shortestInModel(analysis)), everythingCrashed(analysis)];
  const soonestOf = (trials: Trial[]) => trials.reduce((best, trial) => (isSooner(trial, best) ? trial : best), normal);
  const soonest = soonestOf(extremes);
  if (isModelsEnd(analysis, soonest)) return soonest;
  const starts = [...new Set([soonest, extremes[1]])];
  return soonestOf(starts.map((start) => hasten({ model: analysis, allowance: allowance / starts.length }, start)));
}

/** Where no single move gains, each is made all the same, to see what the other tasks can then gain. */
function hasten(effort: Effort, start: Trial): Trial {
  const follow = (trial: Trial, moved?: number) => sweep(effort, trial, (next) => next, moved);
  return sweep(effort, follow(start), follow);
}

/** Moves each task but `held` in turn, for as long as what `follow` makes of a move is sooner. */
function sweep(effort: Effort, start: Trial, follow: (trial: Trial, moved: number) => Trial, held?: number): Trial {
  const { ladders } = effort.model;
  let soonest = start;
  for (
    let ladder = 0, idle = 0;
    idle < ladders.length && effort.allowance > 0;
    ladder = (ladder + 1) % ladders.length
  ) {
    idle++;
    if (ladder === held) continue;
    const [now, last] = [soonest.rungs[ladder], lastRung(ladders[ladder])];
    for (const rung of new Set([0, Math.max(0, now - 1), Math.min(last, now + 1), last])) {
      if (rung === now) continue;
      effort.allowance--;
      const rungs = soonest.rungs.slice();
      rungs[ladder] = rung;
      const trial = follow(runTrial(effort.model, rungs), ladder);
      if (isSooner(trial, soonest)) [soonest, idle] = [trial, 0];
    }
  }
  return soonest;
}
