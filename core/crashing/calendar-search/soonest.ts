/**
 * The soonest plan that can be found, whatever it costs.
 *
 * Crashing everything is not always soonest: a task whose finish is pushed starts later when it is shorter, and an
 * elapsed delay gains by falling on a weekend. So, unless the model's end is proven, tasks are moved either way.
 * Invariant: the plan in hand has been scheduled, and only ever gets sooner. Cost: about `allowance` schedules at most.
 */

import type { Analysis } from '../analysis.ts';
import { candidateFromModel } from '../analysis.ts';
import type { Candidate } from '../candidate.ts';
import { candidateAt, everythingCrashed, isSooner } from '../candidate.ts';
import { lastLevel } from '../model/lever.ts';
import type { Model } from '../model/model.ts';
import { isEndProven, shortestInModel } from '../proven.ts';

interface SoonestSearch {
  model: Model;
  allowance: number;
}

export function soonestCandidate(analysis: Analysis, normal: Candidate, allowance: number): Candidate {
  const extremes = [candidateFromModel(analysis, shortestInModel(analysis)), everythingCrashed(analysis)];
  const soonestOf = (candidates: Candidate[]) =>
    candidates.reduce((best, candidate) => (isSooner(candidate, best) ? candidate : best), normal);
  const soonest = soonestOf(extremes);
  if (soonest.duration === shortestInModel(analysis) && isEndProven(analysis)) return soonest;
  const starts = [...new Set([soonest, extremes[1]])];
  return soonestOf(starts.map((start) => hasten({ model: analysis, allowance: allowance / starts.length }, start)));
}

/** Where no single move gains, each is made all the same, to see what the other tasks can then gain. */
function hasten(search: SoonestSearch, start: Candidate): Candidate {
  const follow = (candidate: Candidate, moved?: number) => sweep(search, candidate, (next) => next, moved);
  return sweep(search, follow(start), follow);
}

/** Moves each task but `held` in turn, for as long as what `follow` makes of a move is sooner. */
function sweep(
  search: SoonestSearch,
  start: Candidate,
  follow: (candidate: Candidate, moved: number) => Candidate,
  held?: number,
): Candidate {
  const { levers } = search.model;
  let soonest = start;
  for (let lever = 0, idle = 0; idle < levers.length && search.allowance > 0; lever = (lever + 1) % levers.length) {
    idle++;
    if (lever === held) continue;
    const [now, last] = [soonest.levels[lever], lastLevel(levers[lever])];
    for (const level of new Set([0, Math.max(0, now - 1), Math.min(last, now + 1), last])) {
      if (level === now) continue;
      search.allowance--;
      const levels = soonest.levels.slice();
      levels[lever] = level;
      const candidate = follow(candidateAt(search.model, levels), lever);
      if (isSooner(candidate, soonest)) [soonest, idle] = [candidate, 0];
    }
  }
  return soonest;
}
