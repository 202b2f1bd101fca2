import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tangledTable } from '../../crashing/either-or/support.ts';
import { fileOf, sample } from './support/planner.ts';
import { start } from './support/start.ts';

const tangled = (width: number, bands: number) => fileOf('tangled.csv', tangledTable(width, bands));

test('either-or options make a curve of steps, and a plan names them', async () => {
  const planner = await start({ file: sample('boiler-shutdown.xml') });
  await planner.show('Optimise');
  await planner.click('Take the first step');
  expect(await planner.panel()).toMatch(/1 day at €2,500 a day .* for €2,500 so far .* Second inspector/);
  await planner.click('Last step');
  expect(await planner.panel()).toContain('for €63,500 so far');
  expect(await planner.header()).toContain('+€63,500');
  expect(await planner.page.getByRole('slider').locator('[data-kind=convex]').count()).toBe(1);
  await planner.aim('Duration', '26');
  expect(await planner.panel()).toMatch(/€14,500\. Exact .* Hired modular scaffold/);
});

test('a long search can be cancelled', async () => {
  const planner = await start({ file: tangled(12, 7) });
  await planner.page.getByRole('navigation').getByRole('button', { name: 'Optimise' }).click();
  await planner.page.locator('[data-working]').getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(() => planner.button('Try again').isVisible()).toBe(true);
  await planner.click('Costs and terms…');
  await planner.submit({ 'Time limit, in seconds': '0' });
  await expect.poll(planner.panel, { timeout: 30_000 }).toMatch(/Up to .* Each plan at most .* above the cheapest/);
});

test('a short time limit gives a plan with its gap', async () => {
  const planner = await start({ file: tangled(12, 7) });
  await planner.show('Optimise');
  await planner.click('Costs and terms');
  await planner.submit({ 'Time limit, in seconds': '1' });
  await planner.aim('Duration', '190');
  expect(await planner.panel()).toMatch(
    /At most [\d.]+% above the cheapest .* It is proven .* time limit of 1 s\. Allow more time/,
  );

  // The plan has had more search than the curve, and the step, the curve and the export all follow it.
  const cost = /\+([\d,]+)/.exec(await planner.header())[1];
  await planner.page.getByRole('radio', { name: 'Step' }).click();
  await expect.poll(planner.panel).toContain(`for ${cost} so far`);
  const curve = readFileSync(await planner.exportAs('Curve (CSV)'), 'utf8');
  expect(curve).toContain(`,${cost.replaceAll(',', '')},`);
});
