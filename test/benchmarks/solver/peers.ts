/** Other solvers, each on one deadline of the same arrow network. Only the solve is timed, not reading the model. */
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import loadHighs from 'highs';
import type { CrashProblem } from '../../../core/crashing/model/problem.ts';
import { linearProgram } from '../../crashing/solver/support/linear-program.ts';
import { timed } from './measure.ts';
import { DAY } from './projects.ts';

export interface PeerResult {
  cost: number;
  seconds: number;
}

export async function runHighs(problem: CrashProblem, deadline: number): Promise<PeerResult> {
  const highs = await loadHighs();
  return highs.withModel({ format: 'lp', data: linearProgram(problem, deadline, { unit: DAY }) }, (model) => {
    model.options.set({ output_flag: false });
    const { seconds } = timed(() => model.run());
    return { cost: model.getObjectiveValue(), seconds };
  });
}

/** The path of the driver, or nothing where there is no compiler or no LEMON. */
export function compileLemon(folder: string): string | undefined {
  const source = fileURLToPath(new URL('network-simplex.cpp', import.meta.url));
  const driver = join(folder, 'network-simplex');
  return spawnSync('g++', ['-O3', '-DNDEBUG', '-std=c++14', source, '-o', driver]).status === 0 ? driver : undefined;
}

/** The dual of crashing: each corner of a task's curve is an arc whose capacity is the rise in slope there. */
export function runLemon(driver: string, { network, curves }: CrashProblem, deadline: number): PeerResult {
  const lines = [`${network.events}`, `${network.events - 1} 0 ${deadline / DAY} -1`];
  for (const [index, arc] of network.arcs.entries()) {
    const curve = curves[index] ?? [{ duration: arc.duration, cost: 0 }];
    let lastSlope = 0;
    curve.forEach(({ duration, cost }, corner) => {
      const next = curve[corner + 1];
      const slope = next && Math.round(((next.cost - cost) * DAY) / (duration - next.duration));
      lines.push(`${arc.from} ${arc.to} ${-duration / DAY} ${next ? slope - lastSlope : -1}`);
      lastSlope = slope;
    });
    if (arc.kind === 'task' && arc.contiguous) lines.push(`${arc.to} ${arc.from} ${arc.duration / DAY} -1`);
  }
  const [total, seconds] = execFileSync(driver, { input: lines.join('\n'), encoding: 'utf8' })
    .split(' ')
    .map(Number);
  return { cost: -total, seconds };
}
