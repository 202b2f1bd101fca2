/** More search for one target, from the plans of the curve on either side of it. */

import type { Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import type { Analysis } from '../analysis.ts';
import { candidateFromModel } from '../analysis.ts';
import type { Deadline } from '../candidate.ts';
import { allowanceOf, candidateAt, cheapestOf, meets } from '../candidate.ts';
import type { Bound, Frontier } from '../frontier.ts';
import { candidatesOn, improved, levelsBetween } from '../frontier.ts';
import { trim, withoutFreeShortening } from '../local-search.ts';
import { searchedCandidate } from '../meet-deadline.ts';
import { isDearer } from '../model/cost-curve.ts';
import { keyOf } from '../optimiser.ts';
import { deadlineInModel, provenBound } from '../proven.ts';

/** In tasks scheduled. */
const TARGET_WORK = 300_000;
/** Trimming may take more than improving, since a shortening that buys nothing is plain to see. */
const TRIMMING_WORK = 3_000_000;

/** The model's own plan, if it holds and costs no more than the bound. */
export function provenCandidate(analysis: Analysis, deadline: Deadline, bound: Bound | undefined, allowance: number) {
  if (!bound) return undefined;
  const candidate = candidateFromModel(analysis, deadlineInModel(analysis, deadline.duration));
  if (!meets(candidate, deadline) || isDearer(candidate.cost, bound.cost)) return undefined;
  return withoutFreeShortening({ model: analysis, deadline, allowance }, candidate);
}

export function searchDeadline(analysis: Analysis, known: Frontier, deadline: Deadline): Frontier {
  const bound = provenBound(analysis, deadline.duration);
  const found = candidateBy(analysis, known, deadline, bound, TARGET_WORK);
  return improved(analysis, known, found ? [found] : [], bound ? [bound] : []);
}

function candidateBy(analysis: Analysis, known: Frontier, deadline: Deadline, bound: Bound | undefined, work: number) {
  const trimming = { model: analysis, deadline, allowance: allowanceOf(analysis, TRIMMING_WORK) };
  const proven = provenCandidate(analysis, deadline, bound, trimming.allowance);
  const sooner = candidatesOn(analysis, known).find((candidate) => meets(candidate, deadline));
  if (proven || !sooner) return proven;
  const between = candidateAt(analysis, levelsBetween(analysis, known, deadline.duration));
  const start = cheapestOf([sooner, between].filter((candidate) => meets(candidate, deadline)));
  // Between the deadlines of a thorough curve, the plan on the line needs no search, and so it agrees with that curve.
  const isOnCurve = start === between && known.coverage !== 'some';
  return trim(trimming, isOnCurve ? start : searchedCandidate(analysis, deadline, start, allowanceOf(analysis, work)));
}

/** More search may bring a plan within the budget. It bisects between the last point that is and the next. */
export function searchBudget(analysis: Analysis, known: Frontier, budget: Money): Frontier {
  const grain = analysis.grain.seconds;
  const index = known.points.findLastIndex(({ cost }) => !isDearer(cost, budget));
  const longest = known.points[index].duration;
  const attempt = (duration: Seconds, work: number) =>
    candidateBy(analysis, known, { duration }, provenBound(analysis, duration), work);
  let best = known.searched.includes(keyOf({ kind: 'deadline', deadline: { duration: longest } }))
    ? undefined
    : attempt(longest, TARGET_WORK);
  let [passed, failed] = [0, Math.floor((longest - (known.points[index + 1]?.duration ?? longest)) / grain) + 1];
  while (failed - passed > 1) {
    const grains = Math.floor((passed + failed) / 2);
    const found = attempt(longest - grains * grain, TARGET_WORK / 4);
    if (found && !isDearer(found.cost, budget)) [best, passed] = [found, grains];
    else failed = grains;
  }
  const durations = [best?.duration ?? longest, (best?.duration ?? longest) - 1];
  return improved(
    analysis,
    known,
    best ? [best] : [],
    durations.flatMap((duration) => provenBound(analysis, duration) ?? []),
  );
}
