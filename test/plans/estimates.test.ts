import { expect, test } from 'vitest';
import { figuresOf, inDaysAndHours } from '../../core/language/figures.ts';
import { ENGLISH, RUSSIAN } from '../../core/language/locale.ts';
import { timeCostCurve } from '../../core/plans/curve.ts';
import { optimisationOf } from '../../core/plans/optimisation.ts';
import { stepsOf } from '../../core/plans/steps.ts';
import { planFor } from '../../core/plans/targets.ts';
import { createWorkspace } from '../../electron/service/jobs/workspace.ts';
import { DOCUMENTS, QUERIES } from '../../electron/service/queries/registry.ts';
import { seeded } from '../support/random.ts';
import { unmarkedMoney } from '../support/unmarked-money.ts';
import { within } from './support/answers.ts';
import { days, projectOf, task, WORKDAY } from './support/projects.ts';
import { randomProject } from './support/random-project.ts';

function shed(dig = {}, pour = {}) {
  const tasks = [
    task('dig', 5, { options: [[3, 200]], crash: dig }),
    task('pour', 5, { after: ['dig'], options: [[3, 900]], crash: pour }),
  ];
  const workspace = createWorkspace(projectOf(tasks, { currency: { symbol: '€' } }));
  const ask = (name, args = {}) => {
    const { args: schema, run } = QUERIES[name] ?? DOCUMENTS[name];
    return run(workspace, schema.parse(args), { reportProgress() {} });
  };
  const planIn = (count: number) => ask('plan', { target: within(count) });
  const report = async (count: number, format: string, table?: string) =>
    new TextDecoder().decode(
      (await ask('report', { plan: await planIn(count), format, table, locale: ENGLISH })).bytes,
    );
  return { ask, planIn, report };
}
const ESTIMATE = { estimate: true };

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'a point or a step is marked just when its plan has an estimate (%i)',
  async (seed) => {
    const random = seeded(seed);
    const drawn = randomProject(seed, { tasks: 9, range: 3, features: seed % 2 ? ['calendars'] : [] });
    const tasks = drawn.tasks.map((one) => ({
      ...one,
      crash: one.crash && { ...one.crash, estimate: random.chance(0.3) },
    }));
    const optimisation = optimisationOf({ ...drawn, tasks, terms: { discrete: seed % 4 === 0 } });
    const { points, totals } = await timeCostCurve(optimisation);
    for (const { duration, estimate = false } of [
      ...points,
      ...totals,
      ...stepsOf(optimisation, optimisation.frontier),
    ]) {
      const { changes } = await planFor(optimisation, { kind: 'duration', duration });
      expect(estimate).toBe(changes.some((change) => change.estimate));
    }
  },
);

test('a report on estimates alone has no unmarked money, and one on quotes has no mark', async () => {
  expect(unmarkedMoney(await shed(ESTIMATE, ESTIMATE).report(7, 'html'))).toEqual([]);
  const quoted = await shed().report(7, 'html');
  expect(unmarkedMoney(quoted)).toEqual(expect.arrayContaining(['€650', '€1,100']));
  expect(quoted).not.toContain('≈');
});

test('a plan of quotes is unmarked beside the alternatives that need an estimate', async () => {
  const { report } = shed({}, ESTIMATE);
  expect(unmarkedMoney(await report(8, 'html')).sort()).toEqual(['€200']);
  const lastCells = async (table: string) =>
    (await report(7, 'csv', table))
      .trim()
      .split('\r\n')
      .map((line) => line.split(',').at(-1));
  expect(await lastCells('plan')).toEqual(['Prices', '', '≈ estimate']);
  expect(await lastCells('steps')).toEqual(['Prices', '', '≈ estimate']);
  expect(await lastCells('curve')).toEqual(['Prices', '', '', '≈ estimate']);
});

test('the export preview marks the new cost of an estimated task alone', async () => {
  const { ask, planIn } = shed({}, ESTIMATE);
  const { changes } = await ask('exportPreview', { plan: await planIn(7), crashFields: false });
  expect(changes.filter(({ field }) => field === 'cost').map(({ from, to }) => [from, to])).toEqual([
    [{ money: 0 }, { money: 200 }],
    [{ money: 0 }, { money: 450, estimate: true }],
  ]);
});

test('a report names the prices to review that its plan uses', async () => {
  const { report } = shed({}, { review: { duration: days(4), cost: 0, options: [] } });
  expect(await report(7, 'html')).toContain('has changed since it was priced: pour.');
  expect(await report(7, 'csv', 'plan')).toMatch(/pour.*to be reviewed/);
  expect(await report(8, 'html')).not.toContain('since it was priced');
});

test('a part of a day is written in hours', () => {
  const written = (hours: number, locale = ENGLISH) =>
    figuresOf(locale).days(inDaysAndHours(hours * 3600, { day: WORKDAY }));
  expect([0, 0.5, 1, 9, 16].map((hours) => written(hours))).toEqual([
    '0 days',
    '30 minutes',
    '1 hour',
    '1 day 1 hour',
    '2 days',
  ]);
  expect(written(20, RUSSIAN)).toBe('2 дня 4 часа');
});
