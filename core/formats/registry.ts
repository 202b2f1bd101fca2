/**
 * Every format of a project file. A new one is a reader, a writer and an entry here; the command line, the service,
 * the system's dialogs and the installers follow. Readers and writers are loaded only when they are used.
 */

import { type Finding, type NoticeCode, Refusal } from '../language/notices/notices.ts';
import type { Extension } from './input/extensions.ts';
import type { InputFile, TableDefaults } from './input/input-file.ts';
import { headOf, isMicrosoftProjectBinary, isXml, isZip } from './input/signatures.ts';
import type { FieldChange, XmlRequest } from './mspdi/write/write.ts';
import type { TableFormat } from './tables/sheet/write-table.ts';
import type { ProjectFile } from './tautline/project-file.ts';

export interface FileFormat {
  extensions: Extension[];
  /** Present where the installers are to have the system open such files with Tautline. */
  association?: { name: string; mimeType: string };
  /** Goes by the content alone, since a file's name may lie or be missing. */
  recognises(file: InputFile): boolean | Promise<boolean>;
  /** `name` serves where the file has no title. */
  read(file: InputFile, name: string, defaults: TableDefaults): Promise<ProjectFile>;
  write?(request: WriteRequest): Promise<Written>;
}

/** A table always has the crash data, and never needs the original. */
export type WriteRequest = XmlRequest;

export interface Written {
  bytes: Uint8Array;
  /** What the format cannot hold, and what the planner should check. */
  findings: Finding[];
  /** Each value that differs from the original, in a format that is written by editing it. */
  changes?: FieldChange[];
}

/** They are tried in this order: the binary ones before any text is decoded, and last the one that takes any text. */
export const FORMATS = {
  tautline: {
    extensions: ['tautline'],
    association: { name: 'Tautline project', mimeType: 'application/x-tautline' },
    recognises: async ({ bytes }) => isZip(bytes) && (await import('./tautline/project-file.ts')).isProjectFile(bytes),
    read: async ({ bytes }) => (await import('./tautline/project-file.ts')).readProjectFile(bytes),
  },
  xlsx: { extensions: ['xlsx'], recognises: ({ bytes }) => isZip(bytes), ...taskTable('xlsx') },
  mpp: { extensions: ['mpp'], recognises: ({ bytes }) => isMicrosoftProjectBinary(bytes), read: advise('file-mpp') },
  xer: {
    extensions: ['xer'],
    recognises: (file) => headOf(file.text()).startsWith('ERMHDR'),
    read: advise('file-primavera'),
  },
  p6xml: {
    extensions: ['xml'],
    recognises: (file) => /<(?:\w+:)?APIBusinessObjects\b/.test(headOf(file.text())),
    read: advise('file-primavera'),
  },
  xml: {
    extensions: ['xml'],
    recognises: (file) => isXml(file.text()),
    read: async (file, name) => ({ project: (await import('./mspdi/read/read.ts')).readProjectXml(file.text(), name) }),
    write: async (request) => (await import('./mspdi/write/write.ts')).writeProjectXml(request),
  },
  csv: { extensions: ['csv', 'tsv', 'txt'], recognises: () => true, ...taskTable('csv') },
} satisfies Record<string, FileFormat>;

type FormatName = keyof typeof FORMATS;
export type WritableFormat = {
  [Name in FormatName]: (typeof FORMATS)[Name] extends { write: unknown } ? Name : never;
}[FormatName];

export const ALL_FORMATS: readonly FileFormat[] = Object.values(FORMATS);
export const WRITABLE_FORMATS = Object.entries(FORMATS)
  .flatMap(([name, format]) => ('write' in format ? [name as WritableFormat] : []))
  .sort();

/** Writes a project in the named format, with a plan's changes in it. */
export function writeProjectAs(format: WritableFormat, request: WriteRequest): Promise<Written> {
  return FORMATS[format].write(request);
}

function taskTable(format: TableFormat): Required<Pick<FileFormat, 'read' | 'write'>> {
  return {
    read: async (file, name, defaults) => ({
      project: await (await import('./tables/task-table/read-table.ts')).readTaskTable(file, name, defaults),
    }),
    write: async (request) => (await import('./tables/task-table/task-sheet.ts')).writeTaskTable(request, format),
  };
}

/** The reader of a format that can be picked only so that the user is told how to convert it. */
function advise(code: NoticeCode): FileFormat['read'] {
  return () => Promise.reject(new Refusal(code));
}
