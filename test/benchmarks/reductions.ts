/**
 * What each reduction gains: the time to solve without it, over the time with all of them.
 * Argument: the number of tasks in the generated projects. `npm run bench -- reductions 3000`
 */
import { readdirSync } from 'node:fs';
import { modelOf } from '../../core/crashing/model/model.ts';
import type { CrashProblem } from '../../core/crashing/model/problem.ts';
import { ALL_REDUCTIONS, type Reductions } from '../../core/crashing/solver/reductions.ts';
import { solve } from '../../core/crashing/solver/solve.ts';
import { readProject } from '../../core/formats/read.ts';
import { applyRule } from '../../core/project/rule.ts';
import { casePath, hasCases, readCase } from '../support/shared.ts';
import { printHeader, printRow, timed } from './solver/measure.ts';
import { generate, problemFrom, SHAPES, type Shape } from './solver/projects.ts';

const TASKS = Number(process.argv[2] ?? 10_000);
/** Real files are small, so each measurement solves them this many times. */
const REPEATS = 10;
const ROUNDS = 4;

const WITHOUT: Record<string, Partial<Reductions>> = {
  'Series, parallel and modules': { seriesParallel: false, modules: false },
  Modules: { modules: false },
  'Reserve deletion': { reserveDeletion: false },
  Contraction: { contraction: false },
  'Antiparallel merges': { antiparallel: false },
  All: Object.fromEntries(Object.keys(ALL_REDUCTIONS).map((name) => [name, false])),
};

/** They carry no crash data, so each task gets the same rule, and manual tasks are released. */
async function realProblems(): Promise<CrashProblem[]> {
  const names = readdirSync(casePath('mspdi/real'), { recursive: true, encoding: 'utf8' });
  const problems: CrashProblem[] = [];
  for (const fileName of names.filter((name) => name.endsWith('.xml'))) {
    const project = await readProject(readCase(`mspdi/real/${fileName}`), { fileName });
    const priced = applyRule({ ...project, terms: { autoSchedule: true } }, { share: 0.25, price: { perDay: 500 } });
    problems.push(modelOf(priced).problem);
  }
  return problems;
}

function measure(name: string, problems: CrashProblem[], repeats = 1): void {
  const variants = [{}, ...Object.values(WITHOUT)];
  const least = variants.map(() => Infinity);
  // In turns, so that neither the compiler's warming up nor a busy moment falls on one variant alone.
  for (let round = 0; round < ROUNDS; round++) {
    variants.forEach((reductions, variant) => {
      const { seconds } = timed(() => {
        for (let run = 0; run < repeats; run++) for (const problem of problems) solve(problem, { reductions });
      });
      least[variant] = Math.min(least[variant], seconds / repeats);
    });
  }
  const [all, ...without] = least;
  const arcs = problems.reduce((sum, { network }) => sum + network.arcs.length, 0);
  const gains = without.map((seconds) => `${(seconds / all).toFixed(1)}×`);
  printRow([name, arcs, all.toFixed(3), ...gains]);
}

console.log('How many times longer a solve takes without a reduction. At 1.0× or less it gains nothing.\n');
printHeader(['Projects', 'Arcs', 'CPU seconds', ...Object.keys(WITHOUT)]);
for (const shape of Object.keys(SHAPES)) measure(shape, [problemFrom(generate(shape as Shape, TASKS))]);
if (hasCases) {
  const problems = await realProblems();
  measure(`${problems.length} real files`, problems, REPEATS);
}
