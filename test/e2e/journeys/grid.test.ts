import { afterAll, beforeAll, expect, test } from 'vitest';
import { casePath, hasCases } from '../../support/shared.ts';
import { fileOf, openPlanner, type Planner } from './support/planner.ts';
import { start } from './support/start.ts';

const HOUSE = `id,name,outline level,duration,predecessors,options
1,Shell,1,,,
2,Dig,2,10,,8:1000
3,Pour wall,2,6,2,
4,Roof,2,7,3,
5,Inside,1,,,
6,Plaster wall,2,4,4,
7,Paint,2,9,6,
`;
const NAMES = ['Shell', 'Dig', 'Pour wall', 'Roof', 'Inside', 'Plaster wall', 'Paint'];

let planner: Planner;
beforeAll(async () => {
  planner = await openPlanner({ file: fileOf('house.csv', HOUSE), width: 1366, height: 657 });
});
afterAll(async () => {
  await planner.close();
  expect(planner.errors).toEqual([]);
});

let opened = 0;
async function open(table = HOUSE) {
  await planner.click('Home');
  await planner.openFile(fileOf(`plan-${++opened}.csv`, table));
}
const grid = () => planner.page.getByRole('treegrid');
const names = () => planner.column('name');
const search = (text: string) => planner.page.getByRole('searchbox').fill(text);
const filter = (label: string) => planner.page.getByRole('combobox', { name: 'Filter' }).selectOption({ label });
const activeName = () => planner.page.locator('[data-row]:has([data-active]) [data-key=name]').innerText();
const hasFocus = () => grid().evaluate((element) => element === document.activeElement);

test('sorted rows hold still while they are edited, until they are sorted again', async () => {
  await open();
  await planner.click('Crash duration');
  await planner.type(4, 'crashDuration', '5', '9000');
  expect(await names()).toEqual(['Dig', 'Pour wall', 'Roof', 'Plaster wall', 'Paint']);
  expect(await planner.column('crashCost')).toEqual(['1,000', '', '', '', '9,000']);

  await planner.cell(4, 'name').click();
  await planner.click('Sort again');
  expect(await names()).toEqual(['Paint', 'Dig', 'Pour wall', 'Roof', 'Plaster wall']);
  expect(await activeName()).toBe('Paint');
  expect(await planner.button('Sort again').count()).toBe(0);
});

test('under a filter, Enter goes to the next task on screen', async () => {
  await open();
  await filter('Without crash data');
  await planner.cell(1, 'crashDuration').click();
  await planner.press('5', 'Tab', ...'100', 'Enter', '6', 'Tab', ...'200', 'Enter');
  await planner.settled();
  expect(await planner.column('crashCost')).toEqual(['', '100', '200', '', '', '']);
  await planner.click('Filter again');
  expect(await names()).toEqual(['Inside', 'Plaster wall', 'Paint']);
});

test('tasks that are added, deleted and restored take their place among held rows', async () => {
  await open();
  await search('wall');
  await planner.click('Duration');
  await planner.type(2, 'name', 'Sweep', '2');
  await planner.cell(1, 'name').click();
  await planner.press('Insert', ...'Survey', 'Tab', '3', 'Enter');
  expect(await names()).toEqual(['Plaster wall', 'Survey', 'Pour wall', 'Sweep']);
  expect(await planner.column('duration')).toEqual(['4d', '3d', '6d', '2d']);

  await planner.press('Control+Delete');
  expect(await names()).toEqual(['Plaster wall', 'Survey', 'Sweep']);
  await planner.click('Undo');
  expect(await names()).toEqual(['Plaster wall', 'Survey', 'Pour wall', 'Sweep']);
});

test('a task typed under a collapsed summary gets all of its row', async () => {
  await open();
  await planner.click('Hide the subtasks');
  expect(await hasFocus()).toBe(true);
  await planner.type(5, 'name', 'Sweep', '2');
  expect(await names()).toEqual([...NAMES, 'Sweep']);
  expect(await planner.cell(7, 'duration').innerText()).toBe('2d');
});

test('commands on a searched grid leave the hidden tasks alone', async () => {
  await open();
  await search('wall');
  await planner.cell(1, 'name').click();
  await planner.press('Alt+Shift+ArrowRight');
  await planner.page.getByText('That would regroup tasks that are hidden').waitFor();
  await planner.press('Control+a');
  await planner.menu('Crash data', 'Clear');
  await planner.click('Delete tasks (Ctrl+Delete)');
  await search('');
  expect(await names()).toEqual(['Shell', 'Dig', 'Roof', 'Inside', 'Paint']);
  expect(await planner.column('crashCost')).toEqual(['', '1,000', '', '', '']);
});

test('a rule is for all tasks unless some were picked out, and under a search never for hidden ones', async () => {
  await open();
  await search('Paint');
  await planner.cell(1, 'name').click();
  await planner.menu('Crash data', 'Estimate by a rule');
  await planner.submit({ 'Cost of a day saved': '100' });
  await search('');
  await planner.cell(0, 'name').click();
  await planner.menu('Crash data', 'Estimate by a rule');
  await planner.submit({ 'Cost of a day saved': '10' });
  expect(await planner.column('perDay')).toEqual(['', '500', '≈10', '≈10', '', '≈10', '≈10']);
  await planner.click('Undo');
  expect(await planner.column('perDay')).toEqual(['', '500', '', '', '', '', '≈100']);
});

test('a summary that must stay for its hidden subtasks takes none of the shown ones with it', async () => {
  await open();
  await search('wall');
  await planner.cell(0, 'name').click();
  await planner.press('Control+Delete');
  await planner.page.getByText('A summary is not deleted').waitFor();
  await search('');
  expect(await names()).toEqual(NAMES);
});

test('a bad entry stays at its cell after a click elsewhere, until it is mended', async () => {
  await open();
  await planner.cell(1, 'duration').click();
  await planner.press(...'soon');
  await planner.type(3, 'duration', '8');
  expect(await planner.cell(1, 'duration').getByRole('alert').innerText()).toContain('soon');
  expect(await planner.cell(3, 'duration').innerText()).toBe('8d');

  await planner.cell(1, 'duration').dblclick();
  expect(await grid().getByRole('textbox').inputValue()).toBe('soon');
  await planner.press('Control+a', ...'12', 'Enter');
  expect(await planner.cell(1, 'duration').innerText()).toBe('12d');
});

test('a looping link stays at its cell while typing goes on, until Esc', async () => {
  await open();
  await planner.cell(1, 'predecessors').click();
  await planner.press('7', 'Enter', ...'2FS');
  const reason = planner.cell(1, 'predecessors').getByRole('alert');
  expect(await reason.innerText()).toMatch(/loop.*7 Paint, 2 Dig/);
  await planner.page.keyboard.type('+1d\n');
  await planner.settled();
  expect(await planner.cell(2, 'predecessors').innerText()).toBe('2FS+1d');
  expect(await planner.cell(1, 'predecessors').innerText()).toMatch(/^7\s/);

  await planner.press('Escape');
  expect(await planner.cell(1, 'predecessors').innerText()).toBe('');
});

test('Enter on an empty cell moves down', async () => {
  await open();
  await planner.cell(2, 'crashDuration').click();
  await planner.press('Enter', '5', 'Enter');
  expect(await planner.column('crashDuration')).toEqual(['', '8d', '', '5d', '', '', '']);
});

test('the grid keeps its place over a visit to another screen, and takes the keys after a jump', async () => {
  const lines = Array.from({ length: 80 }, (_, at) => `${at + 1},Job ${at + 1},${at + 1}`);
  await open(`id,name,duration\n${lines.join('\n')}\n`);
  await planner.click('Duration');
  await planner.click('Duration');
  await planner.cell(0, 'duration').click();
  await planner.press('Control+ArrowDown', 'ArrowUp');
  await grid().evaluate((element) => element.scrollTo({ top: 700 }));
  await planner.show('Checks');
  await planner.show('Tasks');
  expect(await grid().evaluate((element) => element.scrollTop)).toBe(700);
  expect(await planner.page.getByRole('region', { name: 'Gantt chart' }).evaluate((chart) => chart.scrollTop)).toBe(
    700,
  );
  await planner.press('9', 'Enter');
  expect(await planner.cell(78, 'name').innerText()).toBe('Job 2');
  expect(await planner.cell(78, 'duration').innerText()).toBe('9d');

  await planner.show('Checks');
  await planner.page
    .getByRole('button', { name: /Job 12$/ })
    .first()
    .click();
  await expect.poll(activeName).toBe('Job 12');
  expect(await hasFocus()).toBe(true);
});

test('a price is flagged when its task grows, until it is confirmed', async () => {
  await open();
  await planner.type(6, 'crashDuration', '7', '600');
  await planner.type(1, 'duration', '30');
  await planner.type(6, 'duration', '12');
  await planner.page.getByText('2 tasks have changed since').waitFor();
  await planner.click('Show them');
  expect(await names()).toEqual(['Shell', 'Dig', 'Inside', 'Paint']);
  const marks = grid().getByRole('img', { name: /^Priced when/ });
  expect(await marks.first().textContent()).toContain('took 10d');

  await search('Paint');
  await planner.click('Confirm the price shown');
  await search('');
  expect(await names()).toEqual(['Shell', 'Dig']);
  await filter('All tasks');
  expect(await marks.count()).toBe(1);
  expect(await planner.column('crashCost')).toEqual(['', '1,000', '', '', '', '', '600']);
});

test('a summary shows no crash data, and slack is given to hundredths', async () => {
  await open('id,name,duration,options\n1,Dig,10,8:1000\n2,Pour,2.25,\n');
  expect(await planner.column('slack')).toEqual(['0d', '7.75d']);
  await planner.cell(1, 'name').click();
  await planner.press('Alt+Shift+ArrowRight');
  expect(await planner.column('crashDuration')).toEqual(['', '']);
  expect(await planner.column('crashCost')).toEqual(['', '']);
});

test('a hidden column is passed over by Tab, Delete and copying', async () => {
  await open();
  await planner.click('Columns');
  await planner.page.getByRole('menuitemcheckbox', { name: 'Predecessors' }).click();
  await planner.press('Escape');
  await planner.type(2, 'duration', '5', '300');
  await planner.cell(2, 'duration').click();
  await planner.press('Shift+ArrowRight');
  expect((await planner.copy()).trim()).toBe('5d\t300');
  await planner.press('Delete');
  await planner.click('Columns');
  await planner.page.getByRole('menuitemcheckbox', { name: 'Predecessors' }).click();
  await planner.press('Escape');
  expect(await planner.cell(2, 'cost').innerText()).toBe('');
  expect(await planner.cell(2, 'predecessors').innerText()).toBe('2');
});

test('dates and slack show beside the crash columns and the chart', async () => {
  await open();
  const slack = await planner.cell(0, 'slack').boundingBox();
  const chart = await planner.page.getByRole('region', { name: 'Gantt chart' }).boundingBox();
  expect(slack.x + slack.width).toBeLessThanOrEqual(chart.x);
  expect(chart.width).toBeGreaterThan(280);
});

test.skipIf(!hasCases)(
  'Tasks counts and shows the dates that differ from the file’s, as the import report does',
  async () => {
    await planner.click('Home');
    await planner.openFile(casePath('mspdi/real/es-hotel-finishing.xml'));
    await planner.page.getByText('354 tasks have other dates').waitFor();
    await planner.click('Show them');
    await search('266');
    expect((await planner.column('finish')).at(-1)).toBe('13 Oct 2014 26 Nov 2014');
    await planner.show('Checks');
    await planner.page.getByText('Import report', { exact: true }).click();
    await planner.page
      .getByText(/\b354\b/)
      .first()
      .waitFor();
  },
);

test('in Russian in a small window, no heading or figure is cut off', async () => {
  const table = 'id,name,duration,cost,options\n1,Dig,100.25,"125000000.50 ₽",80:150000000;90:130000000\n2,Pour,3,,\n';
  const russian = await start({ file: fileOf('dear.csv', table), language: 'ru', width: 1100, height: 700 });
  await russian.type(1, 'crashDuration', '2');
  await russian.click('Затраты');
  const cutOff = await russian.page
    .locator('[role=columnheader] button, [data-figure] > span')
    .evaluateAll((boxes) =>
      boxes
        .filter(
          (box) =>
            box.scrollWidth > box.clientWidth ||
            box.scrollHeight > 44 ||
            box.clientWidth > box.parentElement.clientWidth,
        )
        .map((box) => box.textContent),
    );
  expect(cutOff).toEqual([]);
  expect(await russian.cell(0, 'cost').innerText()).toMatch(/^125\s000\s000,50/);
});

test('beside long names in a small window, the grid ends at the edge of a column', async () => {
  const table = 'id,name,duration\n1,Deliver the heat pumps and the air handlers to the roof,5\n';
  const { page } = await start({ file: fileOf('long.csv', table), language: 'ru', width: 1100, height: 700 });
  const shown = await page.getByRole('treegrid').boundingBox();
  const edges = await page
    .getByRole('columnheader')
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().right));
  expect(Math.min(...edges.map((edge) => Math.abs(edge - shown.x - shown.width)))).toBeLessThanOrEqual(1);
});
