/**
 * Looks for a cheaper plan near the best one, where no proof is to be had. Each try cuts through a narrow band of time
 * around that plan, so it weighs all the tasks at once, and is quick however much time the plan saves.
 *
 * Invariant: the best plan only gets cheaper. The tries are seeded and counted, so results repeat.
 */

import { DAY, type Moment } from '../../calendar/time.ts';
import type { Candidate, Deadline } from '../candidate.ts';
import { isDearer } from '../model/cost-curve.ts';
import { isEitherOrLever } from '../model/lever.ts';
import { explore } from './branch.ts';
import { periodOf } from './deadlines.ts';
import { allChoices, type Choices } from './problem/choices.ts';
import { rounded, within } from './problem/smaller.ts';
import { stateProblem } from './problem/state-problem.ts';
import type { Search } from './search.ts';
import { type Slack, slackUnder } from './slack.ts';

/** How far a task may move in one try. A week holds every day of the week. */
const REACH = 7 * DAY;
/** Levers that need branching are held, but for this many that lie near each other in time. */
const LEVERS_FREED = 10;
const MOST_IDLE_TRIES = 6;

/** `first` is where to begin if no plan meets the deadline. It stops when the search's work reaches `limit`. */
export function improve(search: Search, deadline: Deadline, first: Candidate, limit: number): void {
  const { analysis } = search;
  const { start, due } = periodOf(analysis, deadline);
  const { lagLevers } = stateProblem(analysis, allChoices(analysis), start);
  const branched = analysis.levers.flatMap((own, lever) => (isEitherOrLever(own) || lagLevers.has(lever) ? lever : []));
  const mostIdle = MOST_IDLE_TRIES + branched.length / LEVERS_FREED;

  for (let idle = 0; idle < mostIdle && !search.isSettled(deadline) && search.mayGoOn(limit); ) {
    const best = search.bestBy(deadline);
    const plan = best ?? first;
    const before = search.work;
    const slack = slackUnder(search, plan.levels, start, due);
    const reach = REACH * (1 + (best ? 0 : idle)) + Math.max(0, plan.finish - due);
    const turn = search.nextShare();
    const anchors = anchorsFor(slack, start + turn * (due - start));
    const problemOf = (choices: Choices) => {
      const stated = stateProblem(analysis, choices, start, slack.early);
      const near = within(stated, (task) => [slack.early[task].start - reach, slack.lateStarts[task] + reach]);
      return best && idle % 2 === 0 ? rounded(near, (task) => anchors[task], Math.ceil) : near;
    };
    const tries = branched.length > 0 ? 8 * LEVERS_FREED : 1;
    explore(search, deadline, Math.min(limit, search.work + tries * (search.work - before)), {
      choices: best ? choicesNear(search, plan, branched, slack, turn) : allChoices(analysis),
      bound: 0,
      problemOf,
      boundOf: ({ cut }) => cut.cost,
    });
    idle = isDearer(best?.cost ?? Number.MAX_VALUE, search.bestBy(deadline)?.cost ?? Infinity) ? 0 : idle + 1;
  }
}

/** Starts that suit the plan: each task is as early as it can be up to a moment, and as late as it may be after. */
function anchorsFor({ early, lateStarts }: Slack, moment: Moment): Moment[] {
  return early.map(({ start }, task) => (start > moment && lateStarts[task] < Infinity ? lateStarts[task] : start));
}

function choicesNear({ analysis }: Search, { levels }: Candidate, branched: number[], slack: Slack, turn: number) {
  const choices = allChoices(analysis);
  const startOf = (lever: number) => slack.early[analysis.levers[lever].task].start;
  const matters = (lever: number) =>
    levels[lever] > 0 || slack.lateStarts[analysis.levers[lever].task] - startOf(lever) < REACH;
  const inOrder = branched.filter(matters).sort((one, other) => startOf(one) - startOf(other));
  const first = Math.floor(turn * Math.max(1, inOrder.length - LEVERS_FREED + 1));
  const freed = new Set(inOrder.slice(first, first + LEVERS_FREED));
  for (const lever of branched) if (!freed.has(lever)) choices.least[lever] = choices.most[lever] = levels[lever];
  return choices;
}
