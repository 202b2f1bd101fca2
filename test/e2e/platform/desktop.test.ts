import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { planFor, readProject } from '../../../core/index.ts';
import { renaming } from '../../electron/support/client.ts';
import { type AppOptions, packagedApp } from '../support/app.ts';
import { request } from '../support/bridge.ts';
import { DESKTOP_FLAGS, type DesktopApp, openOnDesktop } from '../support/desktop.ts';

const CAFE = join(import.meta.dirname, '../../../samples/cafe-refit.csv');
const TANGLED = join(import.meta.dirname, '../../fixtures/tangled.csv');
const CAFE_TITLE = 'cafe-refit – Tautline';

async function start(options?: AppOptions) {
  const app = await openOnDesktop(packagedApp, options);
  onTestFinished(app.close);
  return app;
}

const titleOf = (app: DesktopApp) => expect.poll(() => app.page.title());
const menuTitles = (app: DesktopApp) =>
  app.inMain(({ Menu }) => Menu.getApplicationMenu().items.map(({ label }) => label));

describe.runIf(packagedApp)('the desktop app', () => {
  test('a second start hands its file to the first window, and ends', async () => {
    const app = await start();
    const env = { ...process.env, TAUTLINE_DATA: app.dataFolder };
    await promisify(execFile)(packagedApp, [...DESKTOP_FLAGS, basename(CAFE)], { env, cwd: dirname(CAFE) });
    await titleOf(app).toBe(CAFE_TITLE);
  });

  test("the menu follows the system's language, and then the user's", async () => {
    const app = await start({ language: 'ru' });
    expect(await menuTitles(app)).toEqual(['&Файл', '&Правка', '&Вид', '&Справка']);
    await request(app.page, 'changeSettings', { language: 'en' });
    expect(await menuTitles(app)).toEqual(['&File', '&Edit', '&View', '&Help']);
  });

  test('the menu saves a project file, which a colleague opens', async () => {
    const author = await start({ file: CAFE });
    await titleOf(author).toBe(CAFE_TITLE);
    const saved = await author.save(() => author.menu('save-project-file'));
    expect(basename(saved)).toBe('cafe-refit.tautline');
    await author.close();

    const colleague = await start();
    await colleague.answerDialog(saved, () => colleague.menu('open'));
    await titleOf(colleague).toBe(CAFE_TITLE);
  });

  test("the menu's shortcuts work, but not underneath a dialog", async () => {
    const app = await start({ file: CAFE });
    await titleOf(app).toBe(CAFE_TITLE);
    await app.shortcut('control', 'shift', 'H');
    await titleOf(app).toBe('Tautline');
    await request(app.page, 'edit', { projectId: 1, revision: 0, edit: renaming('1', 'Measure up') });
    await app.page.getByText('cafe-refit', { exact: true }).click();
    await app.page.getByText('Measure up', { exact: true }).waitFor();

    await app.shortcut('control', 'N');
    await app.page.getByRole('dialog', { name: 'New project' }).waitFor();
    await app.shortcut('control', 'E');
    await app.settled();
    expect(await app.page.getByRole('dialog').getByRole('heading').innerText()).toBe('New project');
    await app.page.keyboard.press('Escape');
    await app.shortcut('control', 'Z');
    await app.page.getByText('Measure up', { exact: true }).waitFor({ state: 'detached' });
  });

  test('a file dragged from the desktop opens', async () => {
    const app = await start();
    await app.page.getByRole('main').waitFor();
    const input = await app.page.context().newCDPSession(app.page);
    const data = { items: [], files: [CAFE], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await input.send('Input.dispatchDragEvent', { type, x: 40, y: 300, data });
    await titleOf(app).toBe(CAFE_TITLE);
  });

  test('after a restart the window has its size, and the menu its recent project', async () => {
    const first = await start({ file: CAFE });
    await titleOf(first).toBe(CAFE_TITLE);
    await first.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(1010, 640));
    await expect.poll(() => first.page.evaluate('innerWidth')).toBe(1010);
    await first.close();

    const second = await start({ dataFolder: first.dataFolder });
    expect(await second.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize())).toEqual([1010, 640]);
    await second.menu('cafe-refit');
    await titleOf(second).toBe(CAFE_TITLE);
  });

  test('HiGHS loads from inside the archive, and finds the plan that it finds from source', async () => {
    const app = await start({ file: TANGLED });
    await titleOf(app).toBe('tangled – Tautline');
    const target = { kind: 'budget', budget: 1500 } as const;
    const { json } = await request(app.page, 'query', { projectId: 1, name: 'plan', args: { target } });
    const { duration } = await planFor(await readProject(readFileSync(TANGLED)), target);
    expect(JSON.parse(json)).toMatchObject({ duration, status: 'optimal' });
  });

  test('an acknowledged edit outlives a kill, and can still be undone', async () => {
    const first = await start({ file: CAFE });
    await titleOf(first).toBe(CAFE_TITLE);
    await request(first.page, 'edit', { projectId: 1, revision: 0, edit: renaming('1', 'Measure up') });
    await first.kill();

    const second = await start({ dataFolder: first.dataFolder });
    const { json } = await request(second.page, 'openProject', { projectId: 1 });
    const { project, canUndo } = JSON.parse(json);
    expect([project.tasks[0].name, canUndo]).toEqual(['Measure up', true]);
  });
});
