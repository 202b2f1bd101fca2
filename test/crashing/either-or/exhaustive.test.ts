import { describe, expect, it } from 'vitest';
import { costAt } from '../../../core/crashing/model/cost-curve.ts';
import { hasEitherOr } from '../../../core/crashing/model/model.ts';
import { optimisationOf } from '../../../core/plans/optimisation.ts';
import type { Project } from '../../../core/project/project.ts';
import { workingTimeOf } from '../../../core/project/working-time.ts';
import { answerTo, curveIn } from '../../plans/support/answers.ts';
import { exhaustiveSearch } from '../../plans/support/exhaustive.ts';
import { WORKDAY } from '../../plans/support/projects.ts';
import { FEATURES, type Feature, randomProject } from '../../plans/support/random-project.ts';
import { seeded } from '../../support/random.ts';
import { withEitherOr } from './support.ts';

const SEEDS = 40;

function* projects(features: readonly Feature[], hasMilestone = false): Generator<Project> {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const random = seeded(seed);
    const project = withEitherOr(randomProject(seed, { tasks: 7, range: 3, features }), seed);
    const [overhead, penalty, bonus] = [random.between(0, 5), random.between(0, 6), random.between(0, 6)];
    const terms = {
      unit: 'day' as const,
      overhead: 10 * overhead,
      due: { duration: (random.between(10, 40) * WORKDAY) / 2 },
      penalty: 10 * penalty,
      bonus: 10 * bonus + 10,
      milestone: hasMilestone ? random.pick(project.tasks.slice(3)).uid : undefined,
    };
    const named = { ...project, name: `seed ${seed}`, terms };
    if (hasEitherOr(optimisationOf(named))) yield named;
  }
}

function indirectCost({ terms: { overhead, due, penalty, bonus } }: Project, duration: number): number {
  const late = duration - due.duration;
  return (overhead * duration + late * (late > 0 ? penalty : bonus)) / WORKDAY;
}

describe.each([
  ['all four link types', [], false],
  ['summaries and dates', ['summaries', 'earliest dates'], false],
  ['a milestone', ['summaries'], true],
] as const)('either-or and continuous tasks with %s', (_, features, hasMilestone) => {
  it('match exhaustive search for every target, and along the curve', { timeout: 600_000 }, async () => {
    let deadlines = 0;
    for (const project of projects(features, hasMilestone)) {
      const { name } = project;
      const optimisation = optimisationOf(project);
      const { costBy, shortest, cheapest } = exhaustiveSearch(project);
      const { points, exact, convex } = await curveIn(optimisationOf(project));
      expect({ exact, end: points.at(-1).duration }, name).toEqual({ exact: true, end: shortest });

      for (let duration = points[0].duration; duration >= shortest; duration -= WORKDAY, deadlines++) {
        const least = costBy(duration);
        const plan = await answerTo(optimisation, { kind: 'duration', duration });
        expect(plan, name).toMatchObject({ exact: true, cost: expect.closeTo(least) });
        expect(plan.duration, name).toBeLessThanOrEqual(duration);
        expect(costAt(points, duration), name).toBeCloseTo(least);
        expect(costAt(convex, duration), name).toBeLessThan(least + 1e-6);

        // The morning after the last working day, since an instant may fall there.
        const time = workingTimeOf(project);
        const date = time.nextStart(time.add(optimisation.schedule.start, duration));
        const dated = await answerTo(optimisation, { kind: 'finish', date });
        expect(dated, name).toMatchObject({ exact: true, cost: expect.closeTo(least) });

        const soonest = Math.min(...[...cheapest].map(([own, cost]) => (cost < least + 1e-6 ? own : Infinity)));
        const bought = await answerTo(optimisation, { kind: 'budget', budget: least });
        expect(bought, name).toMatchObject({ exact: true, duration: soonest, cost: expect.closeTo(least) });
      }
      await expect(answerTo(optimisation, { kind: 'duration', duration: shortest - 1 }), name).rejects.toMatchObject({
        code: 'target-too-soon',
        params: { duration: { days: shortest / WORKDAY }, cost: { money: expect.closeTo(costBy(shortest)) } },
      });

      const totals = [...cheapest]
        .filter(([duration]) => duration <= points[0].duration)
        .map(([duration, cost]) => ({ duration, total: Math.round(1e6 * (cost + indirectCost(project, duration))) }));
      const [best] = totals.sort((one, other) => one.total - other.total || other.duration - one.duration);
      const plan = await answerTo(optimisation, { kind: 'cheapest' });
      expect(plan, name).toMatchObject({ exact: true, totalCost: expect.closeTo(best.total / 1e6) });
      if (project.terms.overhead > 0) expect(plan.duration, name).toBe(best.duration);
    }
    expect(deadlines).toBeGreaterThan(2 * SEEDS);
  });
});

describe('either-or tasks among what the model only approximates', () => {
  it('get the cheapest plans, proven', { timeout: 600_000 }, async () => {
    for (const project of projects(FEATURES)) {
      const optimisation = optimisationOf(project);
      const { costBy, shortest, cheapest } = exhaustiveSearch(project);
      for (let duration = optimisation.schedule.duration - WORKDAY; duration >= shortest; duration -= WORKDAY) {
        const plan = await answerTo(optimisation, { kind: 'duration', duration });
        expect(plan.schedule.duration, project.name).toBeLessThanOrEqual(duration);
        expect(plan, project.name).toMatchObject({ exact: true, cost: expect.closeTo(costBy(duration)) });
      }
      const least = Math.min(...[...cheapest].map(([duration, cost]) => cost + indirectCost(project, duration)));
      const plan = await answerTo(optimisation, { kind: 'cheapest' });
      expect(plan, project.name).toMatchObject({ exact: true, totalCost: expect.closeTo(least) });
    }
  });
});
