import type { z } from 'zod';
import type { BestPlan } from '../../../core/language/plan-words.ts';
import type { Project } from '../../../core/project/project.ts';
import type { VersionedProject } from '../../../core/project/version.ts';

/** One revision of one project, as the worker holds it. */
export interface Workspace {
  project: Project;
  /** The file of the version in force, untouched. Absent for a project made from nothing. */
  original?: Uint8Array;
  /** `work(project)`, done once for this revision however many queries need it. Keyed by the function. */
  derive<Result>(work: (project: Project) => Result): Result;
}

export interface Job {
  /** `share` runs from 0 to 1. */
  reportProgress(share: number): void;
  /** Absent where nobody watches the search. */
  reportPlan?(best: BestPlan): void;
  /** Every version and the additions. They can be large, so they come only with the job that writes a Tautline file. */
  versioned?: VersionedProject;
}

/** A question about a project, answered in the worker. It changes nothing, and its answer survives JSON. */
export interface Query<Args, Result> {
  args: z.ZodType<Args>;
  run(workspace: Workspace, args: Args, job: Job): Result | Promise<Result>;
}

export function defineQuery<Args, Result>(args: z.ZodType<Args>, run: Query<Args, Result>['run']): Query<Args, Result> {
  return { args, run };
}

/** What a document query returns. The host saves it where the user chooses, or offers it as a download. */
export interface Document {
  fileName: string;
  bytes: Uint8Array;
  /** The bytes are an HTML page, which the host prints. */
  printAsPdf?: boolean;
}
