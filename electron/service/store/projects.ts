/** The list of projects. */
import type { Database } from 'better-sqlite3';
import { Refusal } from '../../../core/language/notices/notices.ts';
import { type Additions, withAdditions } from '../../../core/project/additions.ts';
import type { Project } from '../../../core/project/project.ts';
import type { Target } from '../../../core/project/terms.ts';
import type { VersionedProject } from '../../../core/project/version.ts';
import type { ProjectEntry, ProjectId } from '../protocol/answers.ts';
import { beginHistory } from './history.ts';
import { insertVersion, type Position, removeUnusedOriginals, type StoredVersion, toStored } from './versions.ts';

export interface ProjectRow {
  id: ProjectId;
  name: string;
  taskCount: number;
  revision: number;
  step: number;
  /** The version in force. */
  versionId: number | null;
  fileName: string | null;
  target: string | null;
  usedAt: number;
  deletedAt: number | null;
}

/** A project's versions, oldest first, and the additions to the last of them. */
export interface StoredProject {
  versions: StoredVersion[];
  additions: Additions;
}

export interface NewProject extends StoredProject {
  name: string;
  taskCount: number;
  target?: Target;
}

const SELECT_ROWS = `
  SELECT projects.id, name, task_count AS taskCount, revision, projects.step, versions.id AS versionId,
    file_name AS fileName, target, used_at AS usedAt, deleted_at AS deletedAt
  FROM projects
  LEFT JOIN versions
    ON versions.id = (SELECT max(id) FROM versions WHERE project_id = projects.id AND step <= projects.step)
  LEFT JOIN originals ON originals.id = original_id`;

export function listProjects(database: Database): ProjectEntry[] {
  const rows = database.prepare<[], ProjectRow>(`${SELECT_ROWS} ORDER BY used_at DESC, projects.id DESC`).all();
  return rows.map(({ id, name, fileName, taskCount, revision, usedAt, deletedAt }) => ({
    id,
    revision,
    name,
    fileName: fileName ?? undefined,
    taskCount,
    usedAt,
    deletedAt: deletedAt ?? undefined,
  }));
}

/** `revision` is the one that the caller has seen. If the project has moved on from it, the caller is refused. */
export function rowOf(database: Database, id: ProjectId, revision?: number): ProjectRow {
  const row = database
    .prepare<[ProjectId], ProjectRow>(`${SELECT_ROWS} WHERE projects.id = ? AND deleted_at IS NULL`)
    .get(id);
  if (!row) throw new Refusal('project-missing');
  if (revision !== undefined && revision !== row.revision) throw new Refusal('project-changed');
  return row;
}

export function newProject({ versions, additions }: VersionedProject, target?: Target): NewProject {
  const { name, tasks } = withAdditions(versions[versions.length - 1].imported, additions);
  return { name, taskCount: tasks.length, target, versions: versions.map(toStored), additions };
}

export function insertProject(database: Database, project: NewProject): ProjectId {
  const { lastInsertRowid } = database
    .prepare('INSERT INTO projects (name, task_count, target, used_at) VALUES (?, ?, ?, ?)')
    .run(project.name, project.taskCount, targetText(project.target), Date.now());
  const start = { id: Number(lastInsertRowid), step: 0 };
  for (const version of project.versions) insertVersion(database, start, version);
  beginHistory(database, start, project.additions);
  return start.id;
}

/** Puts a step of the history in force. `project` is the project at that step. */
export function moveToStep(database: Database, { id, step }: Position, project: Project): void {
  database
    .prepare(
      'UPDATE projects SET revision = revision + 1, step = ?, name = ?, task_count = ?, used_at = ? WHERE id = ?',
    )
    .run(step, project.name, project.tasks.length, Date.now(), id);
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

export function setTarget(database: Database, id: ProjectId, target: Target | undefined): void {
  database.prepare('UPDATE projects SET target = ? WHERE id = ?').run(targetText(target), rowOf(database, id).id);
}

export function targetOf({ target }: ProjectRow): Target | undefined {
  return target === null ? undefined : JSON.parse(target);
}

function targetText(target: Target | undefined): string | null {
  return target ? JSON.stringify(target) : null;
}
