/** The list of projects, and the files that they were imported from. */
import type { Database } from 'better-sqlite3';
import { Refusal } from '../../../core/language/notices/notices.ts';
import type { Target } from '../../../core/project/terms.ts';
import type { ProjectEntry, ProjectId } from '../protocol/answers.ts';
import type { PickedFile } from '../protocol/protocol.ts';

export interface ProjectRow {
  id: ProjectId;
  name: string;
  taskCount: number;
  revision: number;
  step: number;
  originalId: number | null;
  fileName: string | null;
  target: string | null;
  usedAt: number;
  deletedAt: number | null;
}

/** The project comes as JSON, which the main process need not parse to store. */
export interface NewProject {
  name: string;
  taskCount: number;
  json: string;
  target?: Target;
}

const SELECT_ROWS = `
  SELECT projects.id, name, task_count AS taskCount, revision, step, original_id AS originalId,
    file_name AS fileName, target, used_at AS usedAt, deleted_at AS deletedAt
  FROM projects LEFT JOIN originals ON originals.id = original_id`;

export function listProjects(database: Database): ProjectEntry[] {
  const rows = database.prepare<[], ProjectRow>(`${SELECT_ROWS} ORDER BY used_at DESC, projects.id DESC`).all();
  return rows.map(({ id, name, fileName, taskCount, usedAt, deletedAt }) => ({
    id,
    name,
    fileName: fileName ?? undefined,
    taskCount,
    usedAt,
    deletedAt: deletedAt ?? undefined,
  }));
}

export function rowOf(database: Database, id: ProjectId): ProjectRow {
  const row = database
    .prepare<[ProjectId], ProjectRow>(`${SELECT_ROWS} WHERE projects.id = ? AND deleted_at IS NULL`)
    .get(id);
  if (!row) throw new Refusal('project-missing');
  return row;
}

export function insertProject(database: Database, project: NewProject, originalId: number | null): ProjectId {
  const { lastInsertRowid: id } = database
    .prepare('INSERT INTO projects (name, task_count, original_id, target, used_at) VALUES (?, ?, ?, ?, ?)')
    .run(project.name, project.taskCount, originalId, targetText(project.target), Date.now());
  database.prepare('INSERT INTO snapshots (project_id, step, project) VALUES (?, 0, ?)').run(id, project.json);
  return Number(id);
}

export function markUsed(database: Database, id: ProjectId): void {
  database.prepare('UPDATE projects SET used_at = ? WHERE id = ?').run(Date.now(), id);
}

export function setDeleted(database: Database, id: ProjectId, deleted: boolean): void {
  const update = database.prepare('UPDATE projects SET deleted_at = ? WHERE id = ?');
  if (update.run(deleted ? Date.now() : null, id).changes === 0) throw new Refusal('project-missing');
}

/** Only a project that is already deleted can be removed for good. */
export function purgeProject(database: Database, id: ProjectId): void {
  const { changes } = database.prepare('DELETE FROM projects WHERE id = ? AND deleted_at IS NOT NULL').run(id);
  if (changes === 0) throw new Refusal('project-missing');
  removeUnusedOriginals(database);
}

export function removeUnusedOriginals(database: Database): void {
  database.exec(`
    DELETE FROM originals
    WHERE NOT EXISTS (SELECT 1 FROM projects WHERE original_id = originals.id)
      AND NOT EXISTS (SELECT 1 FROM history WHERE originals.id IN (original_before, original_after))`);
}

export function setTarget(database: Database, id: ProjectId, target: Target | undefined): void {
  database.prepare('UPDATE projects SET target = ? WHERE id = ?').run(targetText(target), rowOf(database, id).id);
}

export function targetOf({ target }: ProjectRow): Target | undefined {
  return target === null ? undefined : JSON.parse(target);
}

function targetText(target: Target | undefined): string | null {
  return target ? JSON.stringify(target) : null;
}

export function insertOriginal(database: Database, file: PickedFile | undefined): number | null {
  if (!file) return null;
  const insert = database.prepare('INSERT INTO originals (file_name, bytes) VALUES (?, ?)');
  return Number(insert.run(file.name, file.bytes).lastInsertRowid);
}

export function readOriginal(database: Database, id: number | null): Uint8Array | undefined {
  return database.prepare<[number | null], Uint8Array>('SELECT bytes FROM originals WHERE id = ?').pluck().get(id);
}
