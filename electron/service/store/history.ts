/**
 * A project is stored as one snapshot and a history of patches, each with its inverse.
 * Invariant: the history covers every step between the snapshot's and the one in force.
 * An edit therefore writes what it changed, and only now and then the whole project.
 */
import type { Database } from 'better-sqlite3';
import { Refusal } from '../../../core/language/notices/notices.ts';
import { applyPatch, type Patch } from '../../../core/project/patch.ts';
import type { Project } from '../../../core/project/project.ts';
import type { ProjectId, Standing } from '../protocol/answers.ts';
import type { ProjectRow } from './projects.ts';

/** Where an edit, an undo or a redo leads. */
export interface Move {
  patch: Patch;
  step: number;
  originalId: number | null;
}

const STEPS_BETWEEN_SNAPSHOTS = 100;
const STEPS_KEPT = 1000;

export function loadProject(database: Database, { id, step }: ProjectRow): Project {
  const snapshot = database
    .prepare<[ProjectId], { step: number; project: string }>('SELECT step, project FROM snapshots WHERE project_id = ?')
    .get(id);
  if (!snapshot) throw new Refusal('project-missing');
  const [column, order] = snapshot.step <= step ? ['redo', 'ASC'] : ['undo', 'DESC'];
  const patches = database
    .prepare<number[], string>(
      `SELECT ${column} FROM history WHERE project_id = ? AND step > ? AND step <= ? ORDER BY step ${order}`,
    )
    .pluck()
    .all(id, Math.min(step, snapshot.step), Math.max(step, snapshot.step));
  return patches.reduce<Project>(
    (project, patch) => applyPatch(project, JSON.parse(patch)),
    JSON.parse(snapshot.project),
  );
}

export function standingOf(database: Database, { id, revision, step }: ProjectRow): Standing {
  const exists = database.prepare('SELECT 1 FROM history WHERE project_id = ? AND step = ?');
  return { revision, canUndo: Boolean(exists.get(id, step)), canRedo: Boolean(exists.get(id, step + 1)) };
}

/** Adds a step after the one in force, in place of those that could have been redone. */
export function recordStep(database: Database, row: ProjectRow, move: Move, undo: Patch, project: Project): void {
  const { id } = row;
  const { step } = move;
  database
    .prepare('DELETE FROM history WHERE project_id = ? AND (step >= ? OR step <= ?)')
    .run(id, step, step - STEPS_KEPT);
  database
    .prepare(
      'INSERT INTO history (project_id, step, original_before, original_after, redo, undo) VALUES (?, ?, ?, ?, ?, ?)',
    )
    .run(id, step, row.originalId, move.originalId, JSON.stringify(move.patch), JSON.stringify(undo));

  const isStale = database
    .prepare('SELECT 1 FROM snapshots WHERE project_id = ? AND (step >= ? OR step <= ?)')
    .get(id, step, step - STEPS_BETWEEN_SNAPSHOTS);
  if (!isStale) return;
  database
    .prepare('UPDATE snapshots SET step = ?, project = ? WHERE project_id = ?')
    .run(step, JSON.stringify(project), id);
}

/** Nothing at either end of the history. */
export function findMove(database: Database, { id, step }: ProjectRow, way: 'undo' | 'redo'): Move | undefined {
  const [original, crossed, reached] =
    way === 'undo' ? ['original_before', step, step - 1] : ['original_after', step + 1, step + 1];
  const found = database
    .prepare<number[], { patch: string; originalId: number | null }>(
      `SELECT ${way} AS patch, ${original} AS originalId FROM history WHERE project_id = ? AND step = ?`,
    )
    .get(id, crossed);
  return found && { patch: JSON.parse(found.patch), step: reached, originalId: found.originalId };
}

export function makeMove(database: Database, id: ProjectId, { step, originalId }: Move, project: Project): void {
  database
    .prepare(
      `UPDATE projects SET revision = revision + 1, step = ?, original_id = ?, name = ?, task_count = ?, used_at = ?
       WHERE id = ?`,
    )
    .run(step, originalId, project.name, project.tasks.length, Date.now(), id);
}
