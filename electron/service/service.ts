import { decode } from '@msgpack/msgpack';
import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { Refusal, unlessRefused } from '../../core/language/notices/notices.ts';
import { createHandlers, type Handlers, type Parts } from './handlers.ts';
import { INSTALLED } from './installation.ts';
import { Pool } from './jobs/pool.ts';
import type { ProjectEntry } from './protocol/answers.ts';
import { noticeOf, validated } from './protocol/failures.ts';
import type { Caller, Handler } from './protocol/handler.ts';
import type { Reply, Request } from './protocol/protocol.ts';
import type { Document } from './queries/query.ts';
import { DOCUMENTS, QUERIES, topicOf } from './queries/registry.ts';
import { Library } from './store/library.ts';
import { readMigrations } from './store/migrations.ts';
import { listProjects } from './store/projects.ts';
import { DEFAULT_SETTINGS, readSettings, type Settings } from './store/settings.ts';
import { Storage } from './store/storage.ts';

export interface Overview {
  settings: Settings;
  projects: ProjectEntry[];
}

const requestSchema = z.object({ id: z.string().max(100), name: z.string().max(100), args: z.unknown() });
const questionSchema = z.object({
  projectId: z.int(),
  revision: z.int().optional(),
  name: z.string().max(100),
  args: z.unknown(),
});

/** Answers the page's requests, in the desktop app and in the browser host alike. */
export class Service {
  readonly #parts: Parts;
  readonly #handlers: Handlers;
  readonly #pending = new Map<string, AbortController>();
  #isClosed = false;

  constructor(dataFolder: string, migrations = readMigrations(INSTALLED.migrations)) {
    const storage = new Storage(dataFolder, migrations);
    this.#parts = { storage, library: new Library(storage), pool: new Pool(INSTALLED.worker) };
    this.#handlers = createHandlers(this.#parts);
    this.#parts.pool.warmUp();
  }

  /** Takes an untrusted request, and never throws. `abandoned` tells that the page has gone. */
  async answer(message: Uint8Array, reportProgress: Caller['reportProgress'], abandoned?: AbortSignal): Promise<Reply> {
    const controller = new AbortController();
    const cancel = () => controller.abort();
    abandoned?.addEventListener('abort', cancel);
    let id = '';
    try {
      const request = parseRequest(message);
      id = request.id;
      this.#pending.set(id, controller);
      return await this.#route(request, { signal: controller.signal, reportProgress });
    } catch (error) {
      return { refusal: noticeOf(error) };
    } finally {
      this.#pending.delete(id);
      abandoned?.removeEventListener('abort', cancel);
    }
  }

  /** What a host shows outside the page. */
  overview(): Overview {
    const read = (database: Database) => ({ settings: readSettings(database), projects: listProjects(database) });
    return unlessRefused(() => this.#parts.storage.read(read)) ?? { settings: DEFAULT_SETTINGS, projects: [] };
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    for (const controller of this.#pending.values()) controller.abort();
    this.#parts.storage.close();
    await this.#parts.pool.clear();
  }

  async #route({ name, args }: Request, caller: Caller): Promise<Reply> {
    if (this.#isClosed) throw new Refusal('job-cancelled');
    if (name === 'query') return { json: String(await this.#inWorker('query', args, caller)) };
    if (name === 'document') return { document: (await this.#inWorker('document', args, caller)) as Document };
    if (name === 'cancel')
      return { json: JSON.stringify(this.#pending.get(validated(z.string(), args))?.abort() ?? null) };

    const handler: Handler<unknown, unknown> = this.#handlers[keyIn(this.#handlers, name)];
    return { json: JSON.stringify((await handler.run(validated(handler.args, args), caller)) ?? null) };
  }

  #inWorker(kind: 'query' | 'document', question: unknown, caller: Caller): Promise<unknown> {
    const { library, pool } = this.#parts;
    const { projectId, revision, name, args } = validated(questionSchema, question);
    const subject = kind === 'query' ? { kind, name: keyIn(QUERIES, name) } : { kind, name: keyIn(DOCUMENTS, name) };
    return pool.run(
      {
        topic: topicOf(subject.name),
        projectId,
        order: (held) => ({
          ...subject,
          args,
          update: library.updateFor(projectId, held, revision),
          whole: name === 'projectFile' ? library.readWhole(projectId) : undefined,
        }),
      },
      caller,
    );
  }
}

function parseRequest(message: Uint8Array): Request {
  let request: unknown;
  try {
    request = decode(message);
  } catch {
    throw new Refusal('request-invalid', { reason: 'MessagePack' });
  }
  return validated(requestSchema, request);
}

function keyIn<Table extends object>(table: Table, name: string): keyof Table {
  if (!Object.hasOwn(table, name)) throw new Refusal('request-invalid', { reason: name });
  return name as keyof Table;
}
