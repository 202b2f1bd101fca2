/** No test can press a button in the system's dialogs, so these see what the app asks of them and give their answers. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { PROJECT_EXTENSIONS } from '../../../core/formats/input/extensions.ts';
import { readProject } from '../../../core/index.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { fileOf, sample } from '../journeys/support/planner.ts';
import { packagedApp } from '../support/app.ts';
import { request } from '../support/bridge.ts';
import { type DesktopApp, openOnDesktop } from '../support/desktop.ts';

const CAFE = sample('cafe-refit.csv');

describe.runIf(packagedApp)('the system’s file dialogs', () => {
  let app: DesktopApp;
  beforeAll(async () => {
    app = await openOnDesktop(packagedApp);
    await app.page.getByRole('main').waitFor();
  });
  afterAll(() => app.close());

  const title = () => expect.poll(() => app.page.title());
  const dialog = () => app.page.getByRole('dialog');
  const alertWith = (text: string) => app.page.getByRole('alert').filter({ hasText: text }).waitFor();
  const open = (path?: string) => app.answerDialog(path, () => app.menu('open'));
  const saveCopy = (path?: string) => app.answerDialog(path, () => app.menu('save-project-file'));
  const saved = (path: string) =>
    app.page
      .getByText(`Saved ${basename(path)}`)
      .last()
      .waitFor();

  test('Open offers every format, and cancelling it does nothing', async () => {
    expect(await open()).toMatchObject({
      properties: ['openFile'],
      filters: [
        { name: 'Projects and task tables', extensions: [...PROJECT_EXTENSIONS] },
        { name: 'All files', extensions: ['*'] },
      ],
    });
    await app.settled();
    expect(await dialog().or(app.page.getByRole('alert')).count()).toBe(0);
    await title().toBe('Tautline');
  });

  test('Open names a file that is gone, and one that is no project', async () => {
    const gone = join(scratchFolder(), 'gone.xml');
    await open(gone);
    await alertWith(`${gone} could not be opened`);
    await open(fileOf('letter.xml', '<letter>Dear planner</letter>'));
    await dialog().getByText('letter.xml').waitFor();
    await app.page.keyboard.press('Escape');
  });

  test('Open opens a file, and the next dialog starts in its folder', async () => {
    await open(CAFE);
    await title().toBe('cafe-refit – Tautline');
    expect((await open()).defaultPath).toBe(dirname(CAFE));
  });

  test('a copy is offered under the project’s name, and cancelling it says nothing', async () => {
    expect(await saveCopy()).toMatchObject({
      defaultPath: join(dirname(CAFE), 'cafe-refit.tautline'),
      filters: [{ extensions: ['tautline'] }],
      properties: expect.arrayContaining(['showOverwriteConfirmation']),
    });
    await app.settled();
    expect(
      await app.page
        .getByRole('alert')
        .or(app.page.getByText(/^Saved /))
        .count(),
    ).toBe(0);
  });

  test('a file is replaced whole, and nothing is left beside it', async () => {
    const path = fileOf('old.tautline', 'x'.repeat(100_000));
    await saveCopy(path);
    await saved(path);
    expect((await readProject(readFileSync(path))).tasks).toHaveLength(9);
    expect(readdirSync(dirname(path))).toEqual(['old.tautline']);
    expect(dirname((await saveCopy()).defaultPath)).toBe(dirname(path));
  });

  test('a name gets its extension, unless that would replace a file that the dialog did not ask about', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'taken.tautline'), 'kept');
    for (const [typed, name] of [
      ['free', 'free.tautline'],
      ['taken', 'taken'],
    ]) {
      await saveCopy(join(folder, typed));
      await saved(name);
    }
    expect(readdirSync(folder).sort()).toEqual(['free.tautline', 'taken', 'taken.tautline']);
    expect(readFileSync(join(folder, 'taken.tautline'), 'utf8')).toBe('kept');
  });

  test('Export offers each format under its own name and filter, and stays open when that is cancelled', async () => {
    await app.menu('export');
    await dialog().waitFor();
    const names: string[] = [];
    for (const format of await dialog().getByRole('radio').all()) {
      await format.check();
      const { defaultPath, filters } = await app.answerDialog(undefined, () => dialog().getByText('Save…').click());
      expect(filters).toMatchObject([{ extensions: [defaultPath.split('.').at(-1)] }]);
      names.push(basename(defaultPath));
    }
    const documents = ['Report.pdf', 'Report.html', 'Report.xlsx', 'Plan.csv', 'Steps.csv', 'Curve.csv'];
    const endings = ['.xml', ...documents.map((name) => ` - ${name}`), '.xlsx', '.csv', '.tautline'];
    expect(names).toEqual(endings.map((ending) => `cafe-refit${ending}`));
  });

  test('a path that cannot be written is named, and Export stays open for another try', async () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'folder.tautline'));
    const saveAs = (name: string) => app.answerDialog(join(folder, name), () => dialog().getByText('Save…').click());
    await dialog().getByRole('radio', { name: 'Tautline project' }).check();
    for (const name of ['missing/plan.tautline', 'folder.tautline']) {
      await saveAs(name);
      await app.page.getByText(`cannot write to ${join(folder, name)}`).waitFor();
    }
    await saveAs('plan.tautline');
    await dialog().waitFor({ state: 'detached' });
    expect(readdirSync(folder).sort()).toEqual(['folder.tautline', 'plan.tautline']);
  });

  test('a newer version is asked for with every format, and leads to a dialog', async () => {
    const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.menu('import-newer')]);
    expect((await chooser.element().getAttribute('accept')).split(',')).toEqual(
      PROJECT_EXTENSIONS.map((each) => `.${each}`),
    );
    await chooser.setFiles(CAFE);
    await dialog().waitFor();
    await app.page.keyboard.press('Escape');
  });

  test('a project’s name loses what a file’s name cannot hold', async () => {
    await app.menu('new-project');
    await dialog().getByRole('textbox').fill('Цех 2/3: ремонт');
    await app.page.keyboard.press('Enter');
    await title().toBe('Цех 2/3: ремонт – Tautline');
    expect(basename((await saveCopy()).defaultPath)).toBe('Цех 2 3  ремонт.tautline');
  });

  test('Open follows the language', async () => {
    await request(app.page, 'changeSettings', { language: 'ru' });
    expect((await open()).filters.map(({ name }) => name)).toEqual(['Проекты и таблицы задач', 'Все файлы']);
  });
});
