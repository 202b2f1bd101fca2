// One app serves all the tests, which follow on from each other.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { fileOf, openPlanner, type Planner } from './support/planner.ts';

const TABLE = `id,name,duration,predecessors,cost,options
1,Dig,20,,€0,15:1000
2,Pour,8,1,€0,6:800
3,Wire,8,1,€0,
`;

let planner: Planner;
beforeAll(async () => {
  planner = await openPlanner({ file: fileOf('shed.csv', TABLE) });
  await planner.show('Optimise');
});
afterAll(async () => {
  await planner.close();
  expect(planner.errors).toEqual([]);
});

const field = (name: string) => planner.page.getByRole('textbox', { name, exact: true });

test('a step button that can go no further keeps the focus, and the arrow keys go on stepping', async () => {
  await planner.click('Last step');
  expect(await planner.page.locator(':focus').getAttribute('aria-label')).toBe('Last step');
  await planner.press('ArrowLeft');
  await expect.poll(planner.panel).toContain('Take the first step');
});

test('a budget that buys nothing says what the first day costs', async () => {
  await planner.aim('Budget', '50');
  await expect.poll(planner.panel).toContain('To finish 1 day sooner takes a budget of €200.');
});

test('elapsed time stays in the field in which it was typed', async () => {
  await planner.aim('Duration', '35ed');
  expect([await field('Duration').inputValue(), await field('Finish by').inputValue()]).toEqual(['35ed', '']);
  expect(await planner.panel()).toContain('3 days sooner');
});

test('a scenario cannot take another’s name', async () => {
  await planner.page.getByRole('radio', { name: 'Compare', exact: true }).click();
  await planner.click('Save as a scenario…');
  await planner.submit({ Name: 'Fast' });
  await planner.click('Save as a scenario…');
  await planner.fill({ Name: 'fast' });
  await planner.press('Enter');
  await expect.poll(() => planner.dialog.innerText()).toContain('There is already a scenario called “Fast”');
  await planner.press('Escape');
  await planner.dialog.waitFor({ state: 'detached' });
});

test('Checks has the keys on arrival, and explains a drag of 0', async () => {
  await planner.press('Control+5');
  await planner.page.locator('main tbody :focus').waitFor();
  await planner.press('End');
  expect(await planner.page.locator('main :focus').innerText()).toBe('Links on summaries');
  await planner.page.getByRole('radio', { name: 'Critical path drag' }).click();
  await expect.poll(() => planner.page.getByRole('main').innerText()).toContain('A drag of 0 means');
});
