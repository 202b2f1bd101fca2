import type { Span } from '../../../calendar/time.ts';
import { Refusal } from '../../../language/notices/notices.ts';
import type { Notation } from '../../../notation/notation.ts';
import type { Task } from '../../../project/task.ts';
import type { SheetRow } from '../sheet/sheet.ts';
import { crashReader } from '../table/crash-cells.ts';
import type { Field } from '../table/headings.ts';
import type { Identity } from '../table/identities.ts';
import { has, placeOf, type Table } from '../table/table.ts';
import { type TaskCells, taskCells } from './task-cells.ts';

const TIMING_FIELDS: Field[] = ['constraint', 'constraintDate', 'deadline', 'manualStart', 'manualFinish'];

/** One task for each row, as yet without links. */
export function readTasks(table: Table, identities: Identity[], levels: number[], notation: Notation): Task[] {
  const cells = taskCells(table, notation);
  const readCrash = crashReader(table, notation);
  const hasDates = TIMING_FIELDS.some((field) => has(table, field));

  return table.rows.map((row, at) => {
    const { uid, id, name } = identities[at];
    const isSummary = levels[at + 1] > levels[at];
    const duration = cells.duration(row) ?? noDuration(table, row, isSummary || cells.isMilestone(row));
    const task: Task = { uid, id, name, level: levels[at], duration, links: [] };
    const cost = cells.cost(row);
    if (cost !== undefined) task.cost = cost;
    const crash = readCrash(row, task);
    if (crash) task.crash = crash;
    if (cells.isActive(row) === false) task.inactive = true;
    if (hasDates) addDates(task, cells, row);
    return task;
  });
}

/** Only a summary or a milestone may leave its duration out. */
export function noDuration(table: Table, row: SheetRow, isAllowed = false): Span {
  if (isAllowed) return { seconds: 0, unit: 'day' };
  throw new Refusal('table-duration-missing', placeOf(table, row, 'duration'));
}

function addDates(task: Task, cells: TaskCells, row: SheetRow): void {
  const constraint = cells.constraint(row);
  if (constraint && constraint.type !== 'ASAP') task.constraint = constraint;
  const deadline = cells.date(row, 'deadline', 'finish');
  if (deadline !== undefined) task.deadline = deadline;
  const manual = cells.manual(row);
  if (manual) task.manual = manual;
}
