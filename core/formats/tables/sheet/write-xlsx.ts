import writeWorkbook from 'write-excel-file/universal';
import type { OutputSheet } from './sheet.ts';

const LONGEST_SHEET_NAME = 31;
const [NARROWEST, WIDEST] = [8, 60];

export async function writeXlsx(sheets: readonly OutputSheet[]): Promise<Uint8Array> {
  const workbook = writeWorkbook(
    sheets.map(({ name, rows }) => ({
      sheet: name.replace(/[\\/?*[\]:]/g, ' ').slice(0, LONGEST_SHEET_NAME),
      columns: (rows[0] ?? []).map((_, column) => ({ width: widthOf(rows, column) })),
      stickyRowsCount: 1,
      data: rows.map((row, at) => row.map((value) => cellOf(value, at === 0))),
    })),
  );
  return new Uint8Array(await (await workbook.toBlob()).arrayBuffer());
}

function cellOf(value: string | number | undefined, isHeading: boolean) {
  if (value === undefined || value === '') return null;
  if (typeof value === 'number') return Number.isFinite(value) ? { value, type: Number } : null;
  // The text format keeps a later entry such as 8:5600 from turning into a time.
  return { value: escaped(value), type: String, format: '@', ...(isHeading && { fontWeight: 'bold' as const }) };
}

/** A workbook writes a control character as `_x0007_`, and so must escape the start of text that looks like one. */
function escaped(text: string): string {
  const code = (character: string) => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return text.replace(/_(?=x[\da-f]{4}_)|(?![\t\n])\p{Cc}/giu, (character) => `_x${code(character)}_`);
}

function widthOf(rows: OutputSheet['rows'], column: number): number {
  const longest = rows.reduce((most, row) => Math.max(most, String(row[column] ?? '').length), 0);
  return Math.min(WIDEST, Math.max(NARROWEST, longest + 2));
}
