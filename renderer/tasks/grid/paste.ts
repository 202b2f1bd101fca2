import { splitPasted } from '../../../core/notation/pasted.ts';
import { ask } from '../../service/client.ts';
import { currentProjectId } from '../../state/session.ts';
import type { ColumnKey, GridColumn } from '../cells/column.ts';
import { COLUMNS } from '../cells/columns.ts';
import type { TextBlock } from '../cells/entries.ts';
import type { RangeBounds } from './range.ts';

/** MS Project's Entry table, from its name column on. Its dates are results, and are passed over. */
const ENTRY_TABLE: ColumnKey[] = ['name', 'duration', 'start', 'finish', 'predecessors'];
const LOOKS_LIKE_DATE = /\d{1,4}[./-]\d\d?[./-]\d{1,4}|\p{L}{3,}\.? (?:\d\d?,? )?'?\d{2,4}/u;
/** MS Project indents the names that it copies by this many spaces a level. */
const INDENT = 3;

/** Where pasted text goes: under its own headings if it has any, and otherwise from the selected cell on. */
export async function blockOfPaste(text: string, bounds: RangeBounds): Promise<TextBlock> {
  const cells = splitPasted(text);
  if (cells.length === 1 && cells[0].length === 1) return filled(bounds, () => cells[0][0]);

  const fields = cells.length > 1 ? await ask(currentProjectId(), 'headings', { cells: cells[0] }) : undefined;
  const lines = fields ? cells.slice(1) : cells;
  const columns = fields ? fields.map(columnFor) : columnsFrom(bounds.left, lines);
  const cellsOf = (at = -1) => (at < 0 ? undefined : lines.map((line) => line[at] ?? ''));
  const names = cellsOf(columns.indexOf(COLUMNS[0]));
  return {
    firstRow: bounds.top,
    // Each cell is read against those before it in the grid, whatever their order in the text.
    columns: COLUMNS.map((column) => (columns.includes(column) ? column : undefined)),
    lines: lines.map((line) => COLUMNS.map((column) => line[columns.indexOf(column)])),
    ids: cellsOf(fields?.indexOf('id'))?.map((id) => id.trim()),
    levels: names?.map((name) => 1 + Math.floor(Math.max(0, name.search(/\S/)) / INDENT)),
  };
}

/** A block that covers the selection, with the same text down each column. */
export function filled({ top, bottom, left, right }: RangeBounds, textFor: (column: GridColumn) => string): TextBlock {
  const columns = COLUMNS.slice(left, right + 1);
  return { firstRow: top, columns, lines: Array<string[]>(Math.max(0, bottom - top + 1)).fill(columns.map(textFor)) };
}

function columnsFrom(left: number, lines: string[][]): (GridColumn | undefined)[] {
  const isEntryTable = left === 0 && lines.every((line) => [2, 3].every((at) => LOOKS_LIKE_DATE.test(line[at] ?? '')));
  return isEntryTable ? ENTRY_TABLE.map(columnFor) : COLUMNS.slice(left);
}

function columnFor(field: string | null): GridColumn | undefined {
  const key = field === 'costPerDay' ? 'perDay' : field;
  return COLUMNS.find((column) => column.key === key);
}
