// What the worker spends on a picture: opening a network, and showing the next step of crashing.
import { quantile } from 'd3-array';
import { drawNetwork } from '../../core/diagram/network/draw-network.ts';
import { drawChanges } from '../../core/diagram/steps/draw-step.ts';
import { limitingReserves } from '../../core/diagram/steps/reserve-list.ts';
import { StepNetwork } from '../../core/diagram/steps/step-network.ts';
import { readProject } from '../../core/formats/read.ts';
import { ENGLISH } from '../../core/language/locale.ts';
import { frontierFor, optimisationOf } from '../../core/plans/optimisation.ts';
import { stepPlansOf } from '../../core/plans/steps.ts';
import { printHeader, printRow } from './solver/measure.ts';
import { generate, type Shape, tableFrom } from './solver/projects.ts';

const STEPS_TAKEN = 40;
const PROJECTS: [Shape, number][] = [
  ['narrow', 100],
  ['square', 1000],
  ['square', 10_000],
  ['narrow', 10_000],
  ['series-parallel', 10_000],
];

async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return Math.round((user + system) / 1000);
}

console.log(`CPU milliseconds in the worker, over the first ${STEPS_TAKEN} steps.\n`);
printHeader(['Shape', 'Tasks', 'Elements drawn', 'Network', 'Median step', '9 steps in 10', 'Slowest step']);
for (const [shape, tasks] of PROJECTS) {
  const bytes = new TextEncoder().encode(tableFrom(generate(shape, tasks)));
  const optimisation = optimisationOf(await readProject(bytes, { fileName: 'tasks.csv' }));
  const frontier = await frontierFor(optimisation, { kind: 'curve' });
  const drawnOn = new StepNetwork(optimisation);
  const { scene } = drawnOn;
  const network = await millisecondsOf(() => drawNetwork(scene, {}, ENGLISH));
  const { nodes, edges } = await drawNetwork(scene, {}, ENGLISH);

  const steps: number[] = [];
  for (const plans of stepPlansOf(optimisation, frontier).take(STEPS_TAKEN)) {
    const show = async () => {
      const step = drawnOn.drawnStep(plans);
      return [await drawChanges(drawnOn, step, {}, ENGLISH), limitingReserves(step, ENGLISH)];
    };
    steps.push(await millisecondsOf(show));
  }
  const shares = [0.5, 0.9, 1].map((share) => Math.round(quantile(steps, share) ?? 0));
  printRow([shape, tasks, nodes.length + edges.length, network, ...shares]);
}
