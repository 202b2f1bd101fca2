import type { Additions } from './additions.ts';
import type { Project } from './project.ts';

/** A schedule as it was imported. It never changes. A project made from nothing has an empty one, without a file. */
export interface Version {
  /** What was read from the file. */
  imported: Project;
  fileName?: string;
  /** The file, untouched. */
  original?: Uint8Array;
  /** Milliseconds since 1970. Unknown for a version that was stored in the first database. */
  importedAt?: number;
}

/** All of a project's versions, oldest first, and the user's additions to the last of them. */
export interface VersionedProject {
  versions: Version[];
  additions: Additions;
}

/** The two things that `withAdditions` makes a project from. */
export interface SplitProject {
  imported: Project;
  additions: Additions;
}

/**
 * Makes a first version of a whole project. Its terms and scenarios are the user's, because no schedule file holds any.
 * Edits that it had in the first storage format cannot be told from its file, and stay in the version.
 */
export function splitProject(project: Project): SplitProject {
  const { terms, scenarios } = project;
  return { imported: { ...project, terms: {}, scenarios: [] }, additions: { terms, scenarios, tasks: [] } };
}
