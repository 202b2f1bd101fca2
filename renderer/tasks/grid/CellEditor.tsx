import { type ClipboardEvent, type KeyboardEvent, useId, useLayoutEffect, useRef, useState } from 'react';
import { soleCellOf } from '../../../core/notation/pasted.ts';
import type { CellContext } from '../cells/column.ts';
import type { Cursor } from './cursor.ts';
import type { CellInput } from './editing.ts';
import styles from './grid.module.css';
import type { GridState } from './keys.ts';
import { moved } from './range.ts';

interface CellEditorProps extends Omit<GridState, 'rows'> {
  entry: CellInput;
  context: CellContext;
  isRefused: boolean;
}

export function CellEditor({ entry, context, isRefused, cursor, editing }: CellEditorProps) {
  const [draft, setDraft] = useState(entry.draft ?? '');
  const input = useRef<HTMLInputElement>(null);
  /** Handing the focus back to the grid must not commit a second time. */
  const isLeaving = useRef(false);
  const isTyped = useRef(entry.isOvertyping === true);
  const suggestionsId = useId();
  const column = cursor.columns[cursor.active.column];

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
    if (!editing.commit(draft, isTyped.current)) return;
    leave();
    editing.close();
    move();
  }

  /** Several cells are meant for the grid, and would run together into one entry here. */
  function onPaste(event: ClipboardEvent) {
    const pasted = event.clipboardData.getData('text/plain');
    if (soleCellOf(pasted) !== undefined) return;
    event.preventDefault();
    event.stopPropagation();
    leave();
    editing.close();
    editing.paste(pasted);
  }

  function onBlur() {
    if (isLeaving.current) return;
    editing.commit(draft, isTyped.current);
    editing.close();
  }

  return (
    <>
      <input
        ref={input}
        className={styles.editor}
        aria-label={context.text(column.key)}
        aria-invalid={isRefused}
        list={column.suggestions && suggestionsId}
        spellCheck={false}
        value={draft}
        onChange={(event) => {
          isTyped.current = true;
          setDraft(event.target.value);
        }}
        onKeyDown={onKeyDown}
        onPaste={onPaste}
        onBlur={onBlur}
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

function moveFor({ key, shiftKey }: KeyboardEvent, { isOvertyping }: CellInput, cursor: Cursor) {
  const step = shiftKey ? -1 : 1;
  if (key === 'Enter') return () => cursor.enter(step);
  if (key === 'Tab') return () => cursor.tab(step);
  const isVertical = (key === 'ArrowUp' || key === 'ArrowDown') && !cursor.columns[cursor.active.column].suggestions;
  const isSideways = (key === 'ArrowLeft' || key === 'ArrowRight') && isOvertyping;
  const next = (isVertical || isSideways) && moved(cursor.active, key, false, 0);
  return next ? () => cursor.moveTo(next) : undefined;
}
