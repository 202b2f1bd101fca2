import { type KeyboardEvent, useId, useLayoutEffect, useRef, useState } from 'react';
import type { CellContext } from '../cells/column.ts';
import { COLUMNS } from '../cells/columns.ts';
import type { Cursor } from './cursor.ts';
import type { CellInput } from './editing.ts';
import styles from './grid.module.css';
import type { GridState } from './keys.ts';
import { moved } from './range.ts';

interface CellEditorProps extends Omit<GridState, 'rows'> {
  entry: CellInput;
  context: CellContext;
}

export function CellEditor({ entry, context, cursor, editing }: CellEditorProps) {
  const [draft, setDraft] = useState(entry.draft ?? '');
  const input = useRef<HTMLInputElement>(null);
  /** Handing the focus back to the grid must not commit a second time. */
  const isLeaving = useRef(false);
  const suggestionsId = useId();
  const column = COLUMNS[entry.cell.column];

  useLayoutEffect(() => input.current?.focus(), []);

  function leave() {
    isLeaving.current = true;
    input.current?.closest<HTMLElement>('[role=treegrid]')?.focus({ preventScroll: true });
  }

  function onKeyDown(event: KeyboardEvent) {
    event.stopPropagation();
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') {
      leave();
      editing.cancel();
      return;
    }
    const move = moveFor(event, entry, cursor);
    if (!move) return;
    event.preventDefault();
    if (!editing.commit(draft)) return;
    leave();
    move();
  }

  return (
    <>
      <input
        ref={input}
        className={styles.editor}
        aria-label={context.text(column.key)}
        aria-invalid={entry.problem !== undefined}
        list={column.suggestions && suggestionsId}
        spellCheck={false}
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
        onKeyDown={onKeyDown}
        onBlur={() => isLeaving.current || editing.commit(draft)}
      />
      {column.suggestions && (
        <datalist id={suggestionsId}>
          {column.suggestions(context).map((suggestion) => (
            <option key={suggestion} value={suggestion} />
          ))}
        </datalist>
      )}
    </>
  );
}

function moveFor({ key, shiftKey }: KeyboardEvent, { cell, isOvertyping }: CellInput, cursor: Cursor) {
  const step = shiftKey ? -1 : 1;
  if (key === 'Enter') return () => cursor.enter(step);
  if (key === 'Tab') return () => cursor.tab(step);
  const isVertical = (key === 'ArrowUp' || key === 'ArrowDown') && !COLUMNS[cell.column].suggestions;
  const isSideways = (key === 'ArrowLeft' || key === 'ArrowRight') && isOvertyping;
  const next = (isVertical || isSideways) && moved(cell, key, false, 0);
  return next ? () => cursor.moveTo(next) : undefined;
}
