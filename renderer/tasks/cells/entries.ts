import { changedTask } from '../../../core/editing/apply-edit.ts';
import type { Edit, SingleEdit, TaskChange } from '../../../core/editing/edit.ts';
import { insertTasks } from '../../../core/editing/rows.ts';
import { Refusal } from '../../../core/language/notices/notices.ts';
import type { Task, Uid } from '../../../core/project/task.ts';
import { type CellContext, type GridColumn, taskFinder } from './column.ts';
import type { ShownTask } from './rows.ts';

/** Text for a rectangle of cells. Lines past the last row become new tasks. */
export interface TextBlock {
  firstRow: number;
  /** Where one is absent, that cell of every line is passed over. */
  columns: (GridColumn | undefined)[];
  lines: string[][];
  /** What each line was called where it was copied from, for the predecessors within the block. */
  ids?: string[];
  /** The outline level of each line, for new tasks. */
  levels?: number[];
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
  const reading = { ...context, project, findTask: finderWithin(block, tasks, taskFinder(project.tasks)) };

  const changes: TaskChange[] = [];
  for (const [line, task] of tasks.entries()) {
    const row = rows[block.firstRow + line];
    const change: TaskChange = { uid: task.uid, level: row ? undefined : block.levels?.[line] };
    for (const [at, column] of block.columns.entries()) {
      const text = block.lines[line][at];
      if (!column?.read || text === undefined || (column.leavesOnly && row?.expanded !== undefined)) continue;
      try {
        // Each cell sees the ones before it: a crash cost is read against the cost on the same line.
        Object.assign(change, column.read(text.trim(), changedTask(project, task, change), reading));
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

function finderWithin(
  { ids = [] }: TextBlock,
  tasks: Task[],
  outside: CellContext['findTask'],
): CellContext['findTask'] {
  const within = new Map<string, Uid>(ids.map((id, line) => [id, tasks[line].uid]));
  return (id) => within.get(id) ?? outside(id);
}
