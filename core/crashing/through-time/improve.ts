/**
 * Looks for a cheaper plan near a given one, where the whole problem is too large or too loose to give it. Each try
 * cuts through a narrow band of time around the plan, so it weighs all the tasks at once, and is quick however much
 * time the plan saves.
 *
 * Invariant: the best plan only gets cheaper. The tries are counted and nothing is random, so results repeat.
 */

import { DAY } from '../../calendar/time.ts';
import type { Candidate, Deadline } from '../candidate.ts';
import { isDearer } from '../model/cost-curve.ts';
import { explore } from './branch.ts';
import { periodOf } from './deadlines.ts';
import { allChoices, type Choices } from './problem/choices.ts';
import { within } from './problem/smaller.ts';
import { stateProblem } from './problem/state-problem.ts';
import type { Search } from './search.ts';
import { type Slack, slackUnder } from './slack.ts';

/** How far a task may move in one try. A week holds every day of the week. */
const REACH = 7 * DAY;
/** Tasks that percentage lags follow are held, but for this many that lie near each other in time. */
const LEVERS_FREED = 5;
const CUTS_FOR_A_LEVER = 8;
const MOST_IDLE_TRIES = 2;

/** The first try is around `first`, which may miss the deadline. It stops when the search's work reaches `limit`. */
export function improve(search: Search, deadline: Deadline, first: Candidate, limit: number): void {
  const { analysis } = search;
  const { start, due } = periodOf(analysis, deadline);
  const followed = [...stateProblem(analysis, allChoices(analysis), start).lagLevers];
  const mostIdle = MOST_IDLE_TRIES + followed.length / LEVERS_FREED;

  for (let idle = 0, plan = first; idle < mostIdle && !search.isSettled(deadline) && search.mayGoOn(limit); ) {
    const known = search.bestBy(deadline);
    const slack = slackUnder(search, plan.levels, start, due);
    const reach = REACH * (1 + (known ? 0 : idle));
    const overrun = Math.max(0, plan.finish - due);
    explore(search, deadline, limit, {
      choices: choicesNear(search, plan, followed, slack),
      bound: 0,
      mostCuts: 1 + CUTS_FOR_A_LEVER * Math.min(LEVERS_FREED, followed.length),
      problemOf: (choices) =>
        within(stateProblem(analysis, choices, start, slack.early), (task) => [
          slack.early[task].start - reach - overrun,
          slack.lateStarts[task] + reach,
        ]),
    });
    const best = search.bestBy(deadline);
    idle = best && (!known || isDearer(known.cost, best.cost)) ? 0 : idle + 1;
    plan = best ?? plan;
  }
}

function choicesNear(search: Search, { levels }: Candidate, followed: number[], slack: Slack): Choices {
  const { levers } = search.analysis;
  const choices = allChoices(search.analysis);
  const startOf = (lever: number) => slack.early[levers[lever].task].start;
  const matters = (lever: number) => levels[lever] > 0 || slack.lateStarts[levers[lever].task] - startOf(lever) < REACH;
  const inOrder = followed.filter(matters).sort((one, other) => startOf(one) - startOf(other));
  const first = Math.floor(search.nextShare() * Math.max(1, inOrder.length - LEVERS_FREED + 1));
  const freed = new Set(inOrder.slice(first, first + LEVERS_FREED));
  for (const lever of followed.filter((one) => !freed.has(one))) {
    [choices.least[lever], choices.most[lever]] = [levels[lever], levels[lever]];
  }
  return choices;
}
