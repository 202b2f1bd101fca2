/**
 * The steps of a frontier. A step is the difference between two neighbouring plans, so its changes add up to its price,
 * and the figures after it are those of a plan. Neighbours that go on in the same way, at the same price, are one step.
 */

import { type Seconds, secondsIn } from '../calendar/time.ts';
import type { Candidate, DatedPoint, Levels } from '../crashing/candidate.ts';
import { arcDurationsWith, levelsOf, normalCandidate } from '../crashing/candidate.ts';
import type { Frontier } from '../crashing/frontier.ts';
import { advance, candidatesOn, levelsAt } from '../crashing/frontier.ts';
import { waysOf } from '../crashing/model/cost-curve.ts';
import type { Lever } from '../crashing/model/lever.ts';
import { changeAtLevel, costAtLevel, durationAtLevel, isEitherOrLever, lastLevel } from '../crashing/model/lever.ts';
import type { Model } from '../crashing/model/model.ts';
import { isFaithful } from '../crashing/proven.ts';
import { isOneCut, turningCritical } from '../crashing/reserves/explain-step.ts';
import type { StepTimings } from '../crashing/reserves/timing.ts';
import { timingsOf } from '../crashing/reserves/timing.ts';
import type { Notice } from '../language/notices/notices.ts';
import type { StepEndReason } from '../language/plan-words.ts';
import type { Estimated } from '../project/estimates.ts';
import { distinctName } from '../project/names.ts';
import { taskOf } from '../project/outline.ts';
import type { Plan, PlanChange } from '../project/plan.ts';
import { isShortening } from '../project/plan.ts';
import type { Uid } from '../project/task.ts';
import { workOf } from '../schedule/rules/compile.ts';
import { workAhead } from '../synthesis/from-project/saving.ts';
import { calendarCauses } from './days-off/explain.ts';
import { markAtLevels } from './marks.ts';

/** Its duration, finish, cost and mark are those of the plan after it. */
export interface Step extends DatedPoint, Estimated {
  shortening: Seconds;
  /** Money for a working day. */
  slope: number;
  /** From the plan before the step to the plan after it. Those that give time back come last, and cost less than 0. */
  changes: PlanChange[];
  /** What explains the step, where no single cut does. Empty for a cut. */
  causes: Notice[];
  /** Why the step goes no further. Never empty. */
  ends: StepEnd[];
}

/**
 * Tasks that reach their shortest, an option at which their price changes, or their normal duration; or turn critical.
 * A task stops short of its shortest where the rest of it is done (`progress`), lies before the date from which work
 * may be shortened (`from`), or is less than a whole `unit`.
 * With `other`, none of that happens, and the next day is cheaper to gain in another way.
 */
interface StepEnd {
  reason: StepEndReason;
  /** Empty where a date, a lag or too large a project leaves no task to name. */
  uids: Uid[];
}

/** The plans on either side of a step. */
export interface StepPlans {
  before: Candidate;
  after: Candidate;
}

/** Naming the tasks that turn critical takes a pass over the network for each step. This many arcs may be visited. */
const NAMING_WORK = 500_000;
/** Looking at a step's days off takes a schedule. This many tasks may be scheduled for a list of steps. */
const DAYS_OFF_WORK = 500_000;

/** The index of the frontier's point at which each step ends. */
export function stepEnds(model: Model, frontier: Frontier): number[] {
  const { points } = frontier;
  if (frontier.coverage === 'continuous') return [...points.keys()].slice(1);
  const plans = candidatesOn(model, frontier);
  const distinct = [...points.keys()].filter((index) => points[index].duration !== points[index - 1]?.duration);
  const goesOn = (at: number) =>
    at + 1 < distinct.length && isStraight(model, ...[at - 1, at, at + 1].map((one) => plans[distinct[one]]));
  return distinct.filter((_, at) => at > 0 && !goesOn(at));
}

/** Whether every lever changes at one rate and one price from the first plan to the third. */
function isStraight({ levers }: Model, ...[first, middle, last]: Candidate[]): boolean {
  const share = (first.duration - middle.duration) / (first.duration - last.duration);
  const isOnLine = (of: (plan: Candidate) => number) =>
    Math.abs(of(first) + (of(last) - of(first)) * share - of(middle)) < 1e-6;
  return levers.every(
    (lever, index) =>
      (first.levels[index] === middle.levels[index] && middle.levels[index] === last.levels[index]) ||
      (!isEitherOrLever(lever) &&
        isOnLine(({ levels }) => levels[index]) &&
        isOnLine(({ levels }) => costAtLevel(lever, levels[index]))),
  );
}

export function* stepPlansOf(model: Model, frontier: Frontier): Generator<StepPlans> {
  let before = normalCandidate(model);
  let reached = 0;
  for (const end of stepEnds(model, frontier)) {
    const levels = frontier.points.slice(reached + 1, end + 1).reduce(advance, before.levels.slice());
    const after = { ...frontier.points[end], levels };
    yield { before, after };
    [before, reached] = [after, end];
  }
}

/** Unless it `isThorough`, the list of a large project leaves out the days off of its later steps. */
export function stepsOf(model: Model, frontier: Frontier, isThorough = false): Step[] {
  const isCut = frontier.coverage === 'continuous';
  const explained = isCut
    ? NAMING_WORK / model.problem.network.arcs.length
    : isFaithful(model) || isThorough
      ? Infinity
      : DAYS_OFF_WORK / model.project.tasks.length;
  return Array.from(stepPlansOf(model, frontier), (plans, index) => {
    const step = stepBetween(model, plans, index < explained);
    return isCut || index < explained ? step : { ...step, causes: [{ code: 'step-not-examined' }] };
  });
}

/** The step that leads to a plan, as far as that plan takes it, and its number. The normal plan has none. */
export function stepPlansTo(
  model: Model,
  frontier: Frontier,
  plan: Plan,
): (StepPlans & { number: number }) | undefined {
  const levels = levelsOf(model, plan.changes);
  if (!levels || plan.saved <= 0) return undefined;
  const taken = stepEnds(model, frontier).filter((end) => frontier.points[end].duration > plan.duration);
  const index = taken.at(-1) ?? 0;
  const before = { ...frontier.points[index], levels: levelsAt(model, frontier, index) };
  return { before, after: { ...plan, levels }, number: taken.length + 1 };
}

/** Without `isExplained` the step is taken to be a cut, and no task is named as turning critical. */
export function stepBetween(model: Model, plans: StepPlans, isExplained = true): Step {
  const { levers, project, problem } = model;
  const { before, after } = plans;
  const moved: number[] = [];
  for (let lever = 0; lever < levers.length; lever++) {
    if (before.levels[lever] !== after.levels[lever]) moved.push(lever);
  }
  const changes = moved.map((lever) => {
    const [was, now] = [before, after].map(({ levels }) => changeAtLevel(levers[lever], levels[lever]));
    return { ...now, from: was.to, cost: now.cost - was.cost };
  });
  const { duration, finish, cost } = after;
  const shortening = before.duration - duration;
  const timings = isExplained ? stepTimings(model, model, plans) : undefined;
  const ofCalendars = isExplained && !isFaithful(model) ? calendarCauses(model, plans) : [];
  const isCut = !timings || (ofCalendars.length === 0 && isOneCut(problem, timings, shortening));
  const isEven = changes.every(({ uid, from, to }) => {
    const day = secondsIn('day', project.units, taskOf(project.tasks, uid).duration.elapsed);
    return Math.abs(from - to) * project.units.day === shortening * day;
  });
  const causes = isCut ? [] : causesOf(model, moved, ofCalendars, isEven);
  return {
    duration,
    finish,
    cost,
    ...markAtLevels(model, after.levels),
    shortening,
    slope: ((cost - before.cost) * project.units.day) / shortening,
    changes: changes.sort((one, other) => Number(isShortening(other)) - Number(isShortening(one))),
    causes,
    ends: endsOf(model, moved, after.levels, timings && (causes.length === 0 ? turningCritical(timings) : [])),
  };
}

/** A step of `solved`, timed on the network of `shown`, which is the same project with any number of dummies. */
export function stepTimings(solved: Model, shown: Model, { before, after }: StepPlans): StepTimings {
  const durationsIn = ({ levels }: Candidate) =>
    arcDurationsWith(shown, (lever) => durationAtLevel(solved.levers[lever], levels[lever]));
  return timingsOf(shown.problem, { before: durationsIn(before), after: durationsIn(after) });
}

/** `turning` has the arcs that turn critical, where they are known. */
function endsOf(model: Model, moved: number[], levels: Levels, turning?: number[]): StepEnd[] {
  const { project, levers, problem, precedence } = model;
  const ends: StepEnd[] = [];
  for (const lever of moved) {
    const reason = limitReached(model, levers[lever], levels[lever]);
    const { uid } = project.tasks[levers[lever].task];
    const known = ends.find((end) => end.reason === reason);
    if (known) known.uids.push(uid);
    else if (reason) ends.push({ reason, uids: [uid] });
  }
  const arcs = (turning ?? []).map((arc) => problem.network.arcs[arc]);
  const uids = arcs.flatMap((arc) => (arc.kind === 'task' ? precedence.activities[arc.activity].uid : []));
  if (uids.length > 0 || ends.length === 0) ends.push({ reason: turning?.length === 0 ? 'other' : 'critical', uids });
  return ends;
}

function limitReached(model: Model, lever: Lever, level: number): StepEndReason | undefined {
  if (level === 0) return 'normal';
  if (level === lastLevel(lever)) return whyNoShorter(model, lever);
  return lever.points.some(({ duration }) => duration === durationAtLevel(lever, level)) ? 'price' : undefined;
}

function whyNoShorter({ project, schedule }: Model, lever: Lever): StepEndReason {
  const task = project.tasks[lever.task];
  const shortest = Math.min(...waysOf(task).map(({ duration }) => duration));
  if (durationAtLevel(lever, lastLevel(lever)) <= shortest) return 'shortest';
  const ahead = workAhead(project, task, schedule.tasks[lever.task]);
  if (ahead >= task.duration.seconds - shortest) return 'unit';
  return ahead < workOf(project, task).remaining ? 'from' : 'progress';
}

/** What explains a step that is not one cut, beside its days off. */
function causesOf({ project, levers }: Model, moved: number[], ofCalendars: Notice[], isEven: boolean): Notice[] {
  const chosen = moved.map((lever) => levers[lever]).filter(isEitherOrLever);
  const tasks = chosen.map(({ task }) => distinctName(project.tasks, project.tasks[task].uid));
  if (tasks.length > 0) return [{ code: 'step-either-or', params: { tasks } }, ...ofCalendars];
  return ofCalendars.length > 0 ? ofCalendars : [{ code: isEven ? 'step-even' : 'step-several-cuts' }];
}
