/** What Microsoft Project means by links, constraints, progress, manual and inactive tasks. Tables are read alike. */

import { outlineOf } from '../../project/outline.ts';
import type { Project } from '../../project/project.ts';
import { type Dates, isFinished, type Lag, type Progress, remainingOf, type Task } from '../../project/task.ts';
import { ROUND_THE_CLOCK } from '../../project/working-time.ts';
import type { DateBound, End, LagRule, LatestBound, LinkOrder, LinkRule, Pin, TaskRules, Work } from './rules.ts';
import { finishFrom, ownTimeOf, shapeOf, type WorkShape } from './shape.ts';

const PROJECT_START: DateBound = { end: 'start', date: undefined, source: 'project-start', task: undefined };
const FROM_PROJECT_START = [PROJECT_START];
const NONE: readonly never[] = [];

/** The end that each constraint with a date bounds, and from which sides. */
const CONSTRAINTS: Partial<Record<string, { end: End; isEarliest: boolean; isLatest: boolean }>> = {
  SNET: { end: 'start', isEarliest: true, isLatest: false },
  SNLT: { end: 'start', isEarliest: false, isLatest: true },
  MSO: { end: 'start', isEarliest: true, isLatest: true },
  FNET: { end: 'finish', isEarliest: true, isLatest: false },
  FNLT: { end: 'finish', isEarliest: false, isLatest: true },
  MFO: { end: 'finish', isEarliest: true, isLatest: true },
};

/** A link to a summary's finish has no effect, and neither has one from a task that is not there. */
export function linksOf(project: Project): LinkRule[][] {
  const { tasks } = project;
  const outline = outlineOf(tasks);
  const stated = tasks.map((task, to) =>
    task.links
      .map(
        (source): LinkRule => ({
          from: outline.indexOf.get(source.from) ?? -1,
          fromEnd: source.type[0] === 'S' ? 'start' : 'finish',
          to,
          toEnd: source.type[1] === 'S' ? 'start' : 'finish',
          lag: source.lag && lagOf(project, task, source.lag),
          source,
        }),
      )
      .filter(({ from, toEnd }) => from >= 0 && (toEnd === 'start' || !outline.isSummary(to))),
  );
  return stated.map((links, to) => (tasks[to].inactive ? links : activeLinks(tasks, stated, to)));
}

export function linksAlike(one: Task, other: Task): boolean {
  return (
    one.links === other.links &&
    one.uid === other.uid &&
    one.level === other.level &&
    one.calendar === other.calendar &&
    one.inactive === other.inactive &&
    one.bridged === other.bridged
  );
}

function lagOf(project: Project, successor: Task, lag: Lag): LagRule {
  const time = lag.elapsed ? ROUND_THE_CLOCK : ownTimeOf(project, successor);
  return 'percent' in lag
    ? { amount: lag.percent, unit: 'percent', time }
    : { amount: lag.seconds, unit: 'seconds', time };
}

/** Inactive predecessors drop out. A chain of finish-to-start links through bridged ones becomes one plain link. */
function activeLinks(tasks: readonly Task[], stated: LinkRule[][], to: number): LinkRule[] {
  const isActive = ({ from }: LinkRule) => !tasks[from].inactive;
  if (stated[to].every(isActive)) return stated[to];

  const links = stated[to].filter(isActive);
  const isChained = ({ source }: LinkRule) => source?.type === 'FS';
  const reached = new Set(stated[to].filter((link) => isChained(link) && !isActive(link)).map((link) => link.from));
  for (const from of reached) {
    if (!tasks[from].inactive) links.push({ from, fromEnd: 'finish', to, toEnd: 'start' });
    else if (tasks[from].bridged) for (const link of stated[from].filter(isChained)) reached.add(link.from);
  }
  return links;
}

export function workOf(project: Project, task: Task): Work {
  const shape = shapeOf(project, task);
  const done = task.progress?.actualDuration;
  const remainingShape =
    done === undefined
      ? shape
      : shape.map(({ time, delay, length }) => ({ time, delay: 0, length: Math.max(0, delay + length - done) }));
  const remaining = isFinished(task) ? 0 : Math.max(0, remainingOf(task));
  return { duration: task.duration.seconds, shape, remaining, remainingShape };
}

export function taskRulesOf(
  project: Project,
  task: Task,
  index: number,
  order: LinkOrder,
  parent?: TaskRules,
): TaskRules {
  const { constraint, deadline, manual, progress } = task;
  const type = constraint?.type;
  const rules: TaskRules = {
    active: !task.inactive,
    time: ownTimeOf(project, task),
    work: workOf(project, task),
    fixed: manual && { dates: manual, source: 'manual' },
    actualStart: progress?.actualStart,
    finished: isFinished(task),
    earliest: parent?.earliest ?? (project.startIsFloor ? FROM_PROJECT_START : NONE),
    unlinkedStart: parent?.unlinkedStart ?? PROJECT_START,
    latest: deadline === undefined ? NONE : [latestFinish(deadline, 'deadline', index)],
    pin: undefined,
    delay: task.levellingDelay ?? 0,
    // Scheduled from the finish, a task with a latest date is as late as that date allows.
    asLateAsPossible: type === 'ALAP' || (project.fromFinish !== undefined && (type === 'SNLT' || type === 'FNLT')),
    constrained: constraint !== undefined,
    dated: (constraint?.date ?? deadline ?? manual ?? progress) !== undefined,
  };
  if (order.outline.isSummary(index)) boundSummary(rules, task, index);
  else boundTask(rules, project, task, index, order.into[index]);
  return rules;
}

/** A summary hands its earliest dates down to its tasks. Of its constraints, only SNET moves them. */
function boundSummary(rules: TaskRules, task: Task, index: number): void {
  const constraint = constraintOf(task, index);
  if (constraint?.isLatest) rules.latest = [...rules.latest, { ...constraint.bound, hard: false }];
  if (task.constraint?.type === 'SNET' && constraint) rules.earliest = [...rules.earliest, constraint.bound];
  if (!task.manual) return;
  // For its tasks, a manual summary takes the place of the project and of all the summaries above.
  rules.earliest = NONE;
  rules.unlinkedStart = { end: 'start', date: task.manual.start, source: 'manual', task: index };
  rules.latest = [...rules.latest, latestFinish(task.manual.finish, 'manual', index)];
}

function boundTask(rules: TaskRules, project: Project, task: Task, index: number, links: readonly LinkRule[]): void {
  const constraint = constraintOf(task, index);
  const origin = rules.unlinkedStart ?? PROJECT_START;
  if (task.progress) rules.fixed ??= { dates: startedDates(task, task.progress, rules.work.shape), source: 'progress' };

  // A lead or a start-to-finish link can put a task before the project's start; a finish-to-finish link cannot.
  // Nothing but a constraint's date puts it before the start of a manual summary.
  const keepsOrigin = (origin.source === 'manual' && !constraint) || links.some(({ source }) => source?.type === 'FF');
  if (keepsOrigin && rules.earliest[0] !== origin) rules.earliest = [...rules.earliest, origin];
  if (!constraint) return;

  const { bound, isEarliest, isLatest } = constraint;
  if (isEarliest) [rules.earliest, rules.unlinkedStart] = [[...rules.earliest, bound], undefined];
  if (isLatest) rules.latest = [...rules.latest, { ...bound, hard: !rules.fixed }];
  if (isLatest && project.honourConstraints && !rules.fixed) rules.pin = { ...bound, yields: !isEarliest };
}

function constraintOf({ constraint }: Task, index: number) {
  const meaning = constraint && CONSTRAINTS[constraint.type];
  if (!meaning || constraint.date === undefined) return undefined;
  const bound: Omit<Pin, 'yields'> = { end: meaning.end, date: constraint.date, source: 'constraint', task: index };
  return { bound, isEarliest: meaning.isEarliest, isLatest: meaning.isLatest };
}

function latestFinish(date: number, source: DateBound['source'], task: number): LatestBound {
  return { end: 'finish', date, source, task, hard: false };
}

/** The work that remains begins at Resume, unless a fixed duration already counts the pause before it. */
function startedDates(task: Task, { actualStart: start, actualFinish, resume }: Progress, shape: WorkShape): Dates {
  if (actualFinish !== undefined) return { start, finish: actualFinish };
  const unbroken = finishFrom(shape, start);
  const countsPause = task.fixed === 'duration' && task.assignments !== undefined;
  const remaining = remainingOf(task);
  if (resume === undefined || countsPause || shape.length > 1 || remaining <= 0) return { start, finish: unbroken };
  return { start, finish: Math.max(unbroken, shape[0].time.add(resume, remaining)) };
}
