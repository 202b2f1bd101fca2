import type { Database } from 'better-sqlite3';
import type { Units } from '../../../core/calendar/time.ts';
import { type Answers, carryOver } from '../../../core/editing/newer/carry-over.ts';
import { previewOf, type VersionPreview } from '../../../core/editing/newer/preview.ts';
import { recordEdit } from '../../../core/editing/record-edit.ts';
import { unlessRefused } from '../../../core/language/notices/notices.ts';
import { type Additions, withAdditions } from '../../../core/project/additions.ts';
import { applyPatch, isEmptyPatch, type Patch, patchBetween } from '../../../core/project/patch.ts';
import type { Project } from '../../../core/project/project.ts';
import type { SplitProject } from '../../../core/project/version.ts';
import type { OpenedProject, ProjectId, ProjectRevision, ProjectUpdate } from '../protocol/answers.ts';
import { addStep, canMove, type Direction, findStep, readAdditions } from './history.ts';
import {
  insertProject,
  markUsed,
  moveToStep,
  type ProjectRow,
  rowOf,
  type StoredProject,
  targetOf,
} from './projects.ts';
import type { Storage } from './storage.ts';
import { copyVersions, insertVersion, readImported, readOriginal, readVersions, versionAt } from './versions.ts';

/** What brings a worker to a project's present revision: patches to the revision that it holds, or the whole project. */
export type WorkspaceUpdate = { version: ProjectRevision } & (
  | { patches: Patch[] }
  | { json: string; original?: Uint8Array }
);

/** The project in use, kept parsed. */
interface Loaded extends ProjectRevision, SplitProject {
  project: Project;
  /** The last patches that led to `project`, for workers that are a few revisions behind. */
  recentPatches: Patch[];
}

/** Where an edit, an import, an undo or a redo leads. */
interface Move {
  step: number;
  additions: Additions;
  /** The version in force there, if it has been parsed already. */
  imported?: Project;
}

const MOST_RECENT_PATCHES = 50;

/**
 * Opens and changes stored projects. What it keeps in memory changes only after the disk has.
 * A method that is given the `revision` that its caller has seen refuses to act on any other.
 */
export class Library {
  readonly #storage: Storage;
  #loaded?: Loaded;

  constructor(storage: Storage) {
    this.#storage = storage;
  }

  open(id: ProjectId): OpenedProject {
    // A project must open even when the disk is full or read-only.
    unlessRefused(() => this.#storage.write((database) => markUsed(database, id)));
    return this.#storage.read((database) => this.#opened(database, rowOf(database, id)));
  }

  /** The project, unless it is still at `revision`. Asking does not count as using it. */
  changedSince(id: ProjectId, revision: number): OpenedProject | undefined {
    return this.#storage.read((database) => {
      const row = rowOf(database, id);
      return row.revision === revision ? undefined : this.#opened(database, row);
    });
  }

  duplicate(id: ProjectId, name: string): ProjectId {
    return this.#storage.write((database) => {
      const row = rowOf(database, id);
      const additions = { ...readAdditions(database, row), name };
      const copy = insertProject(database, { ...row, name, target: targetOf(row), versions: [], additions });
      copyVersions(database, row, copy);
      return copy;
    });
  }

  edit(id: ProjectId, change: (project: Project) => Project, revision?: number): ProjectUpdate {
    return this.#move(id, revision, (database, row, before) => {
      const project = change(before.project);
      if (isEmptyPatch(patchBetween(before.project, project))) return undefined;
      const additions = recordEdit(before.imported, before.additions, before.project, project);
      return { step: addStep(database, row, before.additions, additions), additions };
    });
  }

  /** What importing the last version of `newer` would do. */
  previewNewer(id: ProjectId, newer: StoredProject, answers?: Answers): VersionPreview {
    const before = this.#storage.read((database) => this.#load(database, rowOf(database, id)));
    return previewOf(carryOver(before, lastVersionOf(newer), answers));
  }

  /** Puts the last version of `newer` in force, in one step of the history. The older versions are kept. */
  importNewer(id: ProjectId, newer: StoredProject, revision?: number, answers?: Answers): ProjectUpdate {
    const file = lastVersionOf(newer);
    return this.#move(id, revision, (database, row, before) => {
      const { additions } = carryOver(before, file, answers);
      const step = addStep(database, row, before.additions, additions);
      insertVersion(database, { id, step }, { ...newer.versions[newer.versions.length - 1], importedAt: Date.now() });
      return { step, additions, imported: file.imported };
    });
  }

  unitsOf(id: ProjectId): Units {
    return this.#storage.read((database) => this.#load(database, rowOf(database, id)).project.units);
  }

  travel(id: ProjectId, direction: Direction, revision?: number): ProjectUpdate {
    return this.#move(id, revision, (database, row, before) => {
      const found = findStep(database, row, direction);
      return found && { step: found.step, additions: applyPatch(before.additions, found.patch) };
    });
  }

  /** `held` is the revision that the worker has. */
  updateFor(id: ProjectId, held: ProjectRevision | undefined, revision?: number): WorkspaceUpdate {
    return this.#storage.read((database) => {
      const row = rowOf(database, id, revision);
      const { project, recentPatches } = this.#load(database, row);
      const version = { projectId: id, revision: row.revision };
      const behind = held?.projectId === id ? row.revision - held.revision : Number.POSITIVE_INFINITY;
      if (behind <= recentPatches.length)
        return { version, patches: recentPatches.slice(recentPatches.length - behind) };
      return { version, json: JSON.stringify(project), original: readOriginal(database, row.versionId) };
    });
  }

  /** Every version up to the one in force, with its file, and the additions. */
  readWhole(id: ProjectId): StoredProject {
    return this.#storage.read((database) => {
      const row = rowOf(database, id);
      return { versions: readVersions(database, row), additions: this.#load(database, row).additions };
    });
  }

  /** For when the database has been replaced, and ids no longer mean what they did. */
  forget(): void {
    this.#loaded = undefined;
  }

  #opened(database: Database, row: ProjectRow): OpenedProject {
    const { project, revision } = this.#load(database, row);
    const fileName = row.fileName ?? undefined;
    return { id: row.id, project, fileName, target: targetOf(row), revision, ...canMove(database, row) };
  }

  #move(
    id: ProjectId,
    revision: number | undefined,
    choose: (database: Database, row: ProjectRow, before: Loaded) => Move | undefined,
  ) {
    const { after, update } = this.#storage.write((database) => {
      const row = rowOf(database, id, revision);
      const before = this.#load(database, row);
      const move = choose(database, row, before);
      const after = move ? makeMove(database, row, before, move) : before;
      const patch = patchBetween(before.project, after.project);
      // Patches alone cannot bring a worker the file of another version.
      if (move && after.imported === before.imported) {
        after.recentPatches = [...before.recentPatches, patch].slice(-MOST_RECENT_PATCHES);
      }
      const position = { id, step: move?.step ?? row.step };
      return { after, update: { patch, revision: after.revision, ...canMove(database, position) } };
    });
    this.#loaded = after;
    return update;
  }

  /** The revision is checked each time, because the other host may be using the same database. */
  #load(database: Database, row: ProjectRow): Loaded {
    if (this.#loaded?.projectId !== row.id || this.#loaded.revision !== row.revision) {
      const imported = readImported(database, row.versionId);
      this.#loaded = loaded(row.id, row.revision, imported, readAdditions(database, row));
    }
    return this.#loaded;
  }
}

function lastVersionOf({ versions, additions }: StoredProject): SplitProject {
  return { imported: JSON.parse(versions[versions.length - 1].json), additions };
}

function makeMove(database: Database, row: ProjectRow, before: Loaded, move: Move): Loaded {
  const versionId = versionAt(database, { id: row.id, step: move.step });
  const imported = versionId === row.versionId ? before.imported : (move.imported ?? readImported(database, versionId));
  const after = loaded(row.id, row.revision + 1, imported, move.additions);
  moveToStep(database, { id: row.id, step: move.step }, after.project);
  return after;
}

function loaded(projectId: ProjectId, revision: number, imported: Project, additions: Additions): Loaded {
  return { projectId, revision, imported, additions, project: withAdditions(imported, additions), recentPatches: [] };
}
