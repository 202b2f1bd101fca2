import { LIMITS } from '../../input/limits.ts';

/** The most tasks, and room for titles, totals and headings. */
export const MOST_ROWS = LIMITS.tasks + 1000;

/** The header is sought among the first so many rows. */
export const MOST_TITLE_ROWS = 50;

/** A spreadsheet keeps numbers apart from text; in CSV all is text. */
export type Cell = string | number;

export interface SheetRow {
  /** From 1, as a spreadsheet shows it. */
  number: number;
  cells: Cell[];
}

/** A grid as it was read, without its empty rows. */
export interface Sheet {
  name: string;
  rows: SheetRow[];
  /** Of a text file. */
  delimiter?: string;
}

/** A grid to write. Its first row is the header. */
export interface OutputSheet {
  name: string;
  rows: (Cell | undefined)[][];
}

export function isBlank(cell: Cell): boolean {
  return typeof cell === 'string' && cell.trim() === '';
}
