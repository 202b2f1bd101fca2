import { describe, expect, it } from 'vitest';
import { DAY } from '../../../core/calendar/time.ts';
import type { DatedPoint } from '../../../core/crashing/candidate.ts';
import { candidatesOn } from '../../../core/crashing/frontier.ts';
import { suitsProgramme } from '../../../core/crashing/programme/optimiser.ts';
import { readProject } from '../../../core/formats/read.ts';
import { timeCostCurve } from '../../../core/plans/curve.ts';
import { optimisationOf } from '../../../core/plans/optimisation.ts';
import { planFor } from '../../../core/plans/targets.ts';
import type { Project } from '../../../core/project/project.ts';
import { applyRule } from '../../../core/project/rule.ts';
import type { Lag, Task } from '../../../core/project/task.ts';
import { shortened, within } from '../../plans/support/answers.ts';
import { elapsedDays, january, link, projectOf, task, WORKDAY } from '../../plans/support/projects.ts';
import { randomProject } from '../../plans/support/random-project.ts';
import { hasCases, readCase } from '../../support/shared.ts';

const percent = (share: number): Lag => ({ percent: share });
const plan = (project: Project, days: number) => planFor(optimisationOf(project), within(days));
const first = task('a', 10, { options: [[6, 400]] });
const overlapping = (rest: Partial<Task> = {}, lag = percent(-50)) =>
  task('b', 10, { after: [link('a', 'FS', lag)], options: [[6, 600]], ...rest });

describe('the projects that suit the programme', () => {
  const suits = (...tasks: Task[]) => suitsProgramme(optimisationOf(projectOf(tasks)));

  it('are those that the working-time model only approximates', () => {
    expect(suits(first, overlapping())).toBe(true);
    expect(suits(first, task('b', 3, { after: ['a'] }))).toBe(false);
  });

  it('count nothing that a plan moves on another calendar', () => {
    expect(suits(first, overlapping({}, { percent: 50, elapsed: true }))).toBe(false);
    expect(suits(first, overlapping({ calendar: 'every day' }))).toBe(false);
    expect(suits(first, overlapping({ levellingDelay: DAY }))).toBe(false);
    expect(suits(first, overlapping(), task('still', 3, { calendar: 'every day' }))).toBe(true);
  });

  it('hide no elapsed lag behind a percentage', () => {
    const after = [link('a', 'SS', percent(10)), link('c', 'FS', elapsedDays(2))];
    for (const links of [after, after.toReversed()]) {
      expect(suits(first, task('c', 4, { options: [[2, 10]] }), task('b', 3, { after: links }))).toBe(false);
    }
  });
});

describe('plans from the programme', () => {
  it('buy days by what they really save, where a lead shrinks with its task', async () => {
    const found = await plan(projectOf([first, overlapping()]), 13);
    expect(found).toMatchObject({ cost: 300, status: 'optimal' });
    expect(shortened(found)).toEqual({ b: 8 });
  });

  it('leave a task as it is if a shorter one would end the project later', async () => {
    const [lead, last] = [task('lead', 10, { options: [[6, 0]] }), { after: [link('lead', 'FS', percent(-200))] }];
    const tasks = [task('a', 20, { options: [[18, 20]] }), { ...lead, links: [link('a')] }, task('b', 25, last)];
    const { points, status } = await timeCostCurve(optimisationOf(projectOf(tasks)));
    expect(status).toBe('optimal');
    expect(points.at(-1)).toMatchObject({ duration: 33 * WORKDAY, cost: 20 });
  });

  it('start a summary with whichever of its tasks is cheaper to bring forward', async () => {
    const project = projectOf([
      task('dear', 5, { options: [[2, 900]] }),
      task('cheap', 6, { options: [[2, 40]] }),
      task('phase', 0),
      task('one', 1, { level: 2, after: ['dear'] }),
      task('other', 1, { level: 2, after: ['cheap'] }),
      task('last', 10, { after: [link('phase', 'SS')] }),
    ]);
    const found = await plan(project, 13);
    expect(found).toMatchObject({ cost: 30, status: 'optimal' });
    expect(shortened(found)).toEqual({ cheap: 3 });
  });

  it('keep a hard date that a shrinking lead would break', async () => {
    const tasks = [first, task('c', 10, { after: ['a'], options: [[6, 4000]] })];
    const early = task('early', 1, { after: [link('a', 'FS', percent(-200))] });
    const dated: Task = { ...early, constraint: { type: 'SNLT', date: january(-8) } };
    const free = { startIsFloor: false };
    expect(shortened(await plan(projectOf([...tasks, early], free), 17))).toEqual({ a: 7 });
    const found = await plan(projectOf([...tasks, dated], free), 17);
    expect(shortened(found)).toEqual({ a: 8, c: 9 });
    expect(found.status).toBe('optimal');
  });

  it('pay only for the link that would put a milestone on the morning after a date', async () => {
    const tasks = [
      task('a', 4, { options: [[2, 200]] }),
      task('b', 6, { after: [link('a', 'FS', percent(-50))], options: [[4, 2000]] }),
      task('c', 8, { options: [[6, 20]] }),
      task('d', 1, { after: ['c'] }),
      task('goal', 0, { after: ['b', link('d', 'SS')] }),
    ];
    const optimisation = optimisationOf(projectOf(tasks, { terms: { milestone: 'goal' } }));
    const found = await planFor(optimisation, { kind: 'date', date: january(13, 17) });
    expect(found).toMatchObject({ cost: 10, finish: january(13, 17), status: 'optimal' });
  });

  it('build on each other among equal prices, and shorten nothing needlessly', async () => {
    const chain = ['c', 'd', 'e', 'f'].map((uid, index) =>
      task(uid, 6, { after: ['bcde'[index]], options: [[3, 300]] }),
    );
    const optimisation = optimisationOf(
      projectOf([first, overlapping(), ...chain, task('free', 4, { options: [[1, 0]] })]),
    );
    expect((await timeCostCurve(optimisation)).status).toBe('optimal');
    const plans = candidatesOn(optimisation, optimisation.frontier).filter(({ cost }) => cost <= 1200);
    expect(plans).toHaveLength(13);
    plans.slice(1).forEach(({ levels }, index) => {
      expect(levels.every((level, lever) => level >= plans[index].levels[lever])).toBe(true);
      expect(levels.at(-1)).toBe(0);
    });
  });
});

describe('the time limit of the programme', () => {
  const large = randomProject(3, { tasks: 300, features: ['percentage lags', 'summary starts'] });
  const limited = (timeLimit: number) => optimisationOf({ ...large, terms: { discrete: true, timeLimit } });

  it('gives a plan and a real bound even with no time at all', async () => {
    const { points, reasons } = await timeCostCurve(limited(0));
    expect(reasons.map(({ code }) => code)).toContain('inexact-time-limit');
    const { duration } = points[points.length >> 1];
    const [hasty, best] = [
      await planFor(limited(0), { kind: 'duration', duration }),
      await planFor(limited(60), { kind: 'duration', duration }),
    ];
    expect(best.status).toBe('optimal');
    expect(hasty.duration).toBeLessThanOrEqual(duration);
    expect(hasty.bound).toBeGreaterThan(best.cost / 2);
    expect(hasty.bound).toBeLessThanOrEqual(best.cost);
  });

  it('tells of progress, and of each better plan for a target', async () => {
    const optimisation = optimisationOf({ ...large, terms: { unit: 'minute' } });
    const duration = optimisation.schedule.duration - 3 * WORKDAY;
    const [shares, told]: [number[], DatedPoint[]] = [[], []];
    const options = { onProgress: (share: number) => shares.push(share), onPlan: (one: DatedPoint) => told.push(one) };
    const { cost } = await planFor(optimisation, { kind: 'duration', duration }, options);
    expect(shares.length).toBeGreaterThan(0);
    expect(told.every((one) => one.duration <= duration)).toBe(true);
    expect(told.at(-1)?.cost).toBeCloseTo(cost, 5);
  });
});

describe.skipIf(!hasCases)('real files with percentage lags', () => {
  it.each(['en-software-development', 'from-mpp/zh-software-pm', 'from-mpp/en-student-lab-plan'])(
    'gives %s an exact curve',
    async (name) => {
      const project = await readProject(readCase(`mspdi/real/${name}.xml`), { fileName: `${name}.xml` });
      const curve = await timeCostCurve(optimisationOf(applyRule(project, { share: 0.25, price: { perDay: 500 } })));
      expect(curve.status).toBe('optimal');
      expect(curve.points.length).toBeGreaterThan(1);
    },
  );
});
