/** The renderer's one way to the service, the same in the desktop window and in a browser. */
import { encode } from '@msgpack/msgpack';
import { Refusal } from '../../core/language/notices/notices.ts';
import type { HandlerArgs, HandlerName, HandlerResult } from '../../electron/service/handlers.ts';
import type { ProjectId } from '../../electron/service/protocol/answers.ts';
import type { Bridge, Command, Progress, Reply, Request } from '../../electron/service/protocol/protocol.ts';
import type {
  DocumentArgs,
  DocumentName,
  QueryArgs,
  QueryName,
  QueryResult,
} from '../../electron/service/queries/registry.ts';
import { breathe } from './breathe.ts';
import { offerDocument } from './files.ts';
import { httpBridge } from './http-bridge.ts';

export type {
  OpenedProject,
  ProjectEntry,
  ProjectId,
  StorageStatus,
} from '../../electron/service/protocol/answers.ts';
export type { Command, PickedFile, Progress, ScreenName } from '../../electron/service/protocol/protocol.ts';
export type { Settings } from '../../electron/service/store/settings.ts';
export { pickFile, readFile } from './files.ts';
export type { DocumentArgs, DocumentName, HandlerArgs, HandlerName, HandlerResult, QueryArgs, QueryName, QueryResult };

declare global {
  interface Window {
    /** Put there by the desktop host's preload script. */
    tautline?: Bridge;
  }
}

export interface CallOptions {
  /** Aborting rejects the call with the Refusal `job-cancelled`. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

interface QuestionOptions extends CallOptions {
  /** The revision on screen. If the project has moved on from it, the call rejects with `project-changed`. */
  revision?: number;
}

const LONG_ANSWER = 200_000;

const bridge = window.tautline ?? httpBridge;

/** Every failure rejects with a Refusal. */
export async function call<Name extends HandlerName>(
  name: Name,
  args: HandlerArgs<Name>,
  options?: CallOptions,
): Promise<HandlerResult<Name>> {
  return answerOf(await send(name, args, options));
}

/** Answers for the project's latest revision. A later edit rejects it with `job-cancelled`. */
export async function ask<Name extends QueryName>(
  projectId: ProjectId,
  name: Name,
  args: QueryArgs<Name>,
  options?: QuestionOptions,
): Promise<QueryResult<Name>> {
  return answerOf(await send('query', { projectId, revision: options?.revision, name, args }, options));
}

/** Gives the name that the document was saved under, or nothing when the user backs out. */
export async function saveDocument<Name extends DocumentName>(
  projectId: ProjectId,
  name: Name,
  args: DocumentArgs<Name>,
  options?: QuestionOptions,
): Promise<string | undefined> {
  const reply = await send('document', { projectId, revision: options?.revision, name, args }, options);
  // The desktop host has saved it by now. A browser is handed the bytes.
  return 'document' in reply ? offerDocument(reply.document) : answerOf(reply);
}

async function send(name: string, args: unknown, { signal, onProgress }: CallOptions = {}): Promise<Reply> {
  if (signal?.aborted) throw new Refusal('job-cancelled');
  const request: Request = { id: crypto.randomUUID(), name, args };
  const cancel = () => void send('cancel', request.id);
  // A report may cross the cancellation on its way, and would show the work as running again.
  const report = (progress: Progress) => {
    if (!signal?.aborted) onProgress?.(progress);
  };
  signal?.addEventListener('abort', cancel);
  try {
    return await bridge.send(encode(request, { ignoreUndefined: true }).slice(), report);
  } finally {
    signal?.removeEventListener('abort', cancel);
  }
}

async function answerOf<Answer>(reply: Reply): Promise<Answer> {
  if ('refusal' in reply) throw new Refusal(reply.refusal.code, reply.refusal.params, reply.refusal.uid);
  const json = 'json' in reply ? reply.json : 'null';
  const answer = JSON.parse(json) ?? undefined;
  if (json.length > LONG_ANSWER) await breathe();
  return answer;
}

export const setMenuState: Bridge['setMenuState'] = (state) => bridge.setMenuState(state);

const listeners = new Set<(command: Command) => void>();
let isListening = false;

/** Returns the function that stops listening. */
export function onCommand(listener: (command: Command) => void): () => void {
  listeners.add(listener);
  if (!isListening) bridge.listen(deliver);
  isListening = true;
  return () => listeners.delete(listener);
}

function deliver(command: Command): void {
  const isTyping = document.activeElement?.matches('input:read-write, textarea');
  // The menu's Undo belongs to the text being typed, while there is one.
  if (isTyping && (command.kind === 'undo' || command.kind === 'redo')) document.execCommand(command.kind);
  else for (const listener of listeners) listener(command);
}
