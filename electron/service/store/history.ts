/**
 * A project's additions are stored as one snapshot and a history of patches, each with its inverse.
 * Invariant: the history covers every step between the snapshot's and the one in force.
 * An edit therefore writes what it changed, and only now and then all the additions.
 */
import type { Database } from 'better-sqlite3';
import { Refusal } from '../../../core/language/notices/notices.ts';
import type { Additions } from '../../../core/project/additions.ts';
import { applyPatch, type Patch, patchBetween } from '../../../core/project/patch.ts';
import { type Position, removeVersionsAfter } from './versions.ts';

export type Direction = 'undo' | 'redo';

const STEPS_BETWEEN_SNAPSHOTS = 100;
const STEPS_KEPT = 1000;

export function beginHistory(database: Database, { id, step }: Position, additions: Additions): void {
  database
    .prepare('INSERT INTO snapshots (project_id, step, additions) VALUES (?, ?, ?)')
    .run(id, step, JSON.stringify(additions));
}

export function readAdditions(database: Database, { id, step }: Position): Additions {
  const snapshot = database
    .prepare<[number], { step: number; json: string }>(
      'SELECT step, additions AS json FROM snapshots WHERE project_id = ?',
    )
    .get(id);
  if (!snapshot) throw new Refusal('project-missing');
  const [column, order] = snapshot.step <= step ? ['redo', 'ASC'] : ['undo', 'DESC'];
  const patches = database
    .prepare<number[], string>(
      `SELECT ${column} FROM history WHERE project_id = ? AND step > ? AND step <= ? ORDER BY step ${order}`,
    )
    .pluck()
    .all(id, Math.min(step, snapshot.step), Math.max(step, snapshot.step));
  return patches.reduce<Additions>(
    (additions, patch) => applyPatch(additions, JSON.parse(patch)),
    JSON.parse(snapshot.json),
  );
}

export function canMove(database: Database, { id, step }: Position): { canUndo: boolean; canRedo: boolean } {
  const exists = database.prepare('SELECT 1 FROM history WHERE project_id = ? AND step = ?');
  return { canUndo: Boolean(exists.get(id, step)), canRedo: Boolean(exists.get(id, step + 1)) };
}

/** Adds a step after `from`, in place of those that could have been redone, and gives its number. */
export function addStep(database: Database, from: Position, before: Additions, after: Additions): number {
  const { id } = from;
  const step = from.step + 1;
  removeVersionsAfter(database, from);
  database
    .prepare('DELETE FROM history WHERE project_id = ? AND (step >= ? OR step <= ?)')
    .run(id, step, step - STEPS_KEPT);
  database
    .prepare('INSERT INTO history (project_id, step, redo, undo) VALUES (?, ?, ?, ?)')
    .run(id, step, JSON.stringify(patchBetween(before, after)), JSON.stringify(patchBetween(after, before)));

  const isSnapshotStale = database
    .prepare('SELECT 1 FROM snapshots WHERE project_id = ? AND (step >= ? OR step <= ?)')
    .get(id, step, step - STEPS_BETWEEN_SNAPSHOTS);
  if (isSnapshotStale) {
    database
      .prepare('UPDATE snapshots SET step = ?, additions = ? WHERE project_id = ?')
      .run(step, JSON.stringify(after), id);
  }
  return step;
}

/** The step that an undo or a redo leads to, and the patch that leads there. Nothing at either end of the history. */
export function findStep(
  database: Database,
  { id, step }: Position,
  direction: Direction,
): { step: number; patch: Patch<Additions> } | undefined {
  const [crossed, reached] = direction === 'undo' ? [step, step - 1] : [step + 1, step + 1];
  const json = database
    .prepare<number[], string>(`SELECT ${direction} FROM history WHERE project_id = ? AND step = ?`)
    .pluck()
    .get(id, crossed);
  return json === undefined ? undefined : { step: reached, patch: JSON.parse(json) };
}
