import type { Analysis } from '../crashing/analysis.ts';
import { timeLimitOf } from '../crashing/clock.ts';
import type { Frontier } from '../crashing/frontier.ts';
import { optionFindings } from '../crashing/model/cost-curve.ts';
import { normalRules } from '../crashing/model/level-rules.ts';
import type { Model } from '../crashing/model/model.ts';
import { isEitherOr } from '../crashing/model/task-levers.ts';
import { inDaysAndHours } from '../language/figures.ts';
import type { Finding, Notice } from '../language/notices/notices.ts';
import { distinctName } from '../project/names.ts';
import { taskOf } from '../project/outline.ts';
import { shortenFrom } from '../project/shorten-from.ts';
import { workingTimeOf } from '../project/working-time.ts';
import type { Approximation } from '../synthesis/from-project/draft.ts';
import { workAhead } from '../synthesis/from-project/saving.ts';
import { type Limit, limitsOf } from './limits.ts';

/** What the planner should know about the crash data, and about why it achieves little. */
export function crashFindings(analysis: Analysis): Finding[] {
  const { project, precedence, schedule } = analysis;
  const priced = precedence.taskOf.filter(
    (index, activity) => !precedence.activities[activity].junction && project.tasks[index].crash?.options.length,
  );
  const findings = priced.flatMap((index) => {
    const task = project.tasks[index];
    return optionFindings(task, isEitherOr(project, task));
  });

  const from = shortenFrom(project);
  const isPast = (index: number) => workAhead(project, project.tasks[index], schedule.tasks[index]) === 0;
  if (priced.length === 0) findings.push({ code: 'no-crash-data', level: 'warning' });
  else if (from !== undefined && priced.every(isPast)) {
    findings.push({ code: 'crash-data-in-past', level: 'warning', params: { from: { date: from } } });
  }

  const count = project.tasks.filter((task) => task.manual && !task.external && !task.inactive).length;
  if (count > 0 && limitsOf(analysis).some(({ code }) => code === 'limit-manual')) {
    findings.push({ code: 'manual-tasks-hold', level: 'warning', params: { count } });
  }
  return [...findings, ...actualStartFindings(analysis)];
}

/** Some programs give every task an actual start, and then nothing follows its links. */
function actualStartFindings(analysis: Analysis): Finding[] {
  const { project, schedule } = analysis;
  const idle = schedule.findings.find(({ code }) => code === 'started-without-work');
  const holds = ({ code, uids }: Limit) =>
    (code === 'limit-actual-start' || code === 'limit-started') &&
    uids.some((uid) => taskOf(project.tasks, uid).progress?.actualDuration === 0);
  return idle && limitsOf(analysis).some(holds)
    ? [{ code: 'actual-starts-hold', level: 'warning', params: idle.params }]
    : [];
}

/** Why an answer from this frontier could not be proven. Never empty. */
export function reasonsOf(model: Model, frontier: Pick<Frontier, 'timedOut' | 'isTooLarge' | 'stride'>): Notice[] {
  const { project, precedence, grain } = model;
  const { timedOut, isTooLarge, stride } = frontier;
  const reasons = branchingNotices(model);
  const isOffGrain = [...precedence.approximations.values()].some((reason) => OFF_GRAIN.includes(reason));
  if (!grain.isWhole) reasons.push({ code: 'inexact-grain', params: { unit: grain.unit } });
  else if (isOffGrain && !hasOneSetOfHours(model))
    reasons.push({ code: 'inexact-hours', params: { unit: grain.unit } });
  if (isTooLarge) reasons.push({ code: 'inexact-too-large' });
  if (stride) reasons.push({ code: 'inexact-stride', params: { stride: inDaysAndHours(stride, project.units) } });
  if (timedOut) reasons.push({ code: 'inexact-time-limit', params: { seconds: timeLimitOf(project.terms) } });
  return reasons.length > 0 ? reasons : [{ code: 'inexact-unproven' }];
}

const OFF_GRAIN: Approximation[] = ['calendar', 'elapsed', 'levelling'];
const BRANCHED = ['split', 'percent-lag', 'summary-start', 'overridden', 'late'] as const;

/** Whether, in the normal plan, every task starts a whole number of grains into the project's working time. */
function hasOneSetOfHours({ project, schedule, grain }: Model): boolean {
  const time = workingTimeOf(project);
  return schedule.tasks.every(({ start }) => time.between(schedule.start, start) % grain.seconds === 0);
}

/** Names the tasks that no cut states exactly, under each reason. */
function branchingNotices(model: Model): Notice[] {
  const { project, precedence, levers } = model;
  const named = (tasks: number[]) =>
    [...new Set(tasks)].map((task) => distinctName(project.tasks, project.tasks[task].uid));
  const tasksWith = (wanted: Approximation) =>
    [...precedence.approximations].flatMap(([activity, reason]) =>
      reason === wanted ? precedence.taskOf[activity] : [],
    );
  const onSeveral = levers.flatMap(({ task }) => (normalRules(model).tasks[task].work.shape.length > 1 ? task : []));
  return [
    ...BRANCHED.map((reason) => ({ code: `inexact-${reason}` as const, params: { tasks: named(tasksWith(reason)) } })),
    { code: 'inexact-resource-calendars' as const, params: { tasks: named(onSeveral) } },
  ].filter(({ params }) => params.tasks.length > 0);
}
