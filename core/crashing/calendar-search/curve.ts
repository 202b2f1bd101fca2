/** The search for the whole curve. It is thorough if every whole day is a deadline, and then no target needs more. */

import type { Seconds } from '../../calendar/time.ts';
import type { Analysis } from '../analysis.ts';
import type { Candidate } from '../candidate.ts';
import { allowanceOf, cheapestOf, meets, normalCandidate } from '../candidate.ts';
import type { Frontier } from '../frontier.ts';
import { candidatesOn, improved } from '../frontier.ts';
import { builtOnEachOther, mend, trim } from '../local-search.ts';
import { searchedCandidate } from '../meet-deadline.ts';
import { keyOf } from '../optimiser.ts';
import { endBounds, provenBound } from '../proven.ts';
import { deadlinesBetween } from './deadlines.ts';
import { soonestCandidate } from './soonest.ts';
import { provenCandidate } from './targets.ts';

/** In tasks scheduled. */
const CURVE_WORK = 500_000;
const SECOND_SWEEP_WORK = 1_000_000;
const TRIMMING_WORK = 750_000;
const CANDIDATES_FOR_A_DEADLINE = 25;
const MOST_DEADLINES = 300;
/** Up to this many tasks times days the search is thorough. Beyond it, a search for each target finds cheaper plans. */
const MOST_TASK_DAYS = 50_000;

export function searchCurve(analysis: Analysis, known: Frontier): Frontier {
  const { day } = analysis.project.units;
  const allowance = allowanceOf(analysis, CURVE_WORK);
  const normal = normalCandidate(analysis);
  const soonest = soonestCandidate(analysis, normal, allowance / 4);
  const days = Math.ceil((normal.duration - soonest.duration) / day);
  const everyDay = days <= allowanceOf(analysis, MOST_TASK_DAYS) ? days : 0;
  const wanted = Math.min(MOST_DEADLINES, Math.max(allowance / CANDIDATES_FOR_A_DEADLINE, everyDay));
  const { durations, stride } = deadlinesBetween(analysis, normal.duration, soonest.duration, wanted);

  const bounds = durations.map((duration) => provenBound(analysis, duration));
  const proven = durations.map((duration, at) =>
    provenCandidate(analysis, { duration }, bounds[at], CANDIDATES_FOR_A_DEADLINE),
  );
  const unproven = new Set(durations.filter((_, at) => !proven[at]));
  const found = [normal, ...proven.filter((candidate) => candidate !== undefined)];
  if (!found.some((candidate) => meets(candidate, soonest))) found.push(cheaperEnd(analysis, soonest, allowance / 4));
  sweep(analysis, found, durations, unproven, allowance / 2);
  const allBounds = [...bounds.filter((bound) => bound !== undefined), ...endBounds(analysis)];
  if (stride > day) return improved(analysis, known, found.reverse(), allBounds);

  const deeper = Math.max(allowanceOf(analysis, SECOND_SWEEP_WORK), 2 * CANDIDATES_FOR_A_DEADLINE * unproven.size);
  sweep(analysis, found, durations, unproven, deeper);
  const plans = builtOnEachOther(analysis, candidatesOn(analysis, improved(analysis, known, found.reverse())));
  const deadlines = durations.map((duration) => keyOf({ kind: 'deadline', deadline: { duration } }));
  return {
    ...improved(analysis, known, plans, allBounds),
    coverage: stride === analysis.grain.seconds ? 'all' : 'days',
    searched: [...known.searched, keyOf({ kind: 'cheapest' }), ...deadlines],
  };
}

/** The soonest plan may have every task at its shortest, which would end the curve in a false cliff. */
function cheaperEnd(analysis: Analysis, soonest: Candidate, allowance: number): Candidate {
  const searched = searchedCandidate(analysis, soonest, soonest, allowance);
  const trimming = { model: analysis, deadline: soonest, allowance: allowanceOf(analysis, TRIMMING_WORK) };
  // Trimming that cannot try every lever gains too little for its time.
  return trimming.allowance > analysis.levers.length ? trim(trimming, searched) : searched;
}

/**
 * Adds plans for the unproven among the rising `durations` to `found`, in which the preferred of two equals comes
 * first. It goes up from the soonest and then down again, so that each deadline can start from the plan on either side.
 */
function sweep(
  analysis: Analysis,
  found: Candidate[],
  durations: Seconds[],
  unproven: Set<Seconds>,
  allowance: number,
): void {
  const share = allowance / unproven.size;
  const cheapestBy = (duration: Seconds) => cheapestOf(found.filter((candidate) => meets(candidate, { duration })));
  for (const duration of unproven) found.push(searchedCandidate(analysis, { duration }, cheapestBy(duration), share));
  for (let at = durations.length - 1; at >= 0; at--) {
    const search = { model: analysis, deadline: { duration: durations[at] }, allowance: share };
    const mended = unproven.has(durations[at]) && mend(search, cheapestBy(durations[at + 1] ?? Infinity));
    // It is preferred, so that neighbouring plans differ little and the steps between them are plain.
    if (mended) found.unshift(trim(search, mended));
  }
}
