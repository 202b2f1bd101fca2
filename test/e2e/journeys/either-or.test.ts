import { expect, test } from 'vitest';
import { tangledTable } from '../../crashing/either-or/support.ts';
import { fileOf, sample } from './support/planner.ts';
import { start } from './support/start.ts';

const tangled = (width: number, bands: number) => fileOf('tangled.csv', tangledTable(width, bands));

test('either-or options make a curve of steps, and a plan names them', async () => {
  const planner = await start({ file: sample('boiler-shutdown.xml') });
  await planner.show('Optimise');
  await planner.click('Take the first step');
  expect(await planner.panel()).toContain('their costs are a lower bound');
  expect(await planner.page.getByRole('slider').locator('[data-kind=convex]').count()).toBe(1);
  await planner.aim('Duration', '26');
  expect(await planner.panel()).toMatch(/Exact .*€14,500.* Hired modular scaffold/);
});

test('a long search can be cancelled', async () => {
  const planner = await start({ file: tangled(12, 7) });
  await planner.page.getByRole('navigation').getByRole('button', { name: 'Optimise' }).click();
  await planner.page.locator('[data-working]').getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(() => planner.button('Try again').isVisible()).toBe(true);
});

test('a short time limit gives a plan with its gap', async () => {
  const planner = await start({ file: tangled(12, 7) });
  await planner.show('Optimise');
  await planner.click('Costs and terms');
  await planner.submit({ 'Time limit, in seconds': '1' });
  await planner.aim('Duration', '190');
  expect(await planner.panel()).toMatch(/Verified .* time limit of 1 s\. It is proven .* Allow more time/);
});
