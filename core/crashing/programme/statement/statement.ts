/**
 * The forward pass, done once for all plans: the dates of every task, in working time, as functions of the levels.
 *
 * Invariant: at any levels each time equals the scheduler's. That holds for percentage lags, for links out of a
 * summary's start, for pauses that a shortening swallows and for dates that overrule links. Whatever counts on another
 * calendar can be stated only if no plan changes it. Cost: linear in tasks and links, and in the tasks under each
 * summary whose start a link needs.
 */

import type { Moment, Seconds } from '../../../calendar/time.ts';
import type { Money } from '../../../project/crash-data.ts';
import { remembered } from '../../../project/remembered.ts';
import type { Dates } from '../../../project/task.ts';
import { forwardPass } from '../../../schedule/passes/forward.ts';
import { boundFrom, durationOf } from '../../../schedule/passes/links.ts';
import type { End, LinkRule, Rules, TaskRules } from '../../../schedule/rules/rules.ts';
import { isInstant } from '../../../schedule/rules/shape.ts';
import { usesLateDates } from '../../../schedule/schedule.ts';
import { keptDatesOf, latestFinish } from '../../model/kept-dates.ts';
import { normalRules, rulesAtLevel } from '../../model/level-rules.ts';
import type { Model } from '../../model/model.ts';
import { possibleFirstTasks } from './first-tasks.ts';
import { costTickOf, type StatedLever, stateLever } from './levers.ts';
import { morningLinks } from './mornings.ts';
import {
  constant,
  earliestOf,
  isConstant,
  latestOf,
  lowerOf,
  plus,
  rounded,
  type Sum,
  scaled,
  tickOf,
  type Variable,
} from './sums.ts';

export interface Statement {
  variables: Variable[];
  levers: StatedLever[];
  /** The finish of the project, or of its milestone. */
  goal: Sum;
  /** The goal is no earlier than any of these, and where one falls on a break it is the morning after it. */
  mornings: Sum[];
  /** No plan reaches the goal before this. */
  soonest: Seconds;
  /** Every plan's duration is a multiple of this. */
  tick: Seconds;
  /** Every plan's cost is a multiple of this, unless it is 0. */
  costTick: Money;
  /** No plan may let one of these rise above 0. Each is the time by which a date that must be kept is missed. */
  overruns: Sum[];
  /** Every time is the scheduler's. Otherwise the statement is of no use. */
  isExact: boolean;
}

interface Pass extends Pick<Statement, 'variables' | 'levers' | 'overruns' | 'isExact'> {
  model: Model;
  rules: Rules;
  /** The normal plan's dates, with no task waiting longer than it must. */
  early: readonly Dates[];
  /** By task. A summary's are stated when they are first needed. */
  times: Record<End, Sum[]>;
  /** By summary: the earliest start that the links into it and into those above it allow. */
  linkedStarts: (Sum | undefined)[];
  leverOf: Map<number, StatedLever>;
}

export const statementOf = remembered((model: Model): Statement => {
  const pass = startPass(model);
  const { rules, variables, levers, times, overruns } = pass;
  for (const { index, role } of rules.visits) {
    const { active, fixed } = rules.tasks[index];
    if (!active || role === 'close') continue;
    const inherited = pass.linkedStarts[rules.outline.parent[index]];
    if (role === 'task') placeTask(pass, index, inherited);
    else if (fixed) placeAsNormal(pass, index);
    else pass.linkedStarts[index] = linkedStart(pass, index, inherited);
  }

  const finish = latestOf(variables, times.finish.filter(Boolean));
  const goal = model.milestone === undefined ? finish : endOf(pass, model.milestone, 'finish');
  if (goal !== finish) overruns.push(plus(finish, timeOf(pass, latestFinish(model)), -1));
  const tick = tickOf(variables, goal) || 1;
  const soonest = Math.floor(lowerOf(variables, goal) / tick) * tick;
  const mornings = morningsOf(pass);
  return {
    variables,
    levers,
    goal,
    mornings,
    soonest,
    tick,
    costTick: costTickOf(variables),
    overruns,
    isExact: pass.isExact,
  };
});

function morningsOf(pass: Pass): Sum[] {
  const { model, rules, variables, leverOf } = pass;
  const vanishes = (task: number) => lowerOf(variables, leverOf.get(task)?.duration ?? constant(1)) <= 0;
  const links = morningLinks(rules, model.milestone === undefined ? rules.tasks.keys() : [model.milestone], vanishes);
  const isOnCalendar = ({ lag }: LinkRule) => !lag || lag.time === rules.time;
  return links
    .filter(isOnCalendar)
    .map((link) => boundOf(pass, link))
    .filter((time) => !isConstant(time));
}

function startPass(model: Model): Pass {
  const rules = normalRules(model);
  const variables: Variable[] = [];
  const levers = model.levers.map((lever, index) =>
    stateLever(variables, lever, index, (level) => lengthOf(rules, rulesAtLevel(model, index, level))),
  );
  return {
    model,
    rules,
    variables,
    levers,
    early: forwardPass(rules, model.schedule.start),
    times: { start: [], finish: [] },
    linkedStarts: [],
    leverOf: new Map(model.levers.map(({ task }, index) => [task, levers[index]])),
    overruns: [],
    isExact: rules.fromFinish === undefined && !(usesLateDates(rules) && model.milestone !== undefined),
  };
}

function lengthOf({ time }: Rules, { fixed, work }: TaskRules) {
  return fixed ? time.between(fixed.dates.start, fixed.dates.finish) : work.shape[0].length;
}

const timeOf = ({ rules, model }: Pass, moment: Moment) => constant(rules.time.between(model.schedule.start, moment));

function placeAsNormal(pass: Pass, index: number): void {
  for (const end of ['start', 'finish'] as const) pass.times[end][index] = timeOf(pass, pass.early[index][end]);
}

function linkedStart(pass: Pass, summary: number, inherited?: Sum): Sum | undefined {
  const bounds = pass.rules.into[summary].map((link) => boundOf(pass, link));
  return bounds.length > 0 ? latestOf(pass.variables, inherited ? [...bounds, inherited] : bounds) : inherited;
}

function endOf(pass: Pass, index: number, end: End): Sum {
  pass.times[end][index] ??= summaryEnd(pass, index, end);
  return pass.times[end][index];
}

function summaryEnd(pass: Pass, summary: number, end: End): Sum {
  const { rules, variables } = pass;
  const { outline, tasks } = rules;
  const children: number[] = [];
  for (let child = summary + 1; child < outline.end[summary]; child = outline.end[child]) children.push(child);
  const deciding =
    end === 'start' ? possibleFirstTasks(rules, summary) : children.filter((child) => tasks[child].active);
  const ends = deciding.map((index) => endOf(pass, index, end));
  if (ends.length > 0) return (end === 'start' ? earliestOf : latestOf)(variables, ends);
  // It has the dates of its inactive tasks, which are not stated.
  pass.isExact = false;
  return constant(0);
}

/** The earliest time that a link allows its successor's end. */
function boundOf(pass: Pass, link: LinkRule): Sum {
  const { rules, early, variables } = pass;
  const source = endOf(pass, link.from, link.fromEnd);
  if (!link.lag?.amount) return source;
  const { unit, amount, time } = link.lag;
  const lag =
    unit === 'percent' ? rounded(variables, scaled(ownDuration(pass, link.from), amount / 100)) : constant(amount);
  if (time === rules.time) return plus(source, lag);
  pass.isExact &&= isConstant(source) && isConstant(lag);
  return timeOf(pass, boundFrom(rules, early, link));
}

function ownDuration(pass: Pass, index: number): Sum {
  const { rules, early } = pass;
  const normal = constant(durationOf(rules, early, index));
  if (!rules.outline.isSummary(index)) return pass.leverOf.get(index)?.duration ?? normal;
  const [start, finish] = [endOf(pass, index, 'start'), endOf(pass, index, 'finish')];
  // A task that waits as long as it may changes the length of its summary.
  pass.isExact &&= !usesLateDates(rules);
  if (isConstant(start) && isConstant(finish)) return normal;
  pass.isExact &&= rules.tasks[index].time === rules.time;
  return plus(finish, start, -1);
}

function placeTask(pass: Pass, index: number, linked?: Sum): void {
  const { rules, variables, times } = pass;
  const task = rules.tasks[index];
  const { fixed, pin, delay, work } = task;
  const lever = pass.leverOf.get(index);
  const length = lever?.length ?? constant(lengthOf(rules, task));
  const bounds = fixed ? [] : boundsOn(pass, index, linked);
  const isStill = !lever && bounds.every(({ time }) => isConstant(time));
  if (isStill) {
    placeAsNormal(pass, index);
    return;
  }
  const isOnCalendar = isInstant(work.shape) || work.shape.every(({ time }) => time === rules.time);
  pass.isExact &&= isOnCalendar && (fixed !== undefined || delay === 0);

  const asBoundOn = (wanted: End, { end, time }: EndBound) =>
    end === wanted ? time : plus(time, length, wanted === 'finish' ? 1 : -1);
  const held = fixed ? { end: 'start' as const, date: fixed.dates.start, yields: false } : pin;
  const heldAt = held && { end: held.end, time: timeOf(pass, held.date) };
  const place = (end: End) => {
    if (heldAt && !held.yields) return asBoundOn(end, heldAt);
    const placed = latestOf(
      variables,
      bounds.map((bound) => asBoundOn(end, bound)),
    );
    return heldAt ? earliestOf(variables, [placed, asBoundOn(end, heldAt)]) : placed;
  };
  times.start[index] = place('start');
  // A finish that a link decides is stated by itself, so that the task's own length does not blur its limits.
  const isFinishBound = bounds.some(({ end }) => end === 'finish');
  times.finish[index] = isFinishBound ? place('finish') : plus(times.start[index], length);

  const kept = keptDatesOf(pass.model).get(index);
  if (kept) pass.overruns.push(...bounds.map((bound) => plus(asBoundOn(kept.end, bound), timeOf(pass, kept.date), -1)));
}

/** One end of a task is no earlier than this time. */
interface EndBound {
  end: End;
  time: Sum;
}

function boundsOn(pass: Pass, index: number, linked?: Sum): EndBound[] {
  const { earliest, unlinkedStart } = pass.rules.tasks[index];
  const bounds = pass.rules.into[index].map((link): EndBound => ({ end: link.toEnd, time: boundOf(pass, link) }));
  if (linked) bounds.push({ end: 'start', time: linked });
  for (const { end, date } of bounds.length === 0 && unlinkedStart ? [...earliest, unlinkedStart] : earliest) {
    bounds.push({ end, time: timeOf(pass, date ?? pass.model.schedule.start) });
  }
  return bounds;
}
