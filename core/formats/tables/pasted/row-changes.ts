import { changedTask } from '../../../editing/apply-edit.ts';
import type { TaskChange } from '../../../editing/edit.ts';
import type { Notation } from '../../../notation/notation.ts';
import { formatNumber } from '../../../notation/numbers.ts';
import { formatSpan } from '../../../notation/spans.ts';
import type { Project } from '../../../project/project.ts';
import { isSame } from '../../../project/same.ts';
import { normalCostOf, type Task } from '../../../project/task.ts';
import { workingEdge } from '../../../project/working-edge.ts';
import { withoutUntouched } from '../crash-table/saved-cells.ts';
import type { SheetRow } from '../sheet/sheet.ts';
import type { Field } from '../table/headings.ts';
import { has, isFilled, placed, placeOf, readCell, textIn } from '../table/table.ts';
import { parseLevel } from '../task-table/levels.ts';
import { noDuration } from '../task-table/read-tasks.ts';
import { taskCells } from '../task-table/task-cells.ts';
import { hasOtherName } from './destinations.ts';
import type { PastedTable } from './paste.ts';
import { pastedCrashReader } from './pasted-crash.ts';

/** A row with the task that it is read over, which for a new task is a blank one. */
export interface RowOnTask {
  row: SheetRow;
  task: Task;
  isNew: boolean;
  isSummary: boolean;
}

/** Whether an empty cell takes away what the task has. In a range it does, as on a spreadsheet. In a table it says nothing. */
export function clears(table: PastedTable, row: SheetRow, field: Field): boolean {
  return table.isRange && has(table, field) && !isFilled(table, row, field);
}

/** Gives what a row changes in its task, apart from links. A cell that repeats what the task has changes nothing. */
export function changeReader(project: Project, table: PastedTable, notation: Notation) {
  const cells = taskCells(table, notation, (day, edge) => workingEdge(day, edge, project));
  const readCrash = pastedCrashReader(table, notation);

  function nameIn({ row, task, isNew }: RowOnTask): string | undefined {
    if (isNew) return task.name;
    const name = textIn(table, row, 'name');
    const isOther = table.isRange ? name !== task.name.trim() : hasOtherName(table, row, task);
    return name !== '' && isOther ? name : undefined;
  }

  function durationIn({ row, task, isNew, isSummary }: RowOnTask) {
    const given = cells.duration(row);
    if (!isNew) return given && formatSpan(given, notation) !== formatSpan(task.duration, notation) ? given : undefined;
    if (given || table.isRange || !has(table, 'duration')) return given;
    return noDuration(table, row, isSummary || cells.isMilestone(row));
  }

  function costIn({ row, task, isNew }: RowOnTask) {
    const cost = clears(table, row, 'cost') ? null : cells.cost(row);
    if (isNew || cost === undefined) return cost ?? undefined;
    return formatNumber(cost ?? 0, notation) === formatNumber(normalCostOf(task), notation) ? undefined : cost;
  }

  function constraintIn({ row, task }: RowOnTask) {
    const given = cells.constraint(row, task.constraint);
    if (given) return given.type === 'ASAP' ? null : given;
    const losesDate = clears(table, row, 'constraintDate') && task.constraint?.date !== undefined;
    return losesDate || clears(table, row, 'constraint') ? null : undefined;
  }

  function figuresIn(given: RowOnTask): Pick<TaskChange, 'duration' | 'cost' | 'crash'> {
    const { task, isSummary } = given;
    const row = has(table, 'saved') ? withoutUntouched(table, given.row, task, notation) : given.row;
    const figures = { duration: durationIn(given), cost: costIn({ ...given, row }) };
    if (isSummary) return figures;
    let changed: Task;
    try {
      changed = changedTask(project, task, { uid: task.uid, ...figures });
    } catch (error) {
      throw placed(error, placeOf(table, row, 'duration'));
    }
    const crash = readCrash(row, changed, task);
    return isSame(crash, changed.crash) ? figures : { ...figures, crash: crash ?? null };
  }

  return (given: RowOnTask): TaskChange => {
    const { row, task, isNew, isSummary } = given;
    const unlessSame = <Value>(value: Value, old: unknown) => (isSame(value ?? undefined, old) ? undefined : value);
    const isActive = cells.isActive(row);
    const hasConstraint = task.constraint?.type !== 'ASAP';
    return {
      uid: task.uid,
      id: isNew ? task.id : undefined,
      name: nameIn(given),
      level: isNew ? task.level : unlessSame(readCell(table, row, 'level', parseLevel) || undefined, task.level),
      ...((isNew || !isSummary) && figuresIn(given)),
      constraint: unlessSame(constraintIn(given), hasConstraint ? task.constraint : undefined),
      deadline: unlessSame(
        clears(table, row, 'deadline') ? null : cells.date(row, 'deadline', 'finish'),
        task.deadline,
      ),
      manual: unlessSame(cells.manual(row), task.manual),
      inactive: isActive === undefined ? undefined : unlessSame(isActive ? null : true, task.inactive || undefined),
    };
  };
}
