/**
 * Tidies plans by asking the real schedule: it removes shortening that buys nothing, and needless swaps between steps.
 *
 * Invariant: every candidate that these functions return has been scheduled and meets the deadline, and costs no more
 * than the one given. Effort is a count of schedules, never a clock, so results repeat.
 */

import { allowanceOf, type Candidate, candidateAt, type Deadline, type Levels, meets } from './candidate.ts';
import type { Bound, Frontier } from './frontier.ts';
import { boundAt, candidatesOn, improved } from './frontier.ts';
import { isDearer } from './model/cost-curve.ts';
import { priceAtLevel } from './model/lever.ts';
import type { Model } from './model/model.ts';

interface Search {
  model: Model;
  deadline: Deadline;
  /** How many more plans may be scheduled. */
  allowance: number;
}

const CANDIDATES_TO_BUILD_ON = 25;
/** In tasks scheduled, over all the plans of a search. */
const TIDYING_WORK = 300_000;

/** The frontier with the plans and bounds of a search. With `hasTies`, neighbouring plans are made alike. */
export function tidiedFrontier(
  model: Model,
  known: Frontier,
  found: { plans: Candidate[]; bounds: Bound[] },
  hasTies: boolean,
): Frontier {
  const frontier = improved(model, known, found.plans, found.bounds);
  const best = candidatesOn(model, frontier);
  const listed = new Set(known.points.map(({ duration, finish, cost }) => `${duration} ${finish} ${cost}`));
  const isNew = ({ duration, finish, cost }: Candidate) => !listed.has(`${duration} ${finish} ${cost}`);
  const allowance = allowanceOf(model, TIDYING_WORK / best.filter(isNew).length) - 1;
  const plans = hasTies && allowance > 0 ? builtOnEachOther(model, best) : best;
  const tidied = plans.filter(isNew).map((plan) => {
    const tidy = isDearer(plan.cost, boundAt(frontier, plan)) ? trim : withoutFreeShortening;
    return tidy({ model, deadline: plan, allowance }, plan);
  });
  return improved(model, known, tidied, found.bounds);
}

function attempt(search: Search, levels: Levels): Candidate | undefined {
  if (search.allowance <= 0) return undefined;
  search.allowance--;
  const candidate = candidateAt(search.model, levels);
  return meets(candidate, search.deadline) ? candidate : undefined;
}

function moved(levels: Levels, levers: readonly number[], levelOf: (lever: number) => number): Levels {
  const copy = levels.slice();
  for (const lever of levers) copy[lever] = levelOf(lever);
  return copy;
}

/** The shortened levers, starting with the one whose last second costs most. */
function dearestFirst({ levers }: Model, levels: Levels): number[] {
  const prices = levers.map((lever, index) => (levels[index] > 0 ? priceAtLevel(lever, levels[index]) : 0));
  return [...levels.keys()].filter((index) => levels[index] > 0).sort((one, other) => prices[other] - prices[one]);
}

/** Gives each task in `order` as much time back as the deadline allows. */
function giveBack(search: Search, start: Candidate, order: readonly number[]): Candidate {
  let candidate = start;
  // Needless shortenings tend to come in runs, so each success doubles the number restored at once.
  let batch = 1;
  for (let next = 0; next < order.length && search.allowance > 0; ) {
    const levers = order.slice(next, next + batch);
    const restored =
      batch > 1
        ? attempt(
            search,
            moved(candidate.levels, levers, () => 0),
          )
        : undefined;
    if (batch > 1 && !restored) {
      batch = 1;
      continue;
    }
    candidate = restored ?? giveBackOne(search, candidate, order[next]);
    batch = candidate.levels[order[next]] === 0 ? batch * 2 : 1;
    next += levers.length;
  }
  return candidate;
}

function giveBackOne(search: Search, start: Candidate, lever: number): Candidate {
  const atLevel = (level: number) =>
    attempt(
      search,
      moved(start.levels, [lever], () => level),
    );
  if (start.levels[lever] === 0) return start;
  let best = atLevel(start.levels[lever] - 1);
  if (!best) return start;
  for (let failed = -1; best.levels[lever] - failed > 1; ) {
    const level: number = failed < 0 ? 0 : Math.floor((best.levels[lever] + failed) / 2);
    const candidate = atLevel(level);
    if (candidate) best = candidate;
    else failed = level;
  }
  return best;
}

/** Removes every shortening that buys nothing. Lengthening one task can make room for another, so it repeats. */
function trim(search: Search, start: Candidate): Candidate {
  for (let candidate = start; ; ) {
    const trimmed = giveBack(search, candidate, dearestFirst(search.model, candidate.levels));
    if (trimmed === candidate) return candidate;
    candidate = trimmed;
  }
}

/** A plan that is proven cheapest can still hold shortenings that are free and needless. */
export function withoutFreeShortening(search: Search, candidate: Candidate): Candidate {
  const isFree = (lever: number) => priceAtLevel(search.model.levers[lever], candidate.levels[lever]) === 0;
  return giveBack(search, candidate, dearestFirst(search.model, candidate.levels).filter(isFree));
}

/**
 * The plans of a frontier, each replaced where possible by one as soon and as cheap that keeps all the shortening of
 * the plan before it. Among equal prices a search may pick other tasks for each date, and the step between two plans
 * would then give time back for no reason.
 */
function builtOnEachOther(model: Model, plans: readonly Candidate[]): Candidate[] {
  const built = plans.slice(0, 1);
  for (const plan of plans.slice(1)) {
    const search = { model, deadline: plan, allowance: CANDIDATES_TO_BUILD_ON };
    const longer = built[built.length - 1].levels;
    const both = plan.levels.map((level, lever) => Math.max(level, longer[lever]));
    const start = both.some((level, lever) => level > plan.levels[lever]) && attempt(search, both);
    const eased =
      start &&
      giveBack(
        search,
        start,
        dearestFirst(model, both).filter((lever) => both[lever] > longer[lever]),
      );
    built.push(eased && !isDearer(eased.cost, plan.cost) ? eased : plan);
  }
  return built;
}
