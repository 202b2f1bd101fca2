/**
 * Tautline's own file: a zip archive of `tautline.json` (a version, the project and the chosen target), `original`
 * (the imported file, untouched, so that a colleague can export just as its author can) and `checksum`.
 */
import { strFromU8, strToU8, type Unzipped, unzipSync, zipSync } from 'fflate';
import { z } from 'zod';
import { Refusal } from '../../language/notices/notices.ts';
import type { Project } from '../../project/project.ts';
import { projectSchema, targetSchema } from '../../project/schema.ts';
import type { Target } from '../../project/terms.ts';
import { LIMITS } from '../input/limits.ts';

export const PROJECT_FILE_EXTENSION = 'tautline';

export interface ProjectFile {
  project: Project;
  original?: Uint8Array;
  target?: Target;
}

const VERSION = 1;
const MANIFEST = 'tautline.json';
const ORIGINAL = 'original';
const CHECKSUM = 'checksum';
const MOST_UNPACKED_BYTES = LIMITS.bytes + LIMITS.unpackedBytes;
/** Where a zip archive has the name of its first entry. */
const FIRST_NAME_OFFSET = 30;

const versionSchema = z.object({ version: z.int().positive() });
const manifestSchema = z.object({ project: projectSchema, target: targetSchema.optional() });

export function writeProjectFile({ project, original, target }: ProjectFile): Uint8Array {
  const manifest = strToU8(JSON.stringify({ version: VERSION, project, target }));
  const entries = { [MANIFEST]: manifest, ...(original && { [ORIGINAL]: original }) };
  return zipSync({ ...entries, [CHECKSUM]: strToU8(checksumOf(entries)) }, { level: 3 });
}

export function isProjectFile(bytes: Uint8Array): boolean {
  const textAt = (offset: number, length: number) => strFromU8(bytes.subarray(offset, offset + length), true);
  return textAt(0, 2) === 'PK' && textAt(FIRST_NAME_OFFSET, MANIFEST.length) === MANIFEST;
}

export function readProjectFile(bytes: Uint8Array): ProjectFile {
  const { manifest, entries } = unpack(bytes);
  const { version } = checked(versionSchema, manifest);
  if (version > VERSION) throw new Refusal('project-file-newer');
  const contents = checked(manifestSchema, manifest);
  const isWhole = entries[CHECKSUM] && strFromU8(entries[CHECKSUM]) === checksumOf(entries);
  if (!isWhole) throw new Refusal('project-file-damaged', { place: CHECKSUM });
  return { ...contents, original: entries[ORIGINAL] };
}

function unpack(bytes: Uint8Array): { manifest: unknown; entries: Unzipped } {
  let unpackedBytes = 0;
  try {
    const entries = unzipSync(bytes, {
      filter({ name, originalSize }) {
        unpackedBytes += originalSize;
        if (unpackedBytes > MOST_UNPACKED_BYTES) throw new RangeError(name);
        return [MANIFEST, ORIGINAL, CHECKSUM].includes(name);
      },
    });
    return { manifest: JSON.parse(strFromU8(entries[MANIFEST])), entries };
  } catch {
    throw new Refusal('project-file-damaged', { place: MANIFEST });
  }
}

/** FNV-1a over both entries. The zip library checks no sums, so a changed digit would otherwise be read as data. */
function checksumOf(entries: Partial<Record<string, Uint8Array>>): string {
  let hash = 0x811c9dc5;
  for (const bytes of [entries[MANIFEST] ?? [], entries[ORIGINAL] ?? []]) {
    for (let index = 0; index < bytes.length; index++) hash = Math.imul(hash ^ bytes[index], 0x01000193);
  }
  return (hash >>> 0).toString(16);
}

function checked<Value>(schema: z.ZodType<Value>, manifest: unknown): Value {
  const result = schema.safeParse(manifest);
  if (result.success) return result.data;
  throw new Refusal('project-file-damaged', { place: result.error.issues[0].path.join('.') || MANIFEST });
}
