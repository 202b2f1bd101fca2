// biome-ignore-all lint/a11y/useSemanticElements: rows placed by a virtualiser cannot be table elements
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid holds the focus, and names its active cell
import { memo, type ReactNode } from 'react';
import type { CellContext, GridColumn } from '../cells/column.ts';
import type { ShownTask } from '../cells/rows.ts';
import { ROW_HEIGHT } from '../common/view.ts';
import { CellContent } from './CellContent.tsx';
import styles from './grid.module.css';
import { RefusedText } from './RefusedText.tsx';
import type { RefusedEntry } from './refused.ts';

export const ACTIVE_CELL_ID = 'active-cell';

interface GridRowProps {
  position: number;
  /** Absent from the row that adds a task. */
  row?: ShownTask;
  columns: GridColumn[];
  context: CellContext;
  /** The selected columns, where the row is selected. */
  left?: number;
  right?: number;
  activeColumn?: number;
  /** The editor or the message over the active cell. */
  overlay?: ReactNode;
  /** The row's refused entries, and the cursor's row, which their reasons keep clear of. */
  refusals?: { entries: RefusedEntry[]; activeRow: number; explained?: RefusedEntry };
}

export const GridRow = memo(
  ({ position, row, columns, context, left = 0, right = -1, activeColumn, overlay, refusals }: GridRowProps) => (
    <div
      role="row"
      className={styles.row}
      style={{ top: position * ROW_HEIGHT }}
      aria-rowindex={position + 2}
      aria-level={(row?.indent ?? 0) + 1}
      aria-expanded={row?.expanded}
      data-row={position}
      data-inactive={row?.task.inactive}
      data-selected={right >= 0 || undefined}
    >
      <div role="rowheader" className={styles.id} title={row?.task.id}>
        {row?.task.id ?? '+'}
      </div>
      {columns.map((column, at) => (
        <div
          key={column.key}
          role="gridcell"
          id={at === activeColumn ? ACTIVE_CELL_ID : undefined}
          className={styles.cell}
          aria-selected={at >= left && at <= right}
          aria-readonly={!column.read}
          data-column={at}
          data-key={column.key}
          data-figure={column.figure}
          data-active={at === activeColumn || undefined}
        >
          <CellContent column={column} row={row} context={context} />
          {refusals?.entries.map(
            (entry) =>
              entry.column === column.key && (
                <RefusedText
                  key={entry.column}
                  entry={entry}
                  column={at}
                  isBeside={refusals.activeRow > position}
                  isExplained={entry === refusals.explained}
                />
              ),
          )}
          {at === activeColumn && overlay}
        </div>
      ))}
    </div>
  ),
);
