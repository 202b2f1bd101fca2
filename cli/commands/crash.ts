import type { Command } from 'commander';
import { DAY, formatMoment } from '../../core/calendar/time.ts';
import { normalCandidate } from '../../core/crashing/candidate.ts';
import { WRITABLE_FORMATS } from '../../core/formats/registry.ts';
import { figuresOf, inDaysAndHours } from '../../core/language/figures.ts';
import { translator } from '../../core/language/messages.ts';
import { describe, Refusal } from '../../core/language/notices/notices.ts';
import { notationOf } from '../../core/notation/notation.ts';
import { formatSpan, inUnitOf } from '../../core/notation/spans.ts';
import { planAssurance } from '../../core/plans/bounds.ts';
import { crashFindings } from '../../core/plans/findings.ts';
import type { Limit } from '../../core/plans/limits.ts';
import { limitsOf } from '../../core/plans/limits.ts';
import type { Optimisation } from '../../core/plans/optimisation.ts';
import type { Action, PublishedPlan } from '../../core/plans/published.ts';
import { publishedPlan } from '../../core/plans/published.ts';
import { planGrain } from '../../core/plans/read-frontier.ts';
import { amountOf, markOf } from '../../core/project/estimates.ts';
import { outlineOf } from '../../core/project/outline.ts';
import type { Target } from '../../core/project/terms.ts';
import { hasIndirectCosts } from '../../core/project/terms.ts';
import { workingTimeOf } from '../../core/project/working-time.ts';
import { type PlanRisk, planRisk } from '../../core/schedule/risk.ts';
import { type Input, type InputOptions, loadInput, withInput } from '../arguments/input.ts';
import { requireTarget, type TargetOptions, targetOf, withTarget } from '../arguments/target.ts';
import { withOutput } from '../output/files.ts';
import { changeJson, moneyJson, noticeJson, outcomeJson, proofJson } from '../output/json.ts';
import { inDays, printJson, printLine, printLines, printTable, printWarnings } from '../output/print.ts';
import { assuranceLines, caveatLines, countingLines, optimisationOfInput, searchedPlan } from '../plans/answers.ts';
import { MESSAGES } from '../plans/messages.ts';
import { checkSaveOptions, type SaveOptions, savePlan } from '../plans/save-plan.ts';

const EXAMPLES = `
Examples:
  tautline crash tasks.csv --duration 40
  tautline crash plan.xml --crash-data prices.csv --finish 2027-06-30 -o shorter.xml
  tautline crash plan.xml --rule "25% at 500" --budget 20000 -o shorter.xml --dry-run
  tautline crash tasks.csv --overhead 800 --due 45 --penalty 2000 --cheapest
  tautline crash tasks.csv --discrete --duration 40 --time-limit 300`;

export function addCrashCommand(program: Command): void {
  const command = program.command('crash').description('the cheapest plan that meets a target');
  withOutput(command, 'write the project with the plan in it', WRITABLE_FORMATS)
    .option('--write-crash-fields', 'also keep the crash data in free custom fields of the XML')
    .option('--dry-run', 'list every change that OUT would hold, and write nothing');
  withInput(withTarget(command)).addHelpText('after', EXAMPLES).action(runCrash);
}

async function runCrash(file: string, options: InputOptions & TargetOptions & SaveOptions): Promise<void> {
  requireTarget(options);
  checkSaveOptions(options);
  const input = await loadInput(file, options);
  const optimisation = optimisationOfInput(input);
  const target = targetOf(options, input.project, normalCandidate(optimisation));
  // Before planning, since they may be why a target is refused.
  printWarnings(crashFindings(optimisation), input.locale);
  const found = await searchedPlan(input, optimisation, target);
  const plan = publishedPlan(optimisation, found);
  const risk = planRisk(optimisation.given, plan.project);

  if (!options.json) {
    printPlan(plan, risk, target, optimisation, input);
    if (target.kind === 'budget' && plan.changes.length === 0) await printFirstGain(optimisation, input);
  }
  const changes = await savePlan(plan, input, options);
  if (options.json) printJson({ ...planJson(plan, input), risk: riskJson(risk), changes });
}

function planJson(plan: PublishedPlan, { project, locale }: Input) {
  return {
    ...outcomeJson({ ...plan, ...markOf(plan.changes) }, project),
    ...proofJson(plan, project),
    tasks: plan.actions.map((action) => taskJson(action, plan)),
    actions: plan.changes.map((change) => changeJson(change, project)),
    saved: inDays(plan.saved, project),
    totalSaving: moneyJson(plan.totalSaving),
    projectDuration: inDays(plan.schedule.duration, project),
    projectFinish: formatMoment(plan.schedule.finish),
    inexact: plan.inexact.map((reason) => noticeJson(reason, locale)),
    findings: plan.findings.map((finding) => noticeJson(finding, locale)),
  };
}

/** As in `schedule`, an elapsed task counts for the working time that it covers. */
function taskJson({ uid, to, cost, option, estimate }: Action, { project, schedule }: PublishedPlan) {
  const index = outlineOf(project.tasks).indexOf.get(uid) ?? -1;
  const { elapsed } = project.tasks[index].duration;
  const { start, finish } = schedule.tasks[index];
  const duration = inDays(elapsed ? workingTimeOf(project).between(start, finish) : to, project);
  return { uid, duration, elapsedDays: elapsed ? to / DAY : undefined, cost: moneyJson(cost), option, estimate };
}

function riskJson(risk: PlanRisk) {
  return { ...risk, overAllocated: risk.overAllocated.map((one) => ({ ...one, from: formatMoment(one.from) })) };
}

function printPlan(
  plan: PublishedPlan,
  risk: PlanRisk,
  { kind }: Target,
  optimisation: Optimisation,
  input: Input,
): void {
  const { project, locale } = input;
  const text = translator(MESSAGES, locale);
  const milestone = project.tasks.find(({ uid }) => uid === project.terms.milestone);
  if (milestone) printLine(text('aimedAt', { task: milestone.name }));
  printLine(
    text(plan.actions.length > 0 ? 'planned' : 'unchanged', {
      kind,
      finish: figuresOf(locale).dateAmong(plan.finish, [normalCandidate(optimisation).finish]),
      duration: { days: inDays(plan.duration, project) },
      saved: inDaysAndHours(plan.saved, project.units),
      cost: amountOf(plan.cost, plan.changes),
      total: amountOf(plan.totalCost, plan.changes),
    }),
  );
  if (plan.changes.length > 0 && hasIndirectCosts(project.terms)) {
    printLine(
      text('totalSaving', {
        saves: plan.totalSaving >= 0 ? 'yes' : 'no',
        amount: amountOf(Math.abs(plan.totalSaving), plan.changes),
      }),
    );
  }
  if (milestone) printLine(text('projectFinish', { finish: { date: plan.schedule.finish } }));
  printLines(countingLines(optimisation, locale));
  if (plan.actions.length > 0) {
    printLine();
    printActions(plan, input);
    printLines(['', ...caveatLines(plan.changes, input)]);
  }
  printLines(assuranceLines(planAssurance(plan, project.units), plan.reasons, locale));
  printLines(riskLines(risk, input));
}

/** For a budget that buys nothing: what the least gain costs, or why there is none. */
async function printFirstGain(optimisation: Optimisation, input: Input): Promise<void> {
  const duration = normalCandidate(optimisation).duration - planGrain(optimisation);
  try {
    const plan = await searchedPlan(input, optimisation, { kind: 'duration', duration });
    const gain = { days: inDaysAndHours(plan.saved, input.project.units), cost: amountOf(plan.cost, plan.changes) };
    printLine(translator(MESSAGES, input.locale)('budgetTooSmall', gain));
  } catch (error) {
    if (!(error instanceof Refusal && error.code === 'target-too-soon')) throw error;
    printLimits(limitsOf(optimisation), input);
  }
}

function printLimits(limits: readonly Limit[], { locale }: Input): void {
  if (limits.length === 0) return;
  printLines([translator(MESSAGES, locale)('noMoneyHelps'), ...limits.map((limit) => `  ${describe(limit, locale)}`)]);
}

function riskLines({ critical, nearCritical, overAllocated }: PlanRisk, { locale }: Input): string[] {
  const text = translator(MESSAGES, locale);
  const counts = { critical: critical.length, near: nearCritical.length };
  return [
    ...(counts.critical + counts.near > 0 ? [text('tightens', counts)] : []),
    ...(overAllocated.length > 0 ? [text('overAllocates', { resources: overAllocated.map(({ name }) => name) })] : []),
  ];
}

function printActions({ actions }: PublishedPlan, { project, locale }: Input): void {
  const text = translator(MESSAGES, locale);
  const notation = notationOf(locale, project.units);
  const { indexOf } = outlineOf(project.tasks);
  const rows = actions.map(({ uid, from, to, cost, option, estimate }) => {
    const { id, name, duration } = project.tasks[indexOf.get(uid) ?? -1];
    const [before, after] = inUnitOf(duration, [from, to], notation).map((span) => formatSpan(span, notation));
    return [
      id,
      name,
      before,
      after,
      figuresOf(locale).money(amountOf(cost, { estimate })),
      option ?? (estimate ? text('estimate') : ''),
    ];
  });
  const columns = [
    { title: text('id') },
    { title: text('task') },
    ...(['from', 'to', 'extraCost'] as const).map((key) => ({ title: text(key), align: 'right' as const })),
    ...(rows.some((row) => row.at(-1)) ? [{ title: text('note') }] : []),
  ];
  printTable(
    columns,
    rows.map((row) => row.slice(0, columns.length)),
  );
}
