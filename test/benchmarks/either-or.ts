/**
 * The four published either-or cases: our time for the least total cost, against HiGHS on the textbook programme.
 * Then the gaps that generated projects are left with at the time limit.
 */

import loadHighs from 'highs';
import { costAt } from '../../core/crashing/model/cost-curve.ts';
import { readProject } from '../../core/formats/read.ts';
import { optimisationOf } from '../../core/plans/optimisation.ts';
import { answerTo, curveIn } from '../plans/support/answers.ts';
import { hasCases, readCase } from '../support/shared.ts';
import { printGenerated } from './either-or/generated.ts';
import { plainModel } from './either-or/plain-model.ts';

const RUNS = 3;

async function timed<Result>(work: () => Result | Promise<Result>, runs = RUNS) {
  const done: { result: Result; seconds: number }[] = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    done.push({ result: await work(), seconds: (performance.now() - start) / 1000 });
  }
  return done.sort((one, other) => one.seconds - other.seconds)[runs >> 1];
}

async function row(name: string, answer): Promise<string> {
  const terms = { discrete: true, overhead: answer.indirect_cost_per_day, timeLimit: 120 };
  const project = { ...(await readProject(readCase(`crashing/${name}.csv`), { fileName: name })), terms };
  const highs = await loadHighs();
  const plain = await timed(() => highs.solve(plainModel(project), { output_flag: false, mip_rel_gap: 0 }));
  const ours = await timed(() => answerTo(optimisationOf(project), { kind: 'cheapest' }));
  const curve = await timed(() => curveIn(optimisationOf(project)), 1);

  const totals = [ours.result.totalCost, plain.result.ObjectiveValue + answer.normal_cost];
  if (!ours.result.exact || totals.some((total) => Math.abs(total - answer.least_total_cost) > 0.01)) {
    throw new Error(`${name}: ${totals} is not the optimum`);
  }
  const costOn = (days: number) => costAt(curve.result.points, days * project.units.day) + answer.normal_cost;
  const right = answer.curve.filter(([days, cost]) => Math.abs(costOn(days) - cost) < 0.01).length;
  const cells = [
    project.tasks.length,
    answer.least_total_cost.toLocaleString('en'),
    ...[ours.seconds, plain.seconds, ours.seconds / plain.seconds, curve.seconds].map((figure) => figure.toFixed(2)),
    `${right} of ${answer.curve.length}${curve.result.exact ? '' : ', not proven'}`,
  ];
  return `| ${cells.join(' | ')} |`;
}

if (hasCases) {
  const answers = JSON.parse(new TextDecoder().decode(readCase('crashing/answers.json')));
  console.log(`Seconds from the project to the proven plan, the median of ${RUNS}. Loading HiGHS is not counted.\n`);
  console.log(
    '| Tasks | Least total cost | Tautline | HiGHS, plain | Ratio | Whole curve | Durations at the optimum |',
  );
  console.log('|--:|--:|--:|--:|--:|--:|--:|');
  for (const name of Object.keys(answers)) {
    if (answers[name].kind === 'discrete') console.log(await row(name, answers[name]));
  }
} else console.log('Skipped: the published cases are absent.');

await printGenerated();
