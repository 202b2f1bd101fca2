import type { Analysis } from '../crashing/analysis.ts';
import type { DatedPoint, Deadline } from '../crashing/candidate.ts';
import { waysOf } from '../crashing/model/cost-curve.ts';
import { isEndProven, shortestInModel } from '../crashing/proven.ts';
import type { Params } from '../language/messages.ts';
import { LIMIT_CODES, type LimitCode, limitParam } from '../language/notices/crashing.ts';
import { type Notice, Refusal } from '../language/notices/notices.ts';
import { distinctName } from '../project/names.ts';
import type { Task, Uid } from '../project/task.ts';
import { workAhead } from '../synthesis/from-project/saving.ts';
import type { Arc } from '../synthesis/network/arrow-network.ts';

/** Tasks that one cause keeps from getting shorter or earlier. */
export interface Limit extends Notice {
  uids: Uid[];
}

type Cause = [code: LimitCode, task: number];

/** What keeps the goal from coming sooner than the curve's end: the tasks of one path, by what holds each. */
export function limitsOf(analysis: Analysis): Limit[] {
  const { project, problem, solution } = analysis;
  const held = new Map<LimitCode, Set<Task>>(LIMIT_CODES.map((code) => [code, new Set()]));
  for (const { arc, backwards } of solution.blockingPath) {
    const cause = backwards ? undefined : causeOf(analysis, problem.network.arcs[arc]);
    if (cause) held.get(cause[0])?.add(project.tasks[cause[1]]);
  }
  // A started task is held by its actual start, but one that can still be shortened is not done.
  for (const task of held.get('limit-shortest') ?? []) held.get('limit-past')?.delete(task);
  return [...held]
    .map(([code, tasks]) => ({ code, uids: [...tasks].map(({ uid }) => uid) }))
    .filter(({ uids }) => uids.length > 0)
    .map(({ code, uids }) => ({ code, params: { tasks: uids.map((uid) => distinctName(project.tasks, uid)) }, uids }));
}

/** Refuses a target, with the soonest plan and what holds it. */
export function tooSoon(analysis: Analysis, deadline: Deadline, { duration, finish, cost }: DatedPoint): Refusal {
  const limits = limitsOf(analysis);
  const best = { duration: { days: duration / analysis.project.units.day }, finish: { date: finish } };
  const proven = deadline.duration < shortestInModel(analysis) && isEndProven(analysis) ? 'yes' : 'no';
  const params = { ...best, proven, cost: { money: cost }, ...limitParams(limits) };
  return new Refusal('target-too-soon', params, limits[0]?.uids[0]);
}

/** The limits as a refusal's message takes them. */
function limitParams(limits: readonly Notice[]): Params {
  const namesUnder = (code: LimitCode) => limits.find((limit) => limit.code === code)?.params?.tasks ?? 'none';
  return Object.fromEntries(LIMIT_CODES.map((code) => [limitParam(code), namesUnder(code)]));
}

function causeOf(analysis: Analysis, arc: Arc): Cause | undefined {
  const { taskOf, relations, datedBy } = analysis.precedence;
  if (arc.kind === 'dummy') return undefined;
  if (arc.kind === 'task') return arc.duration > 0 ? taskCause(analysis, taskOf[arc.activity]) : undefined;

  const activity = 'relation' in arc.cause ? relations[arc.cause.relation].to : arc.cause.activity;
  const dated = 'relation' in arc.cause ? undefined : datedBy.get(activity);
  if (dated === undefined) return arc.duration > 0 ? ['limit-lag', taskOf[activity]] : undefined;
  const { manual, progress } = analysis.project.tasks[dated];
  if (progress) return ['limit-past', dated];
  return [manual ? 'limit-manual' : 'limit-date', dated];
}

function taskCause({ project, schedule }: Analysis, index: number): Cause {
  const task = project.tasks[index];
  const ways = waysOf(task);
  const offered = task.duration.seconds - ways[ways.length - 1].duration;
  const ahead = workAhead(project, task, schedule.tasks[index]);
  if (ahead === 0) return ['limit-past', index];
  if (offered === 0) return ['limit-no-data', index];
  if (task.crash?.locked) return ['limit-locked', index];
  return [ahead < offered ? 'limit-past' : 'limit-shortest', index];
}
