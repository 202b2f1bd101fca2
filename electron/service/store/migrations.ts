import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { splitProjects } from './split-projects.ts';

export interface Migration {
  sql: string;
  /** Runs after the SQL, in its transaction, to convert what SQL cannot. */
  convert?(database: Database): void;
}

const CONVERSIONS: Record<string, Migration['convert']> = { '002-versions.sql': splitProjects };

/** In order. A database's version is the number of them that it has had. */
export function readMigrations(folder: string): Migration[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.sql'))
    .sort()
    .map((name) => ({ sql: readFileSync(join(folder, name), 'utf8'), convert: CONVERSIONS[name] }));
}

export function versionOf(database: Database): number {
  return Number(database.pragma('user_version', { simple: true }));
}

/** The new version commits with the migration, so an interrupted one simply runs again. */
export function migrate(database: Database, migrations: Migration[], backUp: () => void): void {
  for (let version = versionOf(database); version < migrations.length; version++) {
    backUp();
    database
      .transaction(() => {
        // The other host may have started at the same moment, and got here first.
        if (versionOf(database) > version) return;
        database.exec(migrations[version].sql);
        migrations[version].convert?.(database);
        database.pragma(`user_version = ${version + 1}`);
      })
      .immediate();
  }
}
