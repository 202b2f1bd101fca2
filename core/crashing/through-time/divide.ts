/** Finds where a cut favoured its plan, and divides the set of plans there, so that neither part is favoured so. */

import type { Money } from '../../project/crash-data.ts';
import { normalRules } from '../model/level-rules.ts';
import { costAtLevel, isEitherOrLever } from '../model/lever.ts';
import type { Attempt } from './attempt.ts';
import { type Choices, withLevels } from './problem/choices.ts';
import type { OpenChoice } from './problem/draft.ts';
import { leastCostIn, pricedWork } from './problem/prices.ts';
import { toleranceAt } from './search.ts';

/** A lever whose level costs more than the cut charged for it. */
export interface Undercharge {
  lever: number;
  level: number;
  amount: Money;
}

/** The likeliest part comes last. Nothing if only one plan is left. */
export function partsOf(attempt: Attempt): Choices[] {
  const { choices } = attempt.problem;
  const { least, most } = choices;
  const open = firstOpenChoice(attempt);
  if (open && 'summary' in open) {
    const { dates } = attempt;
    return [...open.firstTasks]
      .sort((one, other) => dates[other].start - dates[one].start)
      .map((task) => ({ ...choices, firstTasks: new Map(choices.firstTasks).set(open.summary, task) }));
  }
  const { levels } = attempt.candidate;
  const undercharge = open ? undefined : underchargesOf(attempt).at(0);
  const lever = open?.lever ?? undercharge?.lever ?? dearestLever(attempt);
  if (lever === undefined) return [];
  const first = Math.max(
    least[lever] + 1,
    undercharge ? dividingLevel(attempt, undercharge) : Math.ceil((least[lever] + most[lever]) / 2),
  );
  const parts = [withLevels(choices, lever, least[lever], first - 1), withLevels(choices, lever, first, most[lever])];
  return levels[lever] < first ? parts.reverse() : parts;
}

/** A cost that is not convex becomes so once it is divided at its turns, so those come before single levels. */
function dividingLevel({ problem: { model, choices } }: Attempt, { lever, level }: Undercharge): number {
  const own = model.levers[lever];
  const range = { lever, least: choices.least[lever], most: choices.most[lever] };
  const turns = isEitherOrLever(own) ? [] : (pricedWork(model, range)?.turns ?? []);
  const distanceOf = (turn: number) => Math.abs(turn + 0.5 - level);
  return turns.length > 0
    ? turns.reduce((best, turn) => (distanceOf(turn) < distanceOf(best) ? turn : best)) + 1
    : level;
}

/** The largest first. */
export function underchargesOf({ problem, cuts, cut, candidate: { levels } }: Attempt): Undercharge[] {
  const { model, choices, worked } = problem;
  const charges = cuts.charges(cut);
  const found = model.levers.flatMap((own, lever) => {
    const [level, least, most] = [levels[lever], choices.least[lever], choices.most[lever]];
    if (least === most || level === 0) return [];
    const cost = costAtLevel(own, level);
    const amount = cost - leastCostIn(model, { lever, least, most }) - charges[worked[own.task].finish];
    return amount > toleranceAt(cost) / 100 ? [{ lever, level, amount }] : [];
  });
  return found.sort((one, other) => other.amount - one.amount);
}

/** That of the first task which is really later than the cut lets it be. */
function firstOpenChoice({ problem: { model, worked }, cut: { allowed }, dates }: Attempt): OpenChoice | undefined {
  for (const { index, role } of normalRules(model).visits) {
    if (role !== 'task' || worked[index].open.length === 0) continue;
    const { start, finish, open } = worked[index];
    if (dates[index].start > allowed[start] || dates[index].finish > allowed[finish]) return open[0];
  }
  return undefined;
}

/** Where no cause is to be found, as with tasks that wait as long as they may, the plans are simply counted through. */
function dearestLever({ problem: { model, choices }, candidate }: Attempt): number | undefined {
  const { least, most } = choices;
  const weightOf = (lever: number) => {
    const costAt = (level: number) => costAtLevel(model.levers[lever], level);
    return costAt(most[lever]) - costAt(least[lever]) + costAt(candidate.levels[lever]);
  };
  const open = [...least.keys()].filter((lever) => least[lever] < most[lever]);
  return open.length > 0 ? open.reduce((best, lever) => (weightOf(lever) > weightOf(best) ? lever : best)) : undefined;
}
