// biome-ignore-all lint/a11y/useSemanticElements: it heads rows that cannot be table elements
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid holds the focus
import { ArrowDown, ArrowUp } from 'lucide-react';
import { memo, type PointerEvent } from 'react';
import { useText } from '../../state/locale.ts';
import { followDrag } from '../../ui/drag.ts';
import type { GridColumn } from '../cells/column.ts';
import { CELLS } from '../cells/messages.ts';
import { arrange, changeView, useView } from '../common/view.ts';
import styles from './grid.module.css';

const NARROWEST = 48;

export const GridHeading = memo(({ columns }: { columns: GridColumn[] }) => {
  const text = useText(CELLS);
  const sort = useView((view) => view.arrangement.sort);
  return (
    <div role="row" aria-rowindex={1} className={styles.heading}>
      <div role="columnheader" className={styles.id}>
        {text('id')}
      </div>
      {columns.map((column) => {
        const order = sort?.column === column ? (sort.descending ? 'descending' : 'ascending') : undefined;
        return (
          <div
            key={column.key}
            role="columnheader"
            className={styles.cell}
            aria-sort={order}
            data-key={column.key}
            data-figure={column.figure}
          >
            <button type="button" tabIndex={-1} onClick={() => sortBy(column)}>
              {order && (sort?.descending ? <ArrowDown aria-hidden /> : <ArrowUp aria-hidden />)}
              {text(column.key)}
            </button>
            <span className={styles.resizer} onPointerDown={(event) => resize(event, column)} />
          </div>
        );
      })}
    </div>
  );
});

/** Each click on a heading sorts upwards, then downwards, then goes back to the outline. */
export function sortBy(column: GridColumn): void {
  const { sort } = useView.getState().arrangement;
  if (sort?.column !== column) arrange({ sort: { column, descending: false } });
  else arrange({ sort: sort.descending ? undefined : { column, descending: true } });
}

function resize(event: PointerEvent, { key }: GridColumn): void {
  const width = event.currentTarget.parentElement?.offsetWidth ?? NARROWEST;
  const { widths } = useView.getState();
  followDrag(event, (distance) => changeView({ widths: { ...widths, [key]: Math.max(NARROWEST, width + distance) } }));
}
