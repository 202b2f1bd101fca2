/**
 * Finds a cheap plan for a deadline where no proof is to be had, by asking the real schedule.
 *
 * Invariant: every candidate that these functions return has been scheduled and meets the deadline, and costs no more
 * than one that met it before. Effort is a count of schedules, never a clock, so results repeat.
 */

import type { Seconds } from '../calendar/time.ts';
import { isDearer } from '../crashing/model/cost-curve.ts';
import { lastLevel, priceAtLevel } from '../crashing/model/lever.ts';
import type { Model } from '../crashing/model/model.ts';
import { applyPlan } from '../schedule/apply-plan.ts';
import { scheduleProject } from '../schedule/schedule.ts';
import { type Candidate, candidateAt, changesAt, type Deadline, isSooner, type Levels, meets } from './candidate.ts';

export interface Search {
  model: Model;
  deadline: Deadline;
  /** How many more plans may be scheduled. */
  allowance: number;
}

/** A schedule with slack takes as long as this many schedules of dates alone. */
const CANDIDATES_FOR_SLACK = 3;
const CANDIDATES_TO_BUILD_ON = 25;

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
export function trim(search: Search, start: Candidate): Candidate {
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
export function builtOnEachOther(model: Model, plans: readonly Candidate[]): Candidate[] {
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

/** Trades shortenings for cheaper ones until no trade helps or the allowance is spent. */
export function improve(search: Search, start: Candidate): Candidate {
  if (start.cost === 0 || search.allowance <= 0) return start;
  const everyLever = [...start.levels.keys()];
  const likely = nearCritical(search.model, start.levels);
  const best = improveAmong(search, start, likely);
  return likely.length < everyLever.length ? improveAmong(search, best, everyLever) : best;
}

/** Calendars leave a few days of slack even along the path that drives the finish. */
function nearCritical(model: Model, levels: Levels): number[] {
  const slackOf = slacksOn(model, levels);
  return [...levels.keys()].filter((lever) => levels[lever] > 0 || slackOf(lever) <= 2 * model.project.units.day);
}

function slacksOn(model: Model, levels: Levels): (lever: number) => Seconds {
  const { tasks } = scheduleProject(applyPlan(model.project, { changes: changesAt(model, levels) }));
  return (lever) => tasks[model.levers[lever].task].totalSlack;
}

/** Adds the level that brings the goal sooner at the least price, until the deadline is met or no level does. */
export function mend(search: Search, start: Candidate): Candidate | undefined {
  let candidate: Candidate | undefined = start;
  while (candidate && !meets(candidate, search.deadline)) candidate = cheapestGain(search, candidate);
  return candidate;
}

function cheapestGain(search: Search, candidate: Candidate): Candidate | undefined {
  if (search.allowance <= 0) return undefined;
  search.allowance -= CANDIDATES_FOR_SLACK;
  const { model } = search;
  const { levels } = candidate;
  const slackOf = slacksOn(model, levels);
  const priceOf = (lever: number) => priceAtLevel(model.levers[lever], levels[lever] + 1);
  const critical = [...levels.keys()].filter(
    (index) => levels[index] < lastLevel(model.levers[index]) && slackOf(index) <= 0,
  );
  let best: { next: Candidate; price: number } | undefined;
  // A level may gain the goal less than it saves the task, so levers are tried until none is listed below the best.
  for (const lever of critical.sort((one, other) => priceOf(one) - priceOf(other))) {
    if ((best && best.price <= priceOf(lever) * (1 + 1e-9)) || search.allowance-- <= 0) break;
    const next = candidateAt(
      model,
      moved(levels, [lever], () => levels[lever] + 1),
    );
    const price = (next.cost - candidate.cost) / Math.max(1, candidate.duration - next.duration);
    if (isSooner(next, candidate) && (!best || price < best.price)) best = { next, price };
  }
  return best?.next;
}

function improveAmong(search: Search, start: Candidate, levers: readonly number[]): Candidate {
  let best = start;
  for (let turn = 0, idle = 0; idle < levers.length && search.allowance > 0; turn++) {
    const better = tradeAround(search, best, levers[turn % levers.length], levers);
    idle = better ? 0 : idle + 1;
    best = better ?? best;
  }
  return best;
}

function tradeAround(
  search: Search,
  candidate: Candidate,
  lever: number,
  partners: readonly number[],
): Candidate | undefined {
  const { levers } = search.model;
  const everyOther = partners.filter((other) => other !== lever);
  const further = (stride: number) => (index: number) =>
    Math.min(candidate.levels[index] + stride, lastLevel(levers[index]));

  // Shorten this task, so that several others may get time back.
  for (const stride of stridesUpTo(lastLevel(levers[lever]) - candidate.levels[lever])) {
    const traded = settle(search, moved(candidate.levels, [lever], further(stride)), lever);
    if (traded && isDearer(candidate.cost, traded.cost)) return traded;
  }
  // Give this task time back, and let any of the others make up for it.
  for (const stride of stridesUpTo(candidate.levels[lever])) {
    for (const push of [stride, Infinity]) {
      const levels = moved(candidate.levels, everyOther, further(push));
      levels[lever] -= stride;
      const traded = settle(search, levels, lever);
      if (traded && isDearer(candidate.cost, traded.cost)) return traded;
    }
  }
  return undefined;
}

/** Trims a plan that meets the deadline, leaving the lever that was moved on purpose to the last. */
function settle(search: Search, levels: Levels, last: number): Candidate | undefined {
  const candidate = attempt(search, levels);
  const order = dearestFirst(search.model, levels).filter((lever) => lever !== last);
  return candidate && giveBack(search, candidate, [...order, last]);
}

/** 1, 2, 3, then doubling, and `most` itself. */
function stridesUpTo(most: number): number[] {
  const strides: number[] = [];
  for (let stride = 1; stride < most; stride = stride < 3 ? stride + 1 : stride * 2) strides.push(stride);
  return most > 0 ? [...strides, most] : [];
}
