/** The fixtures were stored by the release 79a9053, and `answers.json.gz` is what that release answered about them. */
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readProjectFile } from '../../../../core/formats/tautline/project-file.ts';
import { normalCostOfProject } from '../../../../core/project/costs.ts';
import { INSTALLED } from '../../../../electron/service/installation.ts';
import { Service } from '../../../../electron/service/service.ts';
import { listBackups } from '../../../../electron/service/store/backups.ts';
import { Library } from '../../../../electron/service/store/library.ts';
import { readMigrations, versionOf } from '../../../../electron/service/store/migrations.ts';
import { setDeleted } from '../../../../electron/service/store/projects.ts';
import { Storage } from '../../../../electron/service/store/storage.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { clientOf } from '../../support/client.ts';

const fixture = (name: string) => readFileSync(new URL(`../../../fixtures/stored/79a9053/${name}`, import.meta.url));
const ANSWERS = JSON.parse(String(gunzipSync(fixture('answers.json.gz'))));
const MIGRATIONS = readMigrations(INSTALLED.migrations);
const [CAFE, CAFE_COPY, BOILER, SHED, DELETED, HEALTH_CENTRE] = [1, 2, 3, 4, 7, 9];

const digestOf = (bytes?: Uint8Array) => bytes && createHash('sha256').update(bytes).digest('hex');
/** The release did not record the part of a summary's cost that is its subtasks'. */
const asReleased = (answer: object) =>
  JSON.parse(JSON.stringify(answer, (key, value) => (key === 'subtaskCost' ? undefined : value)));
const answerAbout = (id: number) => ANSWERS.projects.find(({ opened }) => opened.id === id);

function releasedFolder(sql = '') {
  const folder = scratchFolder();
  const file = join(folder, 'projects.sqlite');
  writeFileSync(file, gunzipSync(fixture('projects.sqlite.gz')));
  new Sqlite(file).exec(sql).close();
  return folder;
}

function openStore(folder = releasedFolder(), migrations = MIGRATIONS) {
  const storage = new Storage(folder, migrations);
  onTestFinished(() => storage.close());
  return { storage, library: new Library(storage) };
}

function startService(folder: string) {
  const service = new Service(folder);
  onTestFinished(() => service.close());
  return clientOf(service);
}

describe('the database', () => {
  test('lists, opens and schedules as the release did', async () => {
    const call = startService(releasedFolder());
    expect(await call('settings')).toEqual(ANSWERS.settings);
    const revisionOf = (id: number) => ANSWERS.projects.find(({ opened }) => opened.id === id).opened.revision;
    expect(await call('listProjects')).toEqual(
      ANSWERS.list.map((entry) => ({ ...entry, revision: revisionOf(entry.id) })),
    );
    await call('restoreProject', { projectId: DELETED });
    for (const { opened, finish } of ANSWERS.projects) {
      expect(asReleased(await call('openProject', { projectId: opened.id }))).toEqual(opened);
      expect((await call('query', { projectId: opened.id, name: 'schedule', args: {} })).finish).toBe(finish);
    }
  });

  test.each(ANSWERS.projects)('has every step of the history of $opened.project.name', ({ opened: { id }, steps }) => {
    const { storage, library } = openStore();
    const present = () => {
      const reader = new Library(storage);
      const { project, fileName } = reader.open(id);
      return { project, fileName, original: digestOf(reader.updateFor(id, undefined).original) };
    };
    // One transaction, so that the test does not wait for the disk at every step.
    storage.write((database) => {
      setDeleted(database, id, false);
      while (library.travel(id, 'redo').canRedo);
      for (let at = steps.length - 1; at >= 0; at--) {
        if (at < 50 || at > steps.length - 50) expect(asReleased(present())).toEqual(steps[at]);
        expect(library.open(id)).toMatchObject({ canUndo: at > 0, canRedo: at < steps.length - 1 });
        library.travel(id, 'undo');
      }
      for (const { project } of steps) {
        expect(asReleased(library.open(id).project)).toEqual(project);
        library.travel(id, 'redo');
      }
    });
  });

  test('gets a version for each import, and what the user gave is among the additions', () => {
    const { library } = openStore();
    const importedOf = (id: number) => library.readWhole(id).versions.map(({ json }) => JSON.parse(json));
    const [first, second] = importedOf(CAFE);
    expect(first).toEqual(answerAbout(CAFE).steps[0].project);
    expect(second).toMatchObject({ terms: {}, scenarios: [] });
    expect(second.tasks.find(({ uid }) => uid === '8').crash).toBeUndefined();
    expect(importedOf(CAFE_COPY)).toEqual([first]);
    expect(importedOf(SHED)).toMatchObject([{ tasks: [] }]);

    library.travel(CAFE, 'redo');
    const { versions, additions } = library.readWhole(CAFE);
    expect(versions.map(({ fileName }) => fileName)).toEqual(['cafe-refit.csv', 'cafe-week-2.csv', 'cafe-week-3.csv']);
    expect(additions).toMatchObject({ terms: { overhead: 500 }, scenarios: [{ name: 'Rush' }, { name: 'Вывеска' }] });
    expect(additions.tasks.find(({ uid }) => uid === '4').fields.crash.locked).toBe(true);
  });

  test('takes a newer version, which keeps the prices and the cost that were typed before', async () => {
    const call = startService(releasedFolder());
    const file = { name: 'again.csv', bytes: readFileSync(join(INSTALLED.samples, 'cafe-refit.csv')) };
    await call('importNewer', { projectId: CAFE_COPY, file });
    const { project } = await call('openProject', { projectId: CAFE_COPY });
    expect(project.tasks[7]).toMatchObject({ cost: 750, crash: { options: [{ extraCost: 250 }] } });
    expect(project.scenarios).toEqual(answerAbout(CAFE_COPY).opened.project.scenarios);
  });

  test('takes the cost of a task that was deleted in the release out of its summaries, as its saved file does', async () => {
    const call = startService(releasedFolder());
    const costOf = async (projectId: number) => normalCostOfProject((await call('openProject', { projectId })).project);
    const file = { name: 'Saved.tautline', bytes: fixture('health-centre.tautline') };
    const withoutPiles = [await costOf(HEALTH_CENTRE), await costOf(await call('importProject', { file }))];
    await call('undo', { projectId: HEALTH_CENTRE });
    const whole = await costOf(HEALTH_CENTRE);
    expect(withoutPiles).toEqual([whole - 96_000, whole - 96_000]);
  });

  test('is backed up first, and stays as it was if the migration fails at its very end', () => {
    const folder = releasedFolder();
    const before = readFileSync(join(folder, 'projects.sqlite'));
    const [first, second] = MIGRATIONS;
    const convert = (database: Sqlite.Database) => {
      second.convert(database);
      throw new Error('cut short');
    };
    expect(() => openStore(folder, [first, { ...second, convert }]).library.open(CAFE)).toThrow('cut short');
    expect(Buffer.compare(readFileSync(join(folder, 'projects.sqlite')), before)).toBe(0);

    const { storage, library } = openStore(folder);
    expect(library.open(CAFE)).toEqual(answerAbout(CAFE).opened);
    expect(storage.read((database) => database.pragma('foreign_key_check'))).toEqual([]);
    const [backup] = listBackups(join(folder, 'backups'));
    const copy = new Sqlite(backup.path);
    expect(versionOf(copy)).toBe(1);
    copy.close();

    library.edit(CAFE, (project) => ({ ...project, name: 'After the backup' }));
    storage.restoreBackup();
    expect(new Library(storage).open(CAFE)).toEqual(answerAbout(CAFE).opened);
  });

  test('opens the other projects, and what it can of this one, where the text of a project is damaged', () => {
    const { library } = openStore(
      releasedFolder(`
        UPDATE snapshots SET project = '{' WHERE project_id = ${SHED};
        UPDATE history SET redo = '{' WHERE project_id = ${BOILER} AND step = 7`),
    );
    expect(library.open(CAFE)).toEqual(answerAbout(CAFE).opened);
    expect(library.open(BOILER).project).toEqual(answerAbout(BOILER).opened.project);
    expect(() => library.open(SHED)).toThrow(expect.objectContaining({ code: 'project-missing' }));
  });
});

test.each(Object.keys(ANSWERS.files))('%s opens as in the release, and again once it is saved anew', async (name) => {
  const { project, target, finish, original } = ANSWERS.files[name];
  const call = startService(scratchFolder());
  let bytes = fixture(name);
  for (const format of ['first', 'present']) {
    const projectId = await call('importProject', { file: { name, bytes } });
    const opened = await call('openProject', { projectId });
    expect([asReleased(opened.project), opened.target], format).toEqual([project, target]);
    expect((await call('query', { projectId, name: 'schedule', args: {} })).finish).toBe(finish);
    bytes = (await call('document', { projectId, name: 'projectFile', args: { target } })).bytes;
    expect(digestOf(readProjectFile(bytes).original)).toBe(original);
  }
});
