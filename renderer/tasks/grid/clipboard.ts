import type { Edit } from '../../../core/editing/edit.ts';
import type { Paste } from '../../../core/formats/tables/pasted/paste.ts';
import type { Notation } from '../../../core/notation/notation.ts';
import { joinCopied } from '../../../core/notation/pasted.ts';
import type { CellContext, ColumnKey, GridColumn, TaskFields } from '../cells/column.ts';
import type { ShownTask } from '../cells/rows.ts';
import type { TaskCell } from './place.ts';

/** What a table calls each column that can be pasted into, and the field of a task that it changes. */
const FIELDS: Partial<Record<ColumnKey, { field: Paste['columns'][number]['field']; changes: keyof TaskFields }>> = {
  name: { field: 'name', changes: 'name' },
  duration: { field: 'duration', changes: 'duration' },
  predecessors: { field: 'predecessors', changes: 'links' },
  cost: { field: 'cost', changes: 'cost' },
  crashDuration: { field: 'crashDuration', changes: 'crash' },
  crashCost: { field: 'crashCost', changes: 'crash' },
  perDay: { field: 'costPerDay', changes: 'crash' },
  constraint: { field: 'constraint', changes: 'constraint' },
  constraintDate: { field: 'constraintDate', changes: 'constraint' },
  deadline: { field: 'deadline', changes: 'deadline' },
};

/** What the grid last put on the clipboard. Its `1.125` is known to be no thousand, and its first row no header. */
let copied: { text: string; decimal: Notation['decimal'] } | undefined;

export function copyCells(cells: string[][], { decimal }: Notation): string {
  copied = { text: joinCopied(cells), decimal };
  return copied.text;
}

/** The text as pasted on the first of these rows and columns. */
export function pasteOn(text: string, rows: ShownTask[], columns: GridColumn[], context: CellContext): Paste {
  const lines = text.split(/\r\n?|\n/);
  const source = copied?.text === lines.join('\n') ? copied : undefined;
  return {
    text,
    columns: columns.map(({ key }) => ({
      heading: context.text(key).replaceAll('\u00ad', ''),
      field: FIELDS[key]?.field,
    })),
    rows: rows.slice(0, lines.length).map(({ task }) => task.uid),
    isFromGrid: source !== undefined,
    choices: source ? { decimal: source.decimal === '.' ? 'point' : 'comma' } : {},
  };
}

/** Whether an edit gives a cell a new value, which then takes the place of an entry that was refused there. */
export function isWrittenBy(edit: Edit, { uid, column }: TaskCell): boolean {
  const changes = (edit.kind === 'together' ? edit.edits : [edit]).flatMap((single) =>
    single.kind === 'changeTasks' ? single.changes : [],
  );
  const written = FIELDS[column]?.changes;
  return written !== undefined && changes.some((change) => change.uid === uid && written in change);
}
