/** Kills a working service at random moments, and checks what it had acknowledged against what is on the disk. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { encode } from '@msgpack/msgpack';
import Sqlite from 'better-sqlite3';
import { INSTALLED } from '../../../electron/service/installation.ts';
import { listBackups } from '../../../electron/service/store/backups.ts';
import { Library } from '../../../electron/service/store/library.ts';
import { type Migration, readMigrations, versionOf } from '../../../electron/service/store/migrations.ts';
import { listProjects } from '../../../electron/service/store/projects.ts';
import { Storage } from '../../../electron/service/store/storage.ts';
import { seeded } from '../../support/random.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { tableFile } from './client.ts';

const ACTIVITIES = ['import', 'edit', 'migration'] as const;
type Activity = (typeof ACTIVITIES)[number];
type Acknowledged = Map<number, { revision: number; digest: string }>;

const REAL_MIGRATIONS = readMigrations(INSTALLED.migrations);
const ROWS = 50_000;
const KILLS_PER_FOLDER = 12;
/** About as long as each activity takes. */
const LONGEST_DELAY_MS = { import: 40, edit: 40, migration: 120 };

export const TASK_COUNT = 300;
export const FILE = tableFile(
  'Chain.csv',
  ...Array.from({ length: TASK_COUNT }, (_, index) => `${index + 1},Task ${index},10,${index || ''},100,8:200`),
);

/** The order of an object's keys does not count. */
export const digestOf = (value: unknown) =>
  createHash('sha256')
    .update(encode(value, { sortKeys: true, ignoreUndefined: true }))
    .digest('hex');

/** Each added migration replaces a large table, whose rows all hold the version that it leads to. */
export function migrationsUpTo(count: number): Migration[] {
  const added = Array.from(
    { length: count },
    (_, index) => `
      DROP TABLE IF EXISTS migrated;
      CREATE TABLE migrated AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${ROWS})
        SELECT i, ${REAL_MIGRATIONS.length + index + 1} AS version FROM n;
      UPDATE snapshots SET additions = additions || ' ';`,
  );
  return [...REAL_MIGRATIONS, ...added.map((sql) => ({ sql }))];
}

/** Throws at the first loss. `insideTransaction` counts the kills that left a journal to be rolled back. */
export async function killRepeatedly(kills: number) {
  const random = seeded(kills);
  const tally = { import: 0, edit: 0, migration: 0, insideTransaction: 0, acknowledged: 0 };
  for (let done = 0; done < kills; ) {
    const folder = scratchFolder();
    const acknowledged: Acknowledged = new Map();
    let migrationCount = 0;
    for (let round = 0; round < KILLS_PER_FOLDER && done < kills; round++, done++) {
      const aim = ACTIVITIES[done % ACTIVITIES.length];
      if (aim === 'migration') migrationCount += 4;
      const log = await runAndKill([folder, done, migrationCount], aim, random.next() * LONGEST_DELAY_MS[aim]);
      for (const entry of log.filter(({ digest }) => digest)) {
        acknowledged.set(entry.projectId, entry);
        tally.acknowledged++;
      }
      tally[log.findLast(({ begun }) => begun).begun as Activity]++;
      if (existsSync(join(folder, 'projects.sqlite-journal'))) tally.insideTransaction++;
      checkFolder(folder, acknowledged);
    }
  }
  return tally;
}

async function runAndKill(args: unknown[], aim: Activity, delay: number) {
  const script = join(import.meta.dirname, 'victim.ts');
  const victim = spawn(process.execPath, [script, ...args.map(String)], { stdio: ['ignore', 'pipe', 'inherit'] });
  const ending = new Promise((resolve) => victim.on('exit', (_code, signal) => resolve(signal)));
  const log = [];
  // The first import mostly waits for the worker to start.
  let untilAim = aim === 'import' ? 2 : 1;
  for await (const line of createInterface(victim.stdout)) {
    log.push(JSON.parse(line));
    if (log.at(-1).begun === aim && --untilAim === 0) setTimeout(() => victim.kill('SIGKILL'), delay);
  }
  assert.equal(await ending, 'SIGKILL');
  return log;
}

function checkFolder(folder: string, acknowledged: Acknowledged): void {
  const version = checkDatabase(join(folder, 'projects.sqlite'));
  for (const { path } of listBackups(join(folder, 'backups'))) checkDatabase(path);

  const storage = new Storage(folder, migrationsUpTo(version - REAL_MIGRATIONS.length));
  const library = new Library(storage);
  assert.equal(storage.status().problem, undefined);
  const ids = storage.read(listProjects).map(({ id }) => id);
  for (const id of acknowledged.keys()) assert.ok(ids.includes(id), `project ${id} is lost`);
  for (const id of ids) {
    const { project, revision } = library.open(id);
    const last = acknowledged.get(id);
    // The one change under way at the kill may have been stored without being acknowledged.
    if (last && revision !== last.revision + 1)
      assert.deepEqual([revision, digestOf(project)], [last.revision, last.digest]);
    assert.equal(project.tasks.length, TASK_COUNT);
    assert.deepEqual(library.updateFor(id, undefined).original, Buffer.from(FILE.bytes));
    acknowledged.set(id, { revision, digest: digestOf(project) });
  }
  storage.close();
}

function checkDatabase(path: string): number {
  const database = new Sqlite(path, { fileMustExist: true });
  const version = versionOf(database);
  assert.equal(database.pragma('integrity_check', { simple: true }), 'ok');
  assert.deepEqual(database.pragma('foreign_key_check'), []);
  if (version > REAL_MIGRATIONS.length) {
    assert.equal(database.prepare('SELECT count(*) FROM migrated WHERE version = ?').pluck().get(version), ROWS);
  }
  database.close();
  return version;
}
