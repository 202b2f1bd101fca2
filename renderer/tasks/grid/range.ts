export interface CellPosition {
  row: number;
  column: number;
}

/** Typing goes to the `active` cell. Shift and dragging move the far `corner`. */
export interface CellRange {
  active: CellPosition;
  corner: CellPosition;
}

export interface RangeBounds {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export const rangeAt = (cell: CellPosition): CellRange => ({ active: cell, corner: cell });

export function boundsOf({ active, corner }: CellRange): RangeBounds {
  return {
    top: Math.min(active.row, corner.row),
    bottom: Math.max(active.row, corner.row),
    left: Math.min(active.column, corner.column),
    right: Math.max(active.column, corner.column),
  };
}

export function clamped({ row, column }: CellPosition, last: CellPosition): CellPosition {
  return { row: Math.max(0, Math.min(row, last.row)), column: Math.max(0, Math.min(column, last.column)) };
}

/** Where a key takes the cursor, as in a spreadsheet. With Ctrl an arrow goes to the edge. */
export function moved(
  { row, column }: CellPosition,
  key: string,
  toEdge: boolean,
  pageRows: number,
): CellPosition | undefined {
  const step = toEdge ? Infinity : 1;
  const moves: Record<string, CellPosition> = {
    ArrowUp: { row: row - step, column },
    ArrowDown: { row: row + step, column },
    ArrowLeft: { row, column: column - step },
    ArrowRight: { row, column: column + step },
    PageUp: { row: row - pageRows, column },
    PageDown: { row: row + pageRows, column },
    Home: { row: toEdge ? 0 : row, column: 0 },
    End: { row: toEdge ? Infinity : row, column: Infinity },
  };
  return moves[key];
}
