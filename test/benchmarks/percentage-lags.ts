/** Projects on one calendar in which some links have a percentage lag or lead: times, and the distance from the bound. */

import { boundAt } from '../../core/crashing/frontier.ts';
import { timeCostCurve } from '../../core/plans/curve.ts';
import { optimisationOf } from '../../core/plans/optimisation.ts';
import { planFor } from '../../core/plans/targets.ts';
import type { Project } from '../../core/project/project.ts';
import { days, link, projectOf, task } from '../plans/support/projects.ts';
import { seeded } from '../support/random.ts';
import { printHeader, printRow } from './solver/measure.ts';
import { DAY, generate } from './solver/projects.ts';

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [200, 1000, 5000];
const TIME_LIMIT = 60;
const SHARES = [0.01, 0.05, 0.2];

function projectWith(count: number, share: number): Project {
  const { curves, relations } = generate('square', count);
  const tasks = curves.map(([normal, ...shorter], index) =>
    task(String(index), normal.duration / DAY, {
      options: shorter.map(({ duration, cost }) => [duration / DAY, cost]),
    }),
  );
  const random = seeded(1);
  for (const { from, to, type, lag } of relations) {
    const own = random.chance(share) ? { percent: random.pick([-50, -25, 25, 50]) } : days(lag / DAY);
    tasks[to].links.push(link(String(from), type, own));
  }
  return projectOf(tasks, { terms: { timeLimit: TIME_LIMIT } });
}

async function timed<Result>(work: () => Promise<Result>): Promise<[result: Result, seconds: string]> {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return [result, `${((user + system) / 1e6).toFixed(1)} s`];
}

const percent = (share: number) => `${(share * 100).toFixed(2)}%`;

console.log(
  `CPU time, with a limit of ${TIME_LIMIT} s. The plan is for the day halfway along the curve, asked for by itself.\n`,
);
printHeader(['Tasks', 'Links with a percentage', 'One plan', 'Its gap', 'Curve', 'Its plans', 'Mean gap', 'Worst']);
for (const count of SIZES) {
  for (const share of SHARES) {
    const project = projectWith(count, share);
    const optimisation = optimisationOf(project);
    const [{ points, status }, curveTime] = await timed(() => timeCostCurve(optimisation));
    const { frontier } = optimisation;
    const gaps = frontier.points.slice(1).map(({ duration, cost }) => cost / boundAt(frontier, { duration }) - 1);
    const mean = gaps.reduce((sum, gap) => sum + gap) / gaps.length;

    const duration = Math.round((points[0].duration + points[points.length - 1].duration) / 2 / DAY) * DAY;
    const [plan, planTime] = await timed(() => planFor(optimisationOf(project), { kind: 'duration', duration }));
    const planGap = plan.status === 'optimal' ? 'exact' : percent(plan.cost / plan.bound - 1);
    const curveGaps = status === 'optimal' ? ['exact', 'exact'] : [percent(mean), percent(Math.max(...gaps))];
    printRow([count, `${share * 100}%`, planTime, planGap, curveTime, gaps.length, ...curveGaps]);
  }
}
