import { strFromU8, strToU8, type Unzipped, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { formatMoment } from '../../../calendar/time.ts';
import { Refusal } from '../../../language/notices/notices.ts';
import { inMegabytes, LIMITS } from '../../input/limits.ts';
import { type Cell, isBlank, MOST_ROWS, type Sheet, type SheetRow } from './sheet.ts';

const FILLED_CELL = /<(?:\w+:)?c\b[^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!\/)>/g;
const ROW_NUMBER = /<(?:\w+:)?row\b[^<>]*?\br="([^"]*)"/g;
const ERROR_TYPE = /(<(?:\w+:)?c\b[^<>]*\bt=")e"/g;
const FORMULA_WITHOUT_VALUE = /<c r="(\w+)"(?![^<>]*t="str")[^<>]*><f[^<>]*>([^<]*)<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g;

export async function readXlsx(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unpack(bytes);
    for (const path of Object.keys(parts).filter((name) => /worksheets\/[^/]+\.xml$/.test(name))) {
      parts[path] = checkedWorksheet(parts[path]);
    }
    const workbook = await readWorkbook(zipSync(parts, { level: 0 }).buffer, { trim: false });
    if (workbook.length === 0) throw new Refusal('file-empty');
    return workbook.map(({ sheet, data }) => ({ name: sheet, rows: filledRows(data) }));
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('xlsx-damaged');
  }
}

/** Adds up the declared sizes first. No part is inflated past its own, so one that lies comes out cut short. */
function unpack(bytes: Uint8Array): Unzipped {
  const isXml = (name: string) => /\.(?:xml|rels)$/.test(name);
  const names: string[] = [];
  let size = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      names.push(name);
      if (isXml(name)) size += originalSize;
      return false;
    },
  });
  if (!names.includes('xl/workbook.xml')) throw notWorkbook(names);
  if (size > LIMITS.unpackedBytes) throw new Refusal('xlsx-too-large', { limit: inMegabytes(LIMITS.unpackedBytes) });
  return unzipSync(bytes, { filter: ({ name }) => isXml(name) });
}

function notWorkbook(names: string[]): Refusal {
  if (names.includes('word/document.xml')) return new Refusal('file-other-kind', { kind: 'Word' });
  const isSpreadsheet = names.includes('content.xml') || names.includes('xl/workbook.bin');
  return new Refusal(isSpreadsheet ? 'file-other-spreadsheet' : 'file-archive');
}

/**
 * The workbook library reads `#REF!`, and a formula that was never calculated, as empty cells, which would
 * lose a link or a cost in silence. As text they are refused with their place.
 */
function checkedWorksheet(bytes: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const xml = strFromU8(bytes);
  checkExtent(xml);
  const mended = xml.replace(ERROR_TYPE, '$1str"').replace(FORMULA_WITHOUT_VALUE, '<c r="$1" t="str"><v>=$2</v></c>');
  return mended === xml ? bytes : strToU8(mended);
}

/** The library fills the whole rectangle, so one stray cell far away counts for all before it. */
function checkExtent(xml: string): void {
  for (const [, number] of xml.matchAll(ROW_NUMBER)) {
    if (Number(number) > LIMITS.rows) throw new Refusal('table-too-long', { limit: LIMITS.rows });
  }
  let [width, height, filled] = [0, 0, 0];
  for (const [, letters, digits] of xml.matchAll(FILLED_CELL)) {
    if (Number(digits) > height) filled++;
    height = Math.max(height, Number(digits));
    width = Math.max(width, columnNumber(letters));
    if (filled > MOST_ROWS) throw new Refusal('table-too-many-tasks', { limit: LIMITS.tasks });
    if (width * height > LIMITS.cells) throw new Refusal('table-too-wide', { limit: LIMITS.cells });
  }
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

function filledRows(data: unknown[][]): SheetRow[] {
  return data
    .map((values, at) => ({ number: at + 1, cells: values.map(cellOf) }))
    .filter(({ cells }) => !cells.every(isBlank));
}

function cellOf(value: unknown): Cell {
  // A spreadsheet shows 15 digits: 1.1 is stored as 1.1000000000000001.
  if (typeof value === 'number') return Number.isInteger(value) ? value : Number(value.toPrecision(15));
  if (!(value instanceof Date)) return String(value ?? '');
  const moment = Math.round(value.getTime() / 1000);
  return Number.isNaN(moment) ? '#' : formatMoment(moment).replace('T00:00:00', '');
}
