import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { inMegabytes, LIMITS } from '../../core/formats/input/limits.ts';
import type { Notice } from '../../core/language/notices/notices.ts';
import type { Command } from './protocol/protocol.ts';

export const TOO_LARGE: Notice = { code: 'upload-too-large', params: { megabytes: inMegabytes(LIMITS.bytes) } };

/** Turns a path that the user gave a host into a command for the page, which is handed bytes and never a path. */
export async function commandToOpen(path: string): Promise<Command> {
  try {
    if ((await stat(path)).size > LIMITS.bytes) return { kind: 'refused', notice: TOO_LARGE };
    return { kind: 'open-file', file: { name: basename(path), bytes: await readFile(path) } };
  } catch {
    return { kind: 'refused', notice: { code: 'file-unopened', params: { path } } };
  }
}
