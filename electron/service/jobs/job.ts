/** What passes between the main thread and a worker. */
import type { Notice } from '../../../core/language/notices/notices.ts';
import type { Patch } from '../../../core/project/patch.ts';
import type { ProjectId } from '../protocol/answers.ts';
import type { DocumentName, QueryName } from '../queries/registry.ts';
import type { ImportArgs } from './import-file.ts';

export interface Version {
  projectId: ProjectId;
  revision: number;
}

export type WorkspaceUpdate = { version: Version } & ({ patches: Patch[] } | { json: string; original?: Uint8Array });

export type Order =
  | { kind: 'import'; args: ImportArgs }
  | { kind: 'query'; name: QueryName; args: unknown; update: WorkspaceUpdate }
  | { kind: 'document'; name: DocumentName; args: unknown; update: WorkspaceUpdate };

export type Report = { progress: number } | { result: unknown } | { refusal: Notice };
