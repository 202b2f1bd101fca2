import { expect, test } from 'vitest';
import { fileOf, sample } from './support/planner.ts';
import { start } from './support/start.ts';

const CAFE = { file: sample('cafe-refit.csv') };
const isCutShort = (cell) => [cell, ...cell.querySelectorAll('*')].some((box) => box.scrollWidth > box.clientWidth);

test('a project starts from nothing, and follows its settings', async () => {
  const planner = await start();
  await planner.click('New project');
  await planner.submit({ Name: 'Garden room' });
  await planner.menu('Garden room', 'Project settings');
  await planner.submit({ Start: '2027-03-01', Currency: 'GBP' });

  await planner.type(0, 'name', 'Dig', '5', '', '1000');
  await planner.type(1, 'name', 'Pour', '1w', '1FS+2d');
  await planner.type(2, 'name', 'Drain', '3', '1SS;2FF');
  expect(await planner.column('predecessors')).toEqual(['', '1FS+2d', '1SS;2FF']);
  expect(await planner.column('cost')).toEqual(['£1,000', '', '']);
  expect(await planner.header()).toContain('16 Mar 2027');

  await planner.menu('Garden room', 'Project settings');
  await planner.dialog.getByRole('checkbox', { name: 'Sat' }).check();
  await planner.click('Add a holiday');
  await planner.submit({ 'Name 1': 'Fair day', 'First day 1': '2027-03-03' });
  expect(await planner.header()).toContain('15 Mar 2027');

  await planner.type(0, 'constraintDate', '2027-03-08');
  expect(await planner.column('constraint')).toEqual(['Start no earlier than', '', '']);
  expect(await planner.header()).toContain('20 Mar 2027');
});

test('a bad entry is explained in its cell, and changes nothing', async () => {
  const planner = await start(CAFE);
  const problemIn = (row: number, key: string) => planner.cell(row, key).getByRole('alert').innerText();
  await planner.type(1, 'duration', 'soon');
  expect(await problemIn(1, 'duration')).toContain('soon');
  await planner.press('Escape');

  await planner.type(0, 'predecessors', '9');
  expect(await problemIn(0, 'predecessors')).toMatch(/Survey the premises.*Train the staff and open/);
  await planner.press('Escape');
  expect(await planner.column('predecessors')).toContain('');
  expect(await planner.button('Undo').isDisabled()).toBe(true);
});

test('ranges are copied, pasted, filled down, and each is undone as one edit', async () => {
  const planner = await start(CAFE);
  const durations = () => planner.column('duration').then((texts) => texts.join(' '));
  await planner.cell(0, 'name').click();
  await planner.press('Shift+ArrowDown', 'Shift+ArrowRight');
  expect((await planner.copy()).trim().split(/\r?\n/)).toEqual([
    'Survey the premises\t2d',
    'Strip out the old fittings\t6d',
  ]);

  await planner.cell(9, 'name').click();
  await planner.paste('Photograph\t1 day\t9\r\nAdvertise\t2 wks\t10SS\r\n');
  await expect.poll(durations).toBe('2d 6d 12d 8d 13d 7d 9d 3d 3d 1d 2w');
  await planner.cell(6, 'duration').click();
  await planner.press('Shift+ArrowDown', 'Shift+ArrowDown', 'Control+d');
  await expect.poll(durations).toBe('2d 6d 12d 8d 13d 7d 9d 9d 9d 1d 2w');

  await planner.click('Undo');
  await planner.click('Undo');
  expect(await durations()).toBe('2d 6d 12d 8d 13d 7d 9d 3d 3d');
  await planner.click('Redo');
  expect(await durations()).toBe('2d 6d 12d 8d 13d 7d 9d 3d 3d 1d 2w');
});

test('a new project takes typing at once, and Enter after Tab returns to the first column', async () => {
  const planner = await start();
  await planner.click('New project');
  await planner.submit({ Name: 'Typed' });
  await planner.press(...'Dig', 'Tab', '5', 'Enter', ...'Pour', 'Tab', '3', 'Tab', '1', 'Enter');
  await expect.poll(() => planner.column('name')).toEqual(['Dig', 'Pour']);
  expect(await planner.column('predecessors')).toEqual(['', '1']);
});

test('rows copied from MS Project keep their outline and links', async () => {
  const planner = await start();
  await planner.click('New project');
  await planner.submit({ Name: 'Pasted' });
  await planner.cell(0, 'name').click();
  await planner.paste(
    [
      'Shell\t8 days\tMon 04/01/27\tWed 13/01/27\t',
      '   Walls\t5 days\tMon 04/01/27\tFri 08/01/27\t',
      '   Roof\t3 days?\tMon 11/01/27\tWed 13/01/27\t2',
    ].join('\r\n'),
  );
  await expect.poll(() => planner.column('duration')).toEqual(['8d', '5d', '3d?']);
  await planner.click('Hide the subtasks');
  expect(await planner.column('name')).toEqual(['Shell']);
});

test('tasks are sorted, filtered, added and deleted', async () => {
  const planner = await start(CAFE);
  await planner.page.getByRole('combobox', { name: 'Filter' }).selectOption({ label: 'Critical' });
  expect(await planner.column('duration')).toEqual(['2d', '6d', '8d', '7d', '3d']);
  await planner.click('Duration');
  expect(await planner.column('duration')).toEqual(['2d', '3d', '6d', '7d', '8d']);

  await planner.cell(4, 'name').click();
  await planner.click('Delete tasks (Ctrl+Delete)');
  expect(await planner.header()).toContain('4 Feb 2027');
  await planner.click('Add a task (Insert)');
  await planner.press(...'Paint', 'Enter');
  await planner.page.getByRole('combobox', { name: 'Filter' }).selectOption({ label: 'All tasks' });
  expect(await planner.column('name')).toHaveLength(9);
  expect(await planner.column('name')).toContain('Paint');
  expect(await planner.column('name')).not.toContain('Plaster and tile');
});

test('large prices show whole beside the chart', async () => {
  const table = 'id,name,duration,cost,options\n1,Dig,10,125000000,8:150000000\n';
  const planner = await start({ file: fileOf('dear.csv', table), width: 1280, height: 720 });
  const price = await planner.cell(0, 'perDay').boundingBox();
  const grid = await planner.page.getByRole('treegrid').boundingBox();
  expect(price.x + price.width).toBeLessThanOrEqual(grid.x + grid.width);
});

test('a large crash price shows whole where tasks have no cost', async () => {
  const planner = await start({ file: fileOf('dear.csv', 'id,name,duration,options\n1,Dig,10,8:15000000000\n') });
  for (const key of ['crashCost', 'perDay']) {
    expect(await planner.cell(0, key).innerText()).toContain('000,000');
    expect(await planner.cell(0, key).evaluate(isCutShort)).toBe(false);
  }
});

test('an estimated price for a day shows whole', async () => {
  const planner = await start({ file: fileOf('dear.csv', 'id,name,duration,cost\n1,Dig,4,$1\n') });
  for (const price of ['125000', '1250000', '125000000']) {
    await planner.menu('Crash data', 'Estimate by a rule');
    await planner.submit({ 'Cost of a day saved': price });
    expect((await planner.cell(0, 'perDay').innerText()).replace(/\D/g, '')).toBe(price);
    expect(await planner.cell(0, 'perDay').evaluate(isCutShort)).toBe(false);
  }
});

test('the price for a day shows whole where a task saves only an hour', async () => {
  const planner = await start({ file: fileOf('dear.csv', 'id,name,duration\n1,Dig,1\n') });
  await planner.type(0, 'crashDuration', '7h', '900000000');
  expect(await planner.cell(0, 'perDay').innerText()).toBe('7,200,000,000');
  expect(await planner.cell(0, 'perDay').evaluate(isCutShort)).toBe(false);
});
