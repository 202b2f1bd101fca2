import { Refusal } from '../../language/notices/notices.ts';

const MEGABYTE = 1024 * 1024;

/** What a reader refuses to go past, so that no file exhausts time or memory. All are far above real use. */
export const LIMITS = {
  bytes: 300 * MEGABYTE,
  unpackedBytes: 250 * MEGABYTE,
  tasks: 250_000,
  links: 2_000_000,
  /** The depth of the outline, and of XML elements. */
  nesting: 1000,
  /** Excel's own limit. Empty rows count too. */
  rows: 1_048_576,
  cells: 10_000_000,
} as const;

export function inMegabytes(bytes: number): number {
  return Math.ceil(bytes / MEGABYTE);
}

export function checkFileSize(size: number): void {
  if (size > LIMITS.bytes) {
    throw new Refusal('file-too-large', { size: inMegabytes(size), limit: inMegabytes(LIMITS.bytes) });
  }
}
