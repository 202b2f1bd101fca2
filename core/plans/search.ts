/**
 * Finds a cheap plan for a deadline where no proof is to be had, by asking the real schedule.
 *
 * Invariant: every trial that these functions return has been scheduled and meets the deadline, and costs no more than
 * one that met it before. Effort is a count of schedules, never a clock, so results repeat.
 */
import type { Seconds } from '../calendar/time.ts';
import { isDearer } from '../crashing/model/cost-curve.ts';
import { lastRung, priceOfRung } from '../crashing/model/lever.ts';
import type { Model } from '../crashing/model/model.ts';
import { scheduleProject } from '../schedule/schedule.ts';
import { type Deadline, isSooner, meets, projectOn, type Rungs, runTrial, type Trial } from './trial.ts';

export interface Search {
  model: Model;
  deadline: Deadline;
  /** How many more plans may be scheduled. */
  allowance: number;
}

/** A schedule with slack takes as long as this many without. */
const TRIALS_FOR_SLACK = 3;

function attempt(search: Search, rungs: Rungs): Trial | undefined {
  if (search.allowance <= 0) return undefined;
  search.allowance--;
  const trial = runTrial(search.model, rungs);
  return meets(trial, search.deadline) ? trial : undefined;
}

function moved(rungs: Rungs, ladders: readonly number[], rungOf: (ladder: number) => number): Rungs {
  const copy = rungs.slice();
  for (const ladder of ladders) copy[ladder] = rungOf(ladder);
  return copy;
}

/** The shortened ladders, starting with the one whose last second costs most. */
export function dearestFirst({ ladders }: Model, rungs: Rungs): number[] {
  const prices = ladders.map((ladder, index) => (rungs[index] > 0 ? priceOfRung(ladder, rungs[index]) : 0));
  return [...rungs.keys()].filter((index) => rungs[index] > 0).sort((one, other) => prices[other] - prices[one]);
}

/** Gives each task in `order` as much time back as the deadline allows. */
export function giveBack(search: Search, start: Trial, order: readonly number[]): Trial {
  let trial = start;
  // Needless shortenings tend to come in runs, so each success doubles the number restored at once.
  let batch = 1;
  for (let next = 0; next < order.length && search.allowance > 0; ) {
    const ladders = order.slice(next, next + batch);
    const restored =
      batch > 1
        ? attempt(
            search,
            moved(trial.rungs, ladders, () => 0),
          )
        : undefined;
    if (batch > 1 && !restored) {
      batch = 1;
      continue;
    }
    trial = restored ?? giveBackOne(search, trial, order[next]);
    batch = trial.rungs[order[next]] === 0 ? batch * 2 : 1;
    next += ladders.length;
  }
  return trial;
}

function giveBackOne(search: Search, start: Trial, ladder: number): Trial {
  const onRung = (rung: number) =>
    attempt(
      search,
      moved(start.rungs, [ladder], () => rung),
    );
  if (start.rungs[ladder] === 0) return start;
  let best = onRung(start.rungs[ladder] - 1);
  if (!best) return start;
  for (let failed = -1; best.rungs[ladder] - failed > 1; ) {
    const rung: number = failed < 0 ? 0 : Math.floor((best.rungs[ladder] + failed) / 2);
    const trial = onRung(rung);
    if (trial) best = trial;
    else failed = rung;
  }
  return best;
}

/** Removes every shortening that buys nothing. Lengthening one task can make room for another, so it repeats. */
export function trim(search: Search, start: Trial): Trial {
  for (let trial = start; ; ) {
    const trimmed = giveBack(search, trial, dearestFirst(search.model, trial.rungs));
    if (trimmed === trial) return trial;
    trial = trimmed;
  }
}

/** Trades shortenings for cheaper ones until no trade helps or the allowance is spent. */
export function improve(search: Search, start: Trial): Trial {
  if (start.cost === 0 || search.allowance <= 0) return start;
  const everyLadder = [...start.rungs.keys()];
  const likely = nearCritical(search.model, start.rungs);
  const best = improveAmong(search, start, likely);
  return likely.length < everyLadder.length ? improveAmong(search, best, everyLadder) : best;
}

/** Calendars leave a few days of slack even along the path that drives the finish. */
function nearCritical(model: Model, rungs: Rungs): number[] {
  const slackOf = slacksOn(model, rungs);
  return [...rungs.keys()].filter((ladder) => rungs[ladder] > 0 || slackOf(ladder) <= 2 * model.project.units.day);
}

function slacksOn(model: Model, rungs: Rungs): (ladder: number) => Seconds {
  const { tasks } = scheduleProject(projectOn(model, rungs));
  return (ladder) => tasks[model.precedence.taskOf[model.ladders[ladder].activity]].totalSlack;
}

/** Takes the cheapest rung of a critical task that brings the goal sooner, until the deadline is met or none does. */
export function mend(search: Search, start: Trial): Trial | undefined {
  let trial: Trial | undefined = start;
  while (trial && !meets(trial, search.deadline)) trial = cheapestGain(search, trial);
  return trial;
}

function cheapestGain(search: Search, trial: Trial): Trial | undefined {
  if (search.allowance <= 0) return undefined;
  search.allowance -= TRIALS_FOR_SLACK;
  const { model } = search;
  const { rungs } = trial;
  const slackOf = slacksOn(model, rungs);
  const priceOf = (ladder: number) => priceOfRung(model.ladders[ladder], rungs[ladder] + 1);
  const critical = [...rungs.keys()].filter(
    (index) => rungs[index] < lastRung(model.ladders[index]) && slackOf(index) <= 0,
  );
  for (const ladder of critical.sort((one, other) => priceOf(one) - priceOf(other))) {
    if (search.allowance-- <= 0) break;
    const next = runTrial(
      model,
      rungs.map((rung, index) => rung + Number(index === ladder)),
    );
    if (isSooner(next, trial)) return next;
  }
  return undefined;
}

function improveAmong(search: Search, start: Trial, ladders: readonly number[]): Trial {
  let best = start;
  for (let turn = 0, idle = 0; idle < ladders.length && search.allowance > 0; turn++) {
    const better = tradeAround(search, best, ladders[turn % ladders.length], ladders);
    idle = better ? 0 : idle + 1;
    best = better ?? best;
  }
  return best;
}

function tradeAround(search: Search, trial: Trial, ladder: number, partners: readonly number[]): Trial | undefined {
  const { ladders } = search.model;
  const everyOther = partners.filter((other) => other !== ladder);
  const further = (stride: number) => (index: number) =>
    Math.min(trial.rungs[index] + stride, lastRung(ladders[index]));

  // Shorten this task, so that several others may get time back.
  for (const stride of stridesUpTo(lastRung(ladders[ladder]) - trial.rungs[ladder])) {
    const traded = settle(search, moved(trial.rungs, [ladder], further(stride)), ladder);
    if (traded && isDearer(trial.cost, traded.cost)) return traded;
  }
  // Give this task time back, and let any of the others make up for it.
  for (const stride of stridesUpTo(trial.rungs[ladder])) {
    for (const push of [stride, Infinity]) {
      const rungs = moved(trial.rungs, everyOther, further(push));
      rungs[ladder] -= stride;
      const traded = settle(search, rungs, ladder);
      if (traded && isDearer(trial.cost, traded.cost)) return traded;
    }
  }
  return undefined;
}

/** Trims a plan that meets the deadline, leaving the ladder that was moved on purpose to the last. */
function settle(search: Search, rungs: Rungs, last: number): Trial | undefined {
  const trial = attempt(search, rungs);
  const order = dearestFirst(search.model, rungs).filter((ladder) => ladder !== last);
  return trial && giveBack(search, trial, [...order, last]);
}

/** 1, 2, 3, then doubling, and `most` itself. */
function stridesUpTo(most: number): number[] {
  const strides: number[] = [];
  for (let stride = 1; stride < most; stride = stride < 3 ? stride + 1 : stride * 2) strides.push(stride);
  return most > 0 ? [...strides, most] : [];
}
