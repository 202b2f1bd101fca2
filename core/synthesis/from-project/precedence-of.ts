/**
 * Restates a project's rules as durations and differences of time on the project calendar.
 *
 * Invariant: at normal durations every activity has its task's early dates. At any other durations the same holds
 * unless an activity listed in `approximations` places it. Linear in tasks and links.
 */
import type { Project } from '../../project/project.ts';
import type { Schedule } from '../../schedule/schedule.ts';
import { type Draft, draftOf, type ProjectPrecedence } from './draft.ts';
import { closeSummary, openSummary } from './summaries.ts';
import { addTask } from './tasks.ts';

/** `schedule` is the project's own. Inactive tasks take no part. `source` is the project before `underTerms`. */
export function precedenceOf(project: Project, schedule: Schedule, source = project): ProjectPrecedence {
  const draft = draftOf(project, schedule);
  const { visits, outline, tasks } = draft.rules;
  const startJunctions = new Map<number, number | undefined>();

  for (const { index, role } of visits) {
    const inherited = startJunctions.get(outline.parent[index]);
    if (role === 'open') startJunctions.set(index, openSummary(draft, index, inherited));
    else if (role === 'close') closeSummary(draft, index);
    else if (tasks[index].active) addTask(draft, index, inherited);
  }
  markLateTasks(draft);

  const { activities, relations, taskOf, activityOf, approximations, datedBy } = draft;
  return { activities, relations, source, taskOf, activityOf, approximations, datedBy };
}

/**
 * A task that waits as long as it may leaves the project's duration as it is, but can hold back a milestone.
 * In a project that is scheduled from its finish the start moves, so a date is no fixed time after the start. With one
 * date or a milestone, any task may then decide the start, and no activity is exact.
 */
function markLateTasks({ project, rules: { fromFinish, tasks }, taskOf, approximations }: Draft): void {
  const hasMilestone = project.terms.milestone !== undefined;
  const isStartBound = fromFinish !== undefined && (hasMilestone || tasks.some((task) => task.active && task.dated));
  taskOf.forEach((index, activity) => {
    if (isStartBound || (hasMilestone && tasks[index].asLateAsPossible)) approximations.set(activity, 'late');
  });
}
