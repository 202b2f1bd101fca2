import type { Units } from '../../../calendar/time.ts';
import { type Finding, type Notice, Refusal } from '../../../language/notices/notices.ts';
import { looseKey } from '../../../notation/keys.ts';
import { excerpt } from '../../../notation/notation.ts';
import { parseMoney } from '../../../notation/numbers.ts';
import type { CrashData, Money } from '../../../project/crash-data.ts';
import { followTask } from '../../../project/follow-task.ts';
import { isSummaryIn } from '../../../project/outline.ts';
import { unlessEmpty, withOptions } from '../../../project/prices.ts';
import type { Project } from '../../../project/project.ts';
import { isSame } from '../../../project/same.ts';
import { normalCostOf, type Task, type Uid } from '../../../project/task.ts';
import type { Choices } from '../../input/choices.ts';
import type { SheetRow } from '../sheet/sheet.ts';
import { crashReader } from '../table/crash-cells.ts';
import { detectNotation } from '../table/detect-notation.ts';
import { notationIn } from '../table/heading-units.ts';
import type { Field } from '../table/headings.ts';
import { checkShape, has, readCell, type Table, textIn } from '../table/table.ts';
import { KEYS, taskFinder } from '../table/task-finder.ts';
import { isTotal } from '../table/task-rows.ts';
import { isUntouched, isWithdrawn, withoutUntouched } from './saved-cells.ts';

/** What became of one row of a crash table. */
export interface RowMatch {
  row: number;
  /** What the row calls its task. */
  key: string;
  uid?: Uid;
  /** Absent where the row changes nothing, or has a fault. `null` where it clears the task's crash data. */
  crash?: CrashData | null;
  /** The row agrees with the crash data that the task has. */
  isAsBefore?: boolean;
  /** Why the row cannot be used. */
  fault?: Notice;
  /** Why it may not be what the user means. */
  doubt?: Finding;
}

export function isCrashTable(table: Table): boolean {
  const hasOptions = has(table, 'options') || has(table, 'crashDuration') || has(table, 'reduction');
  return hasOptions && KEYS.some((key) => has(table, key));
}

/** Finds each row's task and reads its crash data. A row's fault does not stop the others, so that all can be shown. */
export function matchCrashTable(table: Table, project: Project, choices: Choices, findings: Finding[]): RowMatch[] {
  checkShape(table);
  const notation = detectNotation(table, project.units, choices, findings);
  const readCrash = crashReader(table, notation);
  const costNotation = notationIn(table, 'cost', notation);
  const findTask = taskFinder(table, project);
  const rowOfTask = new Map<Uid, number>();

  function crashOf(given: SheetRow, task: Task): CrashData | undefined {
    const row = withoutUntouched(table, given, task, notation);
    const cost = readCell(table, row, 'cost', (text) => parseMoney(text, costNotation)) ?? normalCostOf(task);
    // Most files give every task a cost of 0, so that figure alone says nothing.
    const repriced = cost !== 0 || givesFigures(table, row) ? withNormalCost(task, cost, project.units) : task;
    return isWithdrawn(table, given) ? withOptions(repriced, []) : readCrash(row, repriced);
  }

  function readRow(row: SheetRow, match: RowMatch): void {
    const task = findTask(row);
    match.uid = task?.uid;
    if (!givesData(table, row, match.key) || (!task && (isTotal(match.key) || isUntouched(table, row, notation))))
      return;
    if (match.key === '') throw new Refusal('crash-row-unnamed', { row: row.number });
    if (!task) throw new Refusal('crash-row-unmatched', { row: row.number, key: match.key });
    const first = rowOfTask.get(task.uid);
    if (first !== undefined) throw new Refusal('crash-row-twice', { row: row.number, first, name: task.name });
    rowOfTask.set(task.uid, row.number);
    const crash = crashOf(row, task);
    if (!isSame(crash, task.crash)) match.crash = crash ?? null;
    match.isAsBefore = match.crash === undefined && crash !== undefined;
    if (match.crash === undefined && isUntouched(table, row, notation)) return;
    match.doubt = doubtAbout(table, row, task, project, crash);
  }

  return table.rows.map((row) => {
    const key = KEYS.map((field) => textIn(table, row, field)).find((text) => text !== '');
    const match: RowMatch = { row: row.number, key: excerpt(key ?? '') };
    try {
      readRow(row, match);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      match.fault = error.notice;
    }
    return match;
  });
}

/** A row of a template may be left empty. A cost without a task is a total. */
function givesData(table: Table, row: SheetRow, key: string): boolean {
  const isFilled = (field: Field) => textIn(table, row, field) !== '';
  const namedOnly: Field[] = ['cost', 'crashCost', 'extraCost', 'costPerDay'];
  return givesFigures(table, row) || isFilled('locked') || (key !== '' && namedOnly.some(isFilled));
}

function givesFigures(table: Table, row: SheetRow): boolean {
  return (['options', 'crashDuration', 'reduction'] as const).some((field) => textIn(table, row, field) !== '');
}

function withNormalCost(task: Task, cost: Money, units: Units): Task {
  if (cost === normalCostOf(task)) return task;
  const { normalCost, ...rest } = task.crash ?? { options: [] };
  const crash = unlessEmpty(cost === (task.cost ?? 0) ? rest : { ...rest, normalCost: cost });
  return { ...task, crash: followTask(task, { ...task, crash }, units, 'user') };
}

function doubtAbout(table: Table, row: SheetRow, task: Task, project: Project, crash?: CrashData): Finding | undefined {
  const doubt = (code: Finding['code'], more = {}): Finding => ({
    level: 'warning',
    code,
    params: { row: row.number, name: task.name, ...more },
    uid: task.uid,
  });
  const given = textIn(table, row, 'name');
  if (given !== '' && looseKey(given) !== looseKey(task.name)) return doubt('crash-row-other-name', { given });
  return isSummaryIn(project.tasks, task.uid) && crash?.options.length ? doubt('crash-row-summary') : undefined;
}
