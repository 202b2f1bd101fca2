/** The versions of each project, and the files that they were imported from. Duplicates of a project share the files. */
import type { Database } from 'better-sqlite3';
import { Refusal } from '../../../core/language/notices/notices.ts';
import type { Project } from '../../../core/project/project.ts';
import type { Version } from '../../../core/project/version.ts';
import type { ProjectId } from '../protocol/answers.ts';

/** A version whose project is JSON, which the main process need not parse to store it or to pass it to a worker. */
export interface StoredVersion extends Omit<Version, 'imported'> {
  json: string;
  statusDate?: number;
}

/** A step of a project's history. */
export interface Position {
  id: ProjectId;
  step: number;
}

export function toStored({ imported, ...version }: Version): StoredVersion {
  return { ...version, json: JSON.stringify(imported), statusDate: imported.statusDate };
}

export function fromStored({ json, statusDate: _, ...version }: StoredVersion): Version {
  return { ...version, imported: JSON.parse(json) };
}

export function insertVersion(database: Database, { id, step }: Position, version: StoredVersion): void {
  const { json, fileName = '', original, importedAt, statusDate } = version;
  const originalId =
    original &&
    database.prepare('INSERT INTO originals (file_name, bytes) VALUES (?, ?)').run(fileName, original).lastInsertRowid;
  database
    .prepare(
      'INSERT INTO versions (project_id, step, original_id, imported_at, status_date, imported) VALUES (?, ?, ?, ?, ?, ?)',
    )
    .run(id, step, originalId, importedAt, statusDate, json);
}

/** The copy begins with the versions that the project has reached, and has no history in which to undo them. */
export function copyVersions(database: Database, { id, step }: Position, copy: ProjectId): void {
  database
    .prepare(
      `INSERT INTO versions (project_id, step, original_id, imported_at, status_date, imported)
       SELECT ?, 0, original_id, imported_at, status_date, imported FROM versions
       WHERE project_id = ? AND step <= ? ORDER BY id`,
    )
    .run(copy, id, step);
}

/** The id of the version in force at a step. */
export function versionAt(database: Database, { id, step }: Position): number | null {
  const select = database.prepare<number[], number | null>(
    'SELECT max(id) FROM versions WHERE project_id = ? AND step <= ?',
  );
  return select.pluck().get(id, step) ?? null;
}

export function readImported(database: Database, versionId: number | null): Project {
  const select = database.prepare<[number | null], string>('SELECT imported FROM versions WHERE id = ?');
  const json = select.pluck().get(versionId);
  if (json === undefined) throw new Refusal('project-missing');
  return JSON.parse(json);
}

export function readOriginal(database: Database, versionId: number | null): Uint8Array | undefined {
  return database
    .prepare<[number | null], Uint8Array>(
      'SELECT bytes FROM versions JOIN originals ON originals.id = original_id WHERE versions.id = ?',
    )
    .pluck()
    .get(versionId);
}

/** Oldest first, up to the one in force. */
export function readVersions(database: Database, { id, step }: Position): StoredVersion[] {
  type Row = { json: string; fileName: string | null; original: Uint8Array | null; importedAt: number | null };
  return database
    .prepare<number[], Row>(
      `SELECT imported AS json, file_name AS fileName, bytes AS original, imported_at AS importedAt
       FROM versions LEFT JOIN originals ON originals.id = original_id
       WHERE project_id = ? AND step <= ? ORDER BY versions.id`,
    )
    .all(id, step)
    .map(({ json, fileName, original, importedAt }) => ({
      json,
      fileName: fileName ?? undefined,
      original: original ?? undefined,
      importedAt: importedAt ?? undefined,
    }));
}

/** Removes the versions whose import was undone, for when it can no longer be redone. */
export function removeVersionsAfter(database: Database, { id, step }: Position): void {
  const { changes } = database.prepare('DELETE FROM versions WHERE project_id = ? AND step > ?').run(id, step);
  if (changes > 0) removeUnusedOriginals(database);
}

export function removeUnusedOriginals(database: Database): void {
  database.exec('DELETE FROM originals WHERE NOT EXISTS (SELECT 1 FROM versions WHERE original_id = originals.id)');
}
