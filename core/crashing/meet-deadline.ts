/**
 * The cheapest plan that can be found for one deadline, where the model only approximates the project.
 *
 * The model is asked for less time until its plan holds on the real calendars. Needless shortening is removed, and
 * trades improve what is left. Cost: the search's allowance of schedules, and a few more.
 */

import type { Analysis } from './analysis.ts';
import { candidateFromModel } from './analysis.ts';
import type { Candidate, Deadline } from './candidate.ts';
import { cheapestOf, meets } from './candidate.ts';
import type { Search } from './local-search.ts';
import { improve, mend, trim } from './local-search.ts';
import { deadlineInModel, shortestInModel } from './proven.ts';

const SHARE_FOR_MENDING = 0.1;

/** `known` meets the deadline, and the result costs no more. Among equals, `known` is preferred. */
export function searchedCandidate(
  analysis: Analysis,
  deadline: Deadline,
  known: Candidate,
  allowance: number,
): Candidate {
  const search: Search = { model: analysis, deadline, allowance };
  const first = candidateFromModel(analysis, deadlineInModel(analysis, deadline.duration));
  // Where the model's plan comes just too late, a few more levels may cost less than its plan for an earlier date.
  const mended = mend({ ...search, allowance: allowance * SHARE_FOR_MENDING }, first);
  const starts = [known, ...corrected(analysis, deadline, first), ...(mended && mended !== first ? [mended] : [])];
  const trimmed = starts.sort((one, other) => one.cost - other.cost).map((start) => trim(search, start));
  return improve(search, cheapestOf(trimmed));
}

/** The model's plans that hold, around the duration at which they begin to. `first` is its plan for the deadline. */
function corrected(analysis: Analysis, deadline: Deadline, first: Candidate): Candidate[] {
  let duration = deadlineInModel(analysis, deadline.duration);
  if (meets(first, deadline)) {
    const spare = deadlineInModel(analysis, deadline.duration - first.duration);
    const looser = spare > 0 ? [candidateFromModel(analysis, duration + spare)] : [];
    return [first, ...looser].filter((candidate) => meets(candidate, deadline));
  }
  let candidate = first;
  for (let stride = analysis.grain.seconds; !meets(candidate, deadline); stride *= 2) {
    if (duration <= shortestInModel(analysis)) return [];
    duration = deadlineInModel(analysis, duration - Math.max(stride, candidate.duration - deadline.duration));
    candidate = candidateFromModel(analysis, duration);
  }
  return [candidate];
}
