// One app serves all the tests, which follow on from each other.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { unmarkedMoney } from '../../support/unmarked-money.ts';
import { fileOf, openPlanner, type Planner } from './support/planner.ts';

const TABLE = `id,name,duration,predecessors,cost,options,crash estimate
1,Dig,20,,€0,15:1000,yes
2,Pour,8,1,€0,6:800,yes
3,Roof,4,2,€0,3:900,yes
4,Handover,0,2,,,
`;

let planner: Planner;
beforeAll(async () => {
  planner = await openPlanner({ file: fileOf('shed.csv', TABLE), width: 960, height: 600 });
  await planner.show('Optimise');
});
afterAll(async () => {
  await planner.close();
  expect(planner.errors).toEqual([]);
});

const tab = (name: string) => planner.page.getByRole('radio', { name, exact: true });
const screenText = () => planner.page.getByRole('main').innerText();
async function open(name: string) {
  await tab(name).click();
  await planner.settled();
}
async function saveAs(name: string) {
  await open('Compare');
  await planner.click('Save as a scenario…');
  await planner.submit({ Name: name });
}
async function setTerms(fields: Record<string, string>) {
  await planner.click('Costs and terms');
  await planner.submit(fields);
}

test('the arrows step after a click on a tab, and not while typing', async () => {
  await open('Plan');
  await planner.press('ArrowRight');
  await expect.poll(planner.panel).toContain('Step 1 of 3');
  await open('Reduced');
  await planner.press('ArrowRight');
  await expect.poll(planner.panel).toContain('Step 2 of 3');
  await planner.page.getByRole('textbox', { name: 'Budget' }).press('ArrowLeft');
  await planner.settled();
  expect(await planner.panel()).toContain('Step 2 of 3');
});

test('the tab and the step outlast a visit to another screen', async () => {
  await planner.show('Tasks');
  await planner.show('Optimise');
  expect(await planner.panel()).toContain('Step 2 of 3');
});

test('Play stops when Export opens', async () => {
  await planner.click('Back to the normal plan');
  await planner.button('Play the steps').click();
  await planner.click('Export');
  expect(await planner.page.locator('[aria-label="Play the steps"]').count()).toBe(1);
  expect(await planner.dialog.innerText()).toContain('≈€');
  expect(unmarkedMoney(await planner.dialog.innerText())).toEqual([]);
  await planner.click('Cancel');
});

test('30ed is thirty calendar days, and a date that is too soon opens with its reason', async () => {
  await planner.aim('Duration', '30ed');
  expect(await planner.page.getByRole('textbox', { name: 'Duration' }).inputValue()).toBe('30ed');
  expect(await planner.panel()).toContain(
    'Compare The target cannot be met: the critical path can get no shorter. The earliest finish is 4 Feb 2027',
  );
  await planner.aim('Duration', '35ed');
  expect(await planner.header()).toContain('5 Feb 2027');
});

test('no tab shows the money of an estimate without its mark', async () => {
  await planner.click('Lock Pour at its normal duration');
  await planner.aim('Duration', '26');
  expect(await planner.panel()).toContain('Keeping these as they are costs ≈€500');
  for (const name of ['Plan', 'Step', 'Compare']) {
    await open(name);
    expect(await screenText()).toContain('≈€1,900');
    expect(unmarkedMoney(await screenText())).toEqual([]);
  }
});

test('Use says what it would replace, and Undo brings all of that back', async () => {
  await saveAs('Tight');
  await setTerms({ 'Overhead a day': '300' });
  await planner.aim('Duration', '30');
  await planner.click('Use');
  expect((await planner.dialog.innerText()).replace(/\s+/g, ' ')).toContain(
    'Target Duration 30 days Duration 26 days Overhead a day €300 —',
  );
  await planner.submit();
  expect(await planner.header()).toContain('6 days saved');
  await planner.page.getByText('with its target and terms').locator('..').getByRole('button', { name: 'Undo' }).click();
  await expect.poll(planner.header).toContain('2 days saved');
  await open('Plan');
  expect(await planner.panel()).toContain('It saves ≈€200 in total: the total cost is ≈€9,400');
});

test('in a small window Compare and the targets fit, and the legend is clear of the chart', async () => {
  await open('Compare');
  const { page } = planner;
  const table = page.getByRole('region', { name: 'Plans side by side' });
  expect(await table.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  const [legend, chart, first, last] = await Promise.all(
    [
      page.getByText('Against normal:'),
      page.getByRole('slider'),
      page.getByRole('textbox', { name: 'Finish by' }),
      planner.button('Costs and terms'),
    ].map((locator) => locator.boundingBox()),
  );
  expect(legend.y + legend.height).toBeLessThanOrEqual(chart.y);
  expect(last.y).toBeLessThan(first.y + first.height);
});

test('a plan that shortens nothing has no assurance and no price of locks', async () => {
  await open('Plan');
  await planner.aim('Budget', '1');
  expect(await planner.panel()).toContain('This budget buys no time');
  expect(await planner.panel()).not.toMatch(/cheaper plan|€0/);
});

test('the scenarios can be reached when the finish cannot move', async () => {
  await planner.aim('Duration', '26');
  await planner.click('Lock Dig at its normal duration');
  await planner.aim('Duration', '31');
  await planner.click('Lock Roof at its normal duration');
  await planner.click('Compare and scenarios');
  expect(await planner.page.getByRole('row', { name: 'A · Tight' }).innerText()).toContain('≈€1,900');
  await planner.click('Use');
  expect(await planner.dialog.innerText()).toMatch(/Locked\s+Dig, Pour and Roof\s+Pour/);
  await planner.submit();
  expect(await planner.header()).toContain('6 days saved');
});
