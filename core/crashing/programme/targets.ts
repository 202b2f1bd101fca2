/** The best plan for one target. Rounding gives a plan and a bound at once, and branching closes the gap between them. */

import type { Seconds } from '../../calendar/time.ts';
import { firstWhere } from '../../graph/lists.ts';
import type { Money } from '../../project/crash-data.ts';
import { cheapestBy, soonestWithin } from '../best-plans.ts';
import { type Candidate, type Deadline, meets } from '../candidate.ts';
import type { Clock } from '../clock.ts';
import { isDearer } from '../model/cost-curve.ts';
import { dueDuration, leastTotal, pricerOf } from '../model/total-cost.ts';
import { noiseIn, type Question } from './branch.ts';
import { tangentAt } from './relaxation.ts';
import {
  ask,
  byBranching,
  byRelaxation,
  byRounding,
  isSettled,
  lastTickBy,
  type Result,
  type Search,
  trusted,
  withGrace,
} from './search.ts';

const TIE_BREAK = 1 - 1e-4;

const settle = (search: Search, duration: Seconds, clock: Clock): Result =>
  byBranching(search, duration, byRounding(search, duration), clock);

export function searchDeadline(search: Search, deadline: Deadline, clock: Clock): void {
  tellOfBest(search, clock, () => cheapestBy(search, deadline));
  const result = settle(search, deadline.duration, clock);
  if (result.plan && !meets(result.plan, deadline)) settleByEvening(search, deadline, clock);
  // A plan that costs the same and is sooner is the one on the curve.
  else if (result.plan && isSettled(result)) spendUpTo(search, result.plan.cost, clock.part(0.25));
}

/** A goal can fall on the morning after its last working day, and so miss a date that its duration meets. */
function settleByEvening(search: Search, deadline: Deadline, clock: Clock): void {
  const { duration, finish } = deadline;
  const start = settle(search, duration - 1, clock.part(0.5)).plan?.levels;
  const question = { soonest: duration, deadline: duration, isByEvening: true };
  const { bound } = ask(search, question, start ? clock : withGrace(clock), { start });
  search.bounds.push({ duration: duration - 1, finish, cost: trusted(search, bound, cheapestBy(search, deadline)) });
}

export function searchBudget(search: Search, budget: Money, clock: Clock): void {
  tellOfBest(search, clock, () => soonestWithin(search, budget));
  if (budget === Infinity) searchSoonest(search, clock.part(0.5));
  else {
    roundWithin(search, budget);
    spendUpTo(search, budget, clock.part(0.75));
  }
  settle(search, soonestWithin(search, budget).duration, clock);
}

/** Gives the least total cost that any plan can have. */
export function searchCheapest(search: Search, clock: Clock): Money {
  const { analysis, statement, plans } = search;
  const price = pricerOf(analysis);
  const best = () => leastTotal(plans.map((plan) => ({ ...plan, ...price(plan) })));
  const totalAt = (duration: Seconds) => price({ duration, finish: 0, cost: 0 }).totalCost;
  tellOfBest(search, clock, best);

  // The price of time changes at the due date, so each side of it is a question of its own.
  const [first, last] = [statement.soonest, plans[0].duration];
  const due = Math.max(first, Math.min(last, dueDuration(analysis) ?? last));
  const sides = [
    [due, last],
    [first, due],
  ].filter(([soonest, deadline]) => soonest < deadline);
  const relaxed = sides.map(([soonest, deadline]) => {
    const question = { soonest, deadline, price: (totalAt(deadline) - totalAt(soonest)) / (deadline - soonest) };
    return {
      question,
      offset: totalAt(soonest) - question.price * soonest,
      value: roundAtLeastValue(search, question),
    };
  });
  const bounds = relaxed.map(({ question, offset, value }, side) => {
    if (!isDearer(best().totalCost, offset + value)) return offset + value;
    const start = best().duration <= question.deadline ? best() : cheapestBy(search, { duration: question.deadline });
    const { bound } = ask(search, question, clock.part(1 / (sides.length - side)), { start: start?.levels });
    return offset + Math.max(value, bound);
  });
  const { totalCost } = best();
  const least = Math.min(totalCost, ...bounds);
  if (least < totalCost - noiseIn(totalCost)) return least;
  // Among equal totals the longest plan is the answer, and time at a slightly lower price finds it.
  for (const { question } of relaxed.filter((_, side) => bounds[side] < totalCost + noiseIn(totalCost))) {
    const { duration, levels } = best();
    const later = { ...question, soonest: Math.max(question.soonest, duration), price: question.price * TIE_BREAK };
    if (duration < question.deadline) ask(search, later, clock.part(0.25), { start: levels });
  }
  return totalCost;
}

/** Rounds where a further tick would cost the relaxation more than it saves. Gives a value that no plan is below. */
function roundAtLeastValue(search: Search, { soonest, deadline, price = 0 }: Question): Money {
  const { relaxation, statement } = search;
  const isTooLate = (duration: Seconds) => {
    const tangent = tangentAt(relaxation, duration);
    return tangent.cost < Infinity && tangent.price <= price;
  };
  const duration = firstTickWhere(search, soonest, deadline, isTooLate);
  const { cost } = tangentAt(relaxation, duration);
  byRounding(search, duration);
  // The least is at this tick or at the one before, which costs no less.
  return cost + price * (duration - statement.tick);
}

function tellOfBest(search: Search, clock: Clock, bestOf: () => Candidate | undefined): void {
  let told: Candidate | undefined;
  search.onPlan = () => {
    const best = bestOf();
    if (!best || (best.cost === told?.cost && best.duration === told.duration)) return;
    told = best;
    clock.found({ duration: best.duration, finish: best.finish, cost: best.cost });
  };
}

/** Bisection, for a condition that stays true once it is. It gives the last tick if it is true of none before. */
function firstTickWhere(search: Search, first: Seconds, last: Seconds, holds: (duration: Seconds) => boolean): Seconds {
  const { tick } = search.statement;
  const at = (index: number) => lastTickBy(search, first) + index * tick;
  return at(firstWhere(Math.floor((last - at(0)) / tick), (index) => holds(at(index))));
}

const isTooDear = (cost: Money, budget: Money) => cost === Infinity || isDearer(cost, budget);

/** Rounds at the soonest duration that the relaxation can afford, and at later ones until a plan can afford it too. */
function roundWithin(search: Search, budget: Money): void {
  const { statement, plans } = search;
  const isAffordable = (duration: Seconds) => !isTooDear(byRelaxation(search, duration).bound, budget);
  const soonest = firstTickWhere(search, statement.soonest, plans[0].duration, isAffordable);
  for (let wait = 0; soonest + wait < soonestWithin(search, budget).duration; wait = 2 * wait + statement.tick) {
    byRounding(search, soonest + wait);
  }
}

/** No plan within the budget is sooner than this, as far as is proven. */
function soonestBound({ statement, bounds }: Search, budget: Money): Seconds {
  const tooDear = bounds.filter(({ cost }) => isTooDear(cost, budget));
  return tooDear.reduce((most, { duration }) => Math.max(most, duration + 1), statement.soonest);
}

/**
 * Finds the soonest plan that the budget buys. It asks about deadlines, since HiGHS settles those far faster than a
 * programme with a row for the budget: first just before the best plan known, which mostly proves it, then by bisection.
 */
function spendUpTo(search: Search, budget: Money, clock: Clock): void {
  for (let share = 0; ; share = 0.5) {
    const [best, bound] = [soonestWithin(search, budget).duration, soonestBound(search, budget)];
    if (bound >= best) return;
    const duration = Math.floor(best - 1 - share * (best - 1 - bound));
    const isDecided = (result: Result) =>
      isTooDear(result.bound, budget) || soonestWithin(search, budget).duration <= duration;
    const rounded = byRounding(search, duration);
    if (!isDecided(rounded) && !isDecided(byBranching(search, duration, rounded, clock, { ceiling: budget }))) return;
  }
}

/** Finds the soonest plan at any cost. It need not be the one that shortens everything, which shrinks leads too. */
export function searchSoonest(search: Search, clock: Clock, work?: number): void {
  const { statement, bounds } = search;
  const { duration: deadline, levels: start } = soonestWithin(search, Infinity);
  const soonest = soonestBound(search, Infinity);
  if (soonest >= deadline || byRelaxation(search, deadline - 1).bound === Infinity) return;
  const question = { soonest, deadline, price: 1 / statement.tick, ignoresCost: true };
  const { bound: ticks } = ask(search, question, withGrace(clock), { start, work });
  const proven = Math.min(deadline, Math.ceil(ticks - 0.05) * statement.tick);
  if (proven > soonest) bounds.push({ duration: proven - 1, cost: Infinity });
}
