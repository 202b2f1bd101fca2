import Papa from 'papaparse';
import { encodeText } from '../../input/encodings.ts';
import { guardFormula } from './formulas.ts';
import type { OutputSheet } from './sheet.ts';

export const TABLE_FORMATS = ['csv', 'xlsx'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

/** Text stays text in either format. In CSV, several sheets follow each other with an empty row between. */
export async function writeTable(sheets: readonly OutputSheet[], format: TableFormat): Promise<Uint8Array> {
  if (format === 'xlsx') return (await import('./write-xlsx.ts')).writeXlsx(sheets);
  const text = sheets.map(({ rows }) => `${Papa.unparse(rows.map(guardRow))}\r\n`).join('\r\n');
  // Without the mark Excel reads UTF-8 in the local code page. Plain ASCII is left plain, for scripts.
  return encodeText(text, { encoding: 'utf-8', bom: /\P{ASCII}/u.test(text) });
}

function guardRow(row: OutputSheet['rows'][number]): OutputSheet['rows'][number] {
  return row.map((cell) => (typeof cell === 'string' ? guardFormula(cell) : cell));
}
