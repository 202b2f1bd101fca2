import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { fileOf, openPlanner, type Planner } from '../journeys/support/planner.ts';
import { canvasOf } from './support/canvas.ts';

// Both floors have a Formwork. The tasks of the first floor are parallel, and wait for task 1 through their summary.
const BLOCK = `id,name,outline level,duration,predecessors,cost,options
1,Excavación,1,20,,0,19:100
2,First floor,1,,1,,
3,Formwork,2,5,,0,
4,Drains,2,4,,0,
5,Roof,1,,,,
6,Formwork,2,3,3;4,0,
7,Garden,1,2,,0,
8,Move in,1,1,6;7,0,`;

let app: Planner;
let canvas: ReturnType<typeof canvasOf>;
const search = (text: string) => app.page.getByRole('searchbox').fill(text);
const marked = () => canvas.tasks('[data-marked=true]');
const isFocused = (locator) => locator.evaluate((element) => element === document.activeElement);
const viewport = () => canvas.root.locator('.react-flow__viewport').evaluate(({ style }) => style.transform);
const row = (name: RegExp) => app.page.getByRole('treeitem', { name });

beforeAll(async () => {
  app = await openPlanner({ file: fileOf('block.csv', BLOCK), width: 1100, height: 700 });
  canvas = canvasOf(app.page);
});

afterAll(async () => {
  await app.close();
  expect(app.errors).toEqual([]);
});

describe('Network', () => {
  test('a search takes no notice of accents, here or in Tasks', async () => {
    await search('excavacion');
    await expect.poll(() => app.column('name')).not.toContain('Garden');
    await app.cell(0, 'name').getByText('Excavación').waitFor();
    await search('');
    await app.show('Network');
    await search('excavacion');
    await expect.poll(marked).toBe('1');
  });

  test('a summary marks its tasks, and tasks of one name come with their IDs and parents', async () => {
    await search('first');
    await expect.poll(marked).toBe('3 4');
    await search('formwork');
    const options = await app.page.getByRole('listbox').getByRole('option').allInnerTexts();
    expect(options).toEqual(['3 Formwork\n2 First floor', '6 Formwork\n5 Roof']);
    await expect
      .poll(app.panel)
      .toMatch(/ID 3 .*Part of 2 First floor Waits for 1 Excavación inherited from 2 First floor Comes/);
    await app.press('Enter');
    await expect.poll(marked).toBe('6');
    expect(await isFocused(app.page.getByRole('searchbox'))).toBe(true);
    await app.click('4 Drains');
    expect(await isFocused(app.page.getByRole('region', { name: 'Details' }))).toBe(true);
  });

  test('a search keeps the filter, and offers to show what it leaves out', async () => {
    const filter = app.page.getByRole('combobox', { name: 'Tasks to show' });
    await filter.selectOption('critical');
    await search('7');
    await expect.poll(app.panel).toContain('The filter leaves this task out.');
    expect(await filter.inputValue()).toBe('critical');
    await app.click('Show all tasks');
    await expect.poll(marked).toBe('7');
    expect(await isFocused(canvas.root)).toBe(true);
  });

  test('folding and view outlast a visit to Tasks, and a search points at the folded part', async () => {
    await search('3');
    await app.click('Fold this part');
    await search('drains');
    await expect.poll(app.panel).toContain('It is inside the marked part.');
    expect(await canvas.root.locator('[data-marked=true] title').textContent()).toMatch(/^First floor \(2 tasks\)/);
    await app.page.emulateMedia({ reducedMotion: 'reduce' });
    await canvas.root.press('+');
    await canvas.root.press('Shift+ArrowDown');
    const left = await viewport();

    await app.show('Tasks');
    await app.show('Network');
    await expect.poll(() => canvas.tasks()).toBe('1 6 7 8');
    await expect.poll(viewport).toBe(left);
    await app.click('Unfold');
    await expect.poll(marked).toBe('4');
    expect(await isFocused(canvas.root)).toBe(true);
    await app.press('Escape');
  });
});

describe('Structure', () => {
  test('counts what the reductions did, and the tree and the diagram fold together', async () => {
    await app.show('Structure');
    const counts = await app.page.getByRole('region', { name: 'What the reductions did' }).innerText();
    expect(counts).toMatch(/As built\s+6\s+5\s.*Largest piece left\s+1\s+2\s+Series: 2. Parallels: 2. Modules: 0./s);
    await app.click('Unfold all');
    await expect.poll(() => canvas.tasks()).toBe('1 3 4 6 7 8');

    await row(/^First floor/)
      .locator('svg')
      .first()
      .click();
    await expect.poll(() => canvas.tasks()).toBe('1 6 7 8');
    expect(await isFocused(row(/^block/))).toBe(true);
    await canvas.root.getByText('2 tasks · 5 d').dblclick();
    await row(/^Drains/).waitFor();
    await expect.poll(marked).toMatch(/^[34]$/);

    await app.click('Fold all');
    await expect.poll(() => canvas.tasks()).toBe('8');
    expect(await app.page.getByRole('treeitem').count()).toBe(3);
  });

  test('the keyboard stays on a part that it unfolds', async () => {
    await row(/^block/).press('ArrowDown');
    await app.press('ArrowRight');
    await expect.poll(() => canvas.tasks()).toBe('7');
    await row(/^Garden/).waitFor();
    expect(await isFocused(row(/5 tasks/))).toBe(true);
  });

  test('the curve has a scale, and after a rule the chosen part is still there, with ≈ on its costs', async () => {
    const about = app.page.getByRole('region', { name: 'About this part' });
    await expect.poll(() => about.innerText()).toMatch(/Cost at the shortest\s+100/);
    expect(await about.getByRole('img').getByText(/days/).count()).toBeGreaterThan(1);

    await app.show('Tasks');
    await app.menu('Crash data', 'Estimate');
    await app.submit({ 'Cost of a day saved': '500' });
    await app.show('Structure');
    expect(await row(/5 tasks/).getAttribute('aria-selected')).toBe('true');
    await expect.poll(() => canvas.tasks()).toBe('7');
    await expect.poll(() => about.innerText()).toMatch(/Cost at the shortest\s+≈/);
  });

  test('another project starts afresh', async () => {
    await app.click('Home');
    await app.openFile(fileOf('copy.csv', BLOCK));
    await app.show('Structure');
    expect(await row(/^copy/).getAttribute('aria-selected')).toBe('true');
    await app.show('Network');
    expect(await app.page.getByRole('searchbox').inputValue()).toBe('');
  });
});
