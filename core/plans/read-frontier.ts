/** Finds the plan for a target on a frontier. Nothing here searches, so the answers cannot contradict each other. */

import type { Seconds } from '../calendar/time.ts';
import { MINUTE } from '../calendar/time.ts';
import type { Candidate, DatedPoint, Deadline } from '../crashing/candidate.ts';
import { candidateAt, changesAt, goalTimeAfter, meets } from '../crashing/candidate.ts';
import type { Frontier, FrontierPoint } from '../crashing/frontier.ts';
import { levelsAt, levelsBetween } from '../crashing/frontier.ts';
import { costAt, isDearer } from '../crashing/model/cost-curve.ts';
import type { Model } from '../crashing/model/model.ts';
import { dueDuration } from '../crashing/model/total-cost.ts';
import { deadlineInModel } from '../crashing/proven.ts';
import type { Money } from '../project/crash-data.ts';
import type { PlanChange } from '../project/plan.ts';

/** The cheapest plan that meets the deadline, if any does. */
export function cheapestBy(model: Model, frontier: Frontier, deadline: Deadline): Candidate | undefined {
  const { points, coverage } = frontier;
  if (coverage === 'continuous') {
    // A milestone can fall on the morning after its last working day, and so miss a date that its duration meets.
    const duration = Math.min(points[0].duration, deadlineInModel(model, deadline.duration));
    for (const wanted of [duration, duration - planGrain(model)]) {
      const candidate =
        wanted >= points[points.length - 1].duration && candidateAt(model, levelsBetween(model, frontier, wanted));
      if (candidate && meets(candidate, deadline)) return candidate;
    }
    return undefined;
  }
  const index = points.findIndex((point) => meets(point, deadline));
  return index < 0 ? undefined : { ...points[index], levels: levelsAt(model, frontier, index) };
}

/** The least duration that the budget buys. */
export function soonestDuration(model: Model, { points, coverage }: Frontier, budget: Money): Seconds {
  const index = points.findLastIndex(({ cost }) => !isDearer(cost, budget));
  const [paid, next] = [points[index], points.at(index + 1)];
  if (coverage !== 'continuous' || !next) return paid.duration;
  const grain = planGrain(model);
  const price = ((next.cost - paid.cost) * grain) / (paid.duration - next.duration);
  const grains = Math.round((budget - paid.cost) / price);
  const isAffordable = !isDearer(paid.cost + grains * price, budget);
  return Math.max(next.duration, paid.duration - (isAffordable ? grains : grains - 1) * grain);
}

/** The plans among which the total cost is least: the frontier's own, and the whole grains beside the due date. */
export function totalCostPoints(model: Model, frontier: Frontier): DatedPoint[] {
  const points = distinctDurations(frontier);
  const due = dueDuration(model);
  if (frontier.coverage !== 'continuous' || due === undefined) return points;
  const grain = model.grain.seconds;
  const isNew = (duration: Seconds) =>
    duration < points[0].duration &&
    duration > points[points.length - 1].duration &&
    points.every((point) => point.duration !== duration);
  const beside = [...new Set([Math.floor(due / grain) * grain, Math.ceil(due / grain) * grain])].filter(isNew);
  const added = beside.map((duration) => ({ ...goalTimeAfter(model, duration), cost: costAt(points, duration) }));
  return [...points, ...added].sort((one, other) => other.duration - one.duration);
}

/** Of several plans with one duration, the dearer ones only end earlier within time off, and serve only a date. */
export function distinctDurations({ points }: Frontier): FrontierPoint[] {
  return points.filter(({ duration }, index) => duration !== points[index - 1]?.duration);
}

/** A change for each task that any plan on the frontier shortens. */
export function changesOn(model: Model, { points }: Frontier): PlanChange[] {
  const used = new Set(points.flatMap(({ levers }) => levers));
  return changesAt(
    model,
    Int32Array.from(model.levers, (_, lever) => Number(used.has(lever))),
  );
}

/** The least shortening that is worth offering: the grain, but never less than a minute. */
export const planGrain = ({ grain }: Model): Seconds => Math.max(grain.seconds, MINUTE);
