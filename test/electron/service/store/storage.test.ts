import { chmodSync, copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { readProjectFile } from '../../../../core/formats/tautline/project-file.ts';
import { emptyProject } from '../../../../core/project/project.ts';
import { INSTALLED } from '../../../../electron/service/installation.ts';
import { listBackups, timeStamp } from '../../../../electron/service/store/backups.ts';
import { Library } from '../../../../electron/service/store/library.ts';
import { migrate, readMigrations, versionOf } from '../../../../electron/service/store/migrations.ts';
import { insertProject, listProjects } from '../../../../electron/service/store/projects.ts';
import { readSettings } from '../../../../electron/service/store/settings.ts';
import { Storage } from '../../../../electron/service/store/storage.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { SHED, toInsert } from '../../support/client.ts';

const MIGRATIONS = readMigrations(INSTALLED.migrations);
const NOBODY = 65_534;
const fileIn = (folder: string) => join(folder, 'projects.sqlite');
const backupsIn = (folder: string) => listBackups(join(folder, 'backups'));
const names = (storage: Storage) => storage.read(listProjects).map(({ name }) => name);
const refusal = (code: string) => expect.objectContaining({ code });

afterEach(() => vi.useRealTimers());

function open(folder: string, ...later: string[]) {
  const storage = new Storage(folder, [...MIGRATIONS, ...later.map((sql) => ({ sql }))]);
  onTestFinished(() => storage.close());
  return storage;
}

function add(storage: Storage, name: string) {
  return storage.write((database) => insertProject(database, toInsert(emptyProject(name))));
}

function folderWith(name: string) {
  const folder = scratchFolder();
  const storage = open(folder);
  add(storage, name);
  storage.close();
  return folder;
}

describe('migrations', () => {
  test('each one is preceded by a backup of the version before it', () => {
    const folder = folderWith('Shed');
    const storage = open(folder, 'CREATE TABLE a (x)', 'CREATE TABLE b (x)');
    expect(storage.read(versionOf)).toBe(MIGRATIONS.length + 2);
    const versions = backupsIn(folder).map(({ path }) => versionOf(new Sqlite(path)));
    expect(versions.slice(0, 2)).toEqual([MIGRATIONS.length + 1, MIGRATIONS.length]);
  });

  test('a new database goes through them all without a backup', () => {
    expect(backupsIn(folderWith('Shed'))).toEqual([]);
  });

  test('one that fails half way leaves no trace', () => {
    const folder = folderWith('Shed');
    expect(() => names(open(folder, "UPDATE projects SET name = 'lost'; SELECT * FROM missing"))).toThrow(/missing/);
    expect(names(open(folder))).toEqual(['Shed']);
  });

  test('one that another host has run in the meantime is not run again', () => {
    const folder = folderWith('Shed');
    const later = "UPDATE projects SET name = name || '!'";
    const database = new Sqlite(fileIn(folder));
    onTestFinished(() => void database.close());
    migrate(database, [...MIGRATIONS, { sql: later }], () => names(open(folder, later)));
    expect(names(open(folder, later))).toEqual(['Shed!']);
  });

  test('a database from a newer version is refused, untouched', () => {
    const folder = folderWith('Shed');
    names(open(folder, 'CREATE TABLE a (x)'));
    const before = [readFileSync(fileIn(folder)), readdirSync(folder, { recursive: true })];
    const storage = open(folder);
    expect(storage.status().problem?.code).toBe('database-newer');
    expect(() => add(storage, 'Barn')).toThrow(refusal('database-newer'));
    expect([readFileSync(fileIn(folder)), readdirSync(folder, { recursive: true })]).toEqual(before);
  });
});

describe('what version 1 stored opens whole', () => {
  const fixture = (name: string) => new URL(`../../../fixtures/stored/${name}`, import.meta.url);
  const SHED_AS_EDITED = {
    name: 'Shed',
    tasks: [
      { name: 'Excavate', duration: { seconds: 10 * 8 * 3600 }, crash: { options: [{ duration: 8 * 8 * 3600 }] } },
      { name: 'Pour', links: [{ from: '1', type: 'FS' }] },
    ],
    scenarios: [{ name: 'Rush', target: { kind: 'cheapest' }, terms: { overhead: 500 } }],
  };

  test('its database', () => {
    const folder = scratchFolder();
    copyFileSync(fixture('version-1.sqlite'), fileIn(folder));
    const storage = open(folder);
    const library = new Library(storage);
    expect(storage.read(readSettings)).toEqual({ language: 'ru', theme: 'dark' });
    expect(storage.read(listProjects).find(({ deletedAt }) => deletedAt)?.name).toBe('Deleted');
    expect(library.open(1)).toMatchObject({ project: SHED_AS_EDITED, target: { kind: 'budget', budget: 600 } });
    expect(library.updateFor(1, undefined)).toMatchObject({ original: Buffer.from(SHED.bytes) });
    expect(library.travel(1, 'redo').patch.changed[0].duration.seconds).toBe(9 * 8 * 3600);
    while (library.travel(1, 'undo').canUndo);
    expect(library.open(1).project).toMatchObject({ tasks: [{ name: 'Dig' }, {}], scenarios: [] });
    expect(library.open(2).project.resources.length).toBeGreaterThan(0);
  });

  test('its project file', () => {
    const contents = readProjectFile(readFileSync(fixture('version-1.tautline')));
    expect(contents).toMatchObject({ project: SHED_AS_EDITED, original: SHED.bytes, target: { budget: 600 } });
  });
});

describe('backups', () => {
  test('one is made at the first start of each day, and the last five are kept', () => {
    const folder = folderWith('Shed');
    vi.useFakeTimers();
    const start = Date.UTC(2030, 0, 1);
    const hours = [0, 1, 25, 50, 75, 100, 125, 126];
    for (const hour of hours) {
      vi.setSystemTime(start + hour * 3_600_000);
      open(folder).status();
    }
    expect(backupsIn(folder).map(({ madeAt }) => (madeAt - start) / 3_600_000)).toEqual([125, 100, 75, 50, 25]);
  });

  test('one made under a wrong clock neither stops the next ones nor passes for the last', () => {
    const folder = folderWith('Shed');
    vi.useFakeTimers();
    for (const year of [2090, 2030, 2030, 2031]) {
      vi.setSystemTime(Date.UTC(year, 0, 1));
      open(folder).status();
    }
    expect(backupsIn(folder).map(({ madeAt }) => new Date(madeAt).getUTCFullYear())).toEqual([2031, 2030, 2090]);
  });

  test.each([
    ['is not a database', (bytes: Buffer) => bytes.fill('x', 0, 100)],
    ['is cut off', (bytes: Buffer) => bytes.subarray(0, 6000)],
    ['has a ruined page', (bytes: Buffer) => bytes.fill(0xff, 4096, 8192)],
    ['has been emptied', (bytes: Buffer) => bytes.subarray(0, 0)],
  ])('a file that %s is set aside, and the last sound backup restored on request', (_, damage) => {
    const folder = folderWith('Shed');
    const earlier = open(folder);
    add(earlier, 'After the backup');
    earlier.close();
    vi.setSystemTime(Date.now() + 60_000);
    writeFileSync(join(folder, 'backups', `${timeStamp()}.sqlite`), 'a newer backup, itself damaged');
    const damaged = damage(readFileSync(fileIn(folder)));
    writeFileSync(fileIn(folder), damaged);

    const storage = open(folder);
    const { problem, backupAt } = storage.status();
    expect(problem?.code).toBe('database-set-aside');
    expect(readFileSync(String(problem?.params?.path))).toEqual(damaged);
    expect(backupAt).toBe(backupsIn(folder)[1].madeAt);
    expect(names(storage)).toEqual([]);

    storage.close();
    expect(storage.status().backupAt).toBe(backupAt);
    storage.restoreBackup();
    expect(names(storage)).toEqual(['Shed']);
    expect(storage.status()).toEqual({ folder });
  });
});

describe('a disk that takes no more', () => {
  test('when it is full, an edit is refused, the old data stays, and freeing space mends it', () => {
    const storage = open(folderWith('Shed'));
    const library = new Library(storage);
    const grow = () => library.edit(1, (project) => ({ ...project, name: 'x'.repeat(100_000) }));
    storage.write((database) => database.pragma('max_page_count = 1'));
    expect(grow).toThrow(refusal('storage-full'));
    expect(library.open(1)).toMatchObject({ project: { name: 'Shed' }, revision: 0, canUndo: false });
    storage.write((database) => database.pragma('max_page_count = 1000'));
    expect(grow().revision).toBe(1);
  });

  test.skipIf(process.platform === 'win32')('when it is read-only, projects open and an edit is refused', () => {
    const folder = folderWith('Shed');
    for (const parent of [dirname(folder), dirname(dirname(folder))]) chmodSync(parent, 0o755);
    chmodSync(folder, 0o555);
    // Permissions do not bind root.
    const user = process.geteuid();
    process.seteuid(user || NOBODY);
    try {
      const library = new Library(open(folder));
      expect(library.open(1).project.name).toBe('Shed');
      expect(() => library.edit(1, (project) => ({ ...project, name: 'Barn' }))).toThrow(refusal('storage-unwritable'));
      expect(open(join(folder, 'new')).status().problem?.code).toBe('storage-unwritable');
    } finally {
      process.seteuid(user);
      chmodSync(folder, 0o755);
    }
  });
});
