import { secondsIn } from '../../../core/calendar/time.ts';
import { readProject } from '../../../core/formats/read.ts';
import type { Project } from '../../../core/project/project.ts';
import type { Terms } from '../../../core/project/terms.ts';
import { seeded } from '../../support/random.ts';

/** Gives a share of the tasks with crash data either-or options at any price: unsorted, repeated and dominated. */
export function withEitherOr(project: Project, seed: number, share = 0.7): Project {
  const random = seeded(seed + 7919);
  const tasks = project.tasks.map((task) => {
    if (!task.crash?.options.length || !random.chance(share)) return task;
    const day = secondsIn('day', project.units, task.duration.elapsed);
    const options = Array.from({ length: random.between(1, 3) }, () => {
      const saved = random.between(1, task.duration.seconds / day - 1);
      return { duration: task.duration.seconds - saved * day, extraCost: 10 * random.between(0, 6 + 4 * saved) };
    });
    return { ...task, crash: { options, discrete: true } };
  });
  return { ...project, tasks };
}

/** Reads a task table, and makes every task either-or. */
export async function eitherOrProject(table: string, terms: Terms = {}): Promise<Project> {
  const project = await readProject(new TextEncoder().encode(table), { fileName: 'tasks.csv' });
  return { ...project, terms: { ...terms, discrete: true } };
}

/** A task table of either-or tasks in bands, each after three of the band before: too tangled for elimination. */
export function tangledTable(width: number, bands: number): string {
  const random = seeded(width);
  const rows = Array.from({ length: width * bands }, (_, index) => {
    const before = (Math.floor(index / width) - 1) * width;
    const links = new Set(before < 0 ? [] : [0, 1, 2].map(() => before + random.between(1, width)));
    const days = random.between(30, 40);
    const options = [random.between(4, 12), random.between(15, 25)].map(
      (saved) => `${days - saved}:${saved * random.between(50, 99)}`,
    );
    return `${index + 1},${days},${[...links].join(';')},0,${options.join(';')},yes`;
  });
  return ['id,duration,predecessors,cost,options,either-or', ...rows].join('\n');
}
