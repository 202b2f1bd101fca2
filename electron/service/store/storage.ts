/**
 * The database file and its life: opening, migrating, backing up, and recovering from damage.
 * It uses a rollback journal, so at rest it is one file that can be copied, or read in a read-only folder.
 */
import { copyFileSync, existsSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { Refusal, unlessRefused } from '../../../core/language/notices/notices.ts';
import type { StorageStatus } from '../protocol/answers.ts';
import { explained } from '../protocol/failures.ts';
import { type Backup, backUp, listBackups, timeStamp } from './backups.ts';
import { type Migration, migrate, versionOf } from './migrations.ts';

const BACKUP_INTERVAL_MS = 24 * 3_600_000;

export class Storage {
  readonly #folder: string;
  readonly #file: string;
  readonly #backups: string;
  readonly #migrations: Migration[];
  #database?: Database;
  #setAside?: string;

  constructor(folder: string, migrations: Migration[]) {
    this.#folder = folder;
    this.#file = join(folder, 'projects.sqlite');
    this.#backups = join(folder, 'backups');
    this.#migrations = migrations;
  }

  read<Result>(work: (database: Database) => Result): Result {
    return this.#explaining(() => {
      const database = this.#opened();
      return database.transaction(work).deferred(database);
    });
  }

  /** All of `work` is on the disk when this returns, or none of it when this throws. */
  write<Result>(work: (database: Database) => Result): Result {
    return this.#explaining(() => {
      const database = this.#opened();
      return database.transaction(work).immediate(database);
    });
  }

  status(): StorageStatus {
    const folder = this.#folder;
    try {
      this.#explaining(() => this.#opened());
    } catch (error) {
      if (error instanceof Refusal) return { folder, problem: error.notice };
      throw error;
    }
    if (!this.#setAside) return { folder };
    const problem = { code: 'database-set-aside', params: { path: this.#setAside } } as const;
    return { folder, problem, backupAt: this.#lastSoundBackup()?.madeAt };
  }

  /** The database that the backup replaces is kept beside it. */
  restoreBackup(): void {
    this.#explaining(() => {
      const backup = this.#lastSoundBackup();
      if (!backup) throw new Refusal('backup-missing', { path: this.#backups });
      const copy = `${this.#file}.restoring`;
      copyFileSync(backup.path, copy);
      this.close();
      this.#moveAside('replaced');
      renameSync(copy, this.#file);
    });
  }

  close(): void {
    this.#database?.close();
    this.#database = undefined;
  }

  /** A failure to open is not remembered, so the app works again as soon as the user frees the disk. */
  #opened(): Database {
    if (this.#database) return this.#database;
    mkdirSync(this.#folder, { recursive: true });
    const isDamaged = existsSync(this.#file) && !this.#isSound(this.#file);
    if (isDamaged) this.#moveAside('damaged');
    const database = new Sqlite(this.#file);
    try {
      database.pragma('synchronous = FULL');
      this.#backUpDaily(database);
      migrate(database, this.#migrations, () => this.#backUp(database));
    } catch (error) {
      database.close();
      throw error;
    }
    // A backup stays on offer after a restart, until the user has made a project in the new database.
    this.#setAside = isDamaged || !hasProjects(database) ? this.#lastDamagedFile() : undefined;
    this.#database = database;
    return database;
  }

  #isSound(file: string): boolean {
    const database = new Sqlite(file);
    try {
      if (versionOf(database) > this.#migrations.length) throw new Refusal('database-newer', { path: this.#folder });
      // SQLite takes an empty file for a new database. With backups about, it is one that has lost its contents.
      if (versionOf(database) === 0) return listBackups(this.#backups).length === 0;
      return database.pragma('quick_check(1)', { simple: true }) === 'ok';
    } catch (error) {
      const failure = explained(error, file);
      if (failure instanceof Refusal && failure.code === 'database-damaged') return false;
      throw error;
    } finally {
      database.close();
    }
  }

  #backUpDaily(database: Database): void {
    const [last] = listBackups(this.#backups);
    const isDue = !last || Math.abs(Date.now() - last.madeAt) > BACKUP_INTERVAL_MS;
    if (!isDue) return;
    // A full or read-only disk must not keep the user from reading their projects.
    unlessRefused(() => this.#explaining(() => this.#backUp(database)));
  }

  /** A copy of an empty database would push out the backups that hold something, and be offered in their place. */
  #backUp(database: Database): void {
    if (hasProjects(database)) backUp(database, this.#backups);
  }

  #lastSoundBackup(): Backup | undefined {
    return listBackups(this.#backups).find(({ path }) => this.#isSound(path));
  }

  #lastDamagedFile(): string | undefined {
    const names = readdirSync(this.#folder).filter((name) => /^damaged-.*\.sqlite$/.test(name));
    return names
      .map((name) => join(this.#folder, name))
      .sort()
      .at(-1);
  }

  #moveAside(reason: 'damaged' | 'replaced'): void {
    const path = join(this.#folder, `${reason}-${timeStamp()}.sqlite`);
    for (const suffix of ['-journal', '']) {
      if (existsSync(this.#file + suffix)) renameSync(this.#file + suffix, path + suffix);
    }
  }

  #explaining<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw explained(error, this.#folder);
    }
  }
}

function hasProjects(database: Database): boolean {
  return versionOf(database) > 0 && database.prepare('SELECT 1 FROM projects').get() !== undefined;
}
