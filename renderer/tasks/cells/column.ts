import type { TaskChange } from '../../../core/editing/edit.ts';
import type { Figures } from '../../../core/language/figures.ts';
import type { Translate } from '../../../core/language/messages.ts';
import type { Notation } from '../../../core/notation/notation.ts';
import type { Project } from '../../../core/project/project.ts';
import type { Task, Uid } from '../../../core/project/task.ts';
import type { DatesOf } from '../../state/tasks.ts';
import type { CELLS } from './messages.ts';

/** Everything that a cell needs in order to be shown or read. */
export interface CellContext {
  project: Project;
  notation: Notation;
  figures: Figures;
  text: Translate<keyof typeof CELLS>;
  datesOf: DatesOf;
  /** The task that the planner calls `id`. */
  findTask(id: string): Uid | undefined;
}

export type TaskFields = Omit<TaskChange, 'uid'>;

export type ColumnKey =
  | 'name'
  | 'duration'
  | 'predecessors'
  | 'cost'
  | 'crashDuration'
  | 'crashCost'
  | 'perDay'
  | 'start'
  | 'finish'
  | 'slack'
  | 'constraint'
  | 'constraintDate'
  | 'deadline';

export interface GridColumn {
  key: ColumnKey;
  /** For text. A column of figures is as wide as they are. */
  width?: number;
  /** Aligned to the right. */
  figure?: boolean;
  isDate?: boolean;
  /** Seldom used, so the grid opens too narrow to show it. */
  isSecondary?: boolean;
  /** A summary derives this, or has none, so it cannot be typed there. */
  leavesOnly?: boolean;
  show(task: Task, context: CellContext): string;
  /** The text to edit and to copy, where what is shown would not read back exactly. */
  entry?(task: Task, context: CellContext): string;
  /** Throws a Refusal for a bad entry. Absent from a calculated column. */
  read?(text: string, task: Task, context: CellContext): TaskFields;
  /** What to sort by, where that is not the text. */
  order?(task: Task, context: CellContext): number | undefined;
  suggestions?(context: CellContext): string[];
}

export const isPrice = (key: ColumnKey) => key === 'crashCost' || key === 'perDay';

export function entryOf(column: GridColumn, task: Task, context: CellContext): string {
  return (column.entry ?? column.show)(task, context);
}

export function taskFinder(tasks: readonly Task[]): CellContext['findTask'] {
  let uids: Map<string, Uid> | undefined;
  return (id) => {
    uids ??= new Map(tasks.map((task) => [task.id, task.uid]));
    return uids.get(id);
  };
}
