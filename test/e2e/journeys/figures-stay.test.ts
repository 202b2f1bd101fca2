/** What the planner typed, through newer versions, dropped files, rules and custom fields. */
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { casePath, hasCases } from '../../support/shared.ts';
import { fileOf, openPlanner, type Planner, sample } from './support/planner.ts';

const HEADER = 'id,name,duration,predecessors\n';
const SHED = `${HEADER}1,Dig,10,\n2,Build,12,1\n3,Paint,4,2\n`;
const RENUMBERED = `${HEADER}1,Survey,2,\n2,Dig,10,1\n3,Build,30,2\n4,Paint,4,3\n`;
const UNRELATED = `${HEADER}1,Write,10,\n2,Edit,12,1\n3,Print,4,2\n`;

let planner: Planner;
beforeAll(async () => {
  planner = await openPlanner({ file: fileOf('first.csv', SHED) });
});
beforeEach(async () => {
  if (await planner.button('Home').isVisible()) await planner.click('Home');
});
afterAll(async () => {
  await planner.close();
  expect(planner.errors).toEqual([]);
});

let opened = 0;
/** Opens the shed with a price on Build, and gives the project's name. */
async function openShed(): Promise<string> {
  const name = `shed-${++opened}`;
  await planner.drop(`${name}.csv`, SHED);
  await planner.page.getByRole('treegrid').waitFor();
  await planner.type(1, 'crashDuration', '9', '600');
  return name;
}

const title = () => planner.page.getByRole('heading', { level: 1 }).innerText();
const dialogText = () => planner.dialog.innerText();

test('a newer version that is dropped on its project is previewed, and its prices follow their tasks', async () => {
  const name = await openShed();
  await planner.drop('week 2.csv', RENUMBERED);
  await expect.poll(dialogText).toMatch(/3 of your 3 tasks are in this file.*2 Build → 3 Build · 12 → 30 days/s);
  expect(await planner.column('name')).toEqual(['Dig', 'Build', 'Paint']);

  await planner.click('Import this version');
  expect([await title(), await planner.column('crashDuration')]).toEqual([name, ['', '', '27d', '']]);
  await planner.click('Undo');
  expect(await planner.column('crashDuration')).toEqual(['', '9d', '']);
});

test('so is one that is dropped on the project’s line of Home', async () => {
  const name = await openShed();
  await planner.click('Home');
  await planner.drop('week 2.csv', RENUMBERED, planner.page.getByText(name, { exact: true }));
  await expect.poll(dialogText).toContain(`A newer version of “${name}”`);
  await planner.click('Cancel');
});

test('an unrelated plan is questioned as a newer version, and simply opened when it is dropped', async () => {
  const name = await openShed();
  await planner.choose(fileOf('book.csv', UNRELATED), () => planner.menu(name, 'Import a newer version'));
  await expect.poll(dialogText).toMatch(/0 of your 3 tasks.*It looks like another plan/s);
  await planner.click('Import it anyway');
  expect(await planner.column('crashCost')).toEqual(['', '', '']);

  await planner.drop('garden.csv', `${HEADER}1,Sow,1,\n2,Reap,2,1\n`);
  await expect.poll(title).toBe('garden');
});

test('a table of prices that is dropped on its dialog, or on the project, makes no project', async () => {
  const name = await openShed();
  await planner.menu('Crash data', 'From a table');
  await planner.drop('quote.csv', 'name,duration,crash duration,extra cost\nDig,10,8,100\n');
  await planner.click('Apply to 1 task');
  await planner.drop('quote 2.csv', 'name,duration,crash duration,extra cost\nPaint,4,3,50\n');
  await planner.click('Apply to 1 task');
  expect([await title(), await planner.column('crashCost')]).toEqual([name, ['100', '600', '50']]);
});

test('a file that is dropped twice at once makes one project', async () => {
  await planner.page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'twice.csv'));
    for (const _ of [1, 2]) document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, SHED);
  await expect.poll(title).toBe('twice');
  await planner.click('Home');
  expect(await planner.page.getByText('twice', { exact: true }).count()).toBe(1);
});

test('a rule keeps a typed crash duration, a lock keeps an estimate, and retyping makes it real', async () => {
  await openShed();
  await planner.type(0, 'crashDuration', '5');
  await planner.menu('Crash data', 'Estimate by a rule');
  await planner.submit({ 'Cost of a day saved': '500' });
  await planner.cell(2, 'name').click();
  await planner.menu('Crash data', 'Options of this task');
  await planner.dialog.getByLabel('Locked').check();
  await planner.submit();
  expect(await planner.column('crashCost')).toEqual(['≈2,500', '600', '≈500']);
  await planner.type(2, 'crashCost', '500');
  expect(await planner.column('crashCost')).toEqual(['≈2,500', '600', '500']);
});

test('an indent that clears a price and a link says so, and can be undone', async () => {
  await openShed();
  await planner.cell(2, 'name').click();
  await planner.press('Alt+Shift+ArrowRight');
  await planner.page.getByText('the crash data of 2 Build is cleared').waitFor();
  await planner.page.getByText('this link is removed: 2 Build → 3 Paint').waitFor();
  await planner.page.getByText('0 with crash data').waitFor();
  await planner.click('Undo');
  expect(await planner.column('crashCost')).toEqual(['', '600', '']);
  expect(await planner.column('predecessors')).toEqual(['', '1', '2']);
});

test('custom fields replace a typed price only when asked to', async () => {
  await planner.openFile(sample('health-centre.xml'));
  const given = await planner.column('crashCost');
  const row = given.findIndex((price, at) => price !== '' && at > 0);
  await planner.type(row, 'crashCost', '+999999');
  await planner.menu('Crash data', 'From custom fields');
  expect(await planner.button('Apply').isDisabled()).toBe(true);
  await planner.dialog.getByLabel('Also replace the figures that you gave for 1 task').check();
  expect(await dialogText()).toMatch(/Replaces .*999,999/);
  await planner.click('Apply');
  expect(await planner.column('crashCost')).toEqual(given);
});

test.skipIf(!hasCases)('a real file, imported again, leaves a typed cost and its crash cost', async () => {
  const path = casePath('mspdi/real/en-commercial-construction.xml');
  await planner.openFile(path);
  await planner.page.getByRole('searchbox').fill('#47');
  await planner.settled();
  const row = (await planner.column('name')).length - 1;
  await planner.type(row, 'cost', '5000', '8', '5600');
  const name = await title();
  await planner.choose(path, () => planner.menu(name, 'Import a newer version'));
  await planner.click('Import this version');
  const cells = await Promise.all(
    ['cost', 'crashDuration', 'crashCost'].map((key) => planner.cell(row, key).innerText()),
  );
  expect(cells).toEqual(['$5,000', '8d', '$5,600']);
});
