import { useEffect, useMemo } from 'react';
import { outlineOf } from '../../../core/project/outline.ts';
import type { Task, Uid } from '../../../core/project/task.ts';
import type { CellContext } from '../cells/column.ts';
import { orderOf } from '../cells/order.ts';
import { filteredRows, outlineRows, type ShownTask, sortedRows } from '../cells/rows.ts';
import { changeView, type HeldOrder, useView } from './view.ts';

export interface Rows {
  rows: ShownTask[];
  /** Edits have left the rows other than the sort and the filter would now make them. */
  isOutdated: boolean;
  /** Stops the rows from moving, even if the dates that they are arranged by are still on their way. */
  hold(): void;
}

/**
 * As in a spreadsheet, the sort and the filter are applied when chosen, and the rows then hold still. They are applied
 * again if a task appears that they have not judged, as from a newer version of the file.
 */
export function useRows(context: CellContext, planned: ReadonlySet<Uid>, isCalculated: boolean): Rows {
  const { tasks } = context.project;
  const arrangement = useView((view) => view.arrangement);
  const collapsed = useView((view) => view.collapsed);
  const held = useView((view) => view.held);
  const current = useMemo(() => orderOf(context, arrangement, planned), [context, arrangement, planned]);
  const heldOrder = useMemo(() => (held && isJudged(tasks, held) ? held.order : undefined), [held, tasks]);

  function hold() {
    if (current && !heldOrder) changeView({ held: { order: current, judged: tasks } });
  }
  useEffect(() => {
    if (isCalculated) hold();
  });

  const order = current && (heldOrder ?? current);
  const rowsIn = arrangement.sort ? sortedRows : filteredRows;
  const rows = useMemo(
    () => (order ? rowsIn(tasks, order) : outlineRows(tasks, collapsed)),
    [tasks, order, rowsIn, collapsed],
  );
  const isOutdated = useMemo(() => {
    if (!current || order === current) return false;
    const fresh = rowsIn(tasks, current);
    return rows.length !== fresh.length || rows.some((row, at) => row.task !== fresh[at].task);
  }, [tasks, order, current, rows, rowsIn]);
  return { rows, isOutdated, hold };
}

function isJudged(tasks: readonly Task[], { judged }: HeldOrder): boolean {
  const { indexOf } = outlineOf(judged);
  return tasks === judged || tasks.every((task) => indexOf.has(task.uid));
}
