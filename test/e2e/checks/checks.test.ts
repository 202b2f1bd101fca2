import { afterAll, beforeAll, expect, test } from 'vitest';
import { fileOf, openPlanner, type Planner, sample } from '../journeys/support/planner.ts';

const TASKS = `id,name,duration,predecessors
1,Dig,5,
2,Walls,8,1
3,Roof,4,2SS-2d
4,Wiring,3,2FS-1d
5,Plaster,6,1;2
6,Move in,1,3;5`;

let planner: Planner;
beforeAll(async () => {
  planner = await openPlanner({ file: fileOf('house.csv', TASKS) });
  await planner.show('Checks');
});
afterAll(() => planner.close());

const focused = () => planner.page.locator('main :focus').innerText();
const chosenCheck = () => planner.page.locator('main tbody [aria-pressed=true]').innerText();
const heading = () => planner.page.locator('main h2').first().innerText();
const showView = (name: string) => planner.page.locator('main').getByText(name, { exact: true }).click();

test('the arrow keys, Home and End choose a check, whose faults say what to mend', async () => {
  await planner.click('Missing links');
  expect(await planner.panel()).toContain('4 Wiring No successor');
  await planner.press('End');
  expect([await chosenCheck(), await focused()]).toEqual(['Links on summaries', 'Links on summaries']);
  await planner.press('ArrowDown', 'ArrowUp');
  expect(await planner.panel()).toContain('1 Dig 5 Plaster Already linked through 2 Walls');
  await planner.press('Home', 'ArrowDown');
  expect(await planner.panel()).toContain('2 Walls 3 Roof Start-to-start, with a lead of 2 days');
  expect(await planner.page.locator('main tr:focus-within').evaluate((row) => getComputedStyle(row).outlineStyle)).toBe(
    'solid',
  );
});

test('Enter leads to a fault and on to its task, and both are still chosen on return', async () => {
  await planner.press('Enter', 'ArrowDown');
  expect(await focused()).toBe('4 Wiring');
  await planner.press('Escape');
  expect(await focused()).toBe('Leads');
  await planner.press('Enter', 'Enter');
  await expect.poll(() => planner.page.locator('[data-row]:has([aria-selected=true])').innerText()).toContain('Wiring');

  await planner.show('Checks');
  expect(await chosenCheck()).toBe('Leads');
  expect(await planner.page.locator('main li[data-chosen]').innerText()).toContain('Wiring');
});

test('the view and its row are kept, and forgotten for another project', async () => {
  await showView('Critical path drag');
  await planner.page.locator('main tbody button').first().focus();
  await planner.press('End', 'Enter');
  await planner.page.getByRole('treegrid').waitFor();
  await planner.show('Checks');
  expect(await heading()).toBe('What holds the finish back');
  expect(await planner.page.locator('main tr[data-chosen]').innerText()).toContain('Move in');

  await planner.page.getByRole('banner').getByRole('button').first().click();
  await planner.openFile(sample('cafe-refit.csv'));
  await planner.show('Checks');
  expect(await chosenCheck()).not.toBe('Leads');
  expect(planner.errors).toEqual([]);
});
