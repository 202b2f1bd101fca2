import { greatest } from 'd3-array';
import { Refusal } from '../../../language/notices/notices.ts';
import { ambiguity } from '../../input/choices.ts';
import type { InputFile } from '../../input/input-file.ts';
import { isZip } from '../../input/signatures.ts';
import { readCsv } from '../sheet/read-csv.ts';
import { scoreHeader } from './columns.ts';
import { type Table, tableIn } from './table.ts';

/** The one sheet that holds the wanted table, or else the likeliest, so that a refusal can say what it lacks. */
export async function tableInFile(file: InputFile, isWanted: (table: Table) => boolean): Promise<Table> {
  const { bytes, choices } = file;
  const sheets = isZip(bytes)
    ? await (await import('../sheet/read-xlsx.ts')).readXlsx(bytes)
    : [readCsv(file.text(), scoreHeader)];
  const named = sheets.length > 1 && choices.sheet !== undefined;
  const offered = named ? sheets.filter((sheet) => sheet.name === choices.sheet) : sheets;
  if (offered.length === 0) {
    throw new Refusal('sheet-unknown', { sheet: choices.sheet ?? '', sheets: sheets.map((sheet) => sheet.name) });
  }
  const tables = offered.map(tableIn);
  const wanted = tables.filter((table) => isWanted(table) && table.rows.length > 0);
  const names = wanted.map(({ name }) => name);
  if (wanted.length > 1) throw ambiguity('sheet', names, names);
  return wanted[0] ?? greatest(tables, ({ columns }) => Object.keys(columns).length);
}
