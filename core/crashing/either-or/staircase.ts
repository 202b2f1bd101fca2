/**
 * The time-cost curve of a project with either-or tasks: every plan that no other beats in both time and cost.
 *
 * It is first sketched without any search, so that it is whole whenever time runs out. Then it is proven from the
 * normal plan downwards, each deadline lying just short of the plan before it: one search for each step.
 */

import type { Seconds } from '../../calendar/time.ts';
import { hasIndirectCosts } from '../../project/terms.ts';
import type { Analysis } from '../analysis.ts';
import type { Clock } from '../clock.ts';
import type { Frontier } from '../frontier.ts';
import { isEitherOrLever } from '../model/lever.ts';
import { soonestWithin } from './budget.ts';
import { searchCheapest } from './cheapest.ts';
import { solveDeadline, tryDeadline } from './deadline.ts';
import { optionNetworkOf } from './option-network.ts';
import type { EitherOrSearch } from './search.ts';

const FEWEST_SKETCHED = 8;
const MOST_SKETCHED = 256;
const MOST_DEADLINES = 1000;

/** Every `step` from `longest` down to `shortest`. */
interface Deadlines {
  longest: Seconds;
  shortest: Seconds;
  step: Seconds;
}

/** Adds the curve's plans to the search, and says how thoroughly they were sought. */
export async function searchStaircase(search: EitherOrSearch, clock: Clock): Promise<Partial<Frontier>> {
  const { analysis } = search;
  const longest = search.known[0].duration;
  const { duration: shortest } = await soonestWithin(search, Infinity, clock.part(0.25));
  await sketch(search, longest, shortest, clock.part(0.4));
  if (hasIndirectCosts(analysis.project.terms)) await searchCheapest(search, clock.part(0.4));
  const stride = strideFor(analysis, longest - shortest);
  const step = stride ?? analysis.grain.seconds;
  await prove(search, { longest, shortest, step }, clock);
  return { stride, coverage: search.timedOut || stride ? 'some' : 'all' };
}

/** Takes a first look at ever more deadlines, for as long as there is time. */
async function sketch(search: EitherOrSearch, longest: Seconds, shortest: Seconds, clock: Clock): Promise<void> {
  const { tick } = optionNetworkOf(search.analysis);
  const sketched = new Set<Seconds>();
  for (let parts = FEWEST_SKETCHED; parts <= MOST_SKETCHED; parts *= 2) {
    for (let part = 1; part < parts && (parts === FEWEST_SKETCHED || clock.secondsLeft() > 0); part++) {
      const duration = Math.floor((shortest + ((longest - shortest) * part) / parts) / tick) * tick;
      if (!sketched.has(duration)) await tryDeadline(search, duration, clock.part(0));
      sketched.add(duration);
    }
  }
}

async function prove(search: EitherOrSearch, { longest, shortest, step }: Deadlines, clock: Clock) {
  for (let reached = longest; reached > shortest; ) {
    if (clock.secondsLeft() <= 0) {
      search.timedOut = true;
      return;
    }
    const duration = Math.max(shortest, (Math.ceil(reached / step) - 1) * step);
    const result = await solveDeadline(search, duration, clock.part(duration === shortest ? 1 : 0.3));
    reached = result.candidate?.duration ?? duration;
    clock.report((longest - reached) / (longest - shortest));
  }
}

/** A continuous task makes a step of every grain. */
function strideFor({ levers, grain, project }: Analysis, range: Seconds): Seconds | undefined {
  if (range <= MOST_DEADLINES * grain.seconds || levers.every(isEitherOrLever)) return undefined;
  return Math.ceil(range / MOST_DEADLINES / project.units.day) * project.units.day;
}
