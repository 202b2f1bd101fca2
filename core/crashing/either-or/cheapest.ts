/**
 * The either-or plan of least total cost.
 *
 * Time has one price before the due date and another after it, so each side is one question, with the duration free.
 */

import { frontierOf } from '../../plans/frontier.ts';
import { dueDuration, leastTotal, pricerOf } from '../../plans/total-cost.ts';
import { normalTrial, type Trial } from '../../plans/trial.ts';
import type { Money } from '../../project/crash-data.ts';
import type { Analysis } from '../analysis.ts';
import { isDearer } from '../model/cost-curve.ts';
import { ask, type Reply } from './ask.ts';
import { type Choices, nearestChoices, statedChoices } from './choices.ts';
import type { Clock } from './clock.ts';
import type { Question } from './solver/legs.ts';

/** Its bound is on the total cost. */
type Cheapest = Reply & { trial: Trial };

export async function cheapestOfAll(analysis: Analysis, clock: Clock): Promise<Cheapest> {
  const [stated, nearest] = [statedChoices(analysis), nearestChoices(analysis)];
  const first = await cheapestIn(stated, clock.part(stated === nearest ? 1 : 0.5));
  const isProven = !isDearer(pricerOf(analysis)(first.trial).totalCost, first.bound);
  if (isProven || (stated === nearest && first.timedOut)) return first;

  const second = stated === nearest ? first : await cheapestIn(nearest, clock);
  const trial = withLeastTotal(analysis, [first.trial, second.trial, ...frontierOf(analysis).trials]);
  return { trial, bound: first.bound, timedOut: first.timedOut || second.timedOut };
}

export function withLeastTotal(analysis: Analysis, trials: readonly Trial[]): Trial {
  const price = pricerOf(analysis);
  return leastTotal(trials.filter(({ delays }) => !delays).map((trial) => ({ ...price(trial), trial }))).trial;
}

async function cheapestIn(choices: Choices, clock: Clock): Promise<Cheapest> {
  const sides = sidesOf(choices);
  const trials = [normalTrial(choices.analysis)];
  let [bound, timedOut] = [Infinity, false];
  for (const [index, side] of sides.entries()) {
    const reply = await longestOfBest(choices, side, clock.part(1 / (sides.length - index)));
    if (reply.trial) trials.push(reply.trial);
    bound = Math.min(bound, reply.bound + fixedCostOn(choices, side));
    timedOut ||= reply.timedOut;
  }
  return { trial: withLeastTotal(choices.analysis, trials), bound, timedOut };
}

function sidesOf({ analysis, tick, soonest: first }: Choices): Question[] {
  const { terms, units } = analysis.project;
  const { overhead = 0, penalty = 0, bonus = 0 } = terms;
  const side = (soonest: number, latest: number, rate: Money) => ({
    soonest,
    latest,
    price: (rate * tick) / units.day,
  });
  const normal = Math.floor(normalTrial(analysis).duration / tick);
  const due = dueDuration(analysis);
  if (due === undefined) return [side(first, normal, overhead)];
  const lastEarly = Math.min(normal, Math.floor(due / tick));
  return [
    side(first, lastEarly, overhead + bonus),
    side(Math.max(first, lastEarly + 1), normal, overhead + penalty),
  ].filter(({ soonest, latest }) => soonest <= latest);
}

/** What the total cost has beyond the value of the question. */
function fixedCostOn({ analysis, tick }: Choices, { latest, price }: Question): Money {
  return pricerOf(analysis)({ duration: latest * tick, finish: 0, cost: 0 }).totalCost - price * latest;
}

/** Among ties the longest wins, so the durations beyond the best plan's are asked for one as good. */
async function longestOfBest(choices: Choices, question: Question, clock: Clock): Promise<Reply> {
  const best = await ask(choices, question, clock);
  const ticksOf = ({ duration }: Trial) => Math.floor(duration / choices.tick);
  while (best.trial && !best.timedOut && question.price > 0) {
    const soonest = Math.max(question.soonest, ticksOf(best.trial)) + 1;
    if (soonest > question.latest) break;
    const { trial } = await ask(choices, { ...question, soonest, ceiling: best.bound }, clock);
    if (!trial || ticksOf(trial) < soonest || isDearer(trial.cost + question.price * ticksOf(trial), best.bound)) break;
    best.trial = trial;
  }
  return best;
}
