/** The DCMA points about links and constraints: 1 to 5. */
import { type ConstraintType, isFinished, type Link } from '../../project/task.ts';
import type { Tie } from '../../schedule/rules/link-order.ts';
import { type Row, type Subject, shareOfLinks, shareOfTasks, type Verdict } from './check.ts';

const HARD_CONSTRAINTS: readonly (ConstraintType | undefined)[] = ['MSO', 'MFO', 'SNLT', 'FNLT'];

/** A link on a summary serves all its tasks. One task may open the project, and one may close it. */
export function missingLogic({ project, order, rows, open }: Subject): Verdict {
  const linked = (ties: Tie[][], other: 'from' | 'to') => {
    const has: boolean[] = [];
    ties.forEach((own, index) => {
      has[index] = has[order.outline.parent[index]] || own.some((tie) => !project.tasks[tie[other]].inactive);
    });
    return (row: Row) => has[row.index];
  };
  const [follows, leads] = [linked(order.into, 'from'), linked(order.outOf, 'to')];
  const bySlack = (a: Row, b: Row) => a.dates.totalSlack - b.dates.totalSlack;
  const [first] = rows.filter((row) => !follows(row)).sort((a, b) => a.dates.start - b.dates.start || bySlack(a, b));
  const [last] = rows.filter((row) => !leads(row)).sort((a, b) => b.dates.finish - a.dates.finish || b.index - a.index);
  return shareOfTasks(open, 0.05, (row) => (!follows(row) && row !== first) || (!leads(row) && row !== last));
}

export const leads = (subject: Subject) => linksWhere(subject, 0, (link) => lagOf(link) < 0);
export const lags = (subject: Subject) => linksWhere(subject, 0.05, (link) => lagOf(link) > 0);
export const linkTypes = (subject: Subject) => linksWhere(subject, 0.1, (link) => link.type !== 'FS');

export function hardConstraints({ open }: Subject): Verdict {
  return shareOfTasks(open, 0.05, ({ task }) => HARD_CONSTRAINTS.includes(task.constraint?.type));
}

function lagOf({ lag }: Link): number {
  if (!lag) return 0;
  return 'percent' in lag ? lag.percent : lag.seconds;
}

/** Among the links into unfinished work. */
function linksWhere({ project }: Subject, allowed: number, atFault: (link: Link) => boolean): Verdict {
  const successors = project.tasks.filter((task) => !task.inactive && !isFinished(task));
  const total = successors.reduce((sum, task) => sum + task.links.length, 0);
  const links = successors.flatMap((task) => task.links.filter(atFault).map(({ from }) => ({ from, to: task.uid })));
  return shareOfLinks(links, total, allowed);
}
