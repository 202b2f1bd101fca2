import type { Database } from 'better-sqlite3';
import { applyPatch, diffProjects, isEmptyPatch, type Patch } from '../../../core/project/patch.ts';
import type { Project } from '../../../core/project/project.ts';
import type { Version, WorkspaceUpdate } from '../jobs/job.ts';
import type { Change, OpenedProject, ProjectId } from '../protocol/answers.ts';
import { unlessRefused } from '../protocol/failures.ts';
import type { PickedFile } from '../protocol/protocol.ts';
import { findMove, loadProject, type Move, makeMove, recordStep, standingOf } from './history.ts';
import {
  insertOriginal,
  insertProject,
  markUsed,
  type ProjectRow,
  readOriginal,
  removeUnusedOriginals,
  rowOf,
  targetOf,
} from './projects.ts';
import type { Storage } from './storage.ts';

/** The project in use, kept parsed, with the last patches that led to it. */
interface Current extends Version {
  project: Project;
  trail: Patch[];
}

const TRAIL_LENGTH = 50;

/** Opens and changes stored projects. What it keeps in memory changes only after the disk has. */
export class Library {
  readonly #storage: Storage;
  #current?: Current;

  constructor(storage: Storage) {
    this.#storage = storage;
  }

  open(id: ProjectId): OpenedProject {
    // A project can be read, and exported elsewhere, from a disk that takes no more.
    unlessRefused(() => this.#storage.write((database) => markUsed(database, id)));
    return this.#storage.read((database) => {
      const row = rowOf(database, id);
      const { project } = this.#load(database, row);
      return { id, project, fileName: row.fileName ?? undefined, target: targetOf(row), ...standingOf(database, row) };
    });
  }

  duplicate(id: ProjectId, name: string): ProjectId {
    return this.#storage.write((database) => {
      const row = rowOf(database, id);
      const json = JSON.stringify({ ...this.#load(database, row).project, name });
      return insertProject(database, { name, taskCount: row.taskCount, json, target: targetOf(row) }, row.originalId);
    });
  }

  /** With a `source`, the project's imported file is replaced in the same step. */
  edit(id: ProjectId, change: (project: Project) => Project, source?: { original?: PickedFile }): Change {
    return this.#move(id, (database, row, before) => {
      const after = change(before);
      const patch = diffProjects(before, after);
      if (isEmptyPatch(patch) && !source) return undefined;
      const originalId = source ? insertOriginal(database, source.original) : row.originalId;
      const move = { patch, step: row.step + 1, originalId };
      recordStep(database, row, move, diffProjects(after, before), after);
      if (source) removeUnusedOriginals(database);
      return move;
    });
  }

  travel(id: ProjectId, way: 'undo' | 'redo'): Change {
    return this.#move(id, (database, row) => findMove(database, row, way));
  }

  /** What a worker that holds `held` needs to hold the project as it now is. */
  updateFor(id: ProjectId, held: Version | undefined): WorkspaceUpdate {
    return this.#storage.read((database) => {
      const row = rowOf(database, id);
      const { project, trail, revision } = this.#load(database, row);
      const version = { projectId: id, revision };
      const behind = held?.projectId === id ? revision - held.revision : Number.POSITIVE_INFINITY;
      if (behind <= trail.length) return { version, patches: trail.slice(trail.length - behind) };
      return { version, json: JSON.stringify(project), original: readOriginal(database, row.originalId) };
    });
  }

  /** For when the database has been replaced, and ids no longer mean what they did. */
  forget(): void {
    this.#current = undefined;
  }

  #move(id: ProjectId, choose: (database: Database, row: ProjectRow, project: Project) => Move | undefined): Change {
    const { current, change } = this.#storage.write((database) => {
      const row = rowOf(database, id);
      const before = this.#load(database, row);
      const move = choose(database, row, before.project);
      if (!move) {
        const patch = diffProjects(before.project, before.project);
        return { current: before, change: { patch, ...standingOf(database, row) } };
      }
      const project = applyPatch(before.project, move.patch);
      makeMove(database, id, move, project);
      // Patches alone cannot bring a worker another imported file.
      const trail = move.originalId === row.originalId ? [...before.trail, move.patch].slice(-TRAIL_LENGTH) : [];
      const standing = standingOf(database, rowOf(database, id));
      return {
        current: { projectId: id, revision: standing.revision, project, trail },
        change: { patch: move.patch, ...standing },
      };
    });
    this.#current = current;
    return change;
  }

  /** The revision is checked each time, because the other host may be using the same database. */
  #load(database: Database, row: ProjectRow): Current {
    if (this.#current?.projectId !== row.id || this.#current.revision !== row.revision) {
      this.#current = { projectId: row.id, revision: row.revision, project: loadProject(database, row), trail: [] };
    }
    return this.#current;
  }
}
