import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sample } from '../journeys/support/planner.ts';
import { packagedApp } from '../support/app.ts';
import { request } from '../support/bridge.ts';
import { type DesktopApp, openOnDesktop } from '../support/desktop.ts';

const SCREENS = ['Tasks', 'Network', 'Optimise', 'Structure', 'Checks'];
const DOCUMENTS = ['Import a newer version…', 'Save a copy for a colleague…', 'Export…'];
const CAFE_TITLE = 'cafe-refit – Tautline';
const FIRST_TASK = 'Survey the premises';

describe.runIf(packagedApp)('the native menu', () => {
  let app: DesktopApp;
  beforeAll(async () => {
    app = await openOnDesktop(packagedApp, { file: sample('cafe-refit.csv') });
    await app.page.getByRole('treegrid').waitFor();
  });
  afterAll(() => app.close());

  const title = () => expect.poll(() => app.page.title());
  const nameCell = (row: number) => app.page.locator(`[data-row="${row}"] [data-key="name"]`);
  const nameIn = (row: number) => expect.poll(async () => (await nameCell(row).innerText()).trim());
  const items = () =>
    app.inMain(({ Menu }) =>
      Menu.getApplicationMenu()
        .items.flatMap((menu) => [menu, ...menu.submenu.items])
        .filter(({ type }) => type !== 'separator')
        .map(({ label, enabled }) => ({ label, enabled })),
    );
  const disabled = () =>
    expect.poll(async () => (await items()).filter((item) => !item.enabled).map((item) => item.label));

  test('shows each screen', async () => {
    for (const name of ['Network', 'Optimise', 'Structure', 'Checks', 'Tasks']) {
      await app.menu(name.toLowerCase());
      await expect.poll(() => app.page.locator('nav [aria-current=page]').innerText()).toBe(name);
    }
  });

  test('opens Export, and offers nothing that would act underneath it', async () => {
    await disabled().toEqual(['Undo', 'Redo']);
    await app.menu('export');
    await disabled().toEqual([...DOCUMENTS, 'Undo', 'Redo', ...SCREENS]);
    await app.page.getByRole('dialog', { name: 'Export' }).getByRole('button', { name: 'Cancel' }).click();
    await app.page.getByRole('dialog').waitFor({ state: 'detached' });
  });

  test('copies a cell, pastes it, and undoes and redoes that', async () => {
    const second = (await nameCell(1).innerText()).trim();
    await nameCell(0).click();
    await app.menu('copy');
    await expect.poll(() => app.inMain(({ clipboard }) => clipboard.readText())).toContain(FIRST_TASK);
    await nameCell(1).click();
    await app.menu('paste');
    await nameIn(1).toBe(FIRST_TASK);
    await disabled().toEqual(['Redo']);
    for (const [item, name] of [
      ['undo', second],
      ['redo', FIRST_TASK],
      ['undo', second],
    ]) {
      await app.menu(item);
      await nameIn(1).toBe(name);
    }
  });

  test('makes a new project, whose name can be selected, cut and pasted', async () => {
    await app.menu('new-project');
    const field = app.page.getByRole('dialog').getByRole('textbox');
    await field.fill('R&D');
    await app.menu('selectAll');
    await app.menu('cut');
    await expect.poll(() => field.inputValue()).toBe('');
    await app.menu('paste');
    await expect.poll(() => field.inputValue()).toBe('R&D');
    await field.press('Enter');
    await title().toBe('R&D – Tautline');
  });

  test('lists the recent projects, latest first and without deleted ones, and opens them', async () => {
    const recent = () =>
      expect.poll(() =>
        app.inMain(({ Menu }) =>
          Menu.getApplicationMenu()
            .getMenuItemById('recent')
            .submenu.items.map(({ label }) => label),
        ),
      );
    // A single ampersand would underline the next letter.
    await recent().toEqual(['R&&D', 'cafe-refit']);
    await app.menu('cafe-refit');
    await title().toBe(CAFE_TITLE);
    await request(app.page, 'deleteProject', { projectId: 2 });
    await recent().toEqual(['cafe-refit']);
  });

  test('makes the page larger and smaller, and fills the screen', async () => {
    const zoom = () => app.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents.zoomLevel);
    for (const [item, level] of [
      ['zoomIn', 0.5],
      ['resetZoom', 0],
      ['zoomOut', -0.5],
      ['resetZoom', 0],
    ] as const) {
      await app.menu(item);
      expect(await zoom()).toBe(level);
    }
    for (const isFull of [true, false]) {
      await app.menu('togglefullscreen');
      await expect
        .poll(() => app.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].isFullScreen()))
        .toBe(isFull);
    }
  });

  test('hands the data folder and the licences to the system, and shows About', async () => {
    await app.inMain(({ app, shell }) => {
      globalThis.shown = [];
      shell.openPath = async (path) => {
        globalThis.shown.push(path);
        return '';
      };
      app.showAboutPanel = () => globalThis.shown.push('about');
    });
    for (const item of ['dataFolder', 'licences', 'about']) await app.menu(item);
    const [folder, licences, about] = await app.inMain(() => globalThis.shown);
    expect([folder, about]).toEqual([app.dataFolder, 'about']);
    // This process, like the system's viewer, cannot read inside the app's archive.
    expect(readFileSync(licences, 'utf8')).toContain('react');
  });

  test('says so when the system has nothing to show them with', async () => {
    await app.inMain(({ shell }) => void Object.assign(shell, { openPath: async () => 'No application' }));
    await app.menu('dataFolder');
    expect(await app.page.getByRole('alert').innerText()).toContain(`${app.dataFolder} could not be opened`);
  });

  test('offers a project’s items only while one is open', async () => {
    await disabled().toEqual(['Undo']);
    await app.menu('home');
    await title().toBe('Tautline');
    await disabled().toEqual(['All projects', ...DOCUMENTS, 'Undo', 'Redo', ...SCREENS]);
  });

  test('has every item in Russian once that is chosen', async () => {
    const withLatin = async () => (await items()).filter(({ label }) => /[a-z]/i.test(label.replace('Tautline', '')));
    expect(await withLatin()).toEqual(await items());
    await request(app.page, 'changeSettings', { language: 'ru' });
    expect(await withLatin()).toEqual([]);
  });

  test('quits, and closes the database first', async () => {
    await app.menu('quit');
    await app.exited;
    expect(readdirSync(app.dataFolder).filter((name) => name.endsWith('-wal'))).toEqual([]);
  });
});
