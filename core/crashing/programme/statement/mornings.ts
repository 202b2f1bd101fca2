/**
 * Working time cannot tell an evening from the next morning, but a date can. A finish that a link places takes that
 * link's moment, and on a break that is the morning if the link leaves the start of some work or goes back by a lead.
 */

import type { LinkRule, Rules } from '../../../schedule/rules/rules.ts';
import { isInstant } from '../../../schedule/rules/shape.ts';
import { possibleFirstTasks } from './first-tasks.ts';

/** Links that surely allow only a morning, and hold back the finish of a goal. `vanishes` tells of a task that can get so short. */
export function morningLinks(rules: Rules, goals: Iterable<number>, vanishes: (task: number) => boolean): LinkRule[] {
  const { tasks, outline } = rules;
  const isMilestone = (index: number) => !outline.isSummary(index) && isInstant(tasks[index].work.shape);
  const isWork = (index: number): boolean =>
    !tasks[index].fixed &&
    (outline.isSummary(index)
      ? possibleFirstTasks(rules, index).every(isWork)
      : !isMilestone(index) && !vanishes(index));

  const mornings = new Set<LinkRule>();
  const finishes = new Set(goals);
  for (const index of finishes) {
    const { active, fixed, pin } = tasks[index];
    if (!active || fixed || pin) continue;
    for (let child = index + 1; child < outline.end[index]; child = outline.end[child]) finishes.add(child);
    const links = isMilestone(index)
      ? allLinksInto(rules, index)
      : rules.into[index].filter(({ toEnd }) => toEnd === 'finish');
    for (const link of links) {
      const { from, fromEnd, lag } = link;
      if (lag?.amount) {
        if (lag.amount < 0 && (lag.unit === 'seconds' || isWork(from))) mornings.add(link);
      } else if (fromEnd === 'finish' || isMilestone(from)) finishes.add(from);
      else if (isWork(from)) mornings.add(link);
    }
  }
  return [...mornings];
}

/** With those into the summaries above, as far as they reach the task. */
function allLinksInto(rules: Rules, index: number): LinkRule[] {
  if (index < 0 || rules.tasks[index].fixed) return [];
  return [...rules.into[index], ...allLinksInto(rules, rules.outline.parent[index])];
}
