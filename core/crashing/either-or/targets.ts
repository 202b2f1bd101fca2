import { nearestTo } from '../../plans/frontier.ts';
import { tooSoon } from '../../plans/limits.ts';
import { cheapestOf, deadlineOn, type Found, withoutFreeShortening } from '../../plans/meet-deadline.ts';
import { trim } from '../../plans/search.ts';
import { pricerOf } from '../../plans/total-cost.ts';
import { allowanceOf, type Deadline, meets, normalTrial, type Trial } from '../../plans/trial.ts';
import type { Money } from '../../project/crash-data.ts';
import type { Target } from '../../project/terms.ts';
import type { Analysis } from '../analysis.ts';
import { isDearer } from '../model/cost-curve.ts';
import { soonestWithin } from './budget.ts';
import { cheapestOfAll, withLeastTotal } from './cheapest.ts';
import type { Clock } from './clock.ts';
import { attemptDeadline, isProven } from './deadline.ts';
import { knownSteps } from './staircase.ts';

/** In tasks scheduled. */
const SEARCHING_WORK = 300_000;

/** A search that a clock ends may end elsewhere the next time, and what is exported must be what was shown. */
const known = new WeakMap<Analysis, Map<string, Found>>();

export async function eitherOrTrial(analysis: Analysis, target: Target, clock: Clock): Promise<Found> {
  const byTarget = known.get(analysis) ?? new Map<string, Found>();
  const key = JSON.stringify(target);
  const found = byTarget.get(key) ?? (await search(analysis, target, clock));
  known.set(analysis, byTarget.set(key, found));
  return found;
}

async function search(analysis: Analysis, target: Target, clock: Clock): Promise<Found> {
  if (target.kind === 'cheapest') return asFarAsBounded(analysis, await byTotal(analysis, clock));
  if (target.kind === 'budget') {
    return asFarAsBounded(analysis, await byBudget(analysis, Math.max(0, target.budget), clock));
  }
  const deadline = target.kind === 'finish' ? deadlineOn(analysis, target.date) : { duration: target.duration };
  return byDeadline(analysis, deadline, clock);
}

/** Scheduled from the finish, a milestone's distance from the start moves with the start, which no bound here follows. */
function asFarAsBounded({ project, milestone }: Analysis, found: Found): Found {
  const isUnbounded = project.fromFinish !== undefined && milestone !== undefined;
  return isUnbounded ? { ...found, exact: false, gap: undefined } : found;
}

async function byDeadline(analysis: Analysis, deadline: Deadline, clock: Clock, inHand: Trial[] = []): Promise<Found> {
  const normal = normalTrial(analysis);
  if (meets(normal, deadline)) return { trial: normal, exact: true };
  const reply = await attemptDeadline(analysis, deadline, clock, allowanceOf(analysis, SEARCHING_WORK));
  const trials = [reply.trial ?? [], inHand, knownSteps(analysis)].flat().filter((trial) => meets(trial, deadline));
  if (trials.length === 0) {
    const { trial } = await byBudget(analysis, Infinity, clock);
    if (!meets(trial, deadline)) throw tooSoon(analysis, deadline, nearestTo(analysis, deadline, trial));
    trials.push(trial);
  }
  const best = cheapestOf(trials);
  const trial = tidied(analysis, best, deadline, isProven({ ...reply, trial: best }));
  if (isProven({ ...reply, trial })) return { trial, exact: true };
  return { trial, exact: false, timedOut: reply.timedOut, gap: { cost: trial.cost - reply.bound } };
}

async function byBudget(analysis: Analysis, budget: Money, clock: Clock): Promise<Found> {
  const soonest = await soonestWithin(analysis, budget, clock.part(0.75));
  const step = knownSteps(analysis).findLast(({ cost }) => !isDearer(cost, budget));
  const inHand = step && step.duration < soonest.trial.duration ? step : soonest.trial;
  const found = await byDeadline(analysis, { duration: inHand.duration }, clock, [inHand]);
  const sooner = found.trial.duration - soonest.bound;
  if (sooner <= 0) return found;
  return { trial: found.trial, exact: false, timedOut: soonest.timedOut || found.timedOut, gap: { duration: sooner } };
}

async function byTotal(analysis: Analysis, clock: Clock): Promise<Found> {
  const { overhead, penalty, bonus } = analysis.project.terms;
  if (!overhead && !penalty && !bonus) return { trial: normalTrial(analysis), exact: true };
  const reply = await cheapestOfAll(analysis, clock);
  const best = withLeastTotal(analysis, [reply.trial, ...knownSteps(analysis)]);
  const totalOf = (trial: Trial) => pricerOf(analysis)(trial).totalCost;
  const isLeast = (trial: Trial) => !isDearer(totalOf(trial), reply.bound);
  const trial = tidied(analysis, best, { duration: best.duration }, isLeast(best));
  if (isLeast(trial)) return { trial, exact: true };
  return { trial, exact: false, timedOut: reply.timedOut, gap: { cost: totalOf(trial) - reply.bound } };
}

/** In a plan that is proven cheapest, only a shortening that is free can be needless. */
function tidied(analysis: Analysis, trial: Trial, deadline: Deadline, isCheapest: boolean): Trial {
  const search = { model: analysis, deadline, allowance: allowanceOf(analysis, SEARCHING_WORK) };
  return (isCheapest ? withoutFreeShortening : trim)(search, trial);
}
