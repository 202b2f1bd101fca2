import { MINUTE, type Moment, type Seconds } from '../calendar/time.ts';
import type { Finding, Notice } from '../language/notices/notices.ts';
import { labelOf } from '../project/names.ts';
import type { Project } from '../project/project.ts';
import type { Dates, Task, Uid } from '../project/task.ts';
import { boundFrom } from './passes/links.ts';
import { rulesOf } from './rules/compile.ts';
import { type LinkRule, linkTypeOf, type Rules } from './rules/rules.ts';
import type { Schedule } from './schedule.ts';

export const COUNTED = [
  ...['tasks', 'summaries', 'milestones', 'links', 'lags', 'constraints'],
  ...['manual', 'started', 'inactive', 'calendars', 'resources', 'assignments'],
] as const;

/** A task whose computed dates are not the ones in the file. */
export interface DateDifference {
  uid: Uid;
  stored: Partial<Dates>;
  computed: Dates;
  /** It differs by itself, not because what places it does. */
  isSource: boolean;
  cause: Notice;
}

export interface ImportReport {
  counts: Record<(typeof COUNTED)[number], number>;
  findings: Finding[];
  /** How many tasks, summaries apart, have dates in the file. */
  compared: number;
  /** Sources first, the largest difference first; then the tasks that they move, earliest first. */
  differences: DateDifference[];
}

export function importReport(project: Project, schedule: Schedule): ImportReport {
  const rules = rulesOf(project);
  const isDated = ({ stored }: Task) => (stored?.start ?? stored?.finish) !== undefined;
  return {
    counts: countsOf(project, rules),
    findings: [...project.findings, ...schedule.findings],
    compared: project.tasks.filter((task, index) => isDated(task) && !rules.outline.isSummary(index)).length,
    differences: differencesOf(project.tasks, rules, schedule.tasks),
  };
}

/** Files give times to the minute. A date that the file lacks cannot disagree. */
export function agrees(stored: Moment | undefined, computed: Moment): boolean {
  return stored === undefined || Math.abs(stored - computed) < MINUTE;
}

function countsOf(project: Project, { outline }: Rules): ImportReport['counts'] {
  const { tasks } = project;
  const leaves = tasks.filter((_, index) => !outline.isSummary(index));
  const links = tasks.flatMap((task) => task.links);
  return {
    tasks: leaves.length,
    summaries: tasks.length - leaves.length,
    milestones: leaves.filter((task) => task.duration.seconds === 0).length,
    links: links.length,
    lags: links.filter((link) => link.lag).length,
    constraints: tasks.filter((task) => task.constraint).length,
    manual: tasks.filter((task) => task.manual).length,
    started: leaves.filter((task) => task.progress).length,
    inactive: leaves.filter((task) => task.inactive).length,
    calendars: project.calendars.length,
    resources: project.resources.length,
    assignments: tasks.reduce((sum, task) => sum + (task.assignments?.length ?? 0), 0),
  };
}

function differencesOf(tasks: readonly Task[], rules: Rules, dates: readonly Dates[]): DateDifference[] {
  const differs = tasks.map(
    ({ stored }, index) => !agrees(stored?.start, dates[index].start) || !agrees(stored?.finish, dates[index].finish),
  );
  const differences = rules.visits
    .filter(({ index }) => differs[index] && !rules.outline.isSummary(index))
    .map(({ index }): DateDifference => {
      const { uid, stored } = tasks[index];
      const cause = causeOf(tasks, rules, dates, differs, index);
      return {
        uid,
        stored: { start: stored?.start, finish: stored?.finish },
        computed: { start: dates[index].start, finish: dates[index].finish },
        isSource: cause.code !== 'differs-with-predecessor',
        cause: { ...cause, uid },
      };
    });
  const rankOf = (difference: DateDifference) => (difference.isSource ? sizeOf(difference) : 0);
  return differences.sort((a, b) => rankOf(b) - rankOf(a) || a.computed.start - b.computed.start);
}

function sizeOf({ stored, computed }: DateDifference): Seconds {
  const gapAt = (end: keyof Dates) => Math.abs((stored[end] ?? computed[end]) - computed[end]);
  return Math.max(gapAt('start'), gapAt('finish'));
}

function causeOf(
  tasks: readonly Task[],
  rules: Rules,
  dates: readonly Dates[],
  differs: readonly boolean[],
  index: number,
): Notice {
  const { stored, progress, constraint } = tasks[index];
  const { fixed, time } = rules.tasks[index];
  const links = fixed ? [] : linksAbove(rules, index);
  const about = (link: LinkRule) => ({ predecessor: labelOf(tasks[link.from]), type: linkTypeOf(link) });
  const startAgrees = agrees(stored?.start, dates[index].start);

  const moved = links.find((link) => differs[link.from] && !(startAgrees && link.toEnd === 'start'));
  if (moved) return { code: 'differs-with-predecessor', params: about(moved) };
  if (startAgrees) return { code: 'differs-in-length' };
  if (progress) return { code: 'differs-by-progress' };

  const gapOf = (link: LinkRule) => dates[index][link.toEnd] - boundFrom(rules, dates, link);
  const driver = links.sort((a, b) => gapOf(a) - gapOf(b)).at(0);
  const isAtDate = (end: Moment) => time.between(constraint?.date ?? end, end) === 0;
  if (constraint && (!driver || gapOf(driver) !== 0) && [dates[index].start, dates[index].finish].some(isAtDate)) {
    return { code: 'differs-by-constraint', params: { type: constraint.type } };
  }
  return driver ? { code: 'differs-by-link', params: about(driver) } : { code: 'differs-unlinked' };
}

/** The links into a task and into the summaries above it. */
function linksAbove({ into, outline }: Rules, index: number): LinkRule[] {
  const owners: number[] = [];
  for (let owner = index; owner >= 0; owner = outline.parent[owner]) owners.push(owner);
  return owners.flatMap((owner) => into[owner]);
}
