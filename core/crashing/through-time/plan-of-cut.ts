/**
 * Reads a plan from a cut. The tasks are scheduled in turn, and each gets the least level that ends it as early as the
 * cut asks. So the plan's dates are the real ones, and where the problem favoured a task, later ones make up for it.
 * Cost: one forward pass, and a bisection for each task that is shortened.
 */

import { firstWhere } from '../../graph/lists.ts';
import type { Dates } from '../../project/task.ts';
import { makeVisit, newForwardPass } from '../../schedule/passes/forward.ts';
import { usesLateDates, withProjectDates } from '../../schedule/schedule.ts';
import { type Candidate, candidateAt, scheduledCandidate } from '../candidate.ts';
import { leversOfTasks, normalRules, rulesAtLevel } from '../model/level-rules.ts';
import { costAtLevel, isEitherOrLever } from '../model/lever.ts';
import type { StatedProblem } from './problem/state-problem.ts';

export interface CutPlan {
  candidate: Candidate;
  /** By task, with none waiting longer than it must. */
  dates: Dates[];
}

/** `allowed` says by end how late it may be. */
export function planOfCut({ model, choices, start, worked, kept }: StatedProblem, allowed: Float64Array): CutPlan {
  const normal = normalRules(model);
  const rules = { ...normal, tasks: normal.tasks.slice() };
  const pass = newForwardPass(rules, start);
  const leverOf = leversOfTasks(model);
  const levels = choices.least.slice();
  for (const visit of rules.visits) {
    const { index } = visit;
    const lever = leverOf[index];
    if (lever < 0) {
      makeVisit(pass, visit);
      continue;
    }
    const fits = (level: number) => {
      rules.tasks[index] = rulesAtLevel(model, lever, level);
      makeVisit(pass, visit);
      return pass.dates[index].finish <= allowed[worked[index].finish];
    };
    const [least, most] = [choices.least[lever], choices.most[lever]];
    if (fits(least) || kept?.has(index) === false) continue;
    let level = Math.min(most, least + 1 + firstWhere(most - least, (more) => fits(least + 1 + more)));
    // A shorter option can be the cheaper one.
    const own = model.levers[lever];
    for (let other = level + 1; isEitherOrLever(own) && other <= most; other++) {
      if (costAtLevel(own, other) < costAtLevel(own, level)) level = other;
    }
    levels[lever] = level;
    fits(level);
  }
  const candidate = usesLateDates(rules)
    ? candidateAt(model, levels)
    : scheduledCandidate(model, levels, rules, withProjectDates(rules, start, pass.dates));
  return { candidate, dates: pass.dates };
}
