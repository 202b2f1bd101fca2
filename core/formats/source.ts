import { type Finding, Refusal } from '../language/notices/notices.ts';
import { ambiguity, type Choices } from './input/choices.ts';
import { decodeText } from './input/encodings.ts';
import { inMegabytes, LIMITS } from './input/limits.ts';
import { isXml, isZip, refuseForeignBytes, refuseForeignText } from './recognise.ts';
import { readCsv } from './tables/sheet/read-csv.ts';
import type { Sheet } from './tables/sheet/sheet.ts';
import { scoreHeader } from './tables/table/columns.ts';
import { type Table, tableIn } from './tables/table/table.ts';

/** What a file holds, as far as its content shows: XML, or sheets of cells. */
export type Source = ({ xml: string } | { sheets: Sheet[] }) & { findings: Finding[] };

export function checkFileSize(size: number): void {
  if (size > LIMITS.bytes) {
    throw new Refusal('file-too-large', { size: inMegabytes(size), limit: inMegabytes(LIMITS.bytes) });
  }
}

export async function openSource(bytes: Uint8Array, choices: Choices): Promise<Source> {
  checkFileSize(bytes.length);
  if (isZip(bytes))
    return { sheets: await (await import('./tables/sheet/read-xlsx.ts')).readXlsx(bytes), findings: [] };
  refuseForeignBytes(bytes);
  const { text, encoding, guessed } = decodeText(bytes, choices.encoding);
  refuseForeignText(text);
  const findings: Finding[] = guessed ? [guessedEncoding(text, encoding)] : [];
  return isXml(text) ? { xml: text, findings } : { sheets: [readCsv(text, '', scoreHeader)], findings };
}

/** Shows a word as it was read, since only the user can tell whether it is right. */
function guessedEncoding(text: string, encoding: string): Finding {
  const at = text.search(/\P{ASCII}/u);
  const [sample = ''] = /\p{L}*\P{ASCII}[\p{L} ]*/u.exec(text.slice(Math.max(0, at - 20), at + 30)) ?? [];
  return { level: 'warning', code: 'encoding-guessed', params: { encoding, sample: sample.trim() } };
}

/** The one sheet that holds what is wanted. If none does, the nearest, so that the refusal can say what it lacks. */
export function chooseTable(sheets: Sheet[], isWanted: (table: Table) => boolean, choices: Choices): Table {
  const named = sheets.length > 1 && choices.sheet !== undefined;
  const offered = named ? sheets.filter((sheet) => sheet.name === choices.sheet) : sheets;
  if (offered.length === 0) {
    throw new Refusal('sheet-unknown', { sheet: choices.sheet ?? '', sheets: sheets.map((sheet) => sheet.name) });
  }
  const tables = offered.map((sheet) => ({ name: sheet.name, table: tableIn(sheet) }));
  const wanted = tables.filter(({ table }) => isWanted(table) && table.rows.length > 0);
  if (wanted.length > 1) {
    throw ambiguity(
      'sheet',
      wanted.map(({ name }) => [name, name]),
    );
  }
  const known = ({ columns }: Table) => Object.keys(columns).length;
  return (wanted[0] ?? tables.sort((one, other) => known(other.table) - known(one.table))[0]).table;
}
