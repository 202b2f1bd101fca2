/**
 * The second half of migration 002. The first database held whole projects and patches between them. Each project's
 * history is replayed from its oldest step to its newest, and written again as versions and patches of additions.
 * Invariant: at every step, the version in force with the additions is the project that the old tables gave,
 * but for the record of its summaries' costs.
 * This file names tables and columns as migration 002 leaves them, so it shares no SQL with the rest of the store.
 */
import type { Database } from 'better-sqlite3';
import { recordEdit } from '../../../core/editing/record-edit.ts';
import { NO_ADDITIONS } from '../../../core/project/additions.ts';
import { keepOwnCosts } from '../../../core/project/costs.ts';
import { applyPatch, patchBetween } from '../../../core/project/patch.ts';
import type { Project } from '../../../core/project/project.ts';
import { isSame } from '../../../core/project/same.ts';
import type { Task } from '../../../core/project/task.ts';
import { type SplitProject, splitProject } from '../../../core/project/version.ts';

interface OldProject {
  id: number;
  step: number;
  original_id: number | null;
}

interface OldStep {
  step: number;
  original_before: number | null;
  original_after: number | null;
  redo: string;
  undo: string;
}

export function splitProjects(database: Database): void {
  const selectSteps = database.prepare<[number], OldStep>(
    'SELECT * FROM old_history WHERE project_id = ? ORDER BY step',
  );
  for (const old of database.prepare<[], OldProject>('SELECT * FROM old_projects ORDER BY id').all()) {
    const steps = selectSteps.all(old.id);
    const snapshot = database
      .prepare<[number], { step: number; project: string }>('SELECT * FROM old_snapshots WHERE project_id = ?')
      .get(old.id);
    if (!snapshot) continue;
    const projectAt = (step: number) => replay(JSON.parse(snapshot.project), snapshot.step, step, steps);
    const convert = database.transaction((kept: OldStep[]) =>
      rewrite(database, old, projectAt(kept.length > 0 ? kept[0].step - 1 : old.step), kept),
    );
    // Damaged text in one project must not lock the user out of the others, nor out of its own present state.
    if (!unlessDamaged(() => convert(steps))) unlessDamaged(() => convert([]));
  }
  recordSubtaskCosts(database);
  database.exec('DROP TABLE old_history; DROP TABLE old_snapshots; DROP TABLE old_projects');
}

function replay(project: Project, from: number, to: number, steps: OldStep[]): Project {
  const crossed = steps.filter(({ step }) => step > Math.min(from, to) && step <= Math.max(from, to));
  const patches = from <= to ? crossed.map(({ redo }) => redo) : crossed.map(({ undo }) => undo).reverse();
  return patches.reduce<Project>((each, patch) => applyPatch(each, JSON.parse(patch)), project);
}

/** `oldest` is the project before the first of `steps`. */
function rewrite(database: Database, { id, ...old }: OldProject, oldest: Project, steps: OldStep[]): void {
  const insertVersion = database.prepare(
    'INSERT INTO versions (project_id, step, original_id, status_date, imported) VALUES (?, ?, ?, ?, ?)',
  );
  const insertSnapshot = database.prepare('INSERT INTO snapshots (project_id, step, additions) VALUES (?, ?, ?)');
  const insertStep = database.prepare('INSERT INTO history (project_id, step, redo, undo) VALUES (?, ?, ?, ?)');
  const begin = (step: number, originalId: number | null, split: SplitProject) => {
    insertVersion.run(id, step, originalId, split.imported.statusDate, JSON.stringify(split.imported));
    return split;
  };

  const firstOriginal = steps.length > 0 ? steps[0].original_before : old.original_id;
  let project = oldest;
  let { imported, additions } = begin(0, firstOriginal, splitOldest(database, oldest, firstOriginal));
  if (steps.length === 0 || steps[0].step - 1 === old.step) insertSnapshot.run(id, old.step, JSON.stringify(additions));

  for (const { step, original_before, original_after, redo } of steps) {
    const before = { imported, additions, project };
    project = applyPatch(project, JSON.parse(redo));
    if (original_before === original_after) additions = recordEdit(imported, additions, before.project, project);
    else ({ imported, additions } = begin(step, original_after, splitNewer(before, project)));
    const patches = [patchBetween(before.additions, additions), patchBetween(additions, before.additions)];
    insertStep.run(id, step, ...patches.map((patch) => JSON.stringify(patch)));
    if (step === old.step) insertSnapshot.run(id, step, JSON.stringify(additions));
  }
}

/** A duplicate began with its source's edits in it. They are told apart by the version that the source has. */
function splitOldest(database: Database, project: Project, originalId: number | null): SplitProject {
  const select = database.prepare<[number | null], string>('SELECT imported FROM versions WHERE original_id = ?');
  const json = select.pluck().get(originalId);
  return json === undefined ? splitProject(project) : splitAgainst(JSON.parse(json), project);
}

/** The import of a newer version carried the user's crash data over, and that was not the file's. */
function splitNewer(before: SplitProject, project: Project): SplitProject {
  const given = new Map(before.additions.tasks.map(({ uid, fields }) => [uid, fields?.crash]));
  const asRead = (task: Task): Task => (isSame(task.crash, given.get(task.uid)) ? { ...task, crash: undefined } : task);
  return splitAgainst({ ...splitProject(project).imported, tasks: project.tasks.map(asRead) }, project);
}

function splitAgainst(imported: Project, project: Project): SplitProject {
  return { imported, additions: recordEdit(imported, NO_ADDITIONS, imported, project) };
}

/** The first database did not record how much of a summary's cost is its subtasks'. A version still shows it. */
function recordSubtaskCosts(database: Database): void {
  const select = database.prepare<[number], string>('SELECT imported FROM versions WHERE id = ?').pluck();
  const update = database.prepare('UPDATE versions SET imported = ? WHERE id = ?');
  for (const id of database.prepare<[], number>('SELECT id FROM versions').pluck().all()) {
    const imported: Project = JSON.parse(String(select.get(id)));
    const recorded = keepOwnCosts(imported);
    if (recorded !== imported) update.run(JSON.stringify(recorded), id);
  }
}

function unlessDamaged(work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}
