import { describe, expect, it } from 'vitest';
import { DAY, HOUR, parseMoment, startOfDay } from '../../../core/calendar/time.ts';
import { startClock } from '../../../core/crashing/clock.ts';
import { boundAt } from '../../../core/crashing/frontier.ts';
import { traceCurve } from '../../../core/crashing/through-time/curve.ts';
import { periodOf } from '../../../core/crashing/through-time/deadlines.ts';
import { sampleCurve } from '../../../core/crashing/through-time/from-finish.ts';
import { allChoices } from '../../../core/crashing/through-time/problem/choices.ts';
import { stateProblem } from '../../../core/crashing/through-time/problem/state-problem.ts';
import { Search } from '../../../core/crashing/through-time/search.ts';
import { settleDeadline } from '../../../core/crashing/through-time/settle.ts';
import { trace } from '../../../core/crashing/through-time/trace.ts';
import { readProject, withCrashData } from '../../../core/index.ts';
import { optimisationOf } from '../../../core/plans/optimisation.ts';
import { planFor } from '../../../core/plans/targets.ts';
import { answerTo, curveIn, planIn } from '../../plans/support/answers.ts';
import { exhaustiveSearch } from '../../plans/support/exhaustive.ts';
import { january, projectOf, task, WORKDAY } from '../../plans/support/projects.ts';
import { randomProject } from '../../plans/support/random-project.ts';
import { onThreeCalendars } from '../../plans/support/three-calendars.ts';
import { timeIndexedCost } from '../../plans/support/time-indexed.ts';
import { hasCases, readCase } from '../../support/shared.ts';
import { seeds } from './support.ts';

const searchOn = (optimisation, mostArcs?: number) =>
  new Search(optimisation, optimisation.frontier, startClock({ timeLimit: 600 }), mostArcs);

describe('on three calendars', { timeout: 120_000 }, () => {
  it.each([30, 45, 80])('%i tasks cost what the time-indexed programme says, alone and on the curve', async (count) => {
    const project = onThreeCalendars(count);
    const whole = optimisationOf(project);
    const { points, exact } = await curveIn(whole);
    expect(exact).toBe(true);
    const [normal, soonest] = [points[0], points.at(-1)].map(({ finish }) => startOfDay(finish));
    for (let day = soonest; day < normal; day += 5 * DAY) {
      const expected = { cost: expect.closeTo(timeIndexedCost(project, day)), exact: true };
      expect(await answerTo(whole, { kind: 'finish', date: day + DAY })).toMatchObject(expected);
    }
  });

  it('a large project gives a target the plan that its curve has', async () => {
    const project = onThreeCalendars(600);
    const whole = optimisationOf(project);
    const { points } = await curveIn(whole);
    for (const { duration, cost } of points.filter((_, index) => index % 15 === 1)) {
      const [alone, onCurve] = await Promise.all(
        [optimisationOf(project), whole].map((optimisation) => answerTo(optimisation, { kind: 'duration', duration })),
      );
      expect(alone).toMatchObject({ exact: true, cost, finish: onCurve.finish, changes: onCurve.changes });
    }
  });

  it.each([0, 500, 999])('an odd duration of task %i leaves the plans of 1,000 others in whole days', async (odd) => {
    const project = onThreeCalendars(1000);
    const { duration } = project.tasks[odd];
    const tasks = project.tasks.with(odd, {
      ...project.tasks[odd],
      duration: { ...duration, seconds: duration.seconds + 9504 },
    });
    const days = optimisationOf(project).schedule.duration / WORKDAY - 40;
    const plan = await planIn({ ...project, tasks }, days);
    expect(plan.exact).toBe(true);
    expect(plan.changes.filter(({ from, to }) => (from - to) % WORKDAY !== 0).length).toBeLessThanOrEqual(1);
  });

  it('a network that is too large still gives a plan in time, and a true bound near it', async () => {
    const project = onThreeCalendars(3000);
    const optimisation = optimisationOf(project);
    const deadline = { duration: optimisation.schedule.duration - 100 * WORKDAY };
    const least = (await planIn(project, deadline.duration / WORKDAY)).cost;
    const search = searchOn(optimisation, 150_000);
    const { start, due } = periodOf(optimisation, deadline);
    const root = trace(search, stateProblem(optimisation, allChoices(optimisation), start), {
      loosest: due,
      tightest: due,
    });
    expect(root.problem.kept.size).toBeLessThan(600);
    settleDeadline(search, deadline, 2e7, root);
    expect(boundAt(search, deadline)).toBeLessThanOrEqual(least);
    expect(boundAt(search, deadline)).toBeGreaterThan(0.9 * least);
    expect(search.bestBy(deadline).cost).toBeLessThan(1.05 * least);
  });
});

describe('a curve whose network is too large', () => {
  it.each([
    ['in ranges', 0.6, true],
    ['from the most critical tasks', 0.15, false],
  ])('is traced %s, down to the soonest plan', async (_, share, isProven) => {
    const project = onThreeCalendars(600);
    const optimisation = optimisationOf(project);
    const { points } = await curveIn(optimisation);
    const search = searchOn(optimisationOf(project), share * 130_000);
    traceCurve(search);
    expect(search.plans.at(-1).duration).toBe(points.at(-1).duration);
    expect(search.isTooLarge).toBe(!isProven);
    for (const { duration, cost } of points) {
      expect(boundAt(search, { duration })).toBeLessThan(cost + 1e-6);
      if (isProven) expect([search.bestBy({ duration }).cost, boundAt(search, { duration })]).toEqual([cost, cost]);
    }
  });

  it('is traced in whole days where calendars differ in their hours', { timeout: 60_000 }, async () => {
    const project = randomProject(3, { tasks: 150, features: ['other hours'] });
    const whole = optimisationOf(project);
    const search = searchOn(optimisationOf(project), 6000);
    traceCurve(search);
    expect(search.isTooLarge).toBe(true);
    const { points } = await curveIn(whole);
    expect(search.plans.at(-1).duration).toBe(points.at(-1).duration);
    for (const { duration, cost } of points) expect(boundAt(search, { duration })).toBeLessThan(cost + 1e-6);
  });
});

describe('a calendar that has working time only for a season', () => {
  it('is not counted on beyond its end', async () => {
    const base = projectOf([
      task('piles', 4, { calendar: 'season', options: [[2, 200]] }),
      task('caps', 3, { after: ['piles'], calendar: 'season', options: [[1, 100]] }),
      task('frame', 30, { after: ['caps'], calendar: 'every day', options: [[27, 900]] }),
    ]);
    const [office] = base.calendars;
    const workWeeks = [{ first: january(4, 0), last: january(15, 0), week: office.week }];
    const season = { ...office, uid: 'season', week: Array(7).fill([]), workWeeks };
    const project = { ...base, calendars: [...base.calendars, season] };
    const { cheapest, costBy } = exhaustiveSearch(project);
    expect(cheapest.size).toBeGreaterThan(4);
    for (const duration of cheapest.keys()) {
      expect(await planIn(project, duration / WORKDAY)).toMatchObject({ exact: true, cost: costBy(duration) });
    }
  });
});

describe('a time limit of 0', () => {
  const project = { ...randomProject(3, { tasks: 150, features: ['other hours'] }), terms: { timeLimit: 0 } };

  it('still gives a plan in time, with a bound, and shows progress and the plan on the way', async () => {
    const optimisation = optimisationOf(project);
    const [shares, plans] = [[], []];
    const target = { kind: 'duration', duration: optimisation.schedule.duration - 10 * WORKDAY } as const;
    const watch = { onProgress: (share) => shares.push(share), onPlan: (plan) => plans.push(plan) };
    const plan = await planFor(optimisation, target, watch);
    expect(plan.duration).toBeLessThanOrEqual(target.duration);
    expect(plan.bound).toBeGreaterThan(0.8 * plan.cost);
    expect(shares.some((share) => share > 0 && share < 0.5)).toBe(true);
    expect(plans.map(({ cost }) => cost)).toContain(plan.cost);
  });
});

describe('scheduled from the finish', () => {
  it('the cuts never bound a duration above its least cost, and mostly reach it', () => {
    const counts = { all: 0, proven: 0 };
    for (const seed of seeds(80)) {
      const drawn = randomProject(seed, { tasks: 6, range: 2, features: ['calendars', 'elapsed time', 'summaries'] });
      const tasks = drawn.tasks.map((task) => ({ ...task, constraint: { type: 'ALAP' as const } }));
      const project = { ...drawn, tasks, fromFinish: january(85 + (seed % 7), 17), terms: { unit: 'day' as const } };
      const search = searchOn(optimisationOf(project));
      sampleCurve(search, Infinity);
      const { cheapest, costBy } = exhaustiveSearch(project);
      for (const duration of [...cheapest.keys()].filter((own) => own < search.plans[0].duration)) {
        expect(boundAt(search, { duration }), `project ${seed}`).toBeLessThan(costBy(duration) + 1e-6);
        counts.all++;
        if (search.isSettled({ duration })) counts.proven++;
      }
    }
    expect(counts.proven).toBeGreaterThan(0.6 * counts.all);
  });
});

describe.skipIf(!hasCases)('the published cases on three calendars', () => {
  const text = hasCases ? new TextDecoder().decode(readCase('calendars/answers.tsv')) : '';
  const rows = text.trim().split('\n').slice(1);

  it.each(rows.map((row) => row.split('\t')))('%s by %s costs %s, proven', async (name, date, cost) => {
    const prices = readCase(`calendars/${name.replace('.xml', '.prices.csv')}`);
    const project = await withCrashData(await readProject(readCase(`calendars/${name}`)), prices);
    const plan = await answerTo(optimisationOf(project), { kind: 'finish', date: parseMoment(date) + 24 * HOUR });
    expect(plan).toMatchObject({ exact: true, cost: Number(cost), bound: Number(cost) });
  });
});
