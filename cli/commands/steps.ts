import type { Command } from 'commander';
import { formatMoment, type Moment, secondsIn } from '../../core/calendar/time.ts';
import { normalCandidate } from '../../core/crashing/candidate.ts';
import type { Model } from '../../core/crashing/model/model.ts';
import { cutReserves } from '../../core/crashing/reserves/subnetworks.ts';
import { figuresOf, inDaysAndHours } from '../../core/language/figures.ts';
import { defineMessages, translator } from '../../core/language/messages.ts';
import { isWorthSaying } from '../../core/language/notices/steps.ts';
import { describeStepEnd } from '../../core/language/plan-words.ts';
import { crashFindings } from '../../core/plans/findings.ts';
import { frontierFor } from '../../core/plans/optimisation.ts';
import type { Step, StepPlans } from '../../core/plans/steps.ts';
import { stepPlansOf, stepsOf, stepTimings } from '../../core/plans/steps.ts';
import { amountOf } from '../../core/project/estimates.ts';
import { distinctName } from '../../core/project/names.ts';
import { taskOf } from '../../core/project/outline.ts';
import type { PlanChange } from '../../core/project/plan.ts';
import { isShortening } from '../../core/project/plan.ts';
import { shortenFrom } from '../../core/project/shorten-from.ts';
import type { Uid } from '../../core/project/task.ts';
import { graphOf } from '../../core/synthesis/network/arrow-graph.ts';
import type { Input } from '../arguments/input.ts';
import { type InputOptions, loadInput, withInput } from '../arguments/input.ts';
import { explain } from '../output/hints.ts';
import { changeJson, moneyJson, noticeJson } from '../output/json.ts';
import { inDays, printJson, printLines, printWarnings } from '../output/print.ts';
import { caveatLines, optimisationOfInput, searching } from '../plans/answers.ts';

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
    en: 'Step {number}: {shortening} {by, select, day {at {price} a day} other {for {price}}}, to {duration} ({finish}). Extra cost so far: {cost}.',
    ru: 'Шаг {number}: на {shortening} {by, select, day {по {price} за день} other {за {price}}}, остаётся {duration} ({finish}). Доп. затраты с начала: {cost}.',
  },
  shorten: {
    en: 'Shorten: {task} ({from} → {to}), {price}',
    ru: 'Сократить: {task} ({from} → {to}), {price}',
  },
  lengthen: {
    en: 'Give time back to: {task} ({from} → {to}), {price}',
    ru: 'Вернуть время: {task} ({from} → {to}), {price}',
  },
  aDay: { en: '{price} a day', ru: '{price} за день' },
  reserve: {
    en: 'Reserve subnetwork with a limit of {limit}: {tasks}',
    ru: 'Резервная подсеть с лимитом {limit}: {tasks}',
  },
  ends: { en: 'Why it ends: {reason}', ru: 'Почему шаг кончается: {reason}' },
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
    .description('each step along the curve: what it shortens, at what price, and why it ends')
    .option('--all-reserves', 'list reserve subnetworks and days off for every step, however large the project');
  withInput(command).addHelpText('after', EXAMPLES).action(runSteps);
}

async function runSteps(file: string, options: StepsOptions): Promise<void> {
  const input = await loadInput(file, options);
  const optimisation = optimisationOfInput(input);
  printWarnings(crashFindings(optimisation), input.locale);
  const frontier = await searching(input, optimisation, (progress) =>
    frontierFor(optimisation, { kind: 'curve' }, progress),
  );
  const steps = stepsOf(optimisation, frontier, options.allReserves);
  const explained = options.allReserves ? Infinity : MOST_RESERVE_ARCS / optimisation.problem.network.arcs.length;
  const reserves: Subnetwork[][] = [];
  for (const plans of stepPlansOf(optimisation, frontier)) {
    if (reserves.length >= explained) break;
    reserves.push(steps[reserves.length].causes.length > 0 ? [] : subnetworksOf(optimisation, plans));
  }

  if (options.json) printJson({ steps: steps.map((step, index) => stepJson(step, reserves[index], input)) });
  else printSteps(steps, reserves, normalCandidate(optimisation).finish, input);
  if (reserves.length < steps.length) {
    process.stderr.write(`${translator(MESSAGES, input.locale)('omitted', { number: reserves.length + 1 })}\n`);
  }
}

/** Those of dummies and lags alone are listed only where they set a limit. */
function subnetworksOf(model: Model, plans: StepPlans): Subnetwork[] {
  const { project, precedence, problem } = model;
  const { before, halfway } = stepTimings(model, model, plans);
  const uidsOn = (arcIndex: number) => {
    const arc = problem.network.arcs[arcIndex];
    return arc.kind === 'task' ? [precedence.activities[arc.activity].uid] : [];
  };
  return cutReserves(graphOf(problem.network), before, halfway)
    .reserveSubnetworks.map(({ arcs, limit }) => ({
      uids: arcs.flatMap(uidsOn),
      limit: limit === null ? null : inDays(limit, project),
    }))
    .filter(({ uids, limit }) => uids.length > 0 || limit !== null);
}

function stepJson(step: Step, reserves: Subnetwork[] | undefined, { project, locale }: Input) {
  return {
    duration: inDays(step.duration, project),
    finish: formatMoment(step.finish),
    shortening: inDays(step.shortening, project),
    slope: moneyJson(step.slope),
    cost: moneyJson(step.cost),
    estimate: step.estimate,
    shortened: step.changes.filter(isShortening).map(({ uid }) => uid),
    lengthened: step.changes.filter((change) => !isShortening(change)).map(({ uid }) => uid),
    actions: step.changes.map((change) => changeJson(change, project)),
    causes: step.causes.map((cause) => noticeJson(cause, locale)),
    ends: step.ends,
    reserveSubnetworks: reserves ?? [],
    reservesOmitted: reserves ? undefined : true,
  };
}

function printSteps(steps: Step[], reserves: Subnetwork[][], normalFinish: Moment, input: Input): void {
  const { project, locale } = input;
  const text = translator(MESSAGES, locale);
  const nameOf = (uid: Uid) => distinctName(project.tasks, uid);
  const { dateAmong, days, number, signedMoney } = figuresOf(locale);
  const finishes = [normalFinish, ...steps.map(({ finish }) => finish)];
  const changeLine = (change: PlanChange, { shortening, causes }: Step) => {
    const day = secondsIn('day', project.units, taskOf(project.tasks, change.uid).duration.elapsed);
    const isWhole = change.from % day === 0 && change.to % day === 0;
    const length = (seconds: number) => (isWhole ? number(seconds / day) : days(inDaysAndHours(seconds, { day })));
    return text(isShortening(change) ? 'shorten' : 'lengthen', {
      task: nameOf(change.uid),
      from: length(change.from),
      to: length(change.to),
      price:
        causes.length > 0 || shortening < project.units.day
          ? signedMoney(amountOf(change.cost, change))
          : text('aDay', { price: signedMoney(amountOf(change.cost / inDays(shortening, project), change)) }),
    });
  };

  if (steps.length === 0) printLines([text('none')]);
  steps.forEach((step, index) => {
    const gained = inDays(step.shortening, project);
    const heading = text('step', {
      number: index + 1,
      shortening: inDaysAndHours(step.shortening, project.units),
      by: gained < 1 ? 'whole' : 'day',
      price: amountOf(step.slope * Math.min(1, gained), step.changes),
      duration: { days: inDays(step.duration, project) },
      finish: dateAmong(step.finish, finishes),
      cost: amountOf(step.cost, step),
    });
    const limits = nearestLimits(reserves[index] ?? []).map(({ uids, limit }) =>
      text('reserve', { limit: inDaysAndHours(limit * project.units.day, project.units), tasks: uids.map(nameOf) }),
    );
    const ends = step.ends.map(({ reason, uids }) =>
      text('ends', { reason: describeStepEnd(reason, uids.map(nameOf), shortenFrom(project), locale) }),
    );
    const details = [
      ...step.changes.map((change) => changeLine(change, step)),
      ...step.causes.filter(isWorthSaying).map((cause) => explain(cause, locale)),
      ...limits,
      ...(step.causes.length > 0 ? [] : ends),
    ];
    printLines([...(index > 0 ? [''] : []), heading, ...details.map((line) => `  ${line}`)]);
  });
  const caveats = caveatLines(
    steps.flatMap(({ changes }) => changes),
    input,
  );
  if (caveats.length > 0) printLines(['', ...caveats]);
}

function nearestLimits(subnetworks: Subnetwork[]): { uids: Uid[]; limit: number }[] {
  return subnetworks
    .flatMap(({ uids, limit }) => (limit === null || uids.length === 0 ? [] : [{ uids, limit }]))
    .sort((one, other) => one.limit - other.limit)
    .slice(0, MOST_LIMITS_PRINTED);
}
