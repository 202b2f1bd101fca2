import type { Finding } from '../../../language/notices/notices.ts';
import { excerpt } from '../../../notation/notation.ts';
import { isBlank, type SheetRow } from '../sheet/sheet.ts';
import { has, type Table, textIn } from './table.ts';

const TOTAL = /^(?:(?:grand |sub)?totals?|sum|итого|всего|gesamt|summe)\s*:?$/i;
/** Unlike `Total`, these name no task wherever they stand. */
const SUBTOTAL = /^(?:subtotal|итого)/i;

export function isTotal(label: string): boolean {
  return TOTAL.test(label);
}

/** Sets aside the rows that are no tasks: totals, remarks, and the rows that MS Project numbers but leaves empty. */
export function withoutRemarks(table: Table, findings: Finding[]): Table {
  const rows = table.rows.filter((row) => {
    const remark = remarkIn(table, row);
    if (remark !== undefined && !/^\d+$/.test(remark)) {
      const params = { row: row.number, text: excerpt(remark) };
      findings.push({ level: 'warning', code: 'table-row-skipped', params });
    }
    return remark === undefined;
  });
  return { ...table, rows };
}

function remarkIn(table: Table, row: SheetRow): string | undefined {
  const [id, name] = [textIn(table, row, 'id'), textIn(table, row, 'name')];
  if (id !== '' && name !== '' && textIn(table, row, 'duration') !== '') return undefined;

  const filled = row.cells.filter((cell) => !isBlank(cell));
  const first = String(filled[0]).trim();
  const hasBothKeys = has(table, 'id') && has(table, 'name');
  const isLast = row === table.rows[table.rows.length - 1];
  if (isTotal(first) && (hasBothKeys ? id === '' || name === '' : isLast || SUBTOTAL.test(first))) return first;
  if (/^#\s/.test(first)) return first;
  // A last row that stops short after its id is a file cut off, which must be refused.
  const isCutOff = isLast && row.cells.length < table.headings.length && !/\s/.test(first);
  const isLoneNote = filled.length === 1 && (hasBothKeys || id + name === '');
  return isLoneNote && !isCutOff ? first : undefined;
}
