import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fileOf, sample } from './support/planner.ts';
import { start } from './support/start.ts';

async function optimisingCafe() {
  const planner = await start({ file: sample('cafe-refit.csv') });
  await planner.show('Optimise');
  return planner;
}

test('the arrow keys step, one step gives days back, and Play runs to the end', async () => {
  const planner = await optimisingCafe();
  await planner.press('ArrowRight', 'ArrowRight');
  await expect
    .poll(planner.panel)
    .toMatch(/Step 2 of 7 2 days at 600 a day .* Give days back 4 Plaster and tile 6d → 8d -100 a day/);
  await planner.click('Last step');
  await planner.press('ArrowLeft', 'ArrowLeft');
  await planner.click('Play the steps');
  await expect.poll(planner.header).toContain('9 days saved +8,100');
});

test('a plan is chosen on the curve, or by a date, a duration or a budget', async () => {
  const planner = await optimisingCafe();
  const curve = planner.page.getByRole('slider');
  const { x, y, width, height } = await curve.boundingBox();
  await planner.page.mouse.move(x + width / 2, y + height / 2);
  await planner.page.mouse.down();
  await planner.page.mouse.move(x + 5, y + height / 2);
  await planner.page.mouse.up();
  await expect.poll(planner.header).toContain('9 days saved +8,100');
  await curve.press('ArrowRight');
  await expect.poll(planner.header).toContain('8 days saved +6,400');

  await planner.aim('Finish by', '2027-02-02');
  expect(await planner.header()).toContain('4 days saved +1,400');
  await planner.aim('Budget', '1000');
  expect(await planner.header()).toContain('3 days saved +800');
  await planner.page.locator('.react-flow').getByText('6 → 5 d', { exact: true }).waitFor();
  await planner.aim('Duration', '-1w');
  expect(await planner.header()).toContain('5 days saved +2,100');
  await planner.aim('Duration', '10');
  expect(await planner.panel()).toContain('The earliest finish is 26 Jan 2027, in 17 days, for an extra 8,100');
  expect(await planner.header()).toContain('No plan meets the target');
  await planner.click('Choose that plan');
  expect(await planner.header()).toContain('9 days saved +8,100');
});

test('a lock shows its cost, and scenarios keep their own locks and terms', async () => {
  const planner = await optimisingCafe();
  const view = (name: string) => planner.page.getByRole('radio', { name }).click();
  async function saveAs(name: string) {
    await view('Compare');
    await planner.click('Save as a scenario…');
    await planner.submit({ Name: name });
  }
  await planner.aim('Duration', '24');
  await saveAs('Two days');
  await view('Plan');
  await planner.click('Lock Plaster and tile at its normal duration');
  expect(await planner.panel()).toContain('Keeping these as they are costs 400');
  await saveAs('Plasterers busy');

  const line = (name: string) => planner.page.getByRole('row', { name }).innerText();
  expect(await line('A · Two days')).toMatch(/24 days\s+200\s/);
  expect(await line('B · Plasterers busy')).toMatch(/24 days\s+600\s/);
  await planner.page.getByRole('button', { name: 'Use' }).first().click();
  await planner.submit();
  await expect.poll(planner.header).toContain('2 days saved +200');
});

test('after a lock the step is that of the new plan, and the lock is priced in the total', async () => {
  const planner = await optimisingCafe();
  await planner.click('Cheapest');
  await planner.submit({ 'Overhead a day': '500' });
  expect(await planner.panel()).toContain('It saves 800 in total');
  await planner.click('Lock Plaster and tile at its normal duration');
  expect(await planner.panel()).toContain('Keeping these as they are adds 200 to the total cost');
  await planner.page.getByRole('radio', { name: 'Step' }).click();
  await planner.settled();
  const cost = /\+([\d,]+)/.exec(await planner.header())[1];
  expect(await planner.panel()).toContain(`for ${cost} so far`);
  expect(await planner.panel()).not.toContain('Plaster and tile');
});

test('with an overhead the cheapest duration is found, and a milestone can be the aim', async () => {
  const planner = await optimisingCafe();
  await planner.click('Cheapest');
  await planner.submit({ 'Overhead a day': '1000' });
  expect(await planner.header()).toContain('5 days saved +2,100');

  await planner.click('Costs and terms');
  await planner.dialog.getByLabel('Bring forward').selectOption({ label: '8 Hang the sign' });
  await planner.submit();
  expect(await planner.header()).toContain('Hang the sign 21 Jan 2027 19 Jan 2027 2 days saved +300');
});

test('manual tasks are released after a look at the effect, and every screen follows', async () => {
  const table = 'id,name,duration,predecessors,options,manual start,manual finish\n1,Dig,5,,3:100,,\n';
  const planner = await start({ file: fileOf('manual.csv', `${table}2,Build,5,1,,2027-01-18,2027-01-22\n`) });
  await planner.show('Optimise');
  await planner.click('See what that would change…');
  expect(await planner.dialog.innerText()).toContain('The finish is now 22 Jan 2027, and would be 15 Jan 2027');
  await planner.submit();
  await planner.click('Last step');
  expect(await planner.header()).toContain('15 Jan 2027 13 Jan 2027 2 days saved +100 With manual dates: 22 Jan 2027');
  await planner.show('Tasks');
  expect(await planner.column('start')).toEqual(['4 Jan 2027', '11 Jan 2027']);
});

test('the decision is handed over as a report and as tables', async () => {
  const planner = await optimisingCafe();
  await planner.aim('Duration', '22');
  const report = readFileSync(await planner.exportAs('Report (HTML)'), 'utf8');
  expect(report).toContain('Shorten 2 tasks for an extra 1,400, and the project finishes on 2 Feb 2027');
  const plan = readFileSync(await planner.exportAs('Plan (CSV)'), 'utf8');
  expect(plan).toContain('Strip out the old fittings,6,4,600');
  const workbook = readFileSync(await planner.exportAs('Plan, steps and curve (Excel)'), 'latin1');
  expect(workbook).toContain('xl/worksheets/sheet3.xml');
});
