import type { Moment } from '../../../calendar/time.ts';
import type { Dates } from '../../../project/task.ts';
import type { Rules } from '../../../schedule/rules/rules.ts';
import { leversOfTasks } from '../../model/level-rules.ts';
import type { Model } from '../../model/model.ts';
import type { TimedEnd, TimedLink } from '../../model/timed-problem.ts';
import { earliestOf } from '../../model/timed-problem.ts';
import type { Choices } from './choices.ts';
import type { LevelRange } from './prices.ts';

/** A choice that the problem leaves open, and settles in the plan's favour until it is made. */
export type OpenChoice = { lever: number } | { summary: number; firstTasks: number[] };

/** A link on its way to an end. */
export interface Arrival extends TimedLink {
  open: OpenChoice[];
}

/** The two ends that stand for a task or a summary. */
export type EndsOfTask = Record<keyof Dates, number>;

/** A timed problem in the making. A task joins it after everything that places it. */
export interface Draft {
  model: Model;
  rules: Rules;
  choices: Choices;
  /** The project's start. */
  start: Moment;
  /** Where given, a summary's span and first task are taken from these dates, and the problem bounds nothing. */
  assumed?: readonly Dates[];
  ends: TimedEnd[];
  /** By end: no plan has it earlier. */
  earliest: Moment[];
  /** By task: the ends that its links leave. A summary gets each when it is first needed. */
  linked: Partial<EndsOfTask>[];
  /** By task that is no summary: the ends between which it is worked, and the open choices that place it. */
  worked: (EndsOfTask & { open: OpenChoice[] })[];
  /** By summary: the open choices that its start depends on. */
  openStarts: OpenChoice[][];
  /** The levers that a percentage lag follows. */
  lagLevers: Set<number>;
}

export function addEnd(draft: Draft, links: TimedLink[], rest: Partial<TimedEnd> = {}): number {
  const { floor = -Infinity, ceiling = Infinity, work, dates } = rest;
  const end = { floor, ceiling, links, work, dates };
  draft.earliest.push(earliestOf(end, draft.earliest));
  return draft.ends.push(end) - 1;
}

/** The levels that are left to a task, if it has a lever. */
export function rangeOf({ model, choices }: Draft, task: number): LevelRange | undefined {
  const lever = leversOfTasks(model)[task];
  return lever < 0 ? undefined : { lever, least: choices.least[lever], most: choices.most[lever] };
}

export const openLevels = (range?: LevelRange): OpenChoice[] =>
  range && range.least < range.most ? [{ lever: range.lever }] : [];
