import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { readProject } from '../../../core/formats/read.ts';
import { openPlanner, type Planner } from '../journeys/support/planner.ts';
import { canvasOf, tableFile } from './support/canvas.ts';

// Walls and Drains are parallel, and the link from Dig to Move in is redundant.
const HOUSE = [
  'A,Dig,2,,0,1:100',
  'B,Walls,5,A,0,3:400',
  'C,Drains,4,A,0,',
  'D,Roof <b>& gutters,3,B;C,0,',
  'E,Garden,2,,0,',
  'F,Move in,1,D;E;A,0,',
];

let app: Planner;
let canvas: ReturnType<typeof canvasOf>;
const form = (name: string) => app.page.getByRole('radio', { name }).click();
const filter = (label: string) => app.page.getByRole('combobox', { name: 'Tasks to show' }).selectOption({ label });
const saved = async (item: string) => readFileSync(await app.save(() => app.menu('Save', item)));

beforeAll(async () => {
  app = await openPlanner({ file: tableFile('house', HOUSE) });
  canvas = canvasOf(app.page);
  await app.show('Network');
});

beforeEach(async () => {
  await form('Arrows');
  await filter('All tasks');
  await expect.poll(() => canvas.tasks('g')).toBe('A B C D E F');
  await canvas.root.press('Escape');
});

afterAll(async () => {
  await app.close();
  expect(app.errors).toEqual([]);
});

test('tasks are arrows, arrows on a time scale, or boxes', async () => {
  expect(await canvas.tasks('[data-critical=true]')).toBe('A B D F');
  await form('Time scale');
  await canvas.root.getByText('4 Jan', { exact: true }).waitFor();
  await form('Boxes');
  await expect.poll(() => canvas.tasks('svg')).toBe('A B C D E F');
  expect(await canvas.titles()).toContain('Link from Dig to Walls');
  expect(await canvas.shows('[data-uid]')).toBe(true);
});

test('a search marks the task and gives its details, and the diagram makes room for them', async () => {
  await app.page.getByRole('searchbox').fill('drain');
  await expect.poll(() => canvas.tasks('[data-marked=true]')).toBe('C');
  await expect.poll(app.panel).toMatch(/^Drains .*Total slack 1 day .*Waits for A Dig/);
  await expect.poll(() => canvas.shows('.react-flow__node-element')).toBe(true);
});

test('filters show the critical tasks, the near-critical ones, or those around a task', async () => {
  await filter('Critical');
  await expect.poll(() => canvas.tasks()).toBe('A B D F');
  await app.page.getByText('4 of 6 tasks drawn').waitFor();
  await filter('Slack up to 5 days');
  await expect.poll(() => canvas.tasks()).toBe('A B C D F');
  await filter('Around a task');
  await app.page.getByRole('searchbox').fill('Garden');
  await expect.poll(() => canvas.tasks()).toBe('E F');
});

test('a double click folds a part, and Unfold opens it in the same places', async () => {
  const places = await canvas.places();
  await canvas.arrow('B').locator('text').first().dblclick();
  await expect.poll(canvas.titles).toContain('Walls, Drains (2 tasks): 5 d, critical');
  expect(await canvas.tasks()).toBe('A D E F');
  await app.click('Unfold');
  expect(await canvas.tasks()).toBe('A B C D E F');
  expect(await canvas.places()).toEqual(places);
});

test('the keyboard walks the critical path, folds, unfolds and zooms', async () => {
  await app.press('ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowRight');
  await expect.poll(() => canvas.tasks('[data-marked=true]')).toBe('B');
  await app.press('Enter');
  await expect.poll(() => canvas.tasks()).toBe('A D E F');
  await app.press('Enter');
  await expect.poll(() => canvas.tasks()).toBe('A B C D E F');

  await app.press(...Array(6).fill('-'));
  await expect.poll(() => canvas.arrow('B').locator('text').first().isVisible()).toBe(false);
  await app.press('0');
  await expect.poll(() => canvas.shows('[data-uid] text')).toBe(true);
});

test('the picture is saved as SVG, and as a PNG of twice its size', async () => {
  const svg = (await saved('Picture (SVG)')).toString();
  expect(svg).toContain('Roof &#60;b&#62;&#38; gutters');
  const [width, height] = /width="(\d+)" height="(\d+)"/.exec(svg).slice(1).map(Number);
  const png = await saved('Picture (PNG)');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
    'PNG',
    2 * width,
    2 * height,
  ]);
});

test('a table of arrows without parallel ones imports as the same tasks', async () => {
  const variant = async (name: RegExp) => {
    await app.button('Options').click();
    await app.page.getByRole('menuitemradio', { name }).click();
  };
  await variant(/^None/);
  const table = await saved('Table of arrows (CSV)');
  await variant(/^Allowed/);

  const [, ...rows] = table.toString().trim().split(/\r?\n/);
  expect(rows).toHaveLength(HOUSE.length + 1);
  expect(new Set(rows.map((row) => row.split(',', 2).join())).size).toBe(rows.length);
  const { tasks } = await readProject(table, { fileName: 'arrows.csv' });
  const idOf = (uid: string) => tasks.find((task) => task.uid === uid).id;
  const links = tasks.flatMap(({ id, links }) => links.map(({ from }) => idOf(from) + id));
  expect(links.sort()).toEqual(['AB', 'AC', 'BD', 'CD', 'DF', 'EF']);
});

test('one click removes the redundant links, and Undo brings them back', async () => {
  await app.click('How this was built');
  expect(await app.panel()).toContain('Dig → Move in');
  const finish = await app.header();
  await app.click('Remove 1 link');
  await expect.poll(app.panel).toContain('None: every link adds something.');
  expect(await app.header()).toBe(finish);
  await app.click('Undo');
  await expect.poll(app.panel).toContain('Dig → Move in');
  await app.click('How this was built');
});

test('Structure gives each part its own network and figures', async () => {
  await app.show('Structure');
  await app.page.getByRole('treeitem', { name: /4 tasks/ }).click();
  await expect.poll(() => canvas.tasks()).toBe('A D');
  expect(await canvas.titles()).toContain('Walls, Drains (2 tasks): 5 d, critical');
  const about = app.page.getByRole('region', { name: 'About this part' });
  await expect.poll(() => about.innerText()).toMatch(/Shortest\s+8 days\s+Price of the first day\s+100/);
  await app.page.getByRole('treeitem', { name: /^Dig 2 d/ }).waitFor();
  await app.press('ArrowDown');
  await expect.poll(() => canvas.tasks()).toBe('A');
  await app.show('Network');
});
