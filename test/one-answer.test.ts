// The curve, the steps, every target, the pictures, Structure, the sheets, the report and the exported file are asked
// for as the window asks for them, and must all give the same figures.

import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { costAt } from '../core/crashing/model/cost-curve.ts';
import { readProject } from '../core/index.ts';
import { rowNotes } from '../core/language/assurance.ts';
import { figuresOf } from '../core/language/figures.ts';
import { ENGLISH } from '../core/language/locale.ts';
import { planAssurance } from '../core/plans/bounds.ts';
import { optimisationOf } from '../core/plans/optimisation.ts';
import { planFor } from '../core/plans/targets.ts';
import { normalCostOfProject } from '../core/project/costs.ts';
import { applyRule } from '../core/project/rule.ts';
import { withoutMilestone } from '../core/project/scenario.ts';
import { scheduleProject } from '../core/schedule/schedule.ts';
import { createWorkspace } from '../electron/service/jobs/workspace.ts';
import { DOCUMENTS, QUERIES } from '../electron/service/queries/registry.ts';
import { SAMPLES } from '../samples/index.ts';
import { withEitherOr } from './crashing/either-or/support.ts';
import { fileOf } from './plans/support/project-file.ts';
import { WORKDAY } from './plans/support/projects.ts';
import { FEATURES, randomProject } from './plans/support/random-project.ts';
import { seeded } from './support/random.ts';
import { hasCases, readCase } from './support/shared.ts';

const SEEDS = 24 * Number(process.env.SEED_FACTOR ?? 1);
const MOST_TARGETS = 30;
const locale = ENGLISH;

const sumOf = (changes) => changes.reduce((sum, { cost }) => sum + cost, 0);
const figuresIn = ({ duration, finish, cost }) => ({ duration, finish, cost: expect.closeTo(cost, 4) });
const within = (duration) => ({ kind: 'duration', duration });
const markedIn = ({ edges }, mark) => edges.flatMap(({ uid, change }) => (change === mark && uid ? uid : [])).sort();

function windowOn(project, original) {
  const workspace = createWorkspace(project, original);
  return (name, args = {}) => {
    const { args: schema, run } = QUERIES[name] ?? DOCUMENTS[name];
    return run(workspace, schema.parse(args), { reportProgress() {} });
  };
}

async function rowsOf(ask, table, plan) {
  const { bytes } = await ask('report', { format: 'csv', table, plan, locale });
  const lines = new TextDecoder().decode(bytes).trim().split(/\r?\n/).slice(1);
  return lines.map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
}

async function expectTargetsOnCurve(project, ask, curve) {
  const [longest, shortest] = [curve.points[0].duration, curve.points.at(-1).duration];
  const unit = Math.max(curve.grain, (longest - shortest) / curve.grain > 300 ? project.units.day : 0);
  const stride = unit * Math.ceil((longest - shortest) / unit / MOST_TARGETS);
  const cheapest = await ask('plan', { target: { kind: 'cheapest' } });
  expect(cheapest).toMatchObject({
    ...figuresIn(curve.cheapest),
    totalCost: expect.closeTo(curve.cheapest.totalCost, 4),
  });
  expect(cheapest.bound).toBeLessThanOrEqual(cheapest.totalCost);
  // The command line starts afresh for each target.
  expect(await planFor(optimisationOf(project), { kind: 'cheapest' })).toMatchObject({ changes: cheapest.changes });

  let later = 0;
  for (let duration = longest; duration >= shortest && stride > 0; duration -= stride) {
    const plan = await ask('plan', { target: within(duration) });
    expect(plan.duration).toBeLessThanOrEqual(duration);
    expect(plan.cost).toBeCloseTo(costAt(curve.points, duration), 4);
    expect(plan.cost).toBeGreaterThan(later - 1e-6);
    expect(plan.totalCost).toBeGreaterThan(cheapest.totalCost - 1e-6);
    expect(sumOf(plan.changes)).toBeCloseTo(plan.cost, 4);
    expect(plan.totalSaving).toBeCloseTo(curve.points[0].totalCost - plan.totalCost, 4);
    expect(Math.sign(plan.cost - plan.bound)).toBe(plan.status === 'optimal' ? 0 : 1);
    expect((await ask('plan', { target: { kind: 'budget', budget: plan.cost } })).duration).toBeLessThanOrEqual(
      plan.duration,
    );
    later = plan.cost;
  }
}

async function expectStepsBetweenPlans(project, ask, curve) {
  const sheet = await rowsOf(ask, 'steps');
  expect(sheet).toHaveLength(curve.stepDurations.length);
  const durations = new Map();
  let before = curve.points[0];
  for (const [index, duration] of curve.stepDurations.entries()) {
    const target = within(duration);
    const [{ step }, plan] = [await ask('step', { target }), await ask('plan', { target })];
    expect(step).toMatchObject({
      ...figuresIn(plan),
      duration,
      number: index + 1,
      shortening: before.duration - duration,
    });
    expect(sumOf(step.changes)).toBeCloseTo(plan.cost - before.cost, 4);
    expect((step.slope * step.shortening) / project.units.day).toBeCloseTo(plan.cost - before.cost, 4);
    expect([sheet[index][3], sheet[index][5]].map(Number)).toEqual(
      [duration / project.units.day, plan.cost].map((figure) => expect.closeTo(figure, 4)),
    );
    for (const { uid, to } of step.changes) durations.set(uid, to);
    const changed = project.tasks.filter(
      ({ uid, duration }) => (durations.get(uid) ?? duration.seconds) !== duration.seconds,
    );
    expect(changed.map(({ uid }) => [uid, durations.get(uid)])).toEqual(plan.changes.map(({ uid, to }) => [uid, to]));

    if (index === curve.stepDurations.length >> 1) {
      const { diagram } = await ask('stepPicture', { locale, target, shows: 'step' });
      const uidsWhere = (test) =>
        step.changes
          .filter(test)
          .map(({ uid }) => uid)
          .sort();
      expect(markedIn(diagram, 'shortened')).toEqual(uidsWhere(({ from, to }) => to < from));
      expect(markedIn(diagram, 'lengthened')).toEqual(uidsWhere(({ from, to }) => to > from));
      expect(diagram.cut !== undefined).toBe(step.causes.length === 0);
    }
    before = plan;
  }
  expect(before).toMatchObject(figuresIn(curve.points.at(-1)));
}

async function expectStructureOnCurve(project, ask) {
  const whole = await (project.terms.milestone ? windowOn(withoutMilestone(project)) : ask)('curve');
  const [root] = await ask('parts', { locale, unfolded: 'top' });
  const { curve } = await ask('part', { locale, part: root.part });
  expect(curve.points).toEqual(whole.points.map(({ duration, cost }) => ({ duration, cost })));
  expect(root.duration).toBe(whole.points[0].duration);
}

async function expectDocumentsOfPlan(project, ask, curve) {
  const target = within(curve.stepDurations[curve.stepDurations.length >> 1] ?? curve.points[0].duration);
  const plan = await ask('scheduledPlan', { target });
  const { diagram } = await ask('stepPicture', { locale, target, shows: 'plan' });
  expect(markedIn(diagram, 'shortened')).toEqual(plan.changes.map(({ uid }) => uid).sort());

  const listed = (await rowsOf(ask, 'plan', plan)).map((row) => [row[0], Number(row[5])]);
  expect(listed).toEqual(plan.changes.map(({ uid, cost }) => [uid, expect.closeTo(cost, 4)]));
  const totals = (await rowsOf(ask, 'curve', plan)).map((row) => Number(row[5]));
  expect(Math.min(...totals)).toBeCloseTo(curve.cheapest.totalCost, 4);

  const page = new TextDecoder().decode((await ask('report', { format: 'html', plan, locale })).bytes);
  const words = page.replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' ');
  const { date, days, money } = figuresOf({ ...locale, currency: project.currency });
  const dates = [plan.schedule.finish, ...(curve.milestone ? [plan.finish] : [])].map(date);
  const mark = plan.changes.some(({ estimate }) => estimate) ? '≈' : '';
  const notes = rowNotes(planAssurance(plan, project.units), { ...ENGLISH, currency: project.currency });
  const costs = [mark + money(plan.cost), money(plan.indirectCost), mark + money(plan.totalCost)];
  expect(words).toContain(
    ['This plan', ...notes, ...dates, days(plan.duration / project.units.day), ...costs].join(' ').replace(/\s+/g, ' '),
  );

  const exported = await readProject((await ask('projectXml', { plan, crashFields: false })).bytes);
  expect(scheduleProject(exported).finish).toBe(plan.schedule.finish);
  expect(normalCostOfProject(exported)).toBeCloseTo(plan.directCost, 1);
}

async function expectOneAnswer(given, original) {
  // A search that the clock ends could end elsewhere on a slow machine.
  const project = { ...given, terms: { ...given.terms, timeLimit: 600 } };
  const ask = windowOn(project, original);
  await expectTargetsOnCurve(project, ask, await ask('curve'));
  // Where the grain is too fine for every deadline to have been tried, a target may have added a plan to the curve.
  const curve = await ask('curve');
  await expectStepsBetweenPlans(project, ask, curve);
  await expectStructureOnCurve(project, ask);
  await expectDocumentsOfPlan(project, ask, curve);
  // The targets have found no better plan. They may have raised the bounds of a curve that is not exact.
  const { points } = await ask('curve');
  expect(points).toEqual(
    curve.points.map((point, at) => ({ ...point, bound: Math.max(point.bound, points[at].bound) })),
  );
}

/** Seeds go through every mix of calendars, either-or options and a milestone. Some tasks are always locked. */
async function drawnProject(seed: number) {
  const random = seeded(seed);
  const features =
    seed % 2 ? FEATURES.filter(() => random.chance(0.4)).concat('calendars') : ['summaries', 'earliest dates'];
  const drawn = randomProject(seed, { tasks: 9, range: 3, features });
  const bytes = fileOf(seed % 4 > 1 ? withEitherOr(drawn, seed, 0.4) : drawn);
  const project = await readProject(bytes);
  expect(project.tasks.filter(({ calendar }) => calendar)).toHaveLength(
    drawn.tasks.filter(({ calendar }) => calendar).length,
  );
  expect(project.tasks.some(({ crash }) => crash)).toBe(true);
  const tasks = project.tasks.map((task) =>
    task.crash && random.chance(0.15) ? { ...task, crash: { ...task.crash, locked: true } } : task,
  );
  const terms = {
    overhead: 10 * random.between(1, 9),
    due: { duration: Math.round(scheduleProject(project).duration / WORKDAY - random.between(1, 6)) * WORKDAY },
    penalty: 10 * random.between(0, 9),
    bonus: 10 * random.between(0, 4),
    milestone: seed % 3 === 0 ? random.pick(tasks.filter(({ inactive }) => !inactive).slice(4)).uid : undefined,
  };
  return [{ ...project, tasks, terms }, bytes];
}

describe('every screen and document gives one answer', { timeout: 120_000 }, () => {
  it.each(SAMPLES)('for the sample $file', async ({ file, terms }) => {
    const bytes = readFileSync(new URL(`../samples/${file}`, import.meta.url));
    const project = await readProject(bytes, { fileName: file });
    await expectOneAnswer({ ...project, terms: { overhead: 500, ...terms } }, bytes);
  });

  it.each(Array.from({ length: SEEDS }, (_, seed) => seed + 1))('for random project %i', async (seed) =>
    expectOneAnswer(...(await drawnProject(seed))),
  );

  it.skipIf(!hasCases).each([
    ['en-software-development.xml', false],
    ['en-software-development.xml', true],
    ['en-commercial-construction.xml', false],
    ['from-mpp/ru-software-lab-b.xml', false],
  ])('for the real file %s (either-or: %s)', async (name, discrete) => {
    const bytes = readCase(`mspdi/real/${name}`);
    const project = applyRule(await readProject(bytes), { share: 0.25, price: { perDay: 500 } });
    const due = { duration: scheduleProject(project).duration - 5 * project.units.day };
    await expectOneAnswer({ ...project, terms: { overhead: 700, due, penalty: 1000, discrete } }, bytes);
  });
});
