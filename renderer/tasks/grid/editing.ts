import { useState } from 'react';
import { joinCopied } from '../../../core/notation/pasted.ts';
import { useExplanation, useText } from '../../state/locale.ts';
import { edit, tryEdit } from '../../state/session.ts';
import { reportFailure } from '../../state/toasts.ts';
import { type CellContext, entryOf } from '../cells/column.ts';
import { COLUMNS } from '../cells/columns.ts';
import { editFor, type TextBlock, whyReadOnly } from '../cells/entries.ts';
import type { ShownTask } from '../cells/rows.ts';
import { TASKS } from '../common/messages.ts';
import { changeView, WHOLE_OUTLINE } from '../common/view.ts';
import type { Cursor } from './cursor.ts';
import { blockOfPaste, filled } from './paste.ts';
import type { CellPosition } from './range.ts';

/** What the active cell holds besides its value: text being typed, a reason for refusing, or both. */
export interface CellInput {
  cell: CellPosition;
  draft?: string;
  /** Begun by typing over the value, so that the side arrows leave the cell instead of moving the caret. */
  isOvertyping?: boolean;
  problem?: string;
}

export type Editing = ReturnType<typeof useEditing>;

export function useEditing(rows: ShownTask[], context: CellContext, cursor: Cursor) {
  const [held, setEntry] = useState<CellInput>();
  const text = useText(TASKS);
  const explain = useExplanation();
  const { active, bounds } = cursor;
  const entry = held?.cell.row === active.row && held.cell.column === active.column ? held : undefined;
  const column = COLUMNS[active.column];
  const textIn = (row: ShownTask | undefined, of = column) => (row ? entryOf(of, row.task, context) : '');
  const onTasks = { ...bounds, bottom: Math.min(bounds.bottom, rows.length - 1) };

  function refuse(cell: CellPosition, problem: string, draft?: string) {
    cursor.moveTo(cell);
    setEntry({ cell, problem, draft });
  }

  function begin(typed?: string) {
    const refusal = whyReadOnly(column, rows[active.row]);
    if (refusal) refuse(active, explain(refusal));
    else setEntry({ cell: active, draft: typed ?? textIn(rows[active.row]), isOvertyping: typed !== undefined });
  }

  /** Says whether the cursor may move on. A refusal that only the service can make brings it back. */
  function commit(draft: string): boolean {
    setEntry(undefined);
    if (draft === textIn(rows[active.row])) return true;
    const change = editFor({ firstRow: active.row, columns: [column], lines: [[draft]] }, rows, context);
    if ('refusal' in change) {
      refuse(active, explain(change.refusal), draft);
      return false;
    }
    if (change.kind === 'together') changeView(WHOLE_OUTLINE);
    tryEdit(change).catch((failure) => refuse(active, explain(failure), draft));
    return true;
  }

  function enter(block: TextBlock) {
    if (block.lines.length === 0) return;
    const change = editFor(block, rows, context);
    if ('refusal' in change) {
      const cell = { row: Math.min(block.firstRow + change.line, rows.length), column: COLUMNS.indexOf(change.column) };
      refuse(cell, text('blockRefused', { line: change.line + 1, reason: explain(change.refusal) }));
      return;
    }
    if (change.kind === 'together') changeView(WHOLE_OUTLINE);
    void edit(change);
  }

  return {
    entry,
    begin,
    commit,
    cancel: () => setEntry(undefined),
    clear: () => enter(filled(onTasks, () => '')),
    paste: (pasted: string) => blockOfPaste(pasted, bounds).then(enter, reportFailure),
    copy: () =>
      joinCopied(cursor.rows.map((row) => COLUMNS.slice(bounds.left, bounds.right + 1).map((of) => textIn(row, of)))),
    /** From the selection's first row, or from the row above where only one is selected. */
    fillDown() {
      const source = bounds.top === bounds.bottom ? bounds.top - 1 : bounds.top;
      if (source >= 0) enter(filled({ ...onTasks, top: source + 1 }, (of) => textIn(rows[source], of)));
    },
  };
}
