/**
 * States a project's rules as a timed problem, for a set of plans.
 *
 * Invariant: the real dates of every plan in the set obey each link, and are charged no more than the plan costs.
 * What is no link between two ends is left in the plan's favour, and noted as an open choice. Linear in tasks and links.
 */

import type { Moment } from '../../../calendar/time.ts';
import type { Dates } from '../../../project/task.ts';
import { hasActiveChild } from '../../../schedule/passes/forward.ts';
import { latestFinish } from '../../model/kept-dates.ts';
import { normalRules } from '../../model/level-rules.ts';
import type { Model } from '../../model/model.ts';
import type { TimedProblem } from '../../model/timed-problem.ts';
import { unchanged } from '../../model/timed-problem.ts';
import type { Choices } from './choices.ts';
import { type Arrival, addEnd, type Draft } from './draft.ts';
import { arrivalOf } from './links.ts';
import { leastCostIn } from './prices.ts';
import { endOf } from './summaries.ts';
import { addTask } from './tasks.ts';

export interface StatedProblem
  extends TimedProblem,
    Pick<Draft, 'model' | 'choices' | 'start' | 'worked' | 'lagLevers'> {
  /** Where given, the only tasks that hold anything back. */
  kept?: ReadonlySet<number>;
}

export function stateProblem(model: Model, choices: Choices, start: Moment, assumed?: readonly Dates[]): StatedProblem {
  const rules = normalRules(model);
  const draft: Draft = {
    model,
    rules,
    choices,
    start,
    assumed,
    ends: [],
    earliest: [],
    linked: [],
    worked: [],
    openStarts: [],
    lagLevers: new Set(),
  };
  const intoSummaries = new Map<number, Arrival | undefined>();
  const finishes: number[] = [];
  for (const { index, role } of rules.visits) {
    const inherited = intoSummaries.get(rules.outline.parent[index]);
    const { active, fixed } = rules.tasks[index];
    if (role === 'open') intoSummaries.set(index, fixed ? undefined : openSummary(draft, index, inherited));
    if (role === 'task') addTask(draft, index, inherited);
    const endsAlone = role === 'task' || (role === 'close' && (fixed || !hasActiveChild(rules, index)));
    if (active && endsAlone) finishes.push(endOf(draft, index, 'finish'));
  }
  const aimedAt = model.milestone === undefined ? undefined : endOf(draft, model.milestone, 'finish');
  const following = (from: number) => ({ from, after: unchanged });
  const finish = addEnd(draft, finishes.map(following), { ceiling: latestFinish(model) });
  const goal = aimedAt === undefined ? finish : addEnd(draft, [following(aimedAt)]);

  const { least, most } = choices;
  const fixedCost = least.reduce(
    (sum, level, lever) => sum + leastCostIn(model, { lever, least: level, most: most[lever] }),
    0,
  );
  const { ends, worked, lagLevers } = draft;
  return { model, choices, start, ends, worked, lagLevers, goal, fixedCost };
}

function openSummary(draft: Draft, summary: number, inherited?: Arrival): Arrival | undefined {
  const links = draft.rules.into[summary];
  if (links.length === 0) return inherited;
  const arrivals = [...links.map((link) => arrivalOf(draft, link)), ...(inherited ? [inherited] : [])];
  return { from: addEnd(draft, arrivals), after: unchanged, open: arrivals.flatMap(({ open }) => open) };
}
