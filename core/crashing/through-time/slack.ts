import type { Moment } from '../../calendar/time.ts';
import type { Dates } from '../../project/task.ts';
import { forwardPass } from '../../schedule/passes/forward.ts';
import type { Levels } from '../candidate.ts';
import { rulesAtLevels } from '../model/level-rules.ts';
import { earliestMoments } from '../model/timed-problem.ts';
import { windowsOf } from './network/windows.ts';
import { onlyPlan } from './problem/choices.ts';
import { stateProblem } from './problem/state-problem.ts';
import type { Search } from './search.ts';

/** By task, under one plan. */
export interface Slack {
  early: Dates[];
  /** The last start that keeps the goal's date and every date that plans must keep. It may be Infinity. */
  lateStarts: Moment[];
}

/** A plan that reaches the goal after `due` is measured against its own date. */
export function slackUnder(search: Search, levels: Levels, start: Moment, due = -Infinity): Slack {
  const model = search.analysis;
  const early = forwardPass(rulesAtLevels(model, levels), start);
  const problem = stateProblem(model, onlyPlan(model, levels), start, early);
  search.work += problem.ends.length * search.rates.end;
  const date = Math.max(due, earliestMoments(problem)[problem.goal]);
  const windows = windowsOf(problem, { loosest: date, tightest: date });
  return { early, lateStarts: problem.worked.map((ends, task) => windows?.harmless[ends.start] ?? early[task].start) };
}
