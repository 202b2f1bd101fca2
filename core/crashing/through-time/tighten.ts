/** Follows a cut with the ascent, for as long as that closes the gap, and reads plans from it on the way. */

import type { Moment } from '../../calendar/time.ts';
import type { Candidate, Deadline } from '../candidate.ts';
import { boundsBookedBy } from '../proof/check-bookings.ts';
import type { DatedBound } from '../proof/timed-proof.ts';
import { Ascent } from './ascent/ascent.ts';
import { pairsOf } from './ascent/pairs.ts';
import type { Attempt } from './attempt.ts';
import type { Cuts } from './network/cuts.ts';
import { planOfCut } from './plan-of-cut.ts';
import type { Search } from './search.ts';

/** In entries, of about 6 bytes each. */
const MOST_SIZE = 40_000_000;
/** Tasks with hundreds of levels would make the one pass of a curve take far longer than its cuts. */
const MOST_PER_ARC = 30;
/** It goes on while twice the passes close at least this share of the gap. */
const LEAST_GAIN = 0.02;
const FIRST_REVIEW = 4;
const PASSES_TO_A_PLAN = 3;

export interface Tightened {
  /** What the ascent makes of the deadline, before it is checked. */
  bound: number;
  /** The last plan that was read. */
  candidate: Candidate;
  /** Asks the checker. */
  proven(): DatedBound[];
}

function ascentFrom(search: Search, cuts: Cuts, loosest: Moment, mostSize = MOST_SIZE) {
  const pairs = pairsOf(cuts.network, cuts.proof(loosest), mostSize);
  if (!pairs) return undefined;
  search.work += pairs.size * search.rates.entry;
  const ascent = new Ascent(cuts.network, pairs);
  const proven = () => {
    search.work += pairs.size * search.rates.entry;
    return boundsBookedBy(cuts.network.problem, ascent.proof(loosest)) ?? [];
  };
  return { ascent, proven, passWork: search.rates.pass * (pairs.size + 100 * pairs.booked.length) };
}

/** One pass, which serves all the deadlines of a network at once. */
export function tightenAll(search: Search, cuts: Cuts, loosest: Moment): DatedBound[] {
  const started = ascentFrom(search, cuts, loosest, Math.min(MOST_SIZE, MOST_PER_ARC * cuts.network.arcs.count));
  started?.ascent.forwards();
  return started?.proven() ?? [];
}

/** It stops when the search's work reaches `limit`. Nothing if the network is too large for it. */
export function tighten(search: Search, attempt: Attempt, deadline: Deadline, limit: number): Tightened | undefined {
  const { problem, cuts, cut } = attempt;
  const started = ascentFrom(search, cuts, cuts.network.windows.latest[problem.goal]);
  if (!started) return undefined;
  const { ascent, proven, passWork } = started;
  let { candidate } = attempt;
  let [bound, reviewed] = [cut.cost, cut.cost];
  for (let pass = 1, review = FIRST_REVIEW; !search.settles(search.roundedUp(bound), deadline); pass++) {
    if (pass > FIRST_REVIEW && !search.mayGoOn(limit)) break;
    ascent.forwards();
    bound = ascent.backwards();
    search.work += passWork;
    if (pass % PASSES_TO_A_PLAN === 0) {
      ({ candidate } = planOfCut(problem, ascent.allowed(pass % 2 === 0)));
      search.work += problem.worked.length * search.rates.task;
      search.add(candidate);
    }
    if (pass < review) continue;
    const best = Math.min(search.bestBy(deadline)?.cost ?? Infinity, Math.max(bound, candidate.cost));
    if (bound - reviewed <= LEAST_GAIN * (best - bound) + 1e-9 * bound) break;
    [review, reviewed] = [2 * review, bound];
  }
  return { bound, candidate, proven };
}
