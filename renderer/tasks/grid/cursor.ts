import { useRef, useState } from 'react';
import { select, useSession } from '../../state/session.ts';
import { COLUMNS } from '../cells/columns.ts';
import type { ShownTask } from '../cells/rows.ts';
import { boundsOf, type CellPosition, type CellRange, clamped, rangeAt } from './range.ts';

export type Cursor = ReturnType<typeof useCursor>;

/** The selected cells. Their rows are the selection that all screens share. The row after the last adds a task. */
export function useCursor(rows: ShownTask[]) {
  const [wanted, setWanted] = useState(() => {
    const [uid] = useSession.getState().selection;
    return rangeAt({
      row: Math.max(
        0,
        rows.findIndex((row) => row.task.uid === uid),
      ),
      column: 0,
    });
  });
  const last = { row: rows.length, column: COLUMNS.length - 1 };
  const range = { active: clamped(wanted.active, last), corner: clamped(wanted.corner, last) };
  const bounds = boundsOf(range);

  /** Where a run of Tabs began: as in a spreadsheet, Enter then returns to that column. */
  const tabbedFrom = useRef<number>(undefined);

  function choose(chosen: CellRange) {
    tabbedFrom.current = undefined;
    const { top, bottom } = boundsOf(chosen);
    setWanted(chosen);
    select(rows.slice(top, bottom + 1).map((row) => row.task.uid));
  }

  /** One row past the end is allowed, since the edit before the move may be adding that row. */
  const moveTo = (cell: CellPosition) =>
    choose(rangeAt(clamped(cell, { ...last, row: Math.max(last.row, range.active.row + 1) })));
  const { row, column } = range.active;

  return {
    ...range,
    bounds,
    rows: rows.slice(bounds.top, bounds.bottom + 1),
    choose,
    moveTo,
    tab(step: number) {
      const first = tabbedFrom.current ?? column;
      moveTo({ row, column: column + step });
      tabbedFrom.current = first;
    },
    enter: (step: number) => moveTo({ row: row + step, column: tabbedFrom.current ?? column }),
    extendTo: (cell: CellPosition) => choose({ active: range.active, corner: clamped(cell, last) }),
  };
}
