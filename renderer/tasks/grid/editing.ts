import { useState } from 'react';
import type { Edit } from '../../../core/editing/edit.ts';
import { joinCopied } from '../../../core/notation/pasted.ts';
import { useExplanation, useText } from '../../state/locale.ts';
import { currentProject, edit, tryEdit } from '../../state/session.ts';
import { reportFailure } from '../../state/toasts.ts';
import { type CellContext, entryOf, type GridColumn } from '../cells/column.ts';
import { COLUMNS, isBlankOnSummary } from '../cells/columns.ts';
import { editFor, type TextBlock, whyReadOnly } from '../cells/entries.ts';
import type { ShownTask } from '../cells/rows.ts';
import { TASKS } from '../common/messages.ts';
import type { Rows } from '../common/use-rows.ts';
import { showAdded } from '../common/view.ts';
import type { Cursor } from './cursor.ts';
import { blockOfPaste } from './paste.ts';
import type { TaskCell } from './place.ts';
import type { CellPosition } from './range.ts';
import { dismissRefused, isSameCell, keepIfRefused, keepRefused, useRefused } from './refused.ts';

/** What the active cell holds besides its value, until the cursor leaves it. */
export interface CellInput extends TaskCell {
  /** The text that its editor opens with. */
  draft?: string;
  /** Begun by typing over the value, so that the side arrows leave the cell instead of moving the caret. */
  isOvertyping?: boolean;
  /** Why nothing could be typed or pasted here. */
  problem?: string;
}

export type Editing = ReturnType<typeof useEditing>;

export function useEditing({ rows, hold }: Rows, context: CellContext, cursor: Cursor) {
  const [input, setInput] = useState<CellInput>();
  const text = useText(TASKS);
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
    setInput({ ...cell, draft: typed ?? refused?.text ?? textIn(rows[active.row]), isOvertyping: typed !== undefined });
  }

  /** Says whether the text could be read. The service may still refuse it, after the cursor has moved on. */
  function commit(draft: string): boolean {
    dismissRefused(isActive);
    if (draft === textIn(rows[active.row])) return true;
    const change = editFor({ firstRow: active.row, columns: [column], lines: [[draft]] }, rows, context);
    if ('refusal' in change) keepRefused({ ...cell, text: draft, cause: change.refusal });
    else void keepIfRefused(cell, draft, send(change, tryEdit));
    return !('refusal' in change);
  }

  function enter(block: TextBlock) {
    if (block.lines.length === 0) return;
    const hidden = block.columns.find((of) => of?.read && !columns.includes(of));
    if (hidden) return refuse(active, text('columnHidden', { column: context.text(hidden.key) }));
    const change = editFor(block, rows, context);
    if ('refusal' in change) {
      const at = { row: Math.min(block.firstRow + change.line, rows.length), column: columns.indexOf(change.column) };
      return refuse(at, text('blockRefused', { line: change.line + 1, reason: explain(change.refusal) }));
    }
    const covered = rows.slice(block.firstRow, block.firstRow + block.lines.length);
    dismissRefused(
      (old) => block.columns.some((of) => of?.key === old.column) && covered.some((row) => row.task.uid === old.uid),
    );
    hold();
    void send(change, edit);
  }

  /** Puts the same text down each selected column, from `firstRow` to the end of the selection. */
  function fill(firstRow: number, textFor: (of: GridColumn) => string) {
    const line = selectedColumns.map(textFor);
    enter({ firstRow, columns: selectedColumns, lines: rows.slice(firstRow, bounds.bottom + 1).map(() => line) });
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
    paste(pasted: string) {
      const [left, right] = [bounds.left, bounds.right].map((at) => COLUMNS.indexOf(columns[at]));
      return blockOfPaste(pasted, { ...bounds, left, right }).then(enter, reportFailure);
    },
    copy: () => joinCopied(cursor.rows.map((row) => selectedColumns.map((of) => textIn(row, of)))),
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
