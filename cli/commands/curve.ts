import type { Command } from 'commander';
import { figuresOf, inDaysAndHours } from '../../core/language/figures.ts';
import { translator } from '../../core/language/messages.ts';
import { describe } from '../../core/language/notices/notices.ts';
import type { CurvePlan, TimeCostCurve } from '../../core/plans/curve.ts';
import { unroundedCurve } from '../../core/plans/curve.ts';
import { changesOn } from '../../core/plans/read-frontier.ts';
import { amountOf } from '../../core/project/estimates.ts';
import { type Input, type InputOptions, loadInput, withInput } from '../arguments/input.ts';
import { formatOf, type OutputOptions, withOutput, writeOutput } from '../output/files.ts';
import { moneyJson, noticeJson, outcomeJson } from '../output/json.ts';
import { type Column, inDays, printJson, printLines, printTable, printWarnings } from '../output/print.ts';
import { assuranceLines, caveatLines, countingLines, optimisationOfInput, searching } from '../plans/answers.ts';
import { MESSAGES } from '../plans/messages.ts';

const FORMATS = ['svg', 'csv', 'xlsx'] as const;

const EXAMPLES = `
Examples:
  tautline curve tasks.csv
  tautline curve plan.xml --rule "25% at 500" --overhead 800 -o curve.svg
  tautline curve plan.xml --crash-data prices.csv --milestone 42 --json`;

export function addCurveCommand(program: Command): void {
  const command = program.command('curve').description('the least cost of every duration, from normal to shortest');
  withInput(withOutput(command, 'write a picture or a table', FORMATS))
    .addHelpText('after', EXAMPLES)
    .action(runCurve);
}

async function runCurve(file: string, options: InputOptions & OutputOptions): Promise<void> {
  const input = await loadInput(file, options);
  const optimisation = optimisationOfInput(input);
  const curve = await searching(input, optimisation, (progress) => unroundedCurve(optimisation, progress));
  printWarnings(curve.findings, input.locale);
  if (options.output) await writeOutput(options.output, await contentOf(curve, input, options.output), options);
  if (options.json) printJson(curveJson(curve, input));
  else
    printCurve(
      curve,
      [
        ...countingLines(optimisation, input.locale),
        ...caveatLines(changesOn(optimisation, optimisation.frontier), input),
      ],
      input,
    );
}

async function contentOf(curve: TimeCostCurve, { project, locale }: Input, path: string) {
  const format = formatOf(path, FORMATS);
  if (format === 'svg') return (await import('../../core/charts/curve-svg.ts')).curveSvg(curve, project, locale);
  const { curveSheet } = await import('../../core/report/sheets.ts');
  const { writeTable } = await import('../../core/formats/tables/sheet/write-table.ts');
  return writeTable([curveSheet(curve, project, locale)], format);
}

function curveJson(curve: TimeCostCurve, { project, locale }: Input) {
  return {
    points: curve.points.map((point) => ({ ...outcomeJson(point, project), bound: moneyJson(point.bound) })),
    exact: curve.status === 'optimal',
    convex: curve.convex?.map(({ duration, cost }) => ({ duration: inDays(duration, project), cost: moneyJson(cost) })),
    cheapest: outcomeJson(curve.cheapest, project),
    grain: inDays(curve.grain, project),
    milestone: curve.milestone?.uid,
    limits: curve.limits.map((limit) => ({ ...noticeJson(limit, locale), uids: limit.uids })),
    inexact: curve.reasons.map((reason) => noticeJson(reason, locale)),
    findings: curve.findings.map((finding) => noticeJson(finding, locale)),
  };
}

function printCurve(curve: TimeCostCurve, caveats: string[], input: Input): void {
  const { project, locale } = input;
  const text = translator(MESSAGES, locale);
  const hasTotals = curve.totals.some(({ indirectCost }) => indirectCost !== 0);
  if (curve.milestone) printLines([text('aimedAt', { task: curve.milestone.name }), '']);
  printPoints(hasTotals || curve.convex ? curve.totalLine : curve.points, hasTotals, input);

  const { duration, finish, totalCost } = curve.cheapest;
  const cheapest = {
    duration: { days: inDays(duration, project) },
    finish: figuresOf(locale).dateAmong(finish, [curve.points[0].finish]),
    total: amountOf(totalCost, curve.cheapest),
  };
  const limits = curve.limits.map((limit) => `  ${describe(limit, locale)}`);
  printLines([
    '',
    ...(curve.convex ? [text('stepped')] : []),
    ...(hasTotals ? [text('cheapest', cheapest)] : []),
    ...(limits.length > 0 ? [text('curveEnds'), ...limits] : []),
    ...caveats,
    ...(curve.points.length > 1 || !curve.assurance.isProven
      ? assuranceLines(curve.assurance, curve.reasons, locale)
      : []),
  ]);
}

function printPoints(points: readonly CurvePlan[], hasTotals: boolean, { project, locale }: Input): void {
  const text = translator(MESSAGES, locale);
  const { number, dateAmong, days, money } = figuresOf(locale);
  const finishes = points.map(({ finish }) => finish);
  const titles = ['days', 'finish', 'saved', 'extraCost', 'perDay', 'indirectCost', 'totalCost'] as const;
  const columns = titles
    .slice(0, hasTotals ? undefined : -2)
    .map((key): Column => ({ title: text(key), align: 'right' }));
  const savings = points.map(({ duration }) => inDaysAndHours(points[0].duration - duration, project.units));
  const areWholeDays = savings.every((saved) => Number.isInteger(saved.days));
  const rows = points.map((point, index) => {
    const longer: CurvePlan | undefined = points[index - 1];
    return [
      number(inDays(point.duration, project)),
      dateAmong(point.finish, finishes.slice(Math.max(0, index - 1), index + 2)),
      areWholeDays ? number(savings[index].days) : days(savings[index]),
      money(amountOf(point.cost, point)),
      longer
        ? money(
            amountOf((point.cost - longer.cost) / inDays(longer.duration - point.duration, project), [longer, point]),
          )
        : '',
      ...(hasTotals ? [money(point.indirectCost), money(amountOf(point.totalCost, point))] : []),
    ];
  });
  printTable(columns, rows);
}
