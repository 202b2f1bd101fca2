import { maxIndex } from 'd3-array';
import { isEntryCode } from '../../../language/notices/cells.ts';
import { Refusal } from '../../../language/notices/notices.ts';
import { excerpt, isNothing } from '../../../notation/notation.ts';
import { hasTwoReadings, splitAmount } from '../../../notation/numbers.ts';
import { meaningsOfUnit } from '../../../notation/unit-words.ts';
import { type Cell, isBlank, MOST_TITLE_ROWS, type Sheet, type SheetRow } from '../sheet/sheet.ts';
import { type Columns, matchColumns, scoreHeader, twinOf } from './columns.ts';
import { type Field, headingOf } from './headings.ts';

/** A sheet whose header has been found. */
export interface Table extends Sheet {
  headings: string[];
  headerRow: number;
  columns: Columns;
  /** The rows below the header. */
  rows: SheetRow[];
}

const MOST_GROUPED_COLUMNS = 100;
const WIDE_FIGURE = /[０-９]/;
const RULE = /^\s*(?:```|[-:=]{3,}\s*$|$)/;

/** The header is the row with the most known headings. Rows above it are titles. */
export function tableIn({ name, rows, delimiter }: Sheet): Table {
  const headers = rows.slice(0, MOST_TITLE_ROWS).map((row, index) => withGroupHeadings(row, rows[index - 1]));
  const at = maxIndex(headers, (row) => scoreHeader(row.cells));
  const { cells, number } = headers[at] ?? { cells: [], number: 1 };
  // A report printed over several pages repeats its header.
  const isHeaderAgain = (row: SheetRow) => rows[at].cells.every((cell, column) => row.cells[column] === cell);
  const below = rows.slice(at + 1).filter((row) => !isHeaderAgain(row) && !isRule(row));
  const columns = matchColumns(cells);
  const units = isRowOfUnits(below[0], columns) ? below.shift() : undefined;
  const headings = cells.map((cell, column) => {
    const unit = bareUnit(units?.cells[column]);
    return String(cell).trim() + (isNothing(unit) ? '' : ` (${unit})`);
  });
  return { name, headings, headerRow: units?.number ?? number, columns, rows: below, delimiter };
}

/** A header of two rows: `Normal` and `Crash`, each merged over `Time` and `Cost`. */
function withGroupHeadings(row: SheetRow, above?: SheetRow): SheetRow {
  if (!above || Math.max(row.cells.length, above.cells.length) > MOST_GROUPED_COLUMNS) return row;
  const isData = row.cells.some((cell) => /^\d/.test(String(cell))) || scoreHeader(row.cells) === 0;
  if (isData || above.cells.filter((cell) => !isBlank(cell)).length < 2) return row;
  let group = '';
  const cells = Array.from({ length: Math.max(row.cells.length, above.cells.length) }, (_, column) => {
    const [upper, lower] = [above, row].map((each) => String(each.cells[column] ?? '').trim());
    group = upper || (lower && group);
    const joined = [`${group} ${lower}`, `${lower} ${group}`].find((both) => scoreHeader([both]) > 0);
    return joined?.trim() ?? (lower || upper);
  });
  const isBetter = scoreHeader(cells) > Math.max(scoreHeader(row.cells), scoreHeader(above.cells));
  return isBetter ? { ...row, cells } : row;
}

/** The line under the header of a Markdown table, or the fence round it. */
function isRule({ cells }: SheetRow): boolean {
  return cells.every((cell) => typeof cell === 'string' && RULE.test(cell));
}

/** A second row of the header, which has `days` under `Duration` or `€` under `Cost`, and names no task. */
function isRowOfUnits(row: SheetRow | undefined, { id, name, uid }: Columns): boolean {
  const units = row?.cells.map(bareUnit) ?? [];
  const isUnit = (text: string) => meaningsOfUnit(text).length > 0 || splitAmount(text).currency === text;
  const namesTask = [id, name, uid].some((column = -1) => !isNothing(units[column] ?? ''));
  return !namesTask && units.some(isUnit) && !units.some((text) => /\d/.test(text));
}

function bareUnit(cell: Cell = ''): string {
  return String(cell)
    .replace(/[()[\]]/g, '')
    .trim();
}

/** Refuses a table in which a value could be taken from the wrong column. */
export function checkShape({ headings, columns, rows, delimiter }: Table): void {
  for (const column of Object.values(columns)) {
    const twin = twinOf(headings, column);
    if (twin !== undefined && rows.some(({ cells }) => (cells[column] ?? '') !== (cells[twin] ?? ''))) {
      throw new Refusal('table-column-twice', { column: headings[column] });
    }
  }
  if (delimiter === undefined) return;
  const width = headings.length;
  const overflowing = rows.find(({ cells }) => cells.length > width && !cells.slice(width).every(isBlank));
  if (overflowing) {
    throw new Refusal('table-row-too-long', { row: overflowing.number, cells: overflowing.cells.length, width });
  }
}

export function has(table: Table, field: Field): boolean {
  return table.columns[field] !== undefined;
}

export function headingIn({ headings, columns }: Table, field: Field): string {
  return headings[columns[field] ?? -1] ?? '';
}

export function unreadHeadings({ headings, columns }: Table): string[] {
  const read = new Set(Object.values(columns));
  return headings.filter((heading, column) => heading !== '' && !read.has(column)).map(excerpt);
}

export function withoutFields(table: Table, fields: readonly Field[]): Table {
  const columns = { ...table.columns };
  for (const field of fields) delete columns[field];
  return { ...table, columns };
}

export function cellIn(table: Table, row: SheetRow, field: Field): Cell {
  const column = table.columns[field];
  return column === undefined ? '' : (row.cells[column] ?? '');
}

export function textIn(table: Table, row: SheetRow, field: Field): string {
  return String(cellIn(table, row, field)).trim();
}

export function isFilled(table: Table, row: SheetRow, field: Field): boolean {
  return !isNothing(textIn(table, row, field));
}

export function placeOf(table: Table, row: SheetRow, field: Field): { row: number; column: string } {
  return { row: row.number, column: table.headings[table.columns[field] ?? -1] ?? headingOf(field, 'en') };
}

/** Parses a cell, unless it is empty. What the parser refuses is refused with the cell's place. */
export function readCell<Value>(
  table: Table,
  row: SheetRow,
  field: Field,
  parse: (text: string) => Value,
): Value | undefined {
  const cell = cellIn(table, row, field);
  const text = typeof cell === 'number' ? plainFigure(cell) : withNarrowFigures(cell.trim());
  if (isNothing(text)) return undefined;
  try {
    return parse(text);
  } catch (error) {
    throw placed(error, placeOf(table, row, field));
  }
}

export function placed(error: unknown, place: { row: number; column: string }): unknown {
  if (!(error instanceof Refusal) || !isEntryCode(error.code)) return error;
  return new Refusal(`cell-${error.code}`, { ...error.params, ...place });
}

/** An East Asian keyboard types `１０` for `10`. */
function withNarrowFigures(text: string): string {
  return WIDE_FIGURE.test(text) ? text.normalize('NFKC') : text;
}

/** A spreadsheet's 1.125 is no thousand, in any notation. */
function plainFigure(value: number): string {
  return hasTwoReadings(String(Math.abs(value))) ? `${value}0` : String(value);
}
