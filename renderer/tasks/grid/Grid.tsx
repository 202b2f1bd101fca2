import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type RefObject,
  useEffect,
  useEffectEvent,
} from 'react';
import { useText } from '../../state/locale.ts';
import { useSession } from '../../state/session.ts';
import { followDrag } from '../../ui/drag.ts';
import { Problem } from '../../ui/fields.tsx';
import type { CellContext } from '../cells/column.ts';
import { TASKS } from '../common/messages.ts';
import { HEADING_HEIGHT, ID_WIDTH, ROW_HEIGHT } from '../common/view.ts';
import { CellEditor } from './CellEditor.tsx';
import { GridHeading } from './GridHeading.tsx';
import { ACTIVE_CELL_ID, GridRow } from './GridRow.tsx';
import styles from './grid.module.css';
import { actionFor, type GridState } from './keys.ts';
import { scroll } from './place.ts';
import type { CellPosition } from './range.ts';
import { isSameCell, useRefused } from './refused.ts';
import { useScrolling } from './scrolling.ts';

interface GridProps extends GridState {
  context: CellContext;
  /** Of the columns on show. */
  widths: readonly number[];
  ref: RefObject<HTMLDivElement | null>;
  onScroll(): void;
}

export function Grid({ ref, context, widths, onScroll, ...grid }: GridProps) {
  const { rows, cursor, editing } = grid;
  const { active, bounds, columns } = cursor;
  const text = useText(TASKS);
  const refused = useRefused((state) => state.entries);

  const virtualiser = useVirtualizer({
    count: rows.length + 1,
    getScrollElement: () => ref.current,
    estimateSize: () => ROW_HEIGHT,
    initialOffset: scroll.offset?.top,
    overscan: 6,
    useFlushSync: false,
    // The active row stays, so that an editor in it survives scrolling.
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), active.row])].sort((a, b) => a - b),
  });

  useScrolling(ref, cursor, widths);
  useClipboard(ref, grid);
  useFocusOnArrival(ref);

  function onKeyDown(event: KeyboardEvent) {
    const action = actionFor(event, grid);
    if (action) event.preventDefault();
    action?.();
  }

  function onPointerDown(event: PointerEvent) {
    const cell = cellAt(event.target);
    if (!cell || event.button !== 0 || event.target instanceof HTMLInputElement) return;
    // A row's number selects all of it, from right to left so that the view stays at the names.
    const start = event.shiftKey
      ? active
      : { row: cell.row, column: cell.column < 0 ? columns.length - 1 : cell.column };
    const stretch = ({ row, column }: CellPosition) =>
      cursor.choose({ active: start, corner: { row, column: cell.column < 0 ? 0 : Math.max(0, column) } });
    // Leaving the editor commits it, which must come before the cursor moves.
    ref.current?.focus({ preventScroll: true });
    stretch(cell);
    followDrag(event, (_, move) => {
      const over = cellAt(move.target);
      if (over) stretch(over);
    });
  }

  // One reason shows at a time, or they would cover each other: that of the cursor's cell, or else the latest.
  const explained = refused.find((other) => isSameCell(other, cursor.cellAt(active))) ?? refused.at(-1);
  const { entry } = editing;
  const overlay = entry && (
    <>
      {entry.draft !== undefined && (
        <CellEditor
          entry={entry}
          context={context}
          isRefused={refused.some((other) => isSameCell(other, entry))}
          cursor={cursor}
          editing={editing}
        />
      )}
      {entry.problem && <Problem ref={scrollIntoView}>{entry.problem}</Problem>}
    </>
  );
  const sizes = {
    '--columns': [ID_WIDTH, ...widths].map((width) => `${width}px`).join(' '),
    '--row': `${ROW_HEIGHT}px`,
    '--heading': `${HEADING_HEIGHT}px`,
  };

  return (
    <div
      ref={ref}
      role="treegrid"
      tabIndex={0}
      className={styles.grid}
      style={sizes as CSSProperties}
      aria-label={text('grid')}
      aria-rowcount={rows.length + 2}
      aria-multiselectable
      aria-activedescendant={ACTIVE_CELL_ID}
      onScroll={onScroll}
      // A click on a heading or on a summary's arrow must leave the keys with the grid.
      onFocus={({ target }) => target instanceof HTMLButtonElement && ref.current?.focus({ preventScroll: true })}
      onKeyDown={onKeyDown}
      onPointerDown={onPointerDown}
      onDoubleClick={(event) =>
        entry?.draft === undefined &&
        cellAt(event.target) &&
        !(event.target as Element).closest('button') &&
        editing.begin()
      }
    >
      <GridHeading columns={columns} />
      <div className={styles.rows} style={{ height: virtualiser.getTotalSize() }}>
        {virtualiser.getVirtualItems().map(({ index }) => {
          const { uid } = cursor.cellAt({ row: index, column: 0 });
          const entries = refused.filter((other) => other.uid === uid);
          return (
            <GridRow
              key={uid}
              position={index}
              row={rows[index]}
              columns={columns}
              context={context}
              {...(index >= bounds.top && index <= bounds.bottom && { left: bounds.left, right: bounds.right })}
              {...(index === active.row && { activeColumn: active.column, overlay })}
              {...(entries.length > 0 && { refusals: { entries, activeRow: active.row, explained } })}
            />
          );
        })}
      </div>
    </div>
  );
}

/** Under one of the last rows on screen, a message would be cut off. */
const scrollIntoView = (message: HTMLElement | null) => message?.scrollIntoView({ block: 'nearest' });

/** The grid takes the keys when its screen opens, and when it is asked to show a task. */
function useFocusOnArrival(ref: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const focus = () =>
      document.activeElement?.closest('[role=dialog], [role=menu]') ?? ref.current?.focus({ preventScroll: true });
    focus();
    return useSession.subscribe(({ spotlight }, before) => spotlight !== before.spotlight && focus());
  }, [ref]);
}

/** A browser sends these events to the page when the focus is not in a text field. */
function useClipboard(ref: RefObject<HTMLElement | null>, { editing }: GridState): void {
  const onClipboard = useEffectEvent((event: ClipboardEvent) => {
    if (document.activeElement !== ref.current || !event.clipboardData) return;
    event.preventDefault();
    if (event.type === 'paste') editing.paste(event.clipboardData.getData('text/plain'));
    else event.clipboardData.setData('text/plain', editing.copy());
    if (event.type === 'cut') editing.clear();
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['copy', 'cut', 'paste'] as const)
      document.addEventListener(type, onClipboard, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}

/** The row's number is column -1. */
function cellAt(target: EventTarget | null): CellPosition | undefined {
  if (!(target instanceof Element)) return undefined;
  const row = target.closest<HTMLElement>('[data-row]')?.dataset.row;
  const column = target.closest<HTMLElement>('[data-column]')?.dataset.column ?? -1;
  return row === undefined ? undefined : { row: Number(row), column: Number(column) };
}
