import { describe, expect, it } from 'vitest';
import { DAY } from '../../core/calendar/time.ts';
import { describe as sentence } from '../../core/language/notices/notices.ts';
import { autoScheduleEffect } from '../../core/plans/auto-schedule.ts';
import { optimisationOf } from '../../core/plans/optimisation.ts';
import type { Project } from '../../core/project/project.ts';
import { corners, curveOf, planIn, shortened } from './support/answers.ts';
import { days, elapsedDays, january, link, projectOf, task, WORKDAY } from './support/projects.ts';

const findings = async (project: Project) => (await curveOf(project)).findings.map(({ code }) => code);
const limits = async (project: Project) =>
  Object.fromEntries((await curveOf(project)).limits.map(({ code, uids }) => [code, uids]));
const alone = (options: [number, number][], crash = {}) =>
  projectOf([task('a', 10, { options, crash: { options: [], ...crash } })]);

describe('options', () => {
  it('may come in any order, and lie on one line', async () => {
    const project = alone([
      [6, 700],
      [9, 100],
      [8, 200],
    ]);
    expect([await corners(project), await findings(project)]).toEqual([
      [
        [10, 0],
        [8, 200],
        [6, 700],
      ],
      [],
    ]);
  });

  it.each<[string, [number, number][]]>([
    [
      'not convex',
      [
        [9, 300],
        [6, 400],
      ],
    ],
    [
      'dominated',
      [
        [8, 900],
        [6, 400],
      ],
    ],
    [
      'repeated at a higher cost',
      [
        [6, 500],
        [6, 400],
      ],
    ],
  ])('that are %s give their lower hull and a warning', async (_, options) => {
    expect(await corners(alone(options))).toEqual([
      [10, 0],
      [6, 400],
    ]);
    const [warning] = (await curveOf(alone(options))).findings;
    expect(warning).toMatchObject({ code: 'options-not-convex', uid: 'a', level: 'warning' });
    expect(sentence(warning)).toMatch(/“a”.*mark the task as either-or\.$/);
  });

  it('that are longer than normal are left out, with a warning', async () => {
    const project = alone([
      [12, -50],
      [8, 200],
    ]);
    expect([await corners(project), await findings(project)]).toEqual([
      [
        [10, 0],
        [8, 200],
      ],
      ['option-not-shorter'],
    ]);
  });

  it('that are cheaper than normal count as free, with a warning', async () => {
    const project = alone([[8, -50]]);
    expect([await corners(project), await findings(project)]).toEqual([
      [
        [10, 0],
        [8, 0],
      ],
      ['option-below-normal-cost'],
    ]);
  });

  it('of an either-or task allow nothing in between', async () => {
    const project = alone(
      [
        [9, 300],
        [6, 400],
      ],
      { discrete: true },
    );
    expect(await findings(project)).toEqual([]);
    expect(shortened(await planIn(project, 9))).toEqual({ a: 9 });
    expect(shortened(await planIn(project, 8))).toEqual({ a: 6 });
  });

  it('lend their name and their estimate mark to an action', async () => {
    const crash = { options: [{ duration: 8 * WORKDAY, extraCost: 70, name: 'Second crew' }], estimate: true };
    const project = projectOf([task('a', 10, { crash })]);
    expect((await planIn(project, 8)).actions).toMatchObject([{ option: 'Second crew', estimate: true }]);
    expect((await planIn(project, 9)).actions).toMatchObject([{ option: undefined, cost: 35 }]);
  });

  it('are missed when there are none', async () => {
    expect(await findings(projectOf([task('a', 3)]))).toEqual(['no-crash-data']);
  });
});

describe('work in progress', () => {
  const options: [number, number][] = [[2, 800]];
  const next = task('next', 5, { after: ['a'], options: [[4, 900]] });

  it('that is finished stays as it is', async () => {
    const progress = { actualStart: january(4), actualFinish: january(15, 17), actualDuration: 10 * WORKDAY };
    const project = projectOf([task('a', 10, { options, progress }), next]);
    expect(await corners(project)).toEqual([
      [15, 0],
      [14, 900],
    ]);
    expect(await limits(project)).toEqual({ 'limit-past': ['a'], 'limit-shortest': ['next'] });
  });

  it('shrinks only by what remains', async () => {
    const progress = { actualStart: january(4), actualDuration: 7 * WORKDAY };
    expect(await corners(projectOf([task('a', 10, { options, progress })]))).toEqual([
      [10, 0],
      [7, 300],
    ]);
  });

  it('that is shortened is not also called done', async () => {
    const progress = { actualStart: january(5), actualDuration: WORKDAY };
    expect(await limits(projectOf([task('a', 10, { options: [[8, 200]], progress })]))).toEqual({
      'limit-shortest': ['a'],
    });
  });

  it('keeps the pause before it resumes', async () => {
    const progress = { actualStart: january(4), actualDuration: WORKDAY, resume: january(11) };
    const plan = await planIn(projectOf([task('a', 10, { options, progress })]), 6);
    expect([shortened(plan), plan.finish, plan.exact]).toEqual([{ a: 2 }, january(11, 17), true]);
  });

  it('is not shortened before the status date, unless the terms give another date', async () => {
    const project = projectOf([task('a', 10, { options }), next], { statusDate: january(13, 17) });
    expect(await corners(project)).toEqual([
      [15, 0],
      [13, 200],
      [12, 1100],
    ]);
    expect((await corners({ ...project, terms: { from: january(4, 0) } }))[1]).toEqual([7, 800]);
    expect(await findings({ ...project, terms: { from: january(29) } })).toEqual(['crash-data-in-past']);
  });
});

describe('the end of the curve', () => {
  const first = task('a', 10, { options: [[2, 800]] });

  it('names a date constraint, a lag, a locked task and a task without crash data', async () => {
    const project = projectOf([
      first,
      task('dated', 2, { after: ['a'], constraint: { type: 'SNET', date: january(11) } }),
      task('locked', 2, {
        after: [link('dated', 'FS', days(1))],
        options: [[1, 5]],
        crash: { options: [], locked: true },
      }),
    ]);
    expect(await corners(project)).toEqual([
      [15, 0],
      [10, 500],
    ]);
    expect(await limits(project)).toEqual({
      'limit-date': ['dated'],
      'limit-lag': ['locked'],
      'limit-locked': ['locked'],
      'limit-no-data': ['dated'],
    });
  });

  it('names the summary whose date holds its tasks', async () => {
    const phase = task('phase', 0, { constraint: { type: 'SNET', date: january(11) } });
    expect((await limits(projectOf([first, phase, task('b', 1, { level: 2, after: ['a'] })])))['limit-date']).toEqual([
      'phase',
    ]);
  });

  it('names a manual task, and offers to release it', async () => {
    const manual = { start: january(19), finish: january(20, 17) };
    const project = projectOf([first, task('b', 2, { after: ['a'], manual })]);
    expect([await corners(project), await findings(project)]).toEqual([[[13, 0]], ['manual-tasks-hold']]);
    expect((await limits(project))['limit-manual']).toEqual(['b']);

    expect(autoScheduleEffect(project)).toMatchObject({
      manualTasks: 1,
      before: { finish: january(20, 17) },
      after: { finish: january(19, 17) },
      moved: [{ uid: 'b', after: { start: january(18) } }],
    });
    expect(await corners({ ...project, terms: { autoSchedule: true } })).toEqual([
      [12, 0],
      [4, 800],
    ]);
  });
});

describe('an exact curve', () => {
  const first = task('a', 10, { options: [[4, 600]] });

  it('is exact where elapsed time lies on the critical path', async () => {
    const project = projectOf([
      first,
      task('cure', elapsedDays(2), { after: ['a'] }),
      task('c', 1, { after: ['cure'] }),
    ]);
    expect(await curveOf(project)).toMatchObject({ exact: true, inexact: [] });
    // Curing now fills a weekend. Moved off it, it takes working days, so one day sooner needs three.
    expect(await planIn(project, 10)).toMatchObject({ cost: 300, exact: true, duration: 10 * WORKDAY });
  });

  it('is exact where what the model approximates never turns critical', async () => {
    const aside = task('aside', 1, { after: [link('a', 'SS')], calendar: 'every day', options: [[0.5, 5]] });
    const project = projectOf([first, aside]);
    expect(optimisationOf(project).precedence.approximations.size).toBe(1);
    expect((await curveOf(project)).exact).toBe(true);
    expect(await planIn(project, 5)).toMatchObject({ cost: 500, exact: true });
  });

  it('shortens an elapsed task only by its own options, in elapsed days', async () => {
    const plan = await planIn(projectOf([task('cure', elapsedDays(4), { options: [[2, 80]] })]), 3);
    expect(plan.actions).toMatchObject([{ from: 4 * DAY, to: 3 * DAY, cost: 40 }]);
  });

  it('lets a percentage lag shrink with its predecessor', async () => {
    const project = projectOf([first, task('b', 1, { after: [link('a', 'FS', { percent: 100 })] })]);
    expect(await planIn(project, 17)).toMatchObject({ cost: 200, duration: 17 * WORKDAY, exact: true });
    expect((await corners(project)).at(-1)).toEqual([9, 600]);
  });
});
