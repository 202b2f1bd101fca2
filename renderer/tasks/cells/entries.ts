import { changedTask } from '../../../core/editing/apply-edit.ts';
import type { Edit, SingleEdit, TaskChange } from '../../../core/editing/edit.ts';
import { insertTasks } from '../../../core/editing/rows.ts';
import { Refusal } from '../../../core/language/notices/notices.ts';
import { isNothing } from '../../../core/notation/notation.ts';
import { type CellContext, type GridColumn, taskFinder } from './column.ts';
import type { ShownTask } from './rows.ts';

/** Text for a rectangle of cells. Lines past the last row become new tasks. */
export interface TextBlock {
  firstRow: number;
  columns: GridColumn[];
  lines: string[][];
}

export interface BadEntry {
  line: number;
  column: GridColumn;
  refusal: Refusal;
}

/** The whole block as one edit, or its first bad entry: nothing is half applied. */
export function editFor(block: TextBlock, rows: ShownTask[], context: CellContext): Edit | BadEntry {
  const known = context.project.tasks.length;
  const count = block.firstRow + block.lines.length - rows.length;
  const project = count > 0 ? insertTasks(context.project, known, count) : context.project;
  const tasks = block.lines.map(
    (_, line) => rows[block.firstRow + line]?.task ?? project.tasks[known + block.firstRow + line - rows.length],
  );
  const reading = { ...context, project, findTask: taskFinder(project.tasks) };

  const changes: TaskChange[] = [];
  for (const [line, task] of tasks.entries()) {
    const row = rows[block.firstRow + line];
    const change: TaskChange = { uid: task.uid };
    for (const [at, column] of block.columns.entries()) {
      const text = block.lines[line][at].trim();
      if (!column.read || (column.leavesOnly && row?.expanded !== undefined)) continue;
      // Any word may be a name, or the id of a predecessor.
      const isEmpty = isNothing(text) && column.key !== 'name' && column.key !== 'predecessors';
      try {
        // Each cell sees the ones before it: a crash cost is read against the cost on the same line.
        Object.assign(change, column.read(isEmpty ? '' : text, changedTask(project, task, change), reading));
      } catch (refusal) {
        if (refusal instanceof Refusal) return { line, column, refusal };
        throw refusal;
      }
    }
    changes.push(change);
  }

  const change: SingleEdit = { kind: 'changeTasks', changes };
  return count > 0 ? { kind: 'together', edits: [{ kind: 'insertTasks', at: known, count }, change] } : change;
}

/** Why nothing can be typed into a cell, if so. */
export function whyReadOnly(column: GridColumn, row: ShownTask | undefined): Refusal | undefined {
  if (!column.read) return new Refusal('edit-calculated');
  return column.leavesOnly && row?.expanded !== undefined ? new Refusal('edit-on-summary') : undefined;
}
