import { startClock } from '../../../core/crashing/clock.ts';
import { throughTime } from '../../../core/crashing/through-time/optimiser.ts';
import type { Optimisation } from '../../../core/plans/optimisation.ts';
import type { Project } from '../../../core/project/project.ts';
import { FEATURES, type Feature, FINE_FEATURES, randomProject } from '../../plans/support/random-project.ts';
import { seeded } from '../../support/random.ts';

export const seeds = (count: number) =>
  Array.from({ length: count * Number(process.env.SEED_FACTOR ?? 1) }, (_, seed) => seed + 1);

/** Six tasks with a drawn mix of features, some with a milestone and some with either-or options. */
export function mixedProject(seed: number, among: readonly Feature[] = [...FEATURES, ...FINE_FEATURES]): Project {
  const random = seeded(seed + 1000);
  const project = randomProject(seed, { tasks: 6, range: 2, features: among.filter(() => random.chance(0.4)) });
  const isEitherOr = random.chance(0.25);
  const tasks = project.tasks.map((task) =>
    isEitherOr && task.crash && random.chance(0.6) ? { ...task, crash: { ...task.crash, discrete: true } } : task,
  );
  const milestone = random.chance(0.25) ? tasks.findLast((task) => !task.inactive)?.uid : undefined;
  return { ...project, name: `project ${seed}`, tasks, terms: { unit: 'day', milestone } };
}

/** The cut through time alone, even where another optimiser would be chosen. */
export const cutThroughTime = (optimisation: Optimisation, aim: Parameters<typeof throughTime>[2]) =>
  throughTime(optimisation, optimisation.frontier, aim, startClock({ timeLimit: 600 }));
