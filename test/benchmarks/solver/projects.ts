/** Seeded projects for the solver's benchmarks: tasks of 3 to 30 days, each with up to three options. */

import { STANDARD_UNITS } from '../../../core/calendar/time.ts';
import type { CostCurve, CrashProblem } from '../../../core/crashing/model/problem.ts';
import type { Relation } from '../../../core/synthesis/network/precedence.ts';
import { synthesise } from '../../../core/synthesis/synthesise.ts';
import { seeded } from '../../support/random.ts';

type Random = ReturnType<typeof seeded>;

export interface Generated {
  curves: CostCurve[];
  relations: Relation[];
}

export const DAY = STANDARD_UNITS.day;

export const SHAPES = {
  square: (tasks: number, random: Random) => bands(tasks, Math.ceil(Math.sqrt(tasks)), random),
  narrow: (tasks: number, random: Random) => bands(tasks, 10, random),
  wide: (tasks: number, random: Random) => bands(tasks, Math.ceil(tasks / 10), random),
  'series-parallel': seriesParallel,
};
export type Shape = keyof typeof SHAPES;

export function generate(shape: Shape, tasks: number): Generated {
  const random = seeded(tasks);
  return { curves: Array.from({ length: tasks }, () => randomCurve(random)), relations: SHAPES[shape](tasks, random) };
}

function randomCurve(random: Random): CostCurve {
  const days = random.between(3, 30);
  const curve = [{ duration: days * DAY, cost: 0 }];
  let perDay = 0;
  for (let options = random.between(0, 3); options > 0; options--) {
    const { duration, cost } = curve[curve.length - 1];
    const saved = random.between(1, Math.ceil(days / 5));
    perDay += random.between(10, 500);
    if (saved * DAY < duration) curve.push({ duration: duration - saved * DAY, cost: cost + saved * perDay });
  }
  return curve;
}

/** About `width` tasks run side by side. Each follows one to three recent ones; one link in seven is SS or FF. */
function bands(tasks: number, width: number, random: Random): Relation[] {
  const relations: Relation[] = [];
  for (let to = width; to < tasks; to++) {
    const recent = () => Math.max(0, to - random.between(Math.ceil(width / 2), 2 * width));
    for (const from of new Set(Array.from({ length: random.between(1, 3) }, recent))) {
      const type = random.chance(1 / 7) ? random.pick(['SS', 'FF'] as const) : 'FS';
      relations.push({ from, to, type, lag: type === 'FS' ? 0 : random.between(0, 5) * DAY });
    }
  }
  return relations;
}

/** A block is one task, two blocks in a row, or two side by side between an opening and a closing task. */
function seriesParallel(tasks: number, random: Random): Relation[] {
  const relations: Relation[] = [];
  const link = (from: number, to: number) => relations.push({ from, to, type: 'FS', lag: 0 });
  const blocks = [[0, tasks - 1]];
  for (const [first, last] of blocks) {
    if (first === last) continue;
    const forks = last - first >= 3 && random.chance(0.5);
    const [low, high] = forks ? [first + 1, last - 1] : [first, last];
    const split = random.between(low, high - 1);
    blocks.push([low, split], [split + 1, high]);
    if (forks) {
      for (const start of [low, split + 1]) link(first, start);
      for (const end of [split, high]) link(end, last);
    } else link(split, split + 1);
  }
  return relations;
}

export function problemFrom({ curves, relations }: Generated): CrashProblem {
  const activities = curves.map((curve, task) => ({
    uid: String(task + 1),
    duration: curve[0].duration,
    shortest: curve[curve.length - 1].duration,
    earliestStart: 0,
  }));
  const { network } = synthesise({ activities, relations }, { effort: 'quick' });
  return { network, curves: network.arcs.map((arc) => (arc.kind === 'task' ? curves[arc.activity] : undefined)) };
}

export function tableFrom({ curves, relations }: Generated): string {
  const links = curves.map((): string[] => []);
  for (const { from, to, type, lag } of relations)
    links[to].push(`${from + 1}${type === 'FS' ? '' : `${type}+${lag / DAY}`}`);
  const rows = curves.map(([normal, ...options], task) => {
    const prices = options.map(({ duration, cost }) => `${duration / DAY}:${1000 + cost}`);
    return [task + 1, `Task ${task + 1}`, normal.duration / DAY, links[task].join(';'), 1000, prices.join(';')];
  });
  return ['id,name,duration,predecessors,cost,options', ...rows].join('\n');
}
