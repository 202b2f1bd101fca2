/**
 * Tautline's own file: a zip archive of a project's versions, the user's additions and the chosen target.
 * Each version comes with its file, so that a colleague can export just as the author can.
 * docs/storage.md lists the entries, of this format and of the first one, which is still read.
 */
import { strFromU8, strToU8, type Unzipped, unzipSync, zipSync } from 'fflate';
import { z } from 'zod';
import { Refusal } from '../../language/notices/notices.ts';
import { withAdditions } from '../../project/additions.ts';
import { keepOwnCosts } from '../../project/costs.ts';
import type { Project } from '../../project/project.ts';
import { additionsSchema, projectSchema, targetSchema } from '../../project/schema.ts';
import type { Target } from '../../project/terms.ts';
import type { VersionedProject } from '../../project/version.ts';
import { LIMITS } from '../input/limits.ts';

export const PROJECT_FILE_EXTENSION = 'tautline';

/** What is read from a file of any format. */
export interface ProjectFile {
  project: Project;
  /** The file that the project's last version was imported from. */
  original?: Uint8Array;
  target?: Target;
  /** What `project` is made from. Only a Tautline file has it, and not one in the first format. */
  versioned?: VersionedProject;
}

type TakeEntry = (name: string) => Uint8Array | undefined;

const FORMAT = 2;
const MANIFEST = 'tautline.json';
const CHECKSUM = 'checksum';
const MOST_UNPACKED_BYTES = LIMITS.bytes + LIMITS.unpackedBytes;
/** Where a zip archive has the name of its first entry. */
const FIRST_NAME_OFFSET = 30;

const formatSchema = z.object({ version: z.int().positive() });
const firstManifestSchema = z.object({ project: projectSchema, target: targetSchema.optional() });
const manifestSchema = z.object({
  versions: z.array(z.object({ fileName: z.string().optional(), importedAt: z.int().optional() })).min(1),
  additions: additionsSchema,
  target: targetSchema.optional(),
});

const importedEntry = (index: number) => `versions/${index + 1}/project.json`;
const originalEntry = (index: number) => `versions/${index + 1}/original`;

/** The oldest versions are left out where they would make the file too large to be opened again. */
export function writeProjectFile(
  { versions, additions }: VersionedProject,
  target?: Target,
  mostBytes = LIMITS.bytes,
): Uint8Array {
  const json = (value: unknown) => strToU8(JSON.stringify(value));
  let room = mostBytes - json(additions).length;
  const kept = [];
  for (const { imported, original, fileName, importedAt } of versions.slice().reverse()) {
    const text = json(imported);
    room -= text.length + (original?.length ?? 0);
    if (room < 0 && kept.length > 0) break;
    kept.unshift({ text, original, about: { fileName, importedAt } });
  }

  const manifest = { version: FORMAT, versions: kept.map(({ about }) => about), additions, target };
  const entries: Record<string, Uint8Array> = { [MANIFEST]: json(manifest) };
  kept.forEach(({ text, original }, index) => {
    entries[importedEntry(index)] = text;
    if (original) entries[originalEntry(index)] = original;
  });
  return zipSync({ ...entries, [CHECKSUM]: strToU8(checksumOf(Object.values(entries))) }, { level: 3 });
}

export function isProjectFile(bytes: Uint8Array): boolean {
  const textAt = (offset: number, length: number) => strFromU8(bytes.subarray(offset, offset + length), true);
  return textAt(0, 2) === 'PK' && textAt(FIRST_NAME_OFFSET, MANIFEST.length) === MANIFEST;
}

export function readProjectFile(bytes: Uint8Array): ProjectFile {
  const entries = unpack(bytes);
  const taken: Uint8Array[] = [];
  const take: TakeEntry = (name) => {
    if (entries[name]) taken.push(entries[name]);
    return entries[name];
  };

  const manifest = parsed(take(MANIFEST), MANIFEST);
  const format = checked(formatSchema, manifest).version;
  if (format > FORMAT) throw new Refusal('project-file-newer');
  const contents =
    format === 1
      ? { ...checked(firstManifestSchema, manifest), original: take('original') }
      : readVersions(manifest, take);
  const isWhole = entries[CHECKSUM] && strFromU8(entries[CHECKSUM]) === checksumOf(taken);
  if (!isWhole) throw new Refusal('project-file-damaged', { place: CHECKSUM });
  return contents;
}

function readVersions(manifest: unknown, take: TakeEntry): ProjectFile {
  const { versions: listed, additions, target } = checked(manifestSchema, manifest);
  const versions = listed.map((about, index) => {
    const entry = importedEntry(index);
    const imported = checked(projectSchema, parsed(take(entry), entry), entry);
    return { ...about, imported, original: take(originalEntry(index)) };
  });
  const { imported, original } = versions[versions.length - 1];
  const project = keepOwnCosts(checked(projectSchema, withAdditions(imported, additions)));
  return { project, original, target, versioned: { versions, additions } };
}

function unpack(bytes: Uint8Array): Unzipped {
  let unpackedBytes = 0;
  try {
    return unzipSync(bytes, {
      filter({ name, originalSize }) {
        unpackedBytes += originalSize;
        if (unpackedBytes > MOST_UNPACKED_BYTES) throw new RangeError(name);
        return true;
      },
    });
  } catch {
    throw new Refusal('project-file-damaged', { place: MANIFEST });
  }
}

/** FNV-1a over the entries in turn. The zip library checks no sums, so a changed digit would otherwise be read as data. */
function checksumOf(entries: Uint8Array[]): string {
  let hash = 0x811c9dc5;
  for (const bytes of entries) {
    for (let index = 0; index < bytes.length; index++) hash = Math.imul(hash ^ bytes[index], 0x01000193);
  }
  return (hash >>> 0).toString(16);
}

function parsed(entry: Uint8Array | undefined, place: string): unknown {
  try {
    return JSON.parse(strFromU8(entry ?? new Uint8Array()));
  } catch {
    throw new Refusal('project-file-damaged', { place });
  }
}

function checked<Value>(schema: z.ZodType<Value>, value: unknown, entry = MANIFEST): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new Refusal('project-file-damaged', { place: result.error.issues[0].path.join('.') || entry });
}
