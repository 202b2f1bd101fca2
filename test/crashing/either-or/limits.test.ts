import { describe, expect, it } from 'vitest';
import { curveSvg } from '../../../core/charts/curve-svg.ts';
import type { DatedPoint } from '../../../core/crashing/candidate.ts';
import { startClock } from '../../../core/crashing/clock.ts';
import { costAt } from '../../../core/crashing/model/cost-curve.ts';
import { readProject } from '../../../core/formats/read.ts';
import { ENGLISH } from '../../../core/language/locale.ts';
import { optimisationOf } from '../../../core/plans/optimisation.ts';
import { planFor } from '../../../core/plans/targets.ts';
import { generate, tableFrom } from '../../benchmarks/solver/projects.ts';
import { answerTo, curveIn, shortened, within } from '../../plans/support/answers.ts';
import { days, link, projectOf, task, WORKDAY } from '../../plans/support/projects.ts';
import { randomProject } from '../../plans/support/random-project.ts';
import { hasCases, readCase } from '../../support/shared.ts';
import { eitherOrProject, withEitherOr } from './support.ts';

const codes = ({ inexact }) => inexact.map(({ code }) => code);

describe('with no time to search', () => {
  const project = withEitherOr(randomProject(3, { tasks: 30 }), 3);
  const [patient, hurried] = [600, 0].map((timeLimit) =>
    optimisationOf({ ...project, terms: { overhead: 40, timeLimit } }),
  );
  const duration = hurried.schedule.duration - 12 * WORKDAY;

  it.each([
    [{ kind: 'duration', duration }, 'cost', 'cost'],
    [{ kind: 'cheapest' }, 'totalCost', 'cost'],
  ] as const)('the plan for %o is within its gap of the best', async (target, figure, gap) => {
    const [best, plan] = [await answerTo(patient, target), await answerTo(hurried, target)];
    expect([best.exact, plan.exact]).toEqual([true, false]);
    expect(codes(plan)).toEqual(['inexact-time-limit', `gap-${gap}`]);
    expect(plan[figure]).toBeGreaterThanOrEqual(best[figure]);
    expect(plan[figure] - plan.gap[gap]).toBeLessThanOrEqual(best[figure]);
  });

  it('a budget that buys less than the convex curve promises has a gap in days', async () => {
    const project = projectOf([task('a', 10, { options: [[6, 400]] })], { terms: { discrete: true, timeLimit: 0 } });
    const plan = await answerTo(optimisationOf(project), { kind: 'budget', budget: 250 });
    expect(plan).toMatchObject({ cost: 0, exact: false, gap: { duration: 2 * WORKDAY } });
    expect(codes(plan)).toEqual(['inexact-time-limit', 'gap-duration']);
  });

  it('the curve is whole, says so, and promises no more than the proven one', async () => {
    const shares: number[] = [];
    const proven = await curveIn(optimisationOf(patient.given), { onProgress: (share) => shares.push(share) });
    const sketch = await curveIn(hurried);
    expect([codes(proven), codes(sketch)]).toEqual([[], ['inexact-time-limit']]);
    expect(sketch.points.at(-1).duration).toBe(proven.points.at(-1).duration);
    for (const point of sketch.points) expect(point.cost).toBeGreaterThan(costAt(proven.points, point.duration) - 1e-6);
    expect(shares).toEqual(shares.toSorted((one, other) => one - other));
    expect(shares.at(-1)).toBe(1);
  });
});

describe('the search for a target', () => {
  it.each([
    [within(270), 'cost'],
    [{ kind: 'budget', budget: 6000 }, 'duration'],
  ] as const)('%o tells of ever better plans, down to its answer', async (target, figure) => {
    const project = await eitherOrProject(tableFrom(generate('square', 200)), { timeLimit: 600 });
    const told: DatedPoint[] = [];
    const plan = await planFor(optimisationOf(project), target, { onPlan: (found) => told.push(found) });
    const figures = told.map((found) => found[figure]);
    expect(figures.length).toBeGreaterThan(1);
    expect(figures).toEqual(figures.toSorted((one, other) => other - one));
    expect(told.at(-1).cost).toBe(plan.cost);
  });
});

describe('an endless time limit', () => {
  it('can be shared out like any other', () => {
    const clock = startClock({ timeLimit: Infinity });
    expect(clock.part(0).secondsLeft()).toBeLessThanOrEqual(0);
    expect(clock.part(0.5).secondsLeft()).toBeGreaterThan(1e6);
  });
});

describe('either-or options', () => {
  const discrete = (tasks) => optimisationOf(projectOf(tasks, { terms: { discrete: true } }));

  it('include a dominated one, where a shorter task would start too late', async () => {
    const tasks = [
      task('lead', 8),
      task('held', 10, {
        after: [link('lead', 'FF')],
        options: [
          [8, 90],
          [2, 10],
        ],
      }),
      task('follows', 7, { after: [link('held', 'SS')] }),
    ];
    const plan = await answerTo(discrete(tasks), within(8));
    expect([shortened(plan), plan.exact]).toEqual([{ held: 8 }, true]);
  });

  it('are bought for a milestone that ends before the project starts', async () => {
    const tasks = [task('main', 10), task('early', 3, { after: [link('main', 'SS', days(-8))], options: [[1, 50]] })];
    const project = projectOf(tasks, { startIsFloor: false, terms: { discrete: true, milestone: 'early' } });
    const plan = await answerTo(optimisationOf(project), { kind: 'budget', budget: 50 });
    expect(plan).toMatchObject({ duration: -7 * WORKDAY, cost: 50, exact: true });
    const hurried = optimisationOf({ ...project, terms: { ...project.terms, overhead: 30 } });
    expect(await answerTo(hurried, { kind: 'cheapest' })).toMatchObject({ cost: 50, exact: true });
  });

  it('are not taken only because they are free', async () => {
    const tasks = [task('long', 9, { options: [[7, 50]] }), task('aside', 5, { options: [[3, 0]] })];
    expect(shortened(await answerTo(discrete(tasks), within(8)))).toEqual({ long: 7 });
  });

  it('are exact beside another calendar that never matters', async () => {
    const tasks = [
      task('first', 4, { options: [[2, 70]] }),
      task('long', 20, { after: ['first'], options: [[15, 100]] }),
      task('aside', 3, { after: ['first'], calendar: 'three days' }),
    ];
    expect(await answerTo(discrete(tasks), within(21))).toMatchObject({ exact: true, cost: 100 });
  });

  it('are drawn as steps over the convex curve', async () => {
    const optimisation = discrete([
      task('a', 10, {
        options: [
          [9, 300],
          [6, 400],
        ],
      }),
    ]);
    const picture = curveSvg(await curveIn(optimisation), optimisation.project, ENGLISH);
    expect(picture).toContain('d="M658,296L72,44"');
    expect(picture).toContain('d="M658,296L658,107L511.5,107L511.5,44L72,44"');
  });
});

describe.skipIf(!hasCases)('published either-or cases', () => {
  it.each([81, 146, 208, 291])('of %i tasks reach their least total cost', { timeout: 120_000 }, async (tasks) => {
    const answer = JSON.parse(new TextDecoder().decode(readCase('crashing/answers.json')))[`discrete-${tasks}`];
    const project = await readProject(readCase(`crashing/discrete-${tasks}.csv`), { fileName: 'case.csv' });
    const terms = { discrete: true, overhead: answer.indirect_cost_per_day, timeLimit: 600 };
    expect(await answerTo(optimisationOf({ ...project, terms }), { kind: 'cheapest' })).toMatchObject({
      exact: true,
      totalCost: answer.least_total_cost,
      duration: Math.max(...answer.best_durations) * WORKDAY,
    });
  });
});
