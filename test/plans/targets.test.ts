import { describe, expect, it } from 'vitest';
import { DAY, HOUR } from '../../core/calendar/time.ts';
import { RUSSIAN } from '../../core/language/locale.ts';
import { type Refusal, describe as sentence } from '../../core/language/notices/notices.ts';
import { comparisonOf } from '../../core/plans/comparison.ts';
import { optimisationOf } from '../../core/plans/optimisation.ts';
import { answerTo, corners, curveIn, planIn, shortened, within } from './support/answers.ts';
import { exhaustiveSearch } from './support/exhaustive.ts';
import { elapsedDays, january, link, projectOf, task, WORKDAY } from './support/projects.ts';
import { randomProject } from './support/random-project.ts';

/** 10 days: two at 100 a day, then two at 300. */
const chain = projectOf([
  task('dig', 6, { cost: 1000, options: [[4, 200]] }),
  task('pour', 4, { cost: 500, after: ['dig'], options: [[2, 600]] }),
  task('sweep', 3, { options: [[1, 10]] }),
]);

describe('a duration', () => {
  it('is met at least cost, and the plan says what changes', async () => {
    const plan = await planIn(chain, 7);
    expect(plan).toMatchObject({ duration: 7 * WORKDAY, saved: 3 * WORKDAY, cost: 500, totalCost: 2000, exact: true });
    expect(plan.finish).toBe(january(12, 17));
    expect(plan.project.tasks[0]).toMatchObject({ duration: { seconds: 4 * WORKDAY }, cost: 1000 });
    expect(plan.actions).toEqual([
      { uid: 'dig', from: 6 * WORKDAY, to: 4 * WORKDAY, cost: 200 },
      { uid: 'pour', from: 4 * WORKDAY, to: 3 * WORKDAY, cost: 300 },
    ]);
  });

  it('changes nothing if it is already met', async () => {
    expect(await planIn(chain, 12)).toMatchObject({ duration: 10 * WORKDAY, actions: [], cost: 0, exact: true });
  });

  it('is refused with the best that can be done, and what blocks it', async () => {
    const blocked = projectOf([...chain.tasks, task('inspect', 1, { after: ['pour'] })]);
    const refusal: Refusal = await planIn(blocked, 3).then(expect.fail, (error) => error);
    expect(refusal.code).toBe('target-too-soon');
    expect(refusal.message).toBe(
      'The target cannot be met: the critical path can get no shorter, and part of it has no crash data. ' +
        'The earliest finish is 12 Jan 2027, in 7 days, for an extra 800. ' +
        'Without crash data: inspect. Already as short as the options allow: dig and pour.',
    );
    expect(sentence(refusal, RUSSIAN)).toContain('Нет данных о сокращении: inspect.');
  });

  it('leaves out a free shortening that it does not need', async () => {
    const free = projectOf([task('a', 5, { options: [[2, 0]] }), task('b', 5, { after: ['a'], options: [[2, 0]] })]);
    const { actions } = await planIn(free, 9);
    expect(actions.map(({ from, to }) => (from - to) / WORKDAY)).toEqual([1]);
  });

  it('is met by a project without tasks', async () => {
    expect(await planIn(projectOf([]), 0)).toMatchObject({ duration: 0, cost: 0 });
  });
});

describe('a finish date', () => {
  it.each([false, true])('is met where only time off can be gained (either-or: %s)', async (discrete) => {
    // The paint is dry on Wednesday morning, which is two working days like Tuesday evening.
    const tasks = [task('fit', 3, { options: [[2, 60]] }), task('dry', elapsedDays(2), { options: [[1, 80]] })];
    const optimisation = optimisationOf(projectOf(tasks, { terms: { discrete } }));
    const by = (day) => answerTo(optimisation, { kind: 'finish', date: january(day, 23) });
    expect(await by(5)).toMatchObject({ finish: january(5, 17), cost: 140 });
    await expect(by(4)).rejects.toMatchObject({ params: { finish: { date: january(5, 17) }, cost: { money: 140 } } });
  });

  const by = (project = chain, date: number) => answerTo(optimisationOf(project), { kind: 'finish', date });

  it('in a weekend means the Friday before', async () => {
    const longer = projectOf([task('a', 8, { options: [[3, 500]] })]);
    expect(await by(longer, january(10, 12))).toMatchObject({ finish: january(8, 17), cost: 300, exact: true });
  });

  it('counts the weekend for a task that works in it', async () => {
    const daily = projectOf([task('a', 9, { calendar: 'every day', options: [[3, 600]] })]);
    expect(await by(daily, january(9, 23))).toMatchObject({ finish: january(9, 17), cost: 300, exact: true });
  });

  it('cannot move in a project that is scheduled from its finish, whose start moves instead', async () => {
    const late = chain.tasks.map((one) => ({ ...one, constraint: { type: 'ALAP' as const } }));
    const backwards = projectOf(late, { fromFinish: january(29, 17), startIsFloor: false });
    await expect(by(backwards, january(27))).rejects.toMatchObject({ code: 'target-fixed-finish' });
    const { schedule, cost, exact } = await planIn(backwards, 8);
    expect([schedule.start, schedule.finish, cost, exact]).toEqual([january(20), january(29, 17), 200, true]);
  });
});

describe('a project scheduled from its finish', () => {
  it('keeps within a budget, though a manual summary ties its start to another task', async () => {
    const tasks = [
      task('order', 9, { options: [[6, 90]] }),
      task('site', 0, { after: ['order'], manual: { start: january(6), finish: january(11, 17) } }),
      task('build', 6, { level: 2, options: [[4, 100]] }),
    ];
    const project = projectOf(tasks, { fromFinish: january(60, 17), startIsFloor: false });
    const optimisation = optimisationOf(project);
    const { costBy } = exhaustiveSearch(project);
    const duration = optimisation.schedule.duration - 2 * WORKDAY;
    expect(await answerTo(optimisation, { kind: 'duration', duration })).toMatchObject({
      cost: costBy(duration),
      exact: true,
    });
    expect((await answerTo(optimisation, { kind: 'budget', budget: 60 })).cost).toBeLessThanOrEqual(60);
  });

  it('may end on that finish, though its normal plan ends the Saturday before', async () => {
    const tasks = [
      task('order', 2),
      task('build', 8, { after: ['order'], calendar: 'every day', options: [[6, 190]] }),
    ];
    const project = projectOf(tasks, { fromFinish: january(60, 17) });
    expect(await planIn(project, 6)).toMatchObject({ cost: 190, finish: january(60, 17) });
  });

  it('is not taken for exact where a levelling delay moves across a weekend', async () => {
    const tasks = [
      task('late', 6, {
        levellingDelay: 4 * DAY,
        options: [
          [4, 100],
          [3, 240],
        ],
      }),
      task('other', 4, { options: [[3, 50]] }),
    ];
    const project = projectOf(tasks, { fromFinish: january(60, 17), startIsFloor: false });
    expect(await planIn(project, 7)).toMatchObject({ cost: 100, exact: true });
    expect(await planIn(project, 5)).toMatchObject({ cost: 290, duration: 5 * WORKDAY });
  });

  it.each([
    [34, ['levelling delays']],
    [62, ['levelling delays']],
    [48, ['calendars', 'percentage lags']],
  ] as const)('reaches its shortest duration where no one task gains alone: seed %i', async (seed, features) => {
    const drawn = randomProject(seed, { tasks: 8, range: 2, features });
    const project = {
      ...drawn,
      fromFinish: january(90, 17),
      startIsFloor: false,
      terms: { ...drawn.terms, unit: 'day' as const },
    };
    const { shortest } = exhaustiveSearch(project);
    const optimisation = optimisationOf(project);
    expect((await answerTo(optimisation, { kind: 'duration', duration: shortest })).duration).toBe(shortest);
    await expect(answerTo(optimisation, { kind: 'duration', duration: shortest - WORKDAY })).rejects.toMatchObject({
      params: { proven: 'yes' },
    });
  });
});

describe('a budget', () => {
  it.each([
    [0, 10, 0],
    [99, 10, 0],
    [200, 8, 200],
    [799, 7, 500],
    [1e9, 6, 800],
  ])('of %i buys %i days for %i', async (budget, duration, cost) => {
    const plan = await answerTo(optimisationOf(chain), { kind: 'budget', budget });
    expect(plan).toMatchObject({ duration: duration * WORKDAY, cost, exact: true });
  });

  it('is never exceeded where days off make the steps uneven', async () => {
    const daily = projectOf([task('a', 12, { calendar: 'every day', options: [[3, 900]] })]);
    const plan = await answerTo(optimisationOf(daily), { kind: 'budget', budget: 450 });
    expect(plan).toMatchObject({ finish: january(11, 17), cost: 400, exact: true });
  });
});

describe('the grain', () => {
  it('is a day where the data is in whole days', async () => {
    expect(await planIn(chain, 8.5)).toMatchObject({ duration: 8 * WORKDAY, cost: 200, exact: true });
  });

  it('follows data that is finer than minutes, so that a plan reaches the end of the curve', async () => {
    const odd = projectOf([task('a', { seconds: 268_704, unit: 'day' }, { options: [[4, 900]] })]);
    expect(await planIn(odd, 4)).toMatchObject({ duration: 4 * WORKDAY, cost: 900, exact: true });
  });

  it('can be made finer', async () => {
    const plan = await planIn({ ...chain, terms: { unit: 'hour' } }, 8.5);
    expect(plan).toMatchObject({ duration: 8.5 * WORKDAY, cost: 150, exact: true });
  });

  it.each([
    [2.5, HOUR],
    [2.0625, 60],
  ])('follows an option of %d days', async (length, grain) => {
    expect((await curveIn(optimisationOf(projectOf([task('a', 4, { options: [[length, 9]] })])))).grain).toBe(grain);
  });

  it('reaches an option that is no whole number of minutes shorter, on any calendar', async () => {
    for (const calendar of [undefined, 'three days']) {
      const odd = task('a', { seconds: 268_704, unit: 'day' }, { calendar, options: [[4, 900]] });
      expect(await planIn(projectOf([odd]), calendar ? 6 : 4)).toMatchObject({ cost: 900, exact: true });
    }
  });

  it('does not keep either-or options of odd seconds from an exact curve', async () => {
    const odd = (uid: string, seconds: number) => task(uid, { seconds, unit: 'day' }, { options: [[4, 900]] });
    const project = projectOf([odd('a', 268_704), odd('b', 268_690)], { terms: { discrete: true } });
    expect(await curveIn(optimisationOf(project))).toMatchObject({ exact: true });
  });

  it('can be made coarser, which rounds plans but no corner of the curve', async () => {
    const project = projectOf([task('a', 5, { options: [[2.5, 250]] })], { terms: { unit: 'day' } });
    expect(await corners(project)).toEqual([
      [5, 0],
      [2.5, 250],
    ]);
    const plan = await planIn(project, 3.5);
    expect(plan).toMatchObject({ cost: 200, exact: true });
    await expect(planIn(project, 2.5)).rejects.toMatchObject({ params: { duration: { days: 3 } } });
  });
});

describe('the total cost', () => {
  const cheapest = (terms: typeof chain.terms) => answerTo(optimisationOf({ ...chain, terms }), { kind: 'cheapest' });

  it('is least in the normal plan if time costs nothing', async () => {
    expect(await cheapest({})).toMatchObject({ actions: [], totalCost: 1500 });
  });

  it('buys the days that cost less than the overhead, and not those that cost the same', async () => {
    expect(await cheapest({ overhead: 300 })).toMatchObject({ duration: 8 * WORKDAY, totalCost: 1500 + 200 + 2400 });
  });

  it('stops at the due date, between two corners', async () => {
    const plan = await cheapest({ due: { date: january(12, 23) }, penalty: 1000 });
    expect(plan).toMatchObject({ duration: 7 * WORKDAY, indirectCost: 0, totalCost: 2000, exact: true });
  });

  it('climbs over dear days to reach a bonus that is above the penalty', async () => {
    const plan = await cheapest({ due: { duration: 8 * WORKDAY }, penalty: 10, bonus: 450 });
    expect(plan).toMatchObject({ duration: 6 * WORKDAY, totalCost: 1500 + 800 - 900 });
  });

  it('has a corner of its own at the due date', async () => {
    const { totals } = await curveIn(
      optimisationOf({ ...chain, terms: { due: { duration: 9 * WORKDAY }, penalty: 50 } }),
    );
    expect(totals.map(({ indirectCost }) => indirectCost)).toEqual([50, 0, 0, 0]);
  });

  it('counts a summary only for what it costs beyond its tasks', async () => {
    const project = projectOf([
      task('phase', 0, { cost: 350 }),
      task('a', 1, { level: 2, cost: 100 }),
      task('b', 1, { level: 2, cost: 200, crash: { normalCost: 900, options: [] } }),
      task('dropped', 1, { cost: 77, inactive: true }),
    ]);
    expect((await planIn(project, 1)).totalCost).toBe(50 + 100 + 900);
  });

  it('is compared across the normal, cheapest, shortest and fully crashed plans', async () => {
    const optimisation = optimisationOf({ ...chain, terms: { overhead: 200 } });
    const { scenarios: _, ...comparison } = await comparisonOf(optimisation);
    expect(Object.values(comparison).map(({ duration, cost }) => [duration / WORKDAY, cost])).toEqual([
      [10, 0],
      [8, 200],
      [6, 800],
      [6, 810],
    ]);
  });
});

describe('the bound', () => {
  const cured = [
    task('a', 10, { options: [[4, 600]] }),
    task('cure', elapsedDays(2), { after: ['a'] }),
    task('c', 1, { after: ['cure'] }),
  ];

  it('is the cost of an optimal plan, or its total cost under the cheapest target', async () => {
    expect(await planIn(chain, 7)).toMatchObject({ status: 'optimal', bound: 500 });
    const plan = await answerTo(optimisationOf({ ...chain, terms: { overhead: 200 } }), { kind: 'cheapest' });
    expect(plan).toMatchObject({ status: 'optimal', bound: 3300, totalCost: 3300, totalSaving: 200 });
  });

  it('is the least cost where elapsed time lies on the critical path', async () => {
    const project = projectOf(cured, { terms: { overhead: 250 } });
    const { costBy, cheapest } = exhaustiveSearch(project);
    expect(await planIn(project, 9)).toMatchObject({ status: 'optimal', bound: costBy(9 * WORKDAY) });
    const least = Math.min(...[...cheapest].map(([duration, cost]) => cost + (250 * duration) / WORKDAY));
    expect(await answerTo(optimisationOf(project), { kind: 'cheapest' })).toMatchObject({ exact: true, bound: least });
  });
});

describe('a milestone', () => {
  it('is brought forward even off the critical path', async () => {
    const plan = await planIn({ ...chain, terms: { milestone: 'sweep' } }, 2);
    expect([plan.duration, plan.schedule.duration]).toEqual([2 * WORKDAY, 10 * WORKDAY]);
    expect(shortened(plan)).toEqual({ sweep: 2 });
  });

  it('never costs the project its finish', async () => {
    // Shortening `fit` alone would start it later, against the delivery that holds its finish.
    const project = projectOf(
      [
        task('deliver', 6),
        task('fit', 6, { after: [link('deliver', 'FF')], options: [[3, 30]] }),
        task('long', 12, { after: [link('fit', 'SS')] }),
        task('open', 2, { after: ['fit'], options: [[1, 500]] }),
      ],
      { terms: { milestone: 'open' } },
    );
    const plan = await answerTo(optimisationOf(project), within(7));
    expect([shortened(plan), plan.schedule.duration]).toEqual([{ open: 1 }, 12 * WORKDAY]);
  });

  it('must be an active task', () => {
    expect(() => optimisationOf({ ...chain, terms: { milestone: 'gone' } })).toThrow('no active task “gone”');
  });
});
