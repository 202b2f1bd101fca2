import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { fileOf, openPlanner, type Planner } from './support/planner.ts';

const SITE =
  'id,name,duration,predecessors,cost\n11,Dig,10,,5000\n12,Pour,6,11,3000\n14,Paint,8,12,1.125\n15,Clear,2,14,2.5';
const cells = (...lines: string[]) => lines.join('\r\n').replaceAll('|', '\t');

let planner: Planner;
const column = (key: string) => expect.poll(() => planner.column(key));
const toast = () => planner.page.locator('[aria-live=polite]').last();

beforeAll(async () => {
  planner = await openPlanner({ file: fileOf('site.csv', SITE) });
});
afterAll(() => planner.close());

/** Every test makes one edit at most, so one Undo leaves none. */
afterEach(async () => {
  await planner.settled();
  const undo = planner.page.getByRole('banner').getByRole('button', { name: 'Undo' });
  if (await undo.isEnabled()) await undo.click();
  await expect.poll(() => undo.isDisabled()).toBe(true);
  expect(planner.errors).toEqual([]);
});

test('several rows pasted into an open cell are new tasks', async () => {
  await planner.cell(4, 'name').dblclick();
  await planner.paste(cells('Name|Duration (weeks)|Owner', 'Fence|2|Ann', '||', 'Gate|1|Bo'));
  await column('name').toEqual(['Dig', 'Pour', 'Paint', 'Clear', 'Fence', 'Gate']);
  await column('duration').toEqual(['10d', '6d', '8d', '2d', '2w', '1w']);
  await expect.poll(() => toast().innerText()).toContain('Added 2 tasks at the end. Columns that are not read: Owner.');
});

test('an open number is asked about, but not in cells that the grid copied', async () => {
  await planner.cell(2, 'cost').click();
  await planner.press('Shift+ArrowUp');
  const copied = await planner.copy();
  expect(copied).toBe('3000\n1.125');
  await planner.paste(copied);
  await planner.settled();
  expect(await planner.dialog.count()).toBe(0);

  await planner.cell(0, 'cost').click();
  await planner.paste(cells('1.375', '7'));
  await planner.dialog.getByRole('radio', { name: /^As 1375/ }).check();
  await planner.click('Read it this way');
  await expect.poll(() => planner.column('cost').then((costs) => costs.slice(0, 2))).toEqual(['1,375', '7']);
});

test('rows that could be new tasks or updates are asked about', async () => {
  await planner.cell(0, 'name').click();
  await planner.paste(cells('ID|Name|Duration', '11|Dig|7', '12|Fence|3'));
  await planner.dialog.getByRole('radio', { name: 'Change those 2 tasks, renaming 1' }).check();
  await planner.click('Paste');
  await column('name').toEqual(['Dig', 'Fence', 'Paint', 'Clear']);
});

test('in a sorted grid a price list goes by its IDs, and is refused without its headings', async () => {
  await planner.click('Duration');
  await planner.cell(0, 'name').click();
  await planner.paste(cells('11|8|5600', '14|5|9000'));
  await planner.page.getByText('Nothing was pasted. Row 1, column “Task name”: “11” looks like an ID').waitFor();

  await planner.paste(cells('ID|Crash duration|Crash cost', '11|8|5600', '14|5|9000'));
  await column('crashDuration').toEqual(['', '', '5d', '8d']);
  await column('name').toEqual(['Clear', 'Pour', 'Paint', 'Dig']);
  await expect.poll(() => toast().innerText()).toContain('Changed 2 tasks, found by ID.');
  await toast().getByRole('button', { name: 'Undo' }).click();
  await column('crashDuration').toEqual(['', '', '', '']);
});
