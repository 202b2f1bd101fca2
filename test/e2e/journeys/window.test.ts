import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packagedApp } from '../support/app.ts';
import { openPlanner, type Planner } from './support/planner.ts';

let planner: Planner;
beforeAll(async () => {
  planner = await openPlanner({ width: 1366, height: 657 });
});
afterAll(() => planner.close());

const listed = () => planner.page.locator('li strong').allInnerTexts();
const focused = () =>
  planner.page.evaluate(
    () => document.activeElement.role ?? document.activeElement.ariaLabel ?? document.activeElement.textContent,
  );

async function openSample(name: RegExp) {
  if (await planner.button('Home').isVisible()) await planner.click('Home');
  await planner.button(name).click();
  await planner.page.getByRole('treegrid').waitFor();
  await planner.settled();
}

/** The focused input, and its problem if nothing hides that. */
const refusal = () =>
  planner.page.evaluate(() => {
    const input = document.activeElement as HTMLInputElement;
    const problem = document.getElementById(input.getAttribute('aria-describedby'));
    if (!problem) return undefined;
    const { left, bottom } = problem.getBoundingClientRect();
    const isInView = document.elementFromPoint(left + 2, bottom - 2) === problem;
    return { value: input.value, invalid: input.ariaInvalid, problem: isInView && problem.textContent };
  });

test('a double click makes one project', async () => {
  await planner.button(/^Café refit/).dblclick({ delay: 60 });
  await planner.page.getByRole('treegrid').waitFor();
  await planner.button('Café refit').click();
  await planner.page.getByRole('menuitem', { name: 'Duplicate' }).dblclick({ delay: 60 });
  await planner.button('Café refit (copy)').waitFor();
  await planner.click('Home');
  await planner.click('New project');
  await planner.fill({ Name: 'Shed' });
  await planner.button('Create').dblclick();
  await planner.click('Home');
  expect(await listed()).toEqual(['Shed', 'Café refit (copy)', 'Café refit']);
});

test('a reload comes back to the project, the screen and the selection, or else Home', async () => {
  await openSample(/^Boiler shutdown/);
  await planner.cell(2, 'name').click();
  await planner.show('Checks');
  await planner.page.reload();
  await planner.page.getByRole('main', { name: 'Checks' }).waitFor();
  await planner.show('Tasks');
  expect(await planner.cell(2, 'name').getAttribute('aria-selected')).toBe('true');

  await planner.page.evaluate(() => sessionStorage.setItem('place', '{"projectId":999}'));
  await planner.page.reload();
  await planner.page.getByText('Recent projects').waitFor();
  expect(await planner.page.getByRole('alert').count()).toBe(0);
});

test('the focus goes back to where the user was working', async () => {
  await openSample(/^Café refit Nine/);
  for (const open of [
    () => planner.menu('Crash data', 'Estimate by a rule'),
    () => planner.menu('Café refit', 'Project settings'),
    () => planner.button('Crash data').press('Enter'),
    () => planner.click('Export'),
  ]) {
    await open();
    await planner.settled();
    await planner.press('Escape');
    await expect.poll(focused).toBe('treegrid');
  }

  await planner.click('Home');
  await planner.menu('Actions for Shed', 'Rename');
  await planner.submit({ Name: 'Barn' });
  await expect.poll(focused).toBe('Actions for Barn');
});

test('the focus is not lost with a button that goes away', async () => {
  await openSample(/^Café refit Nine/);
  await planner.show('Optimise');
  await planner.click('Take the first step');
  expect(await planner.page.evaluate(() => document.activeElement.closest('main') !== null)).toBe(true);
});

test('a refusal is in view at its field', async () => {
  await openSample(/^Riverside/);
  await planner.show('Optimise');
  await planner.click('Costs and terms');
  await planner.fill({ 'Time limit, in seconds': '-5' });
  await planner.dialog.getByLabel('Overhead a day').press('Enter');
  await expect
    .poll(refusal)
    .toEqual({ value: '-5', invalid: 'true', problem: 'Give a number of seconds, such as 30.' });
  await planner.fill({ 'Time limit, in seconds': '', 'Penalty for each day late': '100' });
  await planner.press('Enter');
  await expect.poll(refusal).toMatchObject({ value: '', problem: expect.stringContaining('needs a due date') });
  await planner.press('Escape');

  await planner.menu('Riverside health centre', 'Project settings');
  await planner.fill({ 'Last day 5': '2020-01-01' });
  await planner.dialog.getByLabel('Start').press('Enter');
  await expect
    .poll(refusal)
    .toMatchObject({ value: '2020-01-01', problem: expect.stringContaining('before the first') });
  await planner.fill({ 'Last day 5': '' });
  for (const day of await planner.dialog.getByRole('checkbox').all()) await day.uncheck();
  await planner.button('Apply').click();
  await expect.poll(refusal).toMatchObject({ problem: expect.stringContaining('too little working time') });
  await planner.press('Escape');
});

test('many holidays are shown a year at a time, and a refusal brings its year back', async () => {
  await openSample(/^Café refit Nine/);
  await planner.menu('Café refit', 'Project settings');
  for (let number = 1; number <= 26; number++) {
    await planner.button('Add a holiday').click();
    await planner.fill({ [`First day ${number}`]: `${2020 + number}-05-01` });
  }
  await planner.submit();
  await planner.menu('Café refit', 'Project settings');
  const days = planner.dialog.getByLabel(/^First day/);
  expect(await days.inputValue()).toBe('2027-05-01');
  await days.fill('May Day');
  await planner.dialog.getByRole('combobox').selectOption('2040');
  expect(await days.inputValue()).toBe('2040-05-01');
  await days.press('Enter');
  await expect.poll(refusal).toMatchObject({ value: 'May Day', problem: expect.stringContaining('May Day') });
  await planner.press('Escape');
});

test('the header marks a cost that rests on estimates, and fits a small window in Russian', async () => {
  await openSample(/^Riverside.*A building plan/);
  await planner.menu('Crash data', 'Estimate by a rule');
  await planner.dialog.getByRole('checkbox').check();
  await planner.dialog.getByRole('textbox').last().fill('50000');
  await planner.submit();
  await planner.show('Optimise');
  await planner.aim('Duration', '135');
  expect(await planner.header()).toMatch(/days saved ≈\s\+€[\d,]+$/);

  await planner.button('Language and theme').click();
  await planner.page.getByRole('menuitemradio', { name: 'Русский' }).click();
  await planner.page.setViewportSize({ width: 960, height: 600 });
  const cutOff = await planner.page.evaluate(() =>
    [...document.querySelectorAll('header, header [role=status], header [role=status] span')]
      .filter((each) => each.scrollWidth > each.clientWidth)
      .map((each) => each.textContent),
  );
  await planner.button('Язык и тема').click();
  await planner.page.getByRole('menuitemradio', { name: 'English' }).click();
  expect(cutOff).toEqual([]);
  expect(planner.errors).toEqual([]);
});

describe.skipIf(packagedApp)('in a browser', () => {
  test('a second tab has its own place, and follows the first', async () => {
    await openSample(/^Boiler shutdown Either/);
    const other = await planner.page.context().browser().newPage({ locale: 'en-GB' });
    await other.goto(planner.page.url());
    await other.getByRole('listitem').getByRole('button').first().click();
    await other.getByRole('treegrid').waitFor();

    await planner.type(1, 'name', 'Cool down');
    await other.getByRole('treegrid').getByText('Cool down', { exact: true }).waitFor();

    const theirCell = other.locator('[data-row="1"] [data-key="name"]');
    await theirCell.click();
    await other.keyboard.type('Drain');
    await planner.type(1, 'name', 'Vent');
    await theirCell.getByText('Vent', { exact: true }).waitFor({ state: 'attached' });
    await other.keyboard.press('Enter');
    expect(await theirCell.getByRole('alert').innerText()).toContain('has become “Vent”');
    await other.keyboard.press('Enter');
    await planner.cell(1, 'name').getByText('Drain', { exact: true }).waitFor();

    await planner.menu('Boiler shutdown', 'Rename');
    await planner.submit({ Name: 'Outage' });
    await other.getByRole('heading', { name: 'Outage' }).waitFor();
    await planner.menu('Outage', 'Delete');
    await other.getByText('Recent projects').waitFor();
    expect(await other.getByRole('alert').innerText()).toContain('no longer here');
    await other.close();
  });

  test('a service that does not answer is named, nothing looks saved, and the work goes on when it is back', async () => {
    const { page } = planner;
    const warning = page.getByRole('alert').filter({ has: page.getByRole('button', { name: 'Try again' }) });
    await openSample(/^Café refit Nine/);
    await planner.show('Optimise');
    await page.route('**/requests', (route) => route.abort());
    await planner.aim('Duration', '23');
    expect(await planner.header()).toMatch(/No connection$/);
    expect(await warning.innerText()).toContain('service cannot be reached');
    await planner.menu('Café refit', 'Project settings');
    await planner.fill({ Currency: 'EUR' });
    await planner.press('Enter');
    const problem = await planner.dialog.getByRole('alert').boundingBox();
    expect(problem.y + problem.height).toBeLessThan((await planner.button('Apply').boundingBox()).y);
    await planner.press('Escape');

    await page.unrouteAll();
    await expect.poll(planner.header).toMatch(/3 days saved \+[\d,]+$/);
    expect(await page.getByRole('alert').count()).toBe(0);

    await page.route('**/requests', (route) => route.abort());
    await planner.click('Home');
    await warning.waitFor();
    await page.unrouteAll();
    await expect.poll(listed).toContain('Café refit');
    expect(await warning.count()).toBe(0);
  });
});
