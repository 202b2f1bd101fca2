import type { Notice } from '../../../core/language/notices/notices.ts';
import type { Patch } from '../../../core/project/patch.ts';
import type { Project } from '../../../core/project/project.ts';
import type { Target } from '../../../core/project/terms.ts';

export type ProjectId = number;

/** Times are milliseconds since 1970, as `Date.now()` gives them. */
export interface ProjectEntry {
  id: ProjectId;
  revision: number;
  name: string;
  /** The name of the file that the version in force was imported from. */
  fileName?: string;
  taskCount: number;
  usedAt: number;
  deletedAt?: number;
}

export interface ProjectRevision {
  projectId: ProjectId;
  revision: number;
}

export interface HistoryState {
  /** Rises by one with every edit, undo and redo. */
  revision: number;
  canUndo: boolean;
  canRedo: boolean;
}

export interface OpenedProject extends HistoryState {
  id: ProjectId;
  project: Project;
  fileName?: string;
  target?: Target;
}

/** The answer to an edit, an undo or a redo. */
export interface ProjectUpdate extends HistoryState {
  /** Leads from the revision before. When nothing changed it is empty, and the revision stays. */
  patch: Patch;
}

export interface StorageStatus {
  folder: string;
  /** Why the stored projects are not there. */
  problem?: Notice;
  /** When the backup on offer was made. Present only after a damaged database has been set aside. */
  backupAt?: number;
}
