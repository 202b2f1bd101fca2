/** From a target to its plan: the frontier gets the search that the target calls for, and the plan is read from it. */

import type { Candidate, Deadline } from '../crashing/candidate.ts';
import { changesAt, meets, normalCandidate } from '../crashing/candidate.ts';
import type { Frontier } from '../crashing/frontier.ts';
import { boundAt, levelsAt } from '../crashing/frontier.ts';
import type { Model } from '../crashing/model/model.ts';
import { leastTotal, pricerOf } from '../crashing/model/total-cost.ts';
import type { Aim } from '../crashing/optimiser.ts';
import { Refusal } from '../language/notices/notices.ts';
import type { Plan } from '../project/plan.ts';
import type { Target } from '../project/terms.ts';
import { hasIndirectCosts } from '../project/terms.ts';
import { workingTimeOf } from '../project/working-time.ts';
import { assuranceOf } from './bounds.ts';
import { tooSoon } from './limits.ts';
import { markAtLevels } from './marks.ts';
import type { Optimisation, SearchOptions } from './optimisation.ts';
import { frontierFor } from './optimisation.ts';
import { cheapestBy, distinctDurations, soonestDuration, totalCostPoints } from './read-frontier.ts';

/**
 * The best plan known for the target, which has been scheduled on the real calendars.
 * A target that is already met changes nothing. One that cannot be met throws a refusal whose code begins `target-`.
 */
export async function planFor(optimisation: Optimisation, target: Target, options?: SearchOptions): Promise<Plan> {
  const aim = aimOf(optimisation, target);
  const normal = normalCandidate(optimisation);
  const isNormal =
    aim.kind === 'deadline'
      ? meets(normal, aim.deadline)
      : aim.kind === 'cheapest' && !hasIndirectCosts(optimisation.project.terms);
  const candidate = isNormal ? normal : await candidateFor(optimisation, aim, options);

  const price = pricerOf(optimisation);
  const outcome = { ...price(candidate), changes: changesAt(optimisation, candidate.levels) };
  const bound = aim.kind === 'cheapest' ? outcome.totalCost : 0;
  return {
    ...outcome,
    ...(isNormal
      ? { status: 'optimal', bound, reasons: [] }
      : assuranceOf(optimisation, optimisation.frontier, aim, outcome)),
    saved: normal.duration - outcome.duration,
    totalSaving: price(normal).totalCost - outcome.totalCost,
  };
}

/** The target that the normal plan meets. */
export const NO_TARGET: Target = { kind: 'duration', duration: Infinity };

type TargetAim = Exclude<Aim, { kind: 'curve' }>;

function aimOf({ project, schedule, milestone }: Model, target: Target): TargetAim {
  if (target.kind === 'cheapest') return target;
  if (target.kind === 'budget') return { kind: 'budget', budget: Math.max(0, target.budget) };
  if (target.kind === 'duration') return { kind: 'deadline', deadline: { duration: target.duration } };
  if (project.fromFinish !== undefined && milestone === undefined && target.date < schedule.finish) {
    throw new Refusal('target-fixed-finish', { finish: { date: schedule.finish } });
  }
  const duration = workingTimeOf(project).between(schedule.start, target.date);
  return { kind: 'deadline', deadline: { duration, finish: target.date } };
}

async function candidateFor(optimisation: Optimisation, aim: TargetAim, options?: SearchOptions): Promise<Candidate> {
  const deadline = deadlineOf(optimisation, await frontierFor(optimisation, aim, options), aim);
  const found = cheapestBy(optimisation, optimisation.frontier, deadline);
  if (found) return found;

  const whole = await frontierFor(optimisation, { kind: 'budget', budget: Infinity }, options);
  const atLast = cheapestBy(optimisation, whole, deadline);
  if (atLast) return atLast;
  // A date may gain within time off where the duration does not.
  const points = deadline.finish === undefined ? distinctDurations(whole) : whole.points;
  const soonest = points[points.length - 1];
  const mark = markAtLevels(optimisation, levelsAt(optimisation, whole, whole.points.indexOf(soonest)));
  throw tooSoon(optimisation, deadline, { ...soonest, ...mark }, boundAt(whole, deadline) === Infinity);
}

function deadlineOf(model: Model, frontier: Frontier, aim: TargetAim): Deadline {
  if (aim.kind === 'deadline') return aim.deadline;
  if (aim.kind === 'budget') return { duration: soonestDuration(model, frontier, aim.budget) };
  return { duration: leastTotal(totalCostPoints(model, frontier).map(pricerOf(model))).duration };
}
