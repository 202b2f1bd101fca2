/**
 * The one rule for ≈: an amount is an estimate if any price that went into it was made by a rule. So a plan's extra,
 * direct and total cost and its saving are marked together, and overhead, penalty and bonus never are.
 * Every screen and document gets such money from `amountOf`, and `Figures` writes the mark.
 */

import type { Amount } from '../language/figures.ts';
import type { Finding } from '../language/notices/notices.ts';
import type { Money } from './crash-data.ts';
import { distinctName } from './names.ts';
import { taskOf } from './outline.ts';
import type { Project } from './project.ts';
import type { Uid } from './task.ts';

/** A change, a step or a point of the curve, which says whether its cost holds a price made by a rule. */
export interface Estimated {
  estimate?: boolean;
}

/** What an amount was worked out from. */
export type Basis = Estimated | readonly Estimated[];

export const isEstimate = (basis: Basis): boolean => [basis].flat().some(({ estimate }) => estimate);

export const amountOf = (money: Money, basis: Basis): Amount => ({ money, ...markOf(basis) });

/** The field that passes the mark on to what is made from `basis`. */
export const markOf = (basis: Basis): Estimated => (isEstimate(basis) ? { estimate: true } : {});

/** The tasks among these changes that have changed since the user priced them. */
export function pricesToReview({ tasks }: Project, changes: readonly { uid: Uid }[]): Uid[] {
  return [...new Set(changes.map(({ uid }) => uid))].filter((uid) => taskOf(tasks, uid).crash?.review);
}

/** What to say of the prices that these changes use: that some are estimates, and which are to be reviewed. */
export function priceCaveats(project: Project, changes: readonly (Estimated & { uid: Uid })[]): Finding[] {
  const tasks = pricesToReview(project, changes).map((uid) => distinctName(project.tasks, uid));
  const caveats: Finding[] = [];
  if (isEstimate(changes)) caveats.push({ level: 'note', code: 'prices-estimated' });
  if (tasks.length > 0) {
    caveats.push({ level: 'warning', code: 'prices-to-review', params: { count: tasks.length, tasks } });
  }
  return caveats;
}
