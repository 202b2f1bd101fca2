import type { Command } from 'commander';
import { formatMoment } from '../../core/calendar/time.ts';
import type { Analysis } from '../../core/crashing/analysis.ts';
import { hasEitherOr } from '../../core/crashing/model/model.ts';
import { reserveSubnetworksOf } from '../../core/crashing/reserves/explain-step.ts';
import { figuresOf } from '../../core/language/figures.ts';
import type { Locale } from '../../core/language/locale.ts';
import { defineMessages, translator } from '../../core/language/messages.ts';
import type { Finding } from '../../core/language/notices/notices.ts';
import { crashFindings } from '../../core/plans/findings.ts';
import { isFaithful } from '../../core/plans/proven.ts';
import { type DurationChange, type TaskStep, taskSteps } from '../../core/plans/task-steps.ts';
import { distinctName } from '../../core/project/names.ts';
import type { Uid } from '../../core/project/task.ts';
import { type InputOptions, loadInput, withInput } from '../arguments/input.ts';
import { moneyJson } from '../output/json.ts';
import { inDays, printJson, printLines, printWarnings } from '../output/print.ts';
import { analyseInput } from '../plans/answers.ts';

interface StepsOptions extends InputOptions {
  allReserves?: boolean;
}

/** `limit` is in days, and null if the step's cut can move for ever. */
interface Subnetwork {
  uids: Uid[];
  limit: number | null;
}

/** The reserve subnetworks of one step cover nearly the whole network. Steps list them until this many arcs are covered. */
const MOST_RESERVE_ARCS = 2_000_000;
const MOST_LIMITS_PRINTED = 3;

const EXAMPLES = `
Examples:
  tautline steps tasks.csv
  tautline steps plan.xml --rule "25% at 500" --json`;

const MESSAGES = defineMessages({
  step: {
    en: 'Step {number}: {shortening} at {slope} a day, to {duration} ({finish}). Extra cost so far: {cost}.',
    ru: 'Шаг {number}: на {shortening} по {slope} за день, остаётся {duration} ({finish}). Доп. затраты с начала: {cost}.',
  },
  shorten: { en: 'Shorten: {tasks}', ru: 'Сократить: {tasks}' },
  lengthen: { en: 'Give time back to: {tasks}', ru: 'Вернуть время: {tasks}' },
  reserve: {
    en: 'Reserve subnetwork with a limit of {limit}: {tasks}',
    ru: 'Резервная подсеть с лимитом {limit}: {tasks}',
  },
  shortest: { en: 'Stops at the shortest duration of: {tasks}', ru: 'Шаг кончается на пределе сокращения: {tasks}' },
  price: { en: 'Stops where the price changes for: {tasks}', ru: 'Шаг кончается там, где меняется цена: {tasks}' },
  normal: { en: 'Stops at the normal duration of: {tasks}', ru: 'Шаг кончается на исходной длительности: {tasks}' },
  critical: { en: 'Stops when no reserve is left for: {tasks}', ru: 'Шаг кончается, когда исчерпан резерв: {tasks}' },
  criticalPath: {
    en: 'Stops when another path turns critical.',
    ru: 'Шаг кончается, когда ещё один путь становится критическим.',
  },
  none: {
    en: 'There are no steps: nothing that can be shortened brings the finish earlier. “tautline curve” says why.',
    ru: 'Шагов нет: ничто из того, что можно сократить, не приближает окончание. Причину назовёт «tautline curve».',
  },
  omitted: {
    en: 'Reserve subnetworks are left out from step {number} on, to keep the output short. Add --all-reserves to list them.',
    ru: 'С шага {number} резервные подсети пропущены, чтобы сократить вывод. Чтобы вывести их, добавьте --all-reserves.',
  },
});

export function addStepsCommand(program: Command): void {
  const command = program
    .command('steps')
    .description('each cut in turn: what it shortens, at what price, and why it ends')
    .option('--all-reserves', 'list reserve subnetworks for every step, however large the project');
  withInput(command).addHelpText('after', EXAMPLES).action(runSteps);
}

async function runSteps(file: string, options: StepsOptions): Promise<void> {
  const input = await loadInput(file, options);
  const analysis = analyseInput(input);
  printWarnings(findingsOf(analysis), input.locale);
  const steps = taskSteps(analysis);
  const explained = options.allReserves
    ? Infinity
    : Math.ceil(MOST_RESERVE_ARCS / analysis.problem.network.arcs.length);
  const reserves = steps.slice(0, explained).map((_, index) => subnetworksOf(analysis, index));

  if (options.json) printJson({ steps: steps.map((step, index) => stepJson(step, reserves[index], analysis)) });
  else printSteps(steps, reserves, analysis, input.locale);
  if (reserves.length < steps.length) {
    process.stderr.write(`${translator(MESSAGES, input.locale)('omitted', { number: reserves.length + 1 })}\n`);
  }
}

function findingsOf(analysis: Analysis): Finding[] {
  const findings = crashFindings(analysis);
  if (analysis.solution.steps.length === 0) return findings;
  if (hasEitherOr(analysis)) findings.push({ code: 'steps-are-convex', level: 'warning' });
  if (!isFaithful(analysis)) findings.push({ code: 'steps-are-approximate', level: 'warning' });
  return findings;
}

/** Those of dummies and lags alone are listed only where they set a limit. */
function subnetworksOf({ project, precedence, problem, solution }: Analysis, index: number): Subnetwork[] {
  const uidsOn = (arcIndex: number) => {
    const arc = problem.network.arcs[arcIndex];
    return arc.kind === 'task' ? [precedence.activities[arc.activity].uid] : [];
  };
  return reserveSubnetworksOf(solution, index)
    .map(({ arcs, limit }) => ({
      uids: arcs.flatMap(uidsOn),
      limit: limit === null ? null : inDays(limit, project),
    }))
    .filter(({ uids, limit }) => uids.length > 0 || limit !== null);
}

function stepJson(step: TaskStep, reserves: Subnetwork[] | undefined, { project }: Analysis) {
  return {
    duration: inDays(step.duration, project),
    finish: formatMoment(step.finish),
    shortening: inDays(step.shortening, project),
    slope: moneyJson(step.slope),
    cost: moneyJson(step.cost),
    shortened: step.shortened.map(({ uid }) => uid),
    lengthened: step.lengthened.map(({ uid }) => uid),
    ends: step.ends,
    reserveSubnetworks: reserves ?? [],
    reservesOmitted: reserves ? undefined : true,
  };
}

function printSteps(steps: TaskStep[], reserves: Subnetwork[][], { project }: Analysis, locale: Locale): void {
  const text = translator(MESSAGES, locale);
  const nameOf = (uid: Uid) => distinctName(project.tasks, uid);
  const days = (seconds: number) => figuresOf(locale).number(inDays(seconds, project));
  const changes = (key: 'shorten' | 'lengthen', changed: DurationChange[]) => {
    const tasks = changed.map(({ uid, from, to }) => `${nameOf(uid)} (${days(from)} → ${days(to)})`);
    return tasks.length > 0 ? [text(key, { tasks })] : [];
  };

  if (steps.length === 0) printLines([text('none')]);
  steps.forEach((step, index) => {
    const heading = text('step', {
      number: index + 1,
      shortening: { days: inDays(step.shortening, project) },
      slope: { money: step.slope },
      duration: { days: inDays(step.duration, project) },
      finish: { date: step.finish },
      cost: { money: step.cost },
    });
    const limits = nearestLimits(reserves[index] ?? []).map(({ uids, limit }) =>
      text('reserve', { limit: { days: limit }, tasks: uids.map(nameOf) }),
    );
    const ends = step.ends.map(({ reason, uids }) =>
      text(uids.length > 0 ? reason : 'criticalPath', { tasks: uids.map(nameOf) }),
    );
    const details = [
      ...changes('shorten', step.shortened),
      ...changes('lengthen', step.lengthened),
      ...limits,
      ...ends,
    ];
    printLines([...(index > 0 ? [''] : []), heading, ...details.map((line) => `  ${line}`)]);
  });
}

function nearestLimits(subnetworks: Subnetwork[]): { uids: Uid[]; limit: number }[] {
  return subnetworks
    .flatMap(({ uids, limit }) => (limit === null || uids.length === 0 ? [] : [{ uids, limit }]))
    .sort((one, other) => one.limit - other.limit)
    .slice(0, MOST_LIMITS_PRINTED);
}
