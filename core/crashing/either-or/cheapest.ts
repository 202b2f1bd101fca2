/**
 * The either-or plan of least total cost.
 *
 * Time has one price before the due date and another after it, so each side is one question, with the duration free.
 */

import type { Money } from '../../project/crash-data.ts';
import type { Candidate } from '../candidate.ts';
import { normalCandidate } from '../candidate.ts';
import type { Clock } from '../clock.ts';
import { isDearer } from '../model/cost-curve.ts';
import { dueDuration, pricerOf } from '../model/total-cost.ts';
import { type Attempt, ask, justAbove } from './ask.ts';
import { type OptionNetwork, optionNetworkOf } from './option-network.ts';
import type { EitherOrSearch } from './search.ts';
import type { Question } from './solver/mode-network.ts';

/** Adds the best plan on each side of the due date to the search, and a bound on the total cost. */
export async function searchCheapest(search: EitherOrSearch, clock: Clock): Promise<void> {
  const options = optionNetworkOf(search.analysis);
  const sides = sidesOf(options);
  let bound = Infinity;
  for (const [index, side] of sides.entries()) {
    const result = await longestOfBest(search, side, clock.part(1 / (sides.length - index)));
    if (result.candidate) search.found.push(result.candidate);
    bound = Math.min(bound, result.bound + fixedCostOn(options, side));
    search.timedOut ||= result.timedOut;
  }
  search.totalBound = Math.max(bound, search.totalBound ?? -Infinity);
}

function sidesOf({ analysis, tick, soonest: first }: OptionNetwork): Question[] {
  const { terms, units } = analysis.project;
  const { overhead = 0, penalty = 0, bonus = 0 } = terms;
  const side = (soonest: number, latest: number, rate: Money) => ({
    soonest,
    latest,
    price: (rate * tick) / units.day,
  });
  const normal = Math.floor(normalCandidate(analysis).duration / tick);
  const due = dueDuration(analysis);
  if (due === undefined) return [side(first, normal, overhead)];
  const lastEarly = Math.min(normal, Math.floor(due / tick));
  return [
    side(first, lastEarly, overhead + bonus),
    side(Math.max(first, lastEarly + 1), normal, overhead + penalty),
  ].filter(({ soonest, latest }) => soonest <= latest);
}

/** What the total cost has beyond the value of the question. */
function fixedCostOn({ analysis, tick }: OptionNetwork, { latest, price }: Question): Money {
  return pricerOf(analysis)({ duration: latest * tick, finish: 0, cost: 0 }).totalCost - price * latest;
}

/** Among ties the longest wins, so the durations beyond the best plan's are asked for one as good. */
async function longestOfBest(search: EitherOrSearch, question: Question, clock: Clock): Promise<Attempt> {
  const best = await ask(search, question, clock);
  const { tick } = optionNetworkOf(search.analysis);
  const ticksOf = ({ duration }: Candidate) => Math.floor(duration / tick);
  while (best.candidate && !best.timedOut && question.price > 0) {
    const soonest = Math.max(question.soonest, ticksOf(best.candidate)) + 1;
    if (soonest > question.latest) break;
    const { candidate } = await ask(
      search,
      { ...question, soonest, ceiling: justAbove(best.bound), effort: 'tie' },
      clock,
    );
    if (
      !candidate ||
      ticksOf(candidate) < soonest ||
      isDearer(candidate.cost + question.price * ticksOf(candidate), best.bound)
    )
      break;
    best.candidate = candidate;
  }
  return best;
}
