import type { Project } from '../../../core/project/project.ts';
import type { Link } from '../../../core/project/task.ts';
import { type Feature, randomProject } from '../../plans/support/random-project.ts';

const LINKS: Feature[] = ['percentage lags', 'summary starts'];

const drawn = (seed: number, features: Feature[]): Project => ({
  ...randomProject(seed, { tasks: 7, range: 3, features }),
  terms: { unit: 'day' },
});

export function withLinks(project: Project, change: (link: Link, row: number) => Link): Project {
  const tasks = project.tasks.map((task, row) => ({ ...task, links: task.links.map((link) => change(link, row)) }));
  return { ...project, tasks };
}

/** Seeded projects that are small enough to try every plan. */
export const KINDS: Record<string, (seed: number) => Project> = {
  'percentages of tasks': (seed) => drawn(seed, ['percentage lags']),
  'percentages of summaries': (seed) => drawn(seed, ['percentage lags', 'summaries']),
  'percentages that are rounded to seconds': (seed) =>
    withLinks(drawn(seed, LINKS), (link, row) =>
      link.lag && 'percent' in link.lag ? { ...link, lag: { percent: [33.33, -17.7, 7.001, -133.3][row % 4] } } : link,
    ),
  'start links out of summaries': (seed) => drawn(seed, LINKS),
  splits: (seed) => drawn(seed, [...LINKS, 'splits']),
  'dates and progress': (seed) => drawn(seed, [...LINKS, 'earliest dates', 'pinned tasks']),
  'either-or tasks'(seed) {
    const project = drawn(seed, [...LINKS, 'splits']);
    const tasks = project.tasks.map((task, row) =>
      task.crash && row % 3 > 0 ? { ...task, crash: { ...task.crash, discrete: true } } : task,
    );
    return { ...project, tasks };
  },
  'a milestone'(seed) {
    const project = drawn(seed, [...LINKS, 'earliest dates']);
    return { ...project, terms: { ...project.terms, milestone: project.tasks.at(-1 - (seed % 4))?.uid } };
  },
};
