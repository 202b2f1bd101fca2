/**
 * Says why a step gains more or less than the days that it buys, from the real schedules on either side of it.
 *
 * Along a path, the project's duration is the sum of what each task, lag and delay takes of the project's working time,
 * and of any waits for other paths. A path that drives the goal has no such waits. So where a path that drives it after
 * the step gains less than was bought on it, its stretches have lost at least the difference; and where one that drove
 * it before gains more, they have won at least that. Nothing is claimed unless their real dates bear this out.
 * Cost: a forward pass for each plan, and O(tasks + links) more.
 */

import { type Moment, type Seconds, secondsIn, startOfDay } from '../../calendar/time.ts';
import { type Candidate, changesAt, type Levels } from '../../crashing/candidate.ts';
import type { Model } from '../../crashing/model/model.ts';
import { inDaysAndHours } from '../../language/figures.ts';
import type { Params } from '../../language/messages.ts';
import type { Notice } from '../../language/notices/notices.ts';
import { distinctName } from '../../project/names.ts';
import { applyPlan } from '../../schedule/apply-plan.ts';
import { rulesOf } from '../../schedule/rules/compile.ts';
import type { End } from '../../schedule/rules/rules.ts';
import { plannedDates } from '../../schedule/schedule.ts';
import { type DatedPlan, directionOf, drivingLinks, drivingPath, type PathTask } from './driving-path.ts';
import { namedDays, restingCalendar } from './named-days.ts';
import { daysOffIn, lengthOn, STRETCH_KINDS, type Stretch, type StretchKind, stretchesOf } from './stretches.ts';

interface DatedStep {
  model: Model;
  before: DatedPlan;
  after: DatedPlan;
  gained: Seconds;
  /** In days of the task's own kind. Negative for days given back. */
  boughtOn(task: number): number;
}

/** A task, lag or delay that takes less (`gain` above 0) or more of the project's working time than was paid for. */
interface Effect {
  onPath: PathTask;
  kind: StretchKind;
  before: Stretch[];
  after: Stretch[];
  gain: Seconds;
}

const MOST_EFFECTS_NAMED = 3;

/** Empty where each day bought gains a day, or where something else than the calendars makes the difference. */
export function calendarCauses(model: Model, plans: Record<'before' | 'after', Candidate>): Notice[] {
  const { tasks, units } = model.project;
  const [before, after] = [datedPlanOf(model, plans.before.levels), datedPlanOf(model, plans.after.levels)];
  const boughtOn = (task: number) =>
    (before.rules.tasks[task].work.duration - after.rules.tasks[task].work.duration) /
    secondsIn('day', units, tasks[task].duration.elapsed);
  const step = { model, before, after, boughtOn, gained: plans.before.duration - plans.after.duration };
  return causesOf(step, 'dear') ?? causesOf(step, 'free') ?? [];
}

/** The plan after one step is the plan before the next. */
const latest = new WeakMap<Model, { levels: Levels; plan: DatedPlan }>();

function datedPlanOf(model: Model, levels: Levels): DatedPlan {
  const known = latest.get(model);
  if (known?.levels === levels) return known.plan;
  const project = applyPlan(model.project, { changes: changesAt(model, levels) });
  const plan = { ...plannedDates(project), rules: rulesOf(project) };
  latest.set(model, { levels, plan });
  return plan;
}

function causesOf(step: DatedStep, price: 'free' | 'dear'): Notice[] | undefined {
  const { model, before, after, gained, boughtOn } = step;
  const { tasks, units } = model.project;
  const sign = price === 'free' ? 1 : -1;
  const offset = ({ rules, start, tasks }: DatedPlan, task: number, end: End) =>
    rules.time.between(start, tasks[task][end]);
  const path = drivingPath(price === 'free' ? before : after, {
    goal: model.milestone,
    boughtOn,
    sign: price === 'free' ? -1 : 1,
    // The difference must not come from before the path's beginning.
    mayBeginAt: (task, end) => sign * (offset(before, task, end) - offset(after, task, end)) <= 0,
  });
  const difference = path ? sign * (gained - Math.round(path.bought * units.day)) : 0;
  if (!path || difference <= 0) return undefined;
  const effects = path.tasks.flatMap((onPath) => effectsOf(step, onPath));
  const total = (some: Effect[]) => some.reduce((sum, { gain }) => sum + sign * gain, 0);
  if (total(effects) < difference) return undefined;

  const largest = effects.filter(({ gain }) => sign * gain > 0).sort((one, other) => sign * (other.gain - one.gain));
  const named = largest.slice(0, MOST_EFFECTS_NAMED).filter((_, at) => total(largest.slice(0, at)) < difference);
  // An elapsed day has other hours than a working one.
  const isElapsed = path.tasks.some(({ task }) => tasks[task].duration.elapsed && boughtOn(task) !== 0);
  const bought = Math.round(Math.abs(path.bought) * units.day);
  const params = {
    bought: isElapsed ? { days: Math.abs(path.bought) } : inDaysAndHours(bought, units),
    gained: inDaysAndHours(gained, units),
    buys: bought === 0 ? 'no' : path.bought > 0 ? 'yes' : 'back',
  };
  return [
    { code: `step-${price}`, params },
    ...effects.filter((effect) => named.includes(effect)).map((effect) => noticeOf(step, effect)),
    ...(total(named) === difference ? [] : [{ code: 'step-rest' as const }]),
  ];
}

function effectsOf(step: DatedStep, onPath: PathTask): Effect[] {
  const { time } = step.before.rules;
  const [before, after] = [stretchesOf(step.before, onPath), stretchesOf(step.after, onPath)];
  const bought = Math.round(directionOf(onPath) * step.boughtOn(onPath.task) * step.model.project.units.day);
  return STRETCH_KINDS.flatMap((kind) => {
    // Where something else comes to drive the task, its delay is not gone, only no longer known to lie on this path.
    if (before[kind].length !== after[kind].length && kind === 'delay') return [];
    const gain = lengthOn(time, before[kind]) - lengthOn(time, after[kind]) - (kind === 'task' ? bought : 0);
    return gain === 0 ? [] : { onPath, kind, before: before[kind], after: after[kind], gain };
  });
}

function noticeOf(step: DatedStep, effect: Effect): Notice {
  const { tasks, units } = step.model.project;
  const { onPath, kind, gain } = effect;
  const { uid } = tasks[onPath.task];
  const about = {
    task: distinctName(tasks, uid),
    kind: kind === 'task' && directionOf(onPath) === 0 ? 'start' : kind,
    effect: gain > 0 ? 'gains' : 'loses',
    amount: inDaysAndHours(Math.abs(gain), units),
  };
  const days = daysOffParams(step, effect);
  if (days) return { code: 'step-days-off', uid, params: { ...about, ...days, ...movedBy(step, effect) } };
  const isPercentage = kind === 'lag' && onPath.link?.lag?.unit === 'percent';
  return { code: isPercentage ? 'step-percent-lag' : 'step-other-time', uid, params: about };
}

/** The days off that a stretch has come to hold or has left, whichever would have its effect. */
function daysOffParams({ model: { project }, before: { rules } }: DatedStep, effect: Effect): Params | undefined {
  const { before, after, gain, onPath, kind } = effect;
  const runsBackwards = [...before, ...after].some(({ start, finish }) => finish < start);
  const isShorter = gain > 0 !== runsBackwards;
  const changes = (['project', 'stretch'] as const).map((offFor) => {
    // A stretch gets shorter by running over the project's days off, or by getting clear of its own.
    const isNew = isShorter === (offFor === 'project');
    const [more, fewer] = (isNew ? [after, before] : [before, after]).map((one) => daysOffIn(one, rules.time, offFor));
    return { offFor, isNew, count: more.length - fewer.length, days: more.filter((day) => !fewer.includes(day)) };
  });
  const { offFor, isNew, count, days } = changes[changes[0].count >= changes[1].count ? 0 : 1];
  const task = project.tasks[onPath.task];
  const own = () => (kind === 'lag' ? task.calendar : restingCalendar(project, task, days));
  const calendar = count <= 0 ? undefined : offFor === 'project' ? project.calendar : own();
  if (calendar === undefined) return undefined;
  return {
    ...namedDays(project, calendar, days),
    offFor,
    when: isNew ? 'now' : 'before',
    // With other days off that it has left, or other hours, these days are only part of the reason.
    effect:
      days.length * project.units.day === Math.abs(gain)
        ? gain > 0
          ? 'gains'
          : 'loses'
        : gain > 0
          ? 'netGain'
          : 'netLoss',
  };
}

/** The predecessor whose new finish is all that has moved the stretch, if there is one. */
function movedBy({ model: { project }, before, after, boughtOn }: DatedStep, { onPath, kind }: Effect): Params {
  const { link, task } = onPath;
  const drives = (plan: DatedPlan) => drivingLinks(plan, task).some(({ source }) => source === link?.source);
  const isPlain =
    link?.fromEnd === 'finish' && link.lag?.unit !== 'percent' && (kind !== 'task' || boughtOn(task) === 0);
  if (!link || !isPlain || !drives(before) || !drives(after)) return { moved: 'no' };
  const [was, first]: Moment[] = [before, after].map(({ tasks }) => startOfDay(tasks[link.from].finish));
  if (was === first) return { moved: 'no' };
  const predecessor = distinctName(project.tasks, project.tasks[link.from].uid);
  return { moved: 'yes', predecessor, ends: { runs: [{ first, last: first }] } };
}
