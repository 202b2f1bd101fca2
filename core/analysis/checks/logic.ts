/** The DCMA points about links and constraints: 1 to 5. */
import { secondsIn } from '../../calendar/time.ts';
import type { Notice } from '../../language/notices/notices.ts';
import type { Project } from '../../project/project.ts';
import { type ConstraintType, isFinished, type Link } from '../../project/task.ts';
import type { LinkRule } from '../../schedule/rules/rules.ts';
import { type CheckInput, type ScheduledTask, shareOfLinks, shareOfTasks, type Verdict } from './check.ts';

const HARD_CONSTRAINTS: readonly ConstraintType[] = ['MSO', 'MFO', 'SNLT', 'FNLT'];

/** A link on a summary serves all its tasks. One task may open the project, and one may close it. */
export function missingLogic({ project, rules, leaves, open }: CheckInput): Verdict {
  const linked = (links: LinkRule[][], other: 'from' | 'to') => {
    const has: boolean[] = [];
    links.forEach((own, index) => {
      has[index] = has[rules.outline.parent[index]] || own.some((link) => !project.tasks[link[other]].inactive);
    });
    return (leaf: ScheduledTask) => has[leaf.index];
  };
  const [follows, leads] = [linked(rules.into, 'from'), linked(rules.outOf, 'to')];
  const [openStarts, openEnds] = [leaves.filter((leaf) => !follows(leaf)), leaves.filter((leaf) => !leads(leaf))];
  const [first] = openStarts.sort((a, b) => a.dates.start - b.dates.start || a.dates.totalSlack - b.dates.totalSlack);
  const [last] = openEnds.sort((a, b) => b.dates.finish - a.dates.finish || b.index - a.index);
  return shareOfTasks(open, 0.05, (leaf) => {
    const [isStartOpen, isFinishOpen] = [!follows(leaf) && leaf !== first, !leads(leaf) && leaf !== last];
    if (isStartOpen) return { code: isFinishOpen ? 'fault-no-links' : 'fault-no-predecessor' };
    return isFinishOpen ? { code: 'fault-no-successor' } : undefined;
  });
}

export const leads = (input: CheckInput) => linksWhere(input, 0, (link) => lagOf(link) < 0);
export const lags = (input: CheckInput) => linksWhere(input, 0.05, (link) => lagOf(link) > 0);
export const linkTypes = (input: CheckInput) => linksWhere(input, 0.1, (link) => link.type !== 'FS');

export function hardConstraints({ open }: CheckInput): Verdict {
  return shareOfTasks(open, 0.05, ({ task: { constraint } }) => {
    if (constraint?.date === undefined || !HARD_CONSTRAINTS.includes(constraint.type)) return undefined;
    return { code: 'fault-constraint', params: { type: constraint.type, date: { date: constraint.date } } };
  });
}

function lagOf({ lag }: Link): number {
  if (!lag) return 0;
  return 'percent' in lag ? lag.percent : lag.seconds;
}

/** Among the links into unfinished work. */
function linksWhere({ project }: CheckInput, allowed: number, atFault: (link: Link) => boolean): Verdict {
  const successors = project.tasks.filter((task) => !task.inactive && !isFinished(task));
  const total = successors.reduce((sum, task) => sum + task.links.length, 0);
  const faults = successors.flatMap(({ uid, links }) =>
    links.filter(atFault).map((link) => ({ ...typeAndLagOf(project, link), uid, from: link.from })),
  );
  return shareOfLinks(faults, total, allowed);
}

/** A lag is given in the unit in which the planner wrote it. */
function typeAndLagOf({ units }: Project, link: Link): Notice {
  const { type, lag } = link;
  if (!lag || lagOf(link) === 0) return { code: 'fault-link-type', params: { type } };
  const [unit, size] =
    'percent' in lag ? ['percent', lag.percent] : [lag.unit, lag.seconds / secondsIn(lag.unit, units, lag.elapsed)];
  const [kind, time] = [size < 0 ? 'lead' : 'lag', lag.elapsed ? 'elapsed' : 'working'];
  return { code: 'fault-link-lag', params: { type, kind, size: Math.abs(size), unit, time } };
}
