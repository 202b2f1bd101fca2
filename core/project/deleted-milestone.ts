/**
 * A scenario whose milestone is deleted keeps the task's name where its uid was. The uid itself would not do,
 * since a task that is added or imported later may get it.
 */

import { nameOf } from './names.ts';
import type { Task } from './task.ts';
import type { Terms } from './terms.ts';

const PREFIX = 'deleted task: ';

export const withDeletedMilestone = (terms: Terms, task: Task): Terms => ({
  ...terms,
  milestone: PREFIX + nameOf(task),
});

/** The name of the deleted task that these terms aimed at. */
export function deletedMilestoneOf({ milestone }: Terms): string | undefined {
  return milestone?.startsWith(PREFIX) ? milestone.slice(PREFIX.length) : undefined;
}
