import { useEffect, useMemo } from 'react';
import type { Task, Uid } from '../../../core/project/task.ts';
import type { CellContext } from '../cells/column.ts';
import { orderOf } from '../cells/order.ts';
import { filteredRows, outlineRows, type ShownTask, sortedRows } from '../cells/rows.ts';
import { changeView, useView } from './view.ts';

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
  const heldOrder = useMemo(
    () => (held && tasks.every((task) => held.judged.has(task.uid)) ? held.order : undefined),
    [held, tasks],
  );

  function hold() {
    if (current && !heldOrder) changeView({ held: { order: current, judged: new Set(tasks.map(uidOf)) } });
  }
  useEffect(() => {
    if (isCalculated) hold();
  });

  const shown = useMemo(() => {
    if (!current) return { rows: outlineRows(tasks, collapsed), isOutdated: false };
    const rowsIn = arrangement.sort ? sortedRows : filteredRows;
    const [rows, fresh] = [rowsIn(tasks, heldOrder ?? current), rowsIn(tasks, current)];
    return { rows, isOutdated: rows.length !== fresh.length || rows.some((row, at) => row.task !== fresh[at].task) };
  }, [tasks, current, heldOrder, collapsed, arrangement.sort]);
  return { ...shown, hold };
}

const uidOf = (task: Task) => task.uid;
