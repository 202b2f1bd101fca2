import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { explained } from './protocol/failures.ts';

const MOST_NAME_CHARACTERS = 100;

/** A project's name is the user's text. As a file's name it must name no folder, on any system. */
export function plainFileName(name: string): string {
  const plain = name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ');
  const extension = extname(`_${plain}`);
  const stem = plain.slice(0, plain.length - extension.length).replace(/^[.\s]+/, '');
  return ([...stem].slice(0, MOST_NAME_CHARACTERS).join('').trim() || 'Tautline') + extension;
}

/** Linux's save dialog adds no extension. Nor did it ask about the name that has one, so a file of that name stays. */
export function withExtension(path: string, extension: string): string {
  // What follows the last dot in `Plan 24.12.2026` or `Plan v1.2` is no extension.
  const hasExtension = /^\.[a-z][a-z\d]*$/i.test(extname(path));
  return hasExtension || existsSync(path) || existsSync(path + extension) ? path : path + extension;
}

/** Afterwards `path` holds all of `bytes`, or else just what it held before. A link and permissions stay as they were. */
export async function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const replaced = await stat(target).catch(() => undefined);
  const unfinished = join(dirname(target), `.tautline-${randomUUID()}`);
  try {
    const file = await open(unfinished, 'wx');
    try {
      // Some file systems have no permissions, and refuse to set them.
      if (replaced) await file.chmod(replaced.mode).catch(() => {});
      await file.writeFile(bytes);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(unfinished, target);
  } catch (error) {
    await rm(unfinished, { force: true }).catch(console.warn);
    throw explained(error, path);
  }
}
