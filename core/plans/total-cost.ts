import type { Seconds } from '../calendar/time.ts';
import { isDearer } from '../crashing/model/cost-curve.ts';
import type { Model } from '../crashing/model/model.ts';
import type { Money } from '../project/crash-data.ts';
import { outlineOf } from '../project/outline.ts';
import { normalCostOf } from '../project/task.ts';
import { workingTimeOf } from '../project/working-time.ts';
import type { Outcome } from './plan.ts';
import type { DatedPoint } from './trial.ts';

/** Adds the costs that the project's terms put on time. */
export function pricerOf(model: Model): (point: DatedPoint) => Outcome {
  const { overhead = 0, penalty = 0, bonus = 0 } = model.project.terms;
  const normalCost = normalCostOfAll(model);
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

/** A summary's cost rolls up its tasks', so only what it has beyond theirs, its own fixed cost, is added. */
function normalCostOfAll({ project: { tasks } }: Model): Money {
  const outline = outlineOf(tasks);
  const rolledUp = new Float64Array(tasks.length);
  let total = 0;
  for (let index = tasks.length - 1; index >= 0; index--) {
    const task = tasks[index];
    if (task.inactive) continue;
    const stated = task.cost ?? rolledUp[index];
    total += outline.isSummary(index) ? Math.max(0, stated - rolledUp[index]) : normalCostOf(task);
    if (outline.parent[index] >= 0) rolledUp[outline.parent[index]] += stated;
  }
  return total;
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
