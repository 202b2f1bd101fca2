import type { Notice } from '../../../core/language/notices/notices.ts';
import type { Patch } from '../../../core/project/patch.ts';
import type { Project } from '../../../core/project/project.ts';
import type { Target } from '../../../core/project/terms.ts';

export type ProjectId = number;

/** Times are milliseconds since 1970, as `Date.now()` gives them. */
export interface ProjectEntry {
  id: ProjectId;
  name: string;
  /** Of the imported file. */
  fileName?: string;
  taskCount: number;
  usedAt: number;
  deletedAt?: number;
}

export interface Standing {
  /** Rises by one with every edit, undo and redo. */
  revision: number;
  canUndo: boolean;
  canRedo: boolean;
}

export interface OpenedProject extends Standing {
  id: ProjectId;
  project: Project;
  fileName?: string;
  target?: Target;
}

/** The patch leads from the revision before. When nothing changed it is empty, and the revision stays. */
export interface Change extends Standing {
  patch: Patch;
}

export interface StorageStatus {
  folder: string;
  /** Why the stored projects are not there. */
  problem?: Notice;
  /** When the backup on offer was made. Present only after a damaged database has been set aside. */
  backupAt?: number;
}
