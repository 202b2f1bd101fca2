/** What passes between the main thread and a worker. */

import type { Notice } from '../../../core/language/notices/notices.ts';
import type { Progress } from '../protocol/protocol.ts';
import type { DocumentName, QueryName } from '../queries/registry.ts';
import type { WorkspaceUpdate } from '../store/library.ts';
import type { StoredProject } from '../store/projects.ts';
import type { ImportArgs } from './import-file.ts';

export type Order =
  | { kind: 'import'; args: ImportArgs }
  | { kind: 'query'; name: QueryName; args: unknown; update: WorkspaceUpdate }
  | { kind: 'document'; name: DocumentName; args: unknown; update: WorkspaceUpdate; whole?: StoredProject };

export type Report = { progress: Progress } | { result: unknown } | { refusal: Notice };

export const PROGRESS_INTERVAL_MS = 100;
