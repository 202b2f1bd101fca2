import { describe, expect, test } from 'vitest';
import { applyEdit } from '../../core/editing/apply-edit.ts';
import { planFor } from '../../core/index.ts';
import { plainNotation } from '../../core/notation/notation.ts';
import { crashDurationOf } from '../../core/project/crash-data.ts';
import { withCrashDuration, withoutCrashData, withPrice } from '../../core/project/prices.ts';
import { applyRule } from '../../core/project/rule.ts';
import { changedDraft, crashDataOf, draftsOf, readDraft } from '../../renderer/crash-data/option-drafts.ts';
import { read, WORKDAY } from '../formats/support/tables.ts';
import { changing, figuresOf } from '../support/versions.ts';

const RULE = { share: 0.25, price: { perDay: 500 } };
const DIG = await read('id,name,duration,cost\n1,Dig,10,5000\n');

const change = (fields) => (project) =>
  applyEdit(project, changing({ uid: '1', ...fields(project.tasks[0], project.units) }));
const cost = (amount) => change(() => ({ cost: amount }));
const days = (count, elapsed?) =>
  change(() => ({ duration: { seconds: count * (elapsed ? 86_400 : WORKDAY), unit: 'day', elapsed } }));
const crashDays = (count) =>
  change((task, units) => ({ crash: withCrashDuration(task, count * WORKDAY, units) ?? null }));
const price = (form) => (amount) =>
  change((task, units) => ({ crash: withPrice(task, crashDurationOf(task.crash), { form, amount }, units) }));
const [total, extra, perDay] = ['total', 'extra', 'perDay'].map(price);
const rule =
  (given = RULE) =>
  (project) =>
    applyRule(project, given);
const typed = (...steps) => steps.reduce((project, step) => step(project), DIG);

describe('a task of 10 days and 5,000', () => {
  test.each([
    ['a total stays when the cost is typed after it', [cost(null), crashDays(8), total(5600), cost(5000)], '8:5600'],
    ['an extra stays on top of the cost', [crashDays(8), extra(600), cost(7000)], '8:7600'],
    ['a price of a day stays on top of the cost', [crashDays(8), perDay(300), cost(7000)], '8:7600'],
    [
      'a price of a day stays when the crash duration is corrected',
      [days(20), crashDays(18), perDay(300), crashDays(10)],
      '10:8000',
    ],
    ['a total stays when the crash duration is corrected', [crashDays(8), total(5600), crashDays(7)], '7:5600'],
    ['a total that the cost overtakes stays, for review', [crashDays(8), total(5600), cost(6000)], '8:5600!'],
    ['a mistyped cost leaves no trace', [crashDays(8), total(5600), cost(50_000), cost(5100)], '8:5600'],
    ['a longer task keeps the days saved and their price', [crashDays(8), total(5600), days(30)], '28:5600!'],
    ['and the extra stays when its cost then grows', [crashDays(8), total(5600), days(30), cost(15_000)], '28:15600!'],
    ['a shorter task keeps the crash duration and the price of a day', [crashDays(8), total(5600), days(9)], '8:5300!'],
    ['a mistyped duration leaves no trace', [crashDays(8), total(5600), days(1), days(100), days(10)], '8:5600'],
    ['elapsed days keep their count', [crashDays(8), total(5600), days(10, true)], '8:5600!'],
    ['a crash duration without a price follows too', [crashDays(8), days(30)], '28:?!'],
    ['typing a figure ends the review', [crashDays(8), total(5600), days(30), crashDays(26)], '26:6200'],
    ['an estimate follows its rule', [rule(), days(30)], '≈23:8500'],
    ['even through a duration too short for it', [rule(), days(2), days(12)], '≈9:6500'],
    ['an estimate by cost follows the cost', [rule({ share: 0.25, price: { costShare: 0.4 } }), cost(1000)], '≈8:1400'],
    ['a rule prices a typed crash duration, and keeps it', [crashDays(5), rule()], '≈5:7500'],
    ['and so does the next rule', [rule(), crashDays(5), rule({ share: 0.1, price: { perDay: 100 } })], '≈5:5500'],
    ['which follows the task as a typed one does', [crashDays(5), rule(), days(30)], '≈25:7500!'],
    ['a rule passes over a typed price', [crashDays(8), total(5600), rule()], '8:5600'],
    ['the same price typed over an estimate is real', [rule(), perDay(500)], '8:6000'],
  ])('%s', (_, steps, expected) => {
    expect(figuresOf(typed(...steps).tasks[0])).toBe(expected);
  });

  test('an estimate that was stored without its rule keeps its share and its price of a day', async () => {
    const stored = await read('id,duration,cost,options,crash estimate\n1,10,5000,8:6000,yes\n');
    expect(figuresOf(days(30)(stored).tasks[0])).toBe('≈24:8000');
  });

  test('a slip does not make recovery cheaper', async () => {
    const target = (count) => ({ kind: 'duration', duration: count * WORKDAY });
    const slipped = typed(crashDays(8), extra(1000), days(30));
    expect((await planFor(slipped, target(28))).cost).toBe(1000);
    await expect(planFor(slipped, target(27))).rejects.toMatchObject({ code: expect.stringMatching(/^target-/) });
  });

  test('no plan takes an overtaken total for free days', async () => {
    const overtaken = typed(crashDays(8), total(5600), cost(6000));
    await expect(planFor(overtaken, { kind: 'duration', duration: 9 * WORKDAY })).rejects.toMatchObject({
      code: expect.stringMatching(/^target-/),
    });
  });
});

test('a task that becomes a summary has no crash data, and keeps its cost', async () => {
  const project = await read('id,duration,cost,options\n1,10,5000,8:5600\n2,4,100,\n');
  const [summary] = applyEdit(project, changing({ uid: '2', level: 2 })).tasks;
  expect([summary.crash, summary.cost]).toEqual([undefined, 5000]);
});

test('the shortest of several options cannot be made as long as another', async () => {
  const project = await read('id,duration,options\n1,18,16:1000;13:4000\n');
  expect(figuresOf(crashDays(14)(project).tasks[0])).toBe('16:1000;14:4000');
  expect(() => crashDays(17)(project)).toThrow(expect.objectContaining({ code: 'edit-past-other-option' }));
});

test('clearing crash data leaves the cost that came with it', () => {
  const task = { ...DIG.tasks[0], crash: { normalCost: 4000, options: [{ duration: 1, extraCost: 1 }], locked: true } };
  expect(withoutCrashData(task)).toEqual({ normalCost: 4000, options: [] });
});

describe('the options editor', () => {
  const notation = plainNotation(DIG.units);
  function applied({ tasks: [task] }, fields = {}) {
    const [first, ...others] = draftsOf(task, notation);
    const drafts = [Object.entries(fields).reduce((draft, entry) => changedDraft(draft, ...entry), first), ...others];
    const read = drafts.flatMap((draft) => readDraft(draft, task, notation) ?? []);
    return { ...task, crash: crashDataOf(task, drafts, read, notation) };
  }

  test.each([
    ['an estimate', [rule()]],
    ['an estimate of a typed duration', [crashDays(5), rule()]],
    ['a crash duration without a price', [crashDays(8)]],
    ['a price of a day', [crashDays(7), perDay(100)]],
    ['a price under review', [crashDays(8), total(5600), days(30)]],
  ])('leaves %s as it is when no figure is typed, as when only Locked is ticked', (_, steps) => {
    const project = typed(...steps);
    expect(applied(project)).toEqual(project.tasks[0]);
  });

  test('makes an estimate real only with a price', () => {
    expect(figuresOf(applied(typed(rule()), { duration: '6' }))).toBe('≈6:7000');
    expect(figuresOf(applied(typed(rule()), { duration: '8', extraCost: '1000' }))).toBe('8:6000');
  });
});
