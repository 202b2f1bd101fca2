import type { Analysis } from '../crashing/analysis.ts';
import type { DatedPoint, Deadline } from '../crashing/candidate.ts';
import { normalCandidate } from '../crashing/candidate.ts';
import { waysOf } from '../crashing/model/cost-curve.ts';
import type { Params } from '../language/messages.ts';
import { LIMIT_CODES, type LimitCode, limitParam } from '../language/notices/crashing.ts';
import { type Notice, Refusal } from '../language/notices/notices.ts';
import { amountOf, type Estimated } from '../project/estimates.ts';
import { distinctName } from '../project/names.ts';
import { shortenFrom } from '../project/shorten-from.ts';
import { isFinished, remainingOf, type Task, type Uid } from '../project/task.ts';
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
  // A started task is held by its actual start, which is not worth saying of one that can take all its options.
  for (const task of held.get('limit-shortest') ?? []) held.get('limit-started')?.delete(task);
  return [...held]
    .map(([code, tasks]) => ({ code, uids: [...tasks].map(({ uid }) => uid) }))
    .filter(({ uids }) => uids.length > 0)
    .map(({ code, uids }) => ({ code, params: { tasks: uids.map((uid) => distinctName(project.tasks, uid)) }, uids }));
}

/** Refuses a target, with the main reason, the soonest plan and all that holds it. */
export function tooSoon(
  analysis: Analysis,
  deadline: Deadline,
  soonest: DatedPoint & Estimated,
  isProven: boolean,
): Refusal {
  const [limits, normal] = [limitsOf(analysis), normalCandidate(analysis)];
  const params = {
    ...mainReason(analysis, deadline, limits),
    proven: isProven ? 'yes' : 'no',
    moves: soonest.duration < normal.duration || soonest.finish < normal.finish ? 'yes' : 'no',
    duration: { days: soonest.duration / analysis.project.units.day },
    finish: { date: soonest.finish },
    cost: amountOf(soonest.cost, soonest),
    ...limitParams(limits),
  };
  return new Refusal('target-too-soon', params, limits[0]?.uids[0]);
}

/** The limits that a planner can lift, the most binding first. */
const MAIN_LIMITS: LimitCode[] = ['limit-date', 'limit-manual', 'limit-locked', 'limit-no-data'];

function mainReason({ project, schedule }: Analysis, { finish = Infinity }: Deadline, limits: Limit[]): Params {
  const from = shortenFrom(project) ?? -Infinity;
  if (finish < schedule.start) return { reason: 'start', date: { date: schedule.start } };
  if (finish < from) return { reason: 'from', date: { date: from } };
  const [main] = MAIN_LIMITS.flatMap((wanted) => limits.filter(({ code }) => code === wanted));
  if (!main) return { reason: 'shortest' };
  return { reason: limitParam(main.code), task: distinctName(project.tasks, main.uids[0]) };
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
  if (progress) return [pastCode(analysis.project.tasks[dated]), dated];
  return [manual ? 'limit-manual' : 'limit-date', dated];
}

function taskCause({ project, schedule }: Analysis, index: number): Cause {
  const task = project.tasks[index];
  const ways = waysOf(task);
  const offered = task.duration.seconds - ways[ways.length - 1].duration;
  const ahead = workAhead(project, task, schedule.tasks[index]);
  if (ahead === 0) return [pastCode(task), index];
  if (offered === 0) return ['limit-no-data', index];
  if (task.crash?.locked) return ['limit-locked', index];
  return [ahead < offered ? pastCode(task) : 'limit-shortest', index];
}

function pastCode(task: Task): LimitCode {
  if (!task.progress || isFinished(task)) return 'limit-past';
  if (remainingOf(task) > 0) return 'limit-started';
  return task.progress.actualDuration > 0 ? 'limit-past' : 'limit-actual-start';
}
