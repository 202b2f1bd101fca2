import { describe, expect, it } from 'vitest';
import { optimisationOf } from '../../core/plans/optimisation.ts';
import type { Project } from '../../core/project/project.ts';
import { applyDurations } from '../../core/schedule/durations.ts';
import { scheduleProject } from '../../core/schedule/schedule.ts';
import { answerTo, curveIn } from './support/answers.ts';
import { exhaustiveSearch } from './support/exhaustive.ts';
import { gapsOf } from './support/gaps.ts';
import { leastCost } from './support/linear-programme.ts';
import { january, WORKDAY } from './support/projects.ts';
import { FEATURES, randomProject } from './support/random-project.ts';

const seeds = (count: number) =>
  Array.from({ length: count * Number(process.env.SEED_FACTOR ?? 1) }, (_, seed) => seed + 1);

async function expectLinearProgramme(project: Project) {
  const optimisation = optimisationOf(project);
  const { points, exact } = await curveIn(optimisation);
  const [normal, shortest] = [points[0], points[points.length - 1]].map(({ duration }) => duration / WORKDAY);
  const finishBy = project.terms.milestone ? optimisation.schedule.duration / WORKDAY : undefined;
  expect(exact).toBe(true);
  for (let deadline = normal; deadline >= shortest; deadline--) {
    const plan = await answerTo(optimisation, { kind: 'duration', duration: deadline * WORKDAY });
    expect(plan.cost).toBeCloseTo(leastCost(project, deadline, finishBy) ?? Number.NaN, 5);
    expect(plan).toMatchObject({ exact: true, duration: deadline * WORKDAY });
    expect(plan.schedule.finish).toBeLessThanOrEqual(optimisation.schedule.finish);
  }
  expect(leastCost(project, shortest - 1, finishBy)).toBeUndefined();
}

describe('against a linear programme of the task list', () => {
  const features = ['summaries', 'earliest dates'] as const;

  it.each(seeds(30))('project %i costs the same at every duration', async (seed) => {
    await expectLinearProgramme(randomProject(seed, { tasks: 6 + (seed % 20), features }));
  });

  it.each(seeds(20))('project %i costs the same when a task or a summary is the goal', async (seed) => {
    const project = randomProject(seed, { tasks: 16, features });
    await expectLinearProgramme({ ...project, terms: { milestone: String(6 + (seed % 9)) } });
  });
});

describe('against exhaustive search on the real calendars', () => {
  const small = (seed: number) =>
    randomProject(seed, { tasks: 6, range: 2, features: FEATURES.filter((_, index) => (seed + index) % 3 === 0) });

  it('gives the cheapest plan for every day, proven', async () => {
    let plans = 0;
    for (const seed of seeds(90)) {
      for (const { deadline, least, plan } of await gapsOf(small(seed))) {
        expect(plan, `project ${seed}`).toMatchObject({ exact: true, cost: expect.closeTo(least, 5) });
        expect(plan?.schedule.duration).toBeLessThanOrEqual(deadline);
        plans++;
      }
    }
    expect(plans).toBeGreaterThan(200);
  });

  it('finds the least cost, and no bound above it, under a milestone or from the finish either', async () => {
    for (const seed of seeds(45)) {
      const drawn = small(seed);
      const milestone = seed % 3 === 0 ? drawn.tasks.findLast((task) => !task.inactive)?.uid : undefined;
      const fromFinish = seed % 5 === 0 ? january(90, 17) : undefined;
      const project = { ...drawn, fromFinish, terms: { unit: 'day' as const, milestone, overhead: 45 } };
      for (const { least, plan } of await gapsOf(project)) {
        expect(plan?.bound ?? 0, `project ${seed}`).toBeLessThan(least + 1e-6);
        expect(plan?.cost, `project ${seed}`).toBeCloseTo(least, 5);
      }
      const totals = [...exhaustiveSearch(project).cheapest].map(
        ([duration, cost]) => cost + (45 * duration) / WORKDAY,
      );
      const { bound } = await answerTo(optimisationOf(project), { kind: 'cheapest' });
      expect(bound, `project ${seed}`).toBeLessThan(Math.min(...totals) + 1e-6);
    }
  });

  it.each(seeds(10))('leaves no shortening in project %i that buys nothing', async (seed) => {
    const project = { ...randomProject(seed, { tasks: 14, features: FEATURES }), terms: { unit: 'day' as const } };
    const optimisation = optimisationOf(project);
    const { points } = await curveIn(optimisation);
    const { duration } = points[Math.floor(points.length / 2)];
    const plan = await answerTo(optimisation, { kind: 'duration', duration });
    expect(plan.schedule.duration).toBeLessThanOrEqual(duration);
    for (const { uid, to } of plan.actions) {
      const day = project.tasks.find((task) => task.uid === uid)?.duration.elapsed ? 3 * WORKDAY : WORKDAY;
      const eased = new Map(plan.actions.map((action) => [action.uid, action.to])).set(uid, to + day);
      expect(scheduleProject(applyDurations(project, eased)).duration).toBeGreaterThan(duration);
    }
  });

  it.each(seeds(16))(
    'offers a curve for project %i that plans attain, and that is the true one if exact',
    async (seed) => {
      const milestone = seed % 4 === 0 ? small(seed).tasks.findLast((task) => !task.inactive)?.uid : undefined;
      const project = { ...small(seed), terms: { unit: 'day' as const, milestone } };
      const optimisation = optimisationOf(project);
      const { points, exact } = await curveIn(optimisation);
      const truth = exhaustiveSearch(project);
      for (const { duration, cost } of points) {
        expect((await answerTo(optimisation, { kind: 'duration', duration })).cost).toBeLessThanOrEqual(cost + 1e-6);
        if (exact) expect(cost).toBeCloseTo(truth.costBy(duration), 5);
      }
      if (exact) expect(points[points.length - 1].duration).toBe(truth.shortest);
    },
  );
});
