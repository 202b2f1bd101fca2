import { useState } from 'react';
import type { Edit } from '../../../core/editing/edit.ts';
import { Refusal } from '../../../core/language/notices/notices.ts';
import { soleCellOf } from '../../../core/notation/pasted.ts';
import { useExplanation, useText } from '../../state/locale.ts';
import { currentProject, edit, editWithUndo, tryEdit } from '../../state/session.ts';
import { dismissFailures, reportFailure, toast } from '../../state/toasts.ts';
import { type CellContext, entryOf, type GridColumn } from '../cells/column.ts';
import { isBlankOnSummary } from '../cells/columns.ts';
import { editFor, type TextBlock, whyReadOnly } from '../cells/entries.ts';
import type { ShownTask } from '../cells/rows.ts';
import { TASKS } from '../common/messages.ts';
import type { Rows } from '../common/use-rows.ts';
import { showAdded } from '../common/view.ts';
import { copyCells, isWrittenBy, pasteOn } from './clipboard.ts';
import type { Cursor } from './cursor.ts';
import { editOfPaste, outcomeOf } from './paste.ts';
import { PASTE } from './paste-messages.ts';
import type { TaskCell } from './place.ts';
import type { CellPosition } from './range.ts';
import { dismissRefused, isSameCell, keepIfRefused, keepRefused, useRefused } from './refused.ts';

/** What the active cell holds besides its value, until the cursor leaves it. */
export interface CellInput extends TaskCell {
  /** The text that its editor opens with. */
  draft?: string;
  /** What the cell held then, since another window may change it while the editor is open. */
  held?: string;
  /** Begun by typing over the value, so that the side arrows leave the cell instead of moving the caret. */
  isOvertyping?: boolean;
  /** Why nothing could be typed or pasted here. */
  problem?: string;
}

export type Editing = ReturnType<typeof useEditing>;

export function useEditing({ rows, hold }: Rows, context: CellContext, cursor: Cursor) {
  const [input, setInput] = useState<CellInput>();
  const text = useText(TASKS);
  const pasteText = useText(PASTE);
  const explain = useExplanation();
  const { active, bounds, columns } = cursor;
  const cell = cursor.cellAt(active);
  const isActive = (other: TaskCell) => isSameCell(other, cell);
  if (input && !isActive(input)) setInput(undefined);
  const entry = input && isActive(input) ? input : undefined;
  const refused = useRefused((state) => state.entries).find(isActive);
  const column = columns[active.column];
  const selectedColumns = columns.slice(bounds.left, bounds.right + 1);
  const textIn = (row: ShownTask | undefined, of = column) =>
    row && !isBlankOnSummary(of, row) ? entryOf(of, row.task, context) : '';

  function refuse(position: CellPosition, problem: string) {
    cursor.moveTo(position);
    setInput({ ...cursor.cellAt(position), problem });
  }

  function begin(typed?: string) {
    const refusal = whyReadOnly(column, rows[active.row]);
    if (refusal) return refuse(active, explain(refusal));
    hold();
    const held = textIn(rows[active.row]);
    setInput({ ...cell, draft: typed ?? refused?.text ?? held, held, isOvertyping: typed !== undefined });
  }

  /**
   * Says whether the text could be read. The service may still refuse it, after the cursor has moved on.
   * Text that was typed counts even where the cell had it already: that is how an estimate is made real.
   */
  function commit(draft: string, isTyped: boolean): boolean {
    dismissRefused(isActive);
    const value = textIn(rows[active.row]);
    if (isTyped ? draft === '' && value === '' : draft === entry?.held) return true;
    if (entry && entry.held !== value && draft !== value) {
      setInput({ ...entry, held: value });
      keepRefused({ ...cell, text: draft, cause: new Refusal('edit-cell-changed', { value }) });
      return false;
    }
    const change = editFor({ firstRow: active.row, columns: [column], lines: [[draft]] }, rows, context);
    if ('refusal' in change) keepRefused({ ...cell, text: draft, cause: change.refusal });
    else void keepIfRefused(cell, draft, send(change, tryEdit));
    return !('refusal' in change);
  }

  function enter(block: TextBlock) {
    if (block.lines.length === 0) return;
    const change = editFor(block, rows, context);
    if ('refusal' in change) {
      const at = { row: Math.min(block.firstRow + change.line, rows.length), column: columns.indexOf(change.column) };
      return refuse(at, text('blockRefused', { reason: explain(change.refusal) }));
    }
    const covered = rows.slice(block.firstRow, block.firstRow + block.lines.length);
    dismissRefused(
      (old) => block.columns.some((of) => of.key === old.column) && covered.some((row) => row.task.uid === old.uid),
    );
    hold();
    void send(change, edit);
  }

  /** Puts the same text down each selected column, from `firstRow` to the end of the selection. */
  function fill(firstRow: number, textFor: (of: GridColumn) => string) {
    const line = selectedColumns.map(textFor);
    enter({ firstRow, columns: selectedColumns, lines: rows.slice(firstRow, bounds.bottom + 1).map(() => line) });
  }

  async function pasteCells(pasted: string) {
    dismissFailures();
    hold();
    const read = await editOfPaste(pasteOn(pasted, rows.slice(bounds.top), columns.slice(bounds.left), context));
    if (!read) return;
    const outcome = outcomeOf(read, pasteText, explain);
    dismissRefused((old) => isWrittenBy(read.edit, old));
    if (read.added + read.changed === 0) return void (outcome && toast(outcome));
    await send(read.edit, (change) => (outcome ? editWithUndo(change, outcome) : edit(change)));
  }

  /** The fault is in a line of the pasted text and not in the active cell, which may have no room under it. */
  function refusePaste(failure: unknown) {
    reportFailure(new Refusal('paste-refused', { reason: explain(failure) }));
  }

  return {
    entry,
    begin,
    commit,
    /** There is nothing to edit in the active cell, so Enter moves on. */
    isBlank: !refused && (whyReadOnly(column, rows[active.row]) !== undefined || textIn(rows[active.row]) === ''),
    close: () => setInput(undefined),
    /** Gives up the active cell's entry or, where it has none, every refused one. */
    cancel() {
      setInput(undefined);
      dismissRefused(entry || refused ? isActive : () => true);
    },
    clear: () => fill(bounds.top, () => ''),
    paste(pasted: string): void {
      const sole = soleCellOf(pasted);
      if (sole === undefined) return void pasteCells(pasted).catch(refusePaste);
      // One cell is as if typed into each of the selected ones.
      const lines = Array<string[]>(bounds.bottom - bounds.top + 1).fill(selectedColumns.map(() => sole));
      if (pasted !== '') enter({ firstRow: bounds.top, columns: selectedColumns, lines });
    },
    copy: () =>
      copyCells(
        cursor.rows.map((row) => selectedColumns.map((of) => textIn(row, of))),
        context.notation,
      ),
    /** From the selection's first row, or from the row above where only one is selected. */
    fillDown() {
      const source = bounds.top === bounds.bottom ? bounds.top - 1 : bounds.top;
      if (source >= 0) fill(source + 1, (of) => textIn(rows[source], of));
    },
  };
}

/** Makes an edit, and keeps on show the tasks that it adds at the end. */
function send<Answer>(change: Edit, make: (change: Edit) => Answer): Answer {
  const known = currentProject().tasks.length;
  const answer = make(change);
  const added = currentProject().tasks.slice(known);
  if (added.length > 0) showAdded(added.map((task) => task.uid));
  return answer;
}
