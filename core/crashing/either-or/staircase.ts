/**
 * The time-cost curve of a project with either-or tasks: every plan that no other beats in both time and cost.
 *
 * It is first sketched without any search, so that it is whole whenever time runs out. Then it is proven from the
 * normal plan downwards, each deadline lying just short of the plan before it: one search for each step.
 */

import type { Seconds } from '../../calendar/time.ts';
import { hasIndirectCosts } from '../../project/terms.ts';
import type { Analysis } from '../analysis.ts';
import { allowanceOf } from '../candidate.ts';
import type { Clock } from '../clock.ts';
import type { Frontier } from '../frontier.ts';
import { isEitherOrLever } from '../model/lever.ts';
import { isFaithful } from '../proven.ts';
import { soonestWithin } from './budget.ts';
import { searchCheapest } from './cheapest.ts';
import { attemptDeadline } from './deadline.ts';
import { statedNetwork } from './option-network.ts';
import type { EitherOrSearch } from './search.ts';

const FEWEST_SKETCHED = 8;
const MOST_SKETCHED = 256;
const MOST_DEADLINES = 1000;
/** In tasks scheduled, over all deadlines. */
const SEARCHING_WORK = 400_000;
/** With fewer schedules than this for each deadline, a target is worth a search of its own. */
const FEWEST_CANDIDATES = 25;

/** Every `step` from `longest` down to `shortest`, with the schedules that each may spend. */
interface Deadlines {
  longest: Seconds;
  shortest: Seconds;
  step: Seconds;
  allowance: number;
}

/** Adds the curve's plans to the search, and says how thoroughly they were sought. */
export async function searchStaircase(search: EitherOrSearch, clock: Clock): Promise<Partial<Frontier>> {
  const { analysis } = search;
  const longest = search.known[0].duration;
  const { duration: shortest } = await soonestWithin(search, Infinity, clock.part(0.25));
  // Where the model only approximates the project, the known frontier is the sketch.
  if (isFaithful(analysis)) await sketch(search, longest, shortest, clock.part(0.4));
  if (hasIndirectCosts(analysis.project.terms)) await searchCheapest(search, clock.part(0.4));
  const stride = strideFor(analysis, longest - shortest);
  const step = stride ?? analysis.grain.seconds;
  const allowance = allowanceOf(analysis, SEARCHING_WORK / Math.max(1, (longest - shortest) / step));
  await prove(search, { longest, shortest, step, allowance }, clock);
  const isThorough = !search.timedOut && !stride && (isFaithful(analysis) || allowance >= FEWEST_CANDIDATES);
  return { stride, coverage: isThorough ? 'all' : 'some' };
}

/** Takes a first look at ever more deadlines, for as long as there is time. */
async function sketch(search: EitherOrSearch, longest: Seconds, shortest: Seconds, clock: Clock): Promise<void> {
  const { tick } = statedNetwork(search.analysis);
  const sketched = new Set<Seconds>();
  for (let parts = FEWEST_SKETCHED; parts <= MOST_SKETCHED; parts *= 2) {
    for (let part = 1; part < parts && (parts === FEWEST_SKETCHED || clock.secondsLeft() > 0); part++) {
      const duration = Math.floor((shortest + ((longest - shortest) * part) / parts) / tick) * tick;
      if (!sketched.has(duration)) await attemptDeadline(search, { duration }, clock.part(0), 0);
      sketched.add(duration);
    }
  }
}

async function prove(search: EitherOrSearch, { longest, shortest, step, allowance }: Deadlines, clock: Clock) {
  for (let reached = longest; reached > shortest; ) {
    if (clock.secondsLeft() <= 0) {
      search.timedOut = true;
      return;
    }
    const duration = Math.max(shortest, (Math.ceil(reached / step) - 1) * step);
    const result = await attemptDeadline(search, { duration }, clock.part(duration === shortest ? 1 : 0.3), allowance);
    reached = result.candidate?.duration ?? duration;
    clock.report((longest - reached) / (longest - shortest));
  }
}

/** A continuous task makes a step of every grain. */
function strideFor({ levers, grain, project }: Analysis, range: Seconds): Seconds | undefined {
  if (range <= MOST_DEADLINES * grain.seconds || levers.every(isEitherOrLever)) return undefined;
  return Math.ceil(range / MOST_DEADLINES / project.units.day) * project.units.day;
}
