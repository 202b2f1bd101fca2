/** Drives the grid at random, and after every action compares each row on screen with a plain model of its task. */
import { expect, test } from 'vitest';
import { seeded } from '../../support/random.ts';
import { packagedApp } from '../support/app.ts';
import { fileOf, type Planner } from './support/planner.ts';
import { start } from './support/start.ts';
import * as model from './support/task-model.ts';

type Task = model.ModelTask;

const NAMES = [
  'Dig',
  'Pour wall',
  'Roof',
  'Plaster wall',
  'Paint',
  'Wire',
  'Tile wall',
  'Glaze',
  'Pave',
  'Plumb',
  'Fence',
];
const FIRST_TASKS = 7;
const TURNS = 60;

const tableOf = (tasks: Task[]) =>
  ['id,name,duration,predecessors', ...tasks.map(({ name, fileDays }, at) => `${at + 1},${name},${fileDays},`)].join(
    '\n',
  );

async function rowsOn({ page }: Planner) {
  const rows = await page.locator('[role=row][data-row]').evaluateAll((elements) =>
    elements.map((row) => ({
      ...Object.fromEntries(
        [...row.querySelectorAll('[data-key]')].map((cell) => [
          cell.dataset.key,
          cell.querySelector('.clipped')?.textContent ?? '',
        ]),
      ),
      isMarked: row.querySelector('[data-mark=review]') !== null,
    })),
  );
  return rows.slice(0, -1);
}

function expectRow(row, task: Task, story: string) {
  const figure = (text: string) => (/\d/.test(text) ? Number(text.replace(/[^\d.]/g, '')) : undefined);
  const { days, extra } = model.crashOf(task);
  const near = (amount: number, digits: number) => (extra === undefined ? undefined : expect.closeTo(amount, digits));
  expect(
    [
      ...['duration', 'cost', 'crashDuration', 'crashCost', 'perDay'].map((key) => figure(row[key])),
      row.crashCost.includes('≈'),
      row.isMarked,
    ],
    `${task.name} after ${story}`,
  ).toEqual([
    task.days,
    task.cost || undefined,
    days,
    near(task.cost + extra, 1),
    near(extra / (task.days - days), -0.1),
    model.isEstimate(task) && extra !== undefined,
    model.needsReview(task),
  ]);
}

function actionsFor(planner: Planner, random: ReturnType<typeof seeded>, history: { steps: Task[][]; at: number }) {
  const { page } = planner;
  const now = () => history.steps[history.at];
  const taskNamed = (name: string) => now().find((task) => task.name === name);
  const step = (tasks: Task[]) => history.steps.splice(++history.at, history.steps.length, tasks);
  const change = (names: string[], how: (task: Task) => Task) => {
    const tasks = now().map((task) => (names.includes(task.name) ? how(task) : task));
    if (tasks.some((task, at) => task !== now()[at])) step(tasks);
  };
  // Every figure is new, so that each entry is a step of the undo history.
  let amount = 2000;
  const otherThan = (old: number | undefined, least: number, most: number): number => {
    const value = random.between(least, most);
    return value === old ? otherThan(old, least, most) : value;
  };
  const crashDaysFor = (name: string) => otherThan(model.crashOf(taskNamed(name)).days, 3, 9);
  const anyRow = (shown: string[]) => random.between(0, shown.length - 1);
  /** A correction shows most on a task that has figures to keep. */
  const pricedRow = (shown: string[]) => {
    const priced = shown.filter((name) => taskNamed(name).typed);
    return priced.length > 0 && random.chance(0.7) ? shown.indexOf(random.pick(priced)) : anyRow(shown);
  };
  const filter = (value: string) => page.getByRole('combobox', { name: 'Filter' }).selectOption(value);

  async function typePrice(name: string, key: string) {
    const form = random.pick(['total', 'extra', 'perDay'] as const);
    if (form === 'perDay') await planner.press('Tab');
    await planner.press(...`${form === 'extra' ? '+' : ''}${++amount}`, key);
    change([name], (task) => model.withPrice(task, { form, amount }));
  }

  async function selectAll() {
    await planner.cell(0, 'name').click();
    await planner.press('Control+a');
  }

  return {
    async duration(shown: string[]) {
      const row = pricedRow(shown);
      const days = otherThan(taskNamed(shown[row]).days, 10, 16);
      await planner.type(row, 'duration', String(days));
      change([shown[row]], (task) => ({ ...task, days }));
    },
    async cost(shown: string[]) {
      const row = pricedRow(shown);
      const cost = otherThan(taskNamed(shown[row]).cost, 1, 900);
      await planner.type(row, 'cost', String(cost));
      change([shown[row]], (task) => model.withCost(task, cost));
    },
    async crashDuration(shown: string[]) {
      const row = pricedRow(shown);
      const days = crashDaysFor(shown[row]);
      await planner.type(row, 'crashDuration', String(days));
      change([shown[row]], (task) => model.withCrashDays(task, days));
    },
    async price(shown: string[]) {
      const row = anyRow(shown);
      if (!model.canBePriced(taskNamed(shown[row]))) return;
      await planner.cell(row, 'crashCost').click();
      await typePrice(shown[row], 'Enter');
    },
    async samePriceOverEstimate(shown: string[]) {
      const row = shown.findIndex((name) => taskNamed(name).rule);
      if (row < 0) return;
      const { perDay } = taskNamed(shown[row]).rule;
      await planner.type(row, 'perDay', String(perDay));
      change([shown[row]], (task) => model.withPrice(task, { form: 'perDay', amount: perDay }));
    },
    /** With no wait between the keys, and under an arrangement that the typing itself would upset. */
    async twoRows() {
      await (random.chance(0.5) ? filter('withoutCrashData') : planner.click('Crash duration'));
      await planner.settled();
      const shown = (await rowsOn(planner)).map(({ name }) => name);
      if (shown.length === 0) return;
      const row = anyRow(shown);
      await planner.cell(row, 'crashDuration').click();
      for (const name of shown.slice(row, row + 2)) {
        const days = crashDaysFor(name);
        await planner.press(String(days), 'Tab');
        change([name], (task) => model.withCrashDays(task, days));
        await typePrice(name, 'Enter');
      }
    },
    async pasteList(shown: string[]) {
      const listed = new Map([1, 2, 3].map(() => [random.pick(now()).name, [random.between(3, 9), ++amount]]));
      const lines = [...listed].map(([name, cells]) => [now().indexOf(taskNamed(name)) + 1, ...cells].join('\t'));
      await planner.cell(anyRow(shown), 'name').click();
      await planner.paste(['ID\tCrash duration\tCrash cost', ...lines].join('\n'));
      change([...listed.keys()], (task) => {
        const [days, total] = listed.get(task.name);
        return model.withPrice(model.withCrashDays(task, days), { form: 'total', amount: total });
      });
    },
    async pasteCells(shown: string[]) {
      const row = anyRow(shown);
      const cells = new Map(shown.slice(row, row + 3).map((name) => [name, [random.between(3, 9), ++amount]]));
      await planner.cell(row, 'crashDuration').click();
      await planner.paste([...cells.values()].map(([days, extra]) => `${days}\t+${extra}`).join('\n'));
      change([...cells.keys()], (task) => {
        const [days, extra] = cells.get(task.name);
        return model.withPrice(model.withCrashDays(task, days), { form: 'extra', amount: extra });
      });
    },
    async rule(shown: string[]) {
      const rule = { share: random.pick([0.25, 0.5]), perDay: ++amount };
      if (shown.map(taskNamed).every((task) => model.withRule(task, rule) === task)) return;
      await selectAll();
      await planner.menu('Crash data', 'Estimate by a rule');
      await planner.submit({ 'Shorter by up to, %': String(rule.share * 100), 'Cost of a day saved': String(amount) });
      change(shown, (task) => model.withRule(task, rule));
    },
    async clear(shown: string[]) {
      await selectAll();
      await planner.menu('Crash data', 'Clear');
      change(shown, model.cleared);
    },
    async importNewer() {
      const tasks = now().map((task) => (random.chance(0.3) ? model.withFileDays(task, random.between(10, 16)) : task));
      if (random.chance(0.3)) tasks.splice(random.between(0, tasks.length - 1), 1);
      const name = NAMES.find((free) => !taskNamed(free));
      if (name) tasks.splice(random.between(0, 2), 0, { name, days: 12, fileDays: 12, cost: 0 });
      await planner.choose(fileOf('newer.csv', tableOf(tasks)), () => planner.menu('site', 'Import a newer version'));
      await planner.click('Import this version');
      step(tasks);
    },
    async undo() {
      const [direction, by] = history.at < history.steps.length - 1 && random.chance(0.5) ? ['Redo', 1] : ['Undo', -1];
      if (history.at + by < 0) return;
      await page.getByRole('banner').getByRole('button', { name: direction }).click();
      history.at += by;
    },
    sort: () => planner.click(random.pick(['Duration', 'Crash duration', 'Crash cost'])),
    search: () => page.getByRole('searchbox').fill(random.pick(['wall', 'p', '', ''])),
    filter: () => filter(random.pick(['all', 'all', 'withCrashData', 'withoutCrashData'])),
  };
}

// The grid is the same page in both hosts, and this is the longest test.
test.skipIf(packagedApp).each([1, 2])(
  'typing, sorting, filtering, pasting, rules, imports and undo: seed %i',
  async (seed) => {
    const random = seeded(seed);
    const first = NAMES.slice(0, FIRST_TASKS).map((name, at) => ({ name, days: 10 + at, fileDays: 10 + at, cost: 0 }));
    const history = { steps: [first], at: 0 };
    const planner = await start({ file: fileOf('site.csv', tableOf(first)), width: 1366, height: 800 });
    const actions = actionsFor(planner, random, history);
    const story: string[] = [];

    async function check(): Promise<string[]> {
      await planner.settled();
      const rows = await rowsOn(planner);
      for (const row of rows)
        expectRow(
          row,
          history.steps[history.at].find(({ name }) => name === row.name),
          story.join(', '),
        );
      return rows.map(({ name }) => name);
    }

    async function checkHiddenToo(): Promise<string[]> {
      await planner.page.getByRole('searchbox').fill('');
      await planner.page.getByRole('combobox', { name: 'Filter' }).selectOption('all');
      const names = await check();
      expect(names.toSorted()).toEqual(history.steps[history.at].map(({ name }) => name).sort());
      return names;
    }

    let shown = await check();
    for (let turn = 1; turn <= TURNS; turn++) {
      story.push(random.pick([...Object.keys(actions), 'undo', 'duration', 'duration', 'twoRows']));
      await actions[story.at(-1)](shown);
      shown = await check();
      if (shown.length === 0 || turn % 10 === 0) shown = await checkHiddenToo();
    }
  },
);
