/**
 * The time-cost curve of a project with either-or tasks: every plan that no other beats in both time and cost.
 *
 * It is proven from the normal plan downwards, each deadline lying just short of the plan before it: one search for each
 * step. If that is too slow to end in time, the rest is sketched first, so that the curve is whole when time runs out.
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
/** The deadlines that are still unproven keep at least this part of their share of the time, for the sketch. */
const SLOWEST_PACE = 0.8;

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
  if (hasIndirectCosts(analysis.project.terms)) await searchCheapest(search, clock.part(0.4));
  const stride = strideFor(analysis, longest - shortest);
  // Options are taken whole, however odd, so their steps follow the data and not the grain.
  const finest = analysis.levers.every(isEitherOrLever) ? optionNetworkOf(analysis).tick : analysis.grain.seconds;
  const step = stride ?? finest;
  const deadlines = { longest, shortest, step };
  const reached = await proveWhileQuick(search, deadlines, clock);
  if (reached > shortest) await sketch(search, reached, shortest, clock);
  await prove(search, deadlines, reached, clock);
  return { stride, coverage: search.timedOut || stride ? 'some' : 'all' };
}

/** Finds good plans for ever more deadlines, for as long as there is time. */
async function sketch(search: EitherOrSearch, longest: Seconds, shortest: Seconds, clock: Clock): Promise<void> {
  const { tick } = optionNetworkOf(search.analysis);
  const sketched = new Set<Seconds>();
  for (let parts = FEWEST_SKETCHED; parts <= MOST_SKETCHED; parts *= 2) {
    for (let part = 0; part < parts && (parts === FEWEST_SKETCHED || clock.secondsLeft() > 0); part++) {
      const duration = Math.floor((shortest + ((longest - shortest) * part) / parts) / tick) * tick;
      if (!sketched.has(duration))
        await tryDeadline(search, duration, clock.part(1 / FEWEST_SKETCHED), { effort: 'sketch' });
      sketched.add(duration);
    }
  }
}

/** Returns the duration down to which the curve is proven. */
async function proveWhileQuick(search: EitherOrSearch, deadlines: Deadlines, clock: Clock): Promise<Seconds> {
  const seconds = clock.secondsLeft();
  let reached = deadlines.longest;
  while (reached > deadlines.shortest) {
    const left = clock.secondsLeft();
    const spare = left - SLOWEST_PACE * seconds * (1 - shareDone(deadlines, reached));
    if (left <= 0 || spare <= 0) break;
    const duration = nextDeadline(deadlines, reached);
    const { candidate, timedOut } = await tryDeadline(search, duration, clock.part(spare / left));
    if (timedOut) break;
    reached = Math.min(duration, candidate?.duration ?? duration);
    clock.report(shareDone(deadlines, reached));
  }
  return reached;
}

async function prove(search: EitherOrSearch, deadlines: Deadlines, from: Seconds, clock: Clock): Promise<void> {
  for (let reached = from; reached > deadlines.shortest; ) {
    if (clock.secondsLeft() <= 0) {
      search.timedOut = true;
      return;
    }
    const duration = nextDeadline(deadlines, reached);
    const { candidate } = await solveDeadline(search, duration, clock.part(duration === deadlines.shortest ? 1 : 0.3));
    reached = Math.min(duration, candidate?.duration ?? duration);
    clock.report(shareDone(deadlines, reached));
  }
}

const nextDeadline = ({ shortest, step }: Deadlines, reached: Seconds) =>
  Math.max(shortest, (Math.ceil(reached / step) - 1) * step);

const shareDone = ({ longest, shortest }: Deadlines, reached: Seconds) => (longest - reached) / (longest - shortest);

/** A continuous task makes a step of every grain. */
function strideFor({ levers, grain, project }: Analysis, range: Seconds): Seconds | undefined {
  if (range <= MOST_DEADLINES * grain.seconds || levers.every(isEitherOrLever)) return undefined;
  return Math.ceil(range / MOST_DEADLINES / project.units.day) * project.units.day;
}
