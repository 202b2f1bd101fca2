import type { Seconds } from '../../calendar/time.ts';
import { normalCostOfProject } from '../../project/costs.ts';
import type { Money } from '../../project/crash-data.ts';
import type { GoalTime, Outcome } from '../../project/plan.ts';
import { workingTimeOf } from '../../project/working-time.ts';
import { isDearer } from './cost-curve.ts';
import type { Model } from './model.ts';

/** Adds the costs that the project's terms put on time. */
export function pricerOf(model: Model): (point: GoalTime & { cost: Money }) => Outcome {
  const { overhead = 0, penalty = 0, bonus = 0 } = model.project.terms;
  const normalCost = normalCostOfProject(model.project);
  const due = dueDuration(model);
  return ({ duration, finish, cost }) => {
    const late = due === undefined ? 0 : duration - due;
    const indirectCost = (overhead * duration + late * (late > 0 ? penalty : bonus)) / model.project.units.day + 0;
    const directCost = normalCost + cost;
    return { duration, finish, cost, directCost, indirectCost, totalCost: directCost + indirectCost };
  };
}

export function dueDuration({ project, schedule }: Model): Seconds | undefined {
  const { due } = project.terms;
  return due && ('duration' in due ? due.duration : workingTimeOf(project).between(schedule.start, due.date));
}

/**
 * Every candidate is compared, since a bonus above the penalty bends the total the wrong way at the due date.
 * Among ties the longest wins: it changes least.
 */
export function leastTotal<Priced extends Outcome>(outcomes: readonly Priced[]): Priced {
  return outcomes.reduce((best, outcome) => {
    if (isDearer(best.totalCost, outcome.totalCost)) return outcome;
    return isDearer(outcome.totalCost, best.totalCost) || outcome.duration <= best.duration ? best : outcome;
  });
}
