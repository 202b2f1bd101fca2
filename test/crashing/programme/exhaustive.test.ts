import { describe, expect, it } from 'vitest';
import { startClock } from '../../../core/crashing/clock.ts';
import { boundAt, type Frontier } from '../../../core/crashing/frontier.ts';
import type { Aim } from '../../../core/crashing/optimiser.ts';
import { programme, suitsProgramme } from '../../../core/crashing/programme/optimiser.ts';
import { timeCostCurve } from '../../../core/plans/curve.ts';
import { type Optimisation, optimisationOf } from '../../../core/plans/optimisation.ts';
import { planFor } from '../../../core/plans/targets.ts';
import type { Project } from '../../../core/project/project.ts';
import type { Target } from '../../../core/project/terms.ts';
import { exhaustiveSearch } from '../../plans/support/exhaustive.ts';
import { WORKDAY } from '../../plans/support/projects.ts';
import { KINDS } from './support.ts';

const SEEDS = Array.from({ length: 12 }, (_, index) => index + 1);

/** A small project's targets are read from its curve, so the optimiser is asked directly, as for a large one. */
async function planWithoutCurve(project: Project, aim: Aim, target: Target) {
  const optimisation = optimisationOf(project);
  const found = await programme(optimisation, optimisation.frontier, aim, startClock(project.terms));
  const frontier: Frontier = { ...found, coverage: 'all' };
  return planFor({ ...optimisation, frontier }, target);
}

describe.each(Object.entries(KINDS))('the programme against exhaustive search, with %s', (_, draw) => {
  const cases = SEEDS.map((seed) => ({ seed, project: draw(seed) }))
    .filter(({ project }) => suitsProgramme(optimisationOf(project)))
    .map((one) => ({ ...one, truth: exhaustiveSearch(one.project) }));
  const normalOf = ({ frontier }: Optimisation) => frontier.points[0].duration;

  it('finds and proves the whole curve', async () => {
    expect(cases.length).toBeGreaterThan(SEEDS.length / 2);
    for (const { seed, project, truth } of cases) {
      const optimisation = optimisationOf(project);
      expect((await timeCostCurve(optimisation)).status, `project ${seed}`).toBe('optimal');
      const { frontier } = optimisation;
      for (const duration of [...truth.cheapest.keys()].filter((one) => one < normalOf(optimisation))) {
        const least = truth.costBy(duration);
        expect(frontier.points.find((one) => one.duration <= duration)?.cost, `project ${seed}`).toBeCloseTo(least, 5);
        expect(boundAt(frontier, { duration }), `project ${seed}`).toBeCloseTo(least, 5);
      }
    }
  });

  it('finds and proves a deadline, a budget and the least total cost, each by itself', async () => {
    for (const { seed, project, truth } of cases) {
      const normal = normalOf(optimisationOf(project));
      const durations = [...truth.cheapest.keys()].filter((one) => one <= normal);
      const soonestFor = (budget: number) => Math.min(...durations.filter((one) => truth.costBy(one) <= budget + 1e-6));
      const bestFor = (budget: number) => ({
        status: 'optimal',
        duration: soonestFor(budget),
        cost: expect.closeTo(truth.costBy(soonestFor(budget)), 5),
      });

      const duration = Math.floor((normal + truth.shortest) / 2);
      const byDeadline = await planWithoutCurve(
        project,
        { kind: 'deadline', deadline: { duration } },
        { kind: 'duration', duration },
      );
      if (duration < normal) expect(byDeadline, `project ${seed}`).toMatchObject(bestFor(truth.costBy(duration)));

      for (const budget of [truth.costBy(truth.shortest) * 0.6, Infinity]) {
        const target = { kind: 'budget', budget } as const;
        expect(await planWithoutCurve(project, target, target), `project ${seed}`).toMatchObject(bestFor(budget));
      }

      const [penalty, bonus] = seed % 2 ? [40, 5] : [5, 40];
      const priced = { ...project, terms: { ...project.terms, overhead: 25, penalty, bonus, due: { duration } } };
      const totalAt = (one: number) =>
        truth.costBy(one) + (25 * one + (one - duration) * (one > duration ? penalty : bonus)) / WORKDAY;
      const cheapest = await planWithoutCurve(priced, { kind: 'cheapest' }, { kind: 'cheapest' });
      const least = Math.min(...durations.map(totalAt));
      expect(cheapest, `project ${seed}`).toMatchObject({
        status: 'optimal',
        totalCost: expect.closeTo(least, 5),
        duration: Math.max(...durations.filter((one) => totalAt(one) < least + 1e-6)),
      });
    }
  });
});
