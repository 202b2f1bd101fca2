import { type Command, Option } from 'commander';
import { normalCandidate } from '../../core/crashing/candidate.ts';
import { translator } from '../../core/language/messages.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import { planAssurance } from '../../core/plans/bounds.ts';
import { markOf } from '../../core/project/estimates.ts';
import type { Plan } from '../../core/project/plan.ts';
import { REPORT_FORMATS, REPORT_TABLES, type ReportTable } from '../../core/report/kinds.ts';
import { type InputOptions, loadInput, withInput } from '../arguments/input.ts';
import { hasTarget, type TargetOptions, targetOf, withTarget } from '../arguments/target.ts';
import { UsageError } from '../output/failure.ts';
import { formatOf, type OutputOptions, withOutput, writeOutput } from '../output/files.ts';
import { outcomeJson, proofJson } from '../output/json.ts';
import { printJson, printLines, printWarnings } from '../output/print.ts';
import { assuranceLines, caveatLines, optimisationOfInput, searchedPlan, searching } from '../plans/answers.ts';
import { MESSAGES } from '../plans/messages.ts';

const EXAMPLES = `
Without a target, the report is on the one that a .tautline file holds, or else on the normal plan.
A PDF is printed by Chrome, Edge or Chromium: the one that is installed, or the one that TAUTLINE_BROWSER names.

Examples:
  tautline report plan.xml --crash-data prices.csv --finish 2027-06-30 -o decision.pdf
  tautline report tasks.csv --overhead 800 --cheapest -o decision.html
  tautline report tasks.csv --duration 40 -o figures.xlsx
  tautline report tasks.csv --table steps -o steps.csv`;

export function addReportCommand(program: Command): void {
  const command = program.command('report').description('a plan as a report, or the plan, steps and curve as tables');
  withOutput(command, 'the file to write', REPORT_FORMATS).addOption(
    new Option('--table <NAME>', 'only this table, in a .csv or .xlsx').choices(REPORT_TABLES),
  );
  withInput(withTarget(command)).addHelpText('after', EXAMPLES).action(runReport);
}

async function runReport(
  file: string,
  options: InputOptions & TargetOptions & OutputOptions & { table?: ReportTable },
): Promise<void> {
  const { output, table } = options;
  if (output === undefined) throw new UsageError('name the file to write: -o report.html');
  const format = formatOf(output, REPORT_FORMATS);
  if (table && format !== 'csv' && format !== 'xlsx') throw new UsageError('--table goes with a .csv or .xlsx file');

  // Loaded here, so that the other commands start sooner.
  const { decisionOf, decisionSentence } = await import('../../core/report/decision.ts');
  const { writeReport } = await import('../../core/report/write-report.ts');
  const { printPdf } = await import('../output/pdf.ts');

  const input = await loadInput(file, options);
  const optimisation = optimisationOfInput(input);
  const target = hasTarget(options) ? targetOf(options, input.project, normalCandidate(optimisation)) : input.target;
  let plan: Plan | undefined;
  try {
    plan = target && (await searchedPlan(input, optimisation, target));
  } catch (error) {
    // As in the app, a stored target that is out of reach still gets a report, which says so.
    if (hasTarget(options) || !(error instanceof Refusal && error.code.startsWith('target-'))) throw error;
    printWarnings([{ ...error.notice, level: 'warning' }], input.locale);
  }
  const decision = await searching(input, optimisation, (progress) =>
    decisionOf(optimisation, plan, input.locale, progress),
  );
  printWarnings(decision.curve.findings, input.locale);
  const bytes = await writeReport({ ...decision, isTargetMissed: target && !plan }, format, table);
  await writeOutput(output, format === 'pdf' ? await printPdf(bytes) : bytes, options);

  if (options.json)
    printJson({
      ...outcomeJson({ ...decision.plan, ...markOf(decision.plan.changes) }, input.project),
      ...proofJson(decision.plan, input.project),
      output,
    });
  else
    printLines([
      decisionSentence(decision),
      ...caveatLines(decision.plan.changes, input),
      ...assuranceLines(planAssurance(decision.plan, input.project.units), [], input.locale),
      translator(MESSAGES, input.locale)('written', { path: output }),
    ]);
}
