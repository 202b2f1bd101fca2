import { ownRole } from '../notation/crash-fields/aliases.ts';
import { afterBuying } from '../project/follow-task.ts';
import type { DurationChange, PlanChange } from '../project/plan.ts';
import type { Project } from '../project/project.ts';
import { normalCostOf, type Task } from '../project/task.ts';
import { underTerms, withDuration } from './durations.ts';

/**
 * The project as a plan leaves it, which is what every screen, document and export shows. The plan becomes the normal
 * way to do its tasks, and their still shorter options remain, at the same total cost.
 * Tasks that the plan does not change stay the same objects.
 */
export function applyPlan(given: Project, { changes }: { changes: readonly PlanChange[] }): Project {
  const project = underTerms(given);
  const changeOf = new Map(changes.map((change) => [change.uid, change]));
  const normalCostField = project.customFields.find((field) => ownRole(field)?.holds === 'normalCost');
  const tasks = project.tasks.map((task) => {
    const change = changeOf.get(task.uid);
    // Left in its field, the old normal cost would replace the plan's on the next import.
    return change ? shortened(project, normalCostField ? withoutField(task, normalCostField.id) : task, change) : task;
  });
  return { ...project, tasks };
}

function shortened(project: Project, task: Task, { to, cost }: DurationChange): Task {
  const crash = task.crash && afterBuying(task.crash, to, cost);
  return { ...withDuration(project, task, to), cost: normalCostOf(task) + cost, crash };
}

function withoutField(task: Task, field: string): Task {
  return {
    ...task,
    fields: task.fields && Object.fromEntries(Object.entries(task.fields).filter(([id]) => id !== field)),
  };
}
