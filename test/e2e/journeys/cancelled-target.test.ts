import { expect, test } from 'vitest';
import { tangledTable } from '../../crashing/either-or/support.ts';
import { fileOf } from './support/planner.ts';
import { start } from './support/start.ts';

test('a search is shown once, and when it is cancelled no figure passes for its plan', async () => {
  const planner = await start({ file: fileOf('tangled.csv', tangledTable(12, 7)) });
  const { page } = planner;
  const field = (name: string) => page.getByRole('textbox', { name, exact: true });
  const working = page.locator('[data-working]');
  await page.getByRole('navigation').getByRole('button', { name: 'Optimise' }).click();
  await working.getByRole('button', { name: 'Cancel' }).click();
  await planner.click('Costs and terms…');
  await planner.submit({ 'Time limit, in seconds': '3' });
  await field('Duration').fill('190');
  await page.keyboard.press('Enter');
  await working.getByText('Best so far').waitFor();
  expect(await page.getByText('Calculating…').count()).toBe(1);
  await working.getByRole('button', { name: 'Cancel' }).click();

  await expect.poll(planner.header).toContain('The plan is not calculated');
  expect(await page.getByText('The calculation is cancelled').count()).toBe(1);
  expect(await field('Duration').inputValue()).toBe('190d');
  for (const name of ['Finish by', 'Budget']) expect(await field(name).getAttribute('placeholder')).toBeNull();
  expect(await page.getByText(/^–\/\d+$/).count()).toBe(1);
  expect(await page.getByRole('slider').textContent()).not.toContain('+0');

  await planner.click('Try again');
  await expect.poll(planner.header, { timeout: 30_000 }).toMatch(/days saved \+[1-9]/);
});
