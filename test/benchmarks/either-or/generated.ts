/** Generated projects with every task either-or: how far each target's plan is from its bound, in the app's time limit. */

import { costAt } from '../../../core/crashing/model/cost-curve.ts';
import { optimisationOf } from '../../../core/plans/optimisation.ts';
import type { Project } from '../../../core/project/project.ts';
import type { Target } from '../../../core/project/terms.ts';
import { eitherOrProject } from '../../crashing/either-or/support.ts';
import { answerTo } from '../../plans/support/answers.ts';
import { DAY, generate, type Shape, tableFrom } from '../solver/projects.ts';

const PROJECTS: [Shape, number][] = [
  ['narrow', 1000],
  ['square', 1000],
  ['wide', 1000],
  ['square', 5000],
];
/** Of all the time that can be gained. */
const SHARES = [0.25, 0.5, 0.75, 1];

/** The gap is a share of what the shortening costs, also where the target is the least total cost. */
async function cell(project: Project, target: Target): Promise<string> {
  const optimisation = optimisationOf(project);
  const start = performance.now();
  const plan = await answerTo(optimisation, target);
  if (plan.exact) return `${((performance.now() - start) / 1000).toFixed(1)} s`;
  const gap = (target.kind === 'cheapest' ? plan.totalCost : plan.cost) - plan.bound;
  const days = (plan.duration - (plan.durationBound ?? plan.duration)) / DAY;
  return `${((100 * gap) / (plan.cost - gap)).toFixed(2)}%${days > 0 ? `, ${days} d` : ''}`;
}

async function row(shape: Shape, tasks: number): Promise<string> {
  const project = await eitherOrProject(tableFrom(generate(shape, tasks)));
  const { points } = optimisationOf(project).solution;
  const [normal, shortest] = [points[0].duration, points.at(-1).duration];
  const durationAt = (share: number) => Math.round((normal - share * (normal - shortest)) / DAY) * DAY;
  const budget = Math.round(costAt(points, durationAt(0.75)));
  const overhead = Math.round(costAt(points, durationAt(0.75) - DAY)) - budget;

  const cells = [shape, tasks.toLocaleString('en')];
  for (const share of SHARES) cells.push(await cell(project, { kind: 'duration', duration: durationAt(share) }));
  cells.push(await cell(project, { kind: 'budget', budget }));
  cells.push(await cell({ ...project, terms: { ...project.terms, overhead } }, { kind: 'cheapest' }));
  return `| ${cells.join(' | ')} |`;
}

export async function printGenerated(): Promise<void> {
  console.log('\nSeconds to the proven plan, or else its gap at the time limit.\n');
  console.log(`| Shape | Tasks | ${SHARES.map((share) => `${100 * share}%`).join(' | ')} | Budget | Cheapest |`);
  console.log('|---|--:|--:|--:|--:|--:|--:|--:|');
  for (const [shape, tasks] of PROJECTS) console.log(await row(shape, tasks));
}
