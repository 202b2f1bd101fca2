/**
 * Our whole curve against other solvers' one middle deadline, on the same arrow network.
 * Arguments, each a list with commas: sizes, then shapes. `npm run bench -- solver 10000 square,wide`
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { costAt } from '../../core/crashing/model/cost-curve.ts';
import { solve } from '../../core/crashing/solver/solve.ts';
import { buildCommand, runCurveCommand } from './solver/command.ts';
import { medianSeconds, printHeader, printRow, timed } from './solver/measure.ts';
import { compileLemon, type PeerResult, runHighs, runLemon } from './solver/peers.ts';
import { DAY, generate, problemFrom, SHAPES, type Shape, tableFrom } from './solver/projects.ts';

const sizes = (process.argv[2] ?? '10000,30000,100000').split(',').map(Number);
const shapes = (process.argv[3]?.split(',') ?? Object.keys(SHAPES)) as Shape[];
/** HiGHS takes minutes on more. */
const MOST_TASKS_FOR_HIGHS = 30_000;

const folder = mkdtempSync(join(tmpdir(), 'tautline-'));
const lemon = compileLemon(folder);
const command = await buildCommand(folder);

async function measure(shape: Shape, tasks: number): Promise<(string | number)[]> {
  const project = generate(shape, tasks);
  const problem = problemFrom(project);
  const first = timed(() => solve(problem));
  const { points, steps } = first.result;
  // A solve that takes seconds needs no warming up.
  const ours = tasks > MOST_TASKS_FOR_HIGHS ? first.seconds : medianSeconds(() => solve(problem));
  const middle = DAY * Math.round((points[0].duration + points[points.length - 1].duration) / 2 / DAY);
  const highs = tasks <= MOST_TASKS_FOR_HIGHS ? await runHighs(problem, middle) : undefined;
  const simplex = lemon === undefined ? undefined : runLemon(lemon, problem, middle);
  const whole = runCurveCommand(command, tableFrom(project));

  const cost = costAt(points, middle);
  for (const other of [highs?.cost, simplex?.cost, costAt(whole.points, middle / DAY)]) {
    if (Math.abs((other ?? cost) - cost) > 0.01) throw new Error(`${shape}, ${tasks}: ${cost} against ${other}.`);
  }
  const seconds = (peer?: PeerResult) => peer?.seconds.toFixed(2) ?? '–';
  const ratio = (time: number, peer?: PeerResult) => (peer ? (time / peer.seconds).toFixed(2) : '–');
  return [
    ...[shape, tasks, steps.length, ours.toFixed(2)],
    ...[seconds(highs), ratio(ours, highs), seconds(simplex), ratio(ours, simplex)],
    ...[whole.seconds.toFixed(2), ratio(whole.seconds, highs), whole.elapsed.toFixed(2), whole.megabytes],
  ];
}

console.log('CPU seconds. `tautline curve` is the whole process, from the table to JSON, with all its threads.');
console.log('Its elapsed seconds are fewer where V8 can compile and collect on another core.\n');
printHeader([
  ...['Shape', 'Tasks', 'Steps', 'Whole curve'],
  ...['HiGHS, one point', 'Curve / HiGHS', 'LEMON, one point', 'Curve / LEMON'],
  ...['`tautline curve`', 'Process / HiGHS', 'Elapsed', 'Peak MB'],
]);
try {
  for (const tasks of sizes) for (const shape of shapes) printRow(await measure(shape, tasks));
} finally {
  rmSync(folder, { recursive: true });
}
