import { useEffect, useMemo, useRef } from 'react';
import { insertTasks } from '../../../core/editing/rows.ts';
import type { Project } from '../../../core/project/project.ts';
import { select, useSession } from '../../state/session.ts';
import type { GridColumn } from '../cells/column.ts';
import { type ShownTask, tasksMeant } from '../cells/rows.ts';
import { type Anchor, type TaskCell, usePlace } from './place.ts';
import { boundsOf, type CellPosition, type CellRange, clamped, rangeAt } from './range.ts';

export type Cursor = ReturnType<typeof useCursor>;

/**
 * The selected cells. Their rows are the selection that all screens share. The row after the last adds a task, and
 * goes by the uid that this task will have, so that the cursor stays with it.
 */
export function useCursor(rows: ShownTask[], columns: GridColumn[], project: Project) {
  const place = usePlace();
  const last = { row: rows.length, column: columns.length - 1 };
  const newUid = useMemo(
    () => insertTasks(project, project.tasks.length, 1).tasks[project.tasks.length].uid,
    [project],
  );
  const cellAt = ({ row, column }: CellPosition): TaskCell => ({
    uid: rows[row]?.task.uid ?? newUid,
    column: columns[column].key,
  });

  function positionOf({ uid, row, column }: Anchor): CellPosition {
    const found = rows[row]?.task.uid === uid ? row : rows.findIndex((other) => other.task.uid === uid);
    return clamped({ row: found < 0 ? row : found, column: columns.findIndex(({ key }) => key === column) }, last);
  }

  function anchorAt(position: CellPosition): Anchor {
    const cell = cellAt(clamped(position, last));
    if (position.row < rows.length) return { ...cell, row: Math.max(0, position.row) };
    // Below the row that adds a task there is the next such row, once the edit before this move has added one.
    return { ...cell, row: Infinity, ...(position.row > rows.length && { uid: undefined }) };
  }

  const range = { active: positionOf(place.active), corner: positionOf(place.corner) };
  const bounds = boundsOf(range);
  const selected = useMemo(() => rows.slice(bounds.top, bounds.bottom + 1), [rows, bounds.top, bounds.bottom]);
  const meant = useMemo(() => tasksMeant(project.tasks, selected, rows), [project.tasks, selected, rows]);
  useEffect(() => {
    if (useSession.getState().selection.length > 0) share(selected);
  }, [selected]);

  /** Where a run of Tabs began: as in a spreadsheet, Enter then returns to that column. */
  const tabbedFrom = useRef<number>(undefined);

  function choose(chosen: CellRange) {
    tabbedFrom.current = undefined;
    const { top, bottom } = boundsOf(chosen);
    usePlace.setState({ active: anchorAt(chosen.active), corner: anchorAt(chosen.corner) });
    share(rows.slice(Math.max(0, top), Math.max(0, bottom) + 1));
  }

  const moveTo = (cell: CellPosition) => choose(rangeAt(cell));
  const { row, column } = range.active;

  return {
    ...range,
    bounds,
    rows: selected,
    /** The tasks that a command on the selection acts on. */
    meant,
    /** The columns on show, which every position counts in. */
    columns,
    cellAt,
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

function share(rows: ShownTask[]): void {
  const { selection } = useSession.getState();
  if (rows.length !== selection.length || rows.some((row, at) => row.task.uid !== selection[at]))
    select(rows.map((row) => row.task.uid));
}
