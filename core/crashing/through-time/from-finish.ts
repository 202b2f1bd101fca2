/**
 * The curve of a project that is scheduled from its finish. Each duration gives it another start, and so needs a network
 * of its own. Its dates also depend on the backward pass, which no cut states. So a small one is tried in every way.
 */

import { allowanceOf, candidateAt, everythingCrashed } from '../candidate.ts';
import { lastLevel } from '../model/lever.ts';
import { attempt, provenCost } from './attempt.ts';
import { boundFor, periodOf } from './deadlines.ts';
import { allChoices } from './problem/choices.ts';
import { stateProblem } from './problem/state-problem.ts';
import type { Search } from './search.ts';

/** In tasks scheduled. */
const TRYING_WORK = 1_000_000;
const FEWEST_DURATIONS = 8;

/** Settles every deadline, if there are few enough plans. */
export function tryEveryPlan(search: Search): boolean {
  const { analysis } = search;
  const counts = analysis.levers.map((lever) => lastLevel(lever) + 1);
  const total = counts.reduce((product, count) => product * count, 1);
  if (total > allowanceOf(analysis, TRYING_WORK)) return false;
  for (let number = 1; number < total; number++) {
    let rest = number;
    const levels = Int32Array.from(counts, (count) => {
      const level = rest % count;
      rest = (rest - level) / count;
      return level;
    });
    search.add(candidateAt(analysis, levels));
  }
  const { plans } = search;
  search.prove(plans.map(({ duration }, at) => ({ duration: duration - 1, cost: plans[at + 1]?.cost ?? Infinity })));
  return true;
}

/** One cut for each of ever more durations, spread evenly, until the search's work reaches `limit`. */
export function sampleCurve(search: Search, limit: number): void {
  const { analysis, clock } = search;
  const grain = analysis.grain.seconds;
  const longest = search.plans[0].duration;
  const grains = Math.floor((longest - everythingCrashed(analysis).duration) / grain);
  const tried = new Set([0]);
  for (let parts = FEWEST_DURATIONS; tried.size <= grains; parts *= 2) {
    for (let part = parts; part > 0; part--) {
      if (parts > FEWEST_DURATIONS && !search.mayGoOn(limit)) return;
      const gained = Math.round((grains * part) / parts);
      if (tried.has(gained)) continue;
      tried.add(gained);
      const deadline = { duration: longest - gained * grain };
      const period = periodOf(analysis, deadline);
      const result = attempt(search, stateProblem(analysis, allChoices(analysis), period.start), period);
      if (typeof result === 'object') search.prove([boundFor(analysis, deadline, provenCost(result, period))]);
      clock.report(tried.size / (grains + 1));
    }
  }
}
