/** Decides which task each pasted row is about. Rows that name their tasks never go by their position. */

import { type Finding, Refusal } from '../../../language/notices/notices.ts';
import { looseKey } from '../../../notation/keys.ts';
import { excerpt } from '../../../notation/notation.ts';
import { findTask } from '../../../project/additions.ts';
import type { Project } from '../../../project/project.ts';
import type { Task } from '../../../project/task.ts';
import { isBlank, type SheetRow } from '../sheet/sheet.ts';
import type { Field } from '../table/headings.ts';
import { has, isFilled, placeOf, type Table, textIn } from '../table/table.ts';
import { KEYS, taskFinder } from '../table/task-finder.ts';
import { isTotal, withoutRemarks } from '../table/task-rows.ts';
import type { OpenRows, Paste, PastedTable } from './paste.ts';

/** A row and its task. One without a task adds one. */
export interface Destination {
  row: SheetRow;
  task?: Task;
}

export const CRASH_FIGURES: Field[] = ['options', 'crashDuration', 'reduction', 'crashCost', 'extraCost', 'costPerDay'];

export function keyOf(table: PastedTable) {
  return table.isRange ? undefined : KEYS.find((key) => has(table, key));
}

/** The rows on screen, from the cursor down. An empty line keeps its place among them, and adds no task below them. */
export function byPosition(project: Project, table: PastedTable, paste: Paste, findings: Finding[]): Destination[] {
  const destinations: Destination[] = [];
  let [line, position] = [table.headerRow + 1, 0];
  for (const row of table.rows) {
    for (; line < row.number; line++) if (!table.passedOver.has(line)) position++;
    const uid = paste.rows.at(position);
    const task = uid === undefined ? undefined : findTask(project.tasks, uid);
    if (uid !== undefined && !task) throw new Refusal('edit-unknown-task', { uid });

    const first = row.cells.find((cell) => !isBlank(cell));
    const label = String(first ?? '').trim();
    if (first === undefined && (!task || has(table, 'name'))) continue;
    if (!paste.isFromGrid && isTotal(label) && label !== task?.name) findings.push(skipped(row, label));
    else if (task || has(table, 'name') || paste.rows.length === 0) destinations.push({ row, task });
    else throw new Refusal('paste-too-long', { row: row.number });
  }
  if (!paste.isFromGrid && Object.keys(table.columns).length > 1) checkNames(project, table, destinations);
  return destinations;
}

/** Rows that mostly bear the names of other tasks than those they lie on are a list of tasks in another order. */
function checkNames({ tasks }: Project, table: Table, destinations: Destination[]): void {
  const renaming = destinations.filter(({ row, task }) => task && hasOtherName(table, row, task));
  if (2 * renaming.length <= destinations.length) return;
  const names = new Set(tasks.map(({ name }) => looseKey(name)));
  const misplaced = renaming.filter(({ row }) => names.has(looseKey(textIn(table, row, 'name'))));
  if (2 * misplaced.length <= destinations.length) return;
  const [{ row, task }] = misplaced;
  const given = excerpt(textIn(table, row, 'name'));
  throw new Refusal('paste-on-other-task', { ...placeOf(table, row, 'name'), given, name: task?.name ?? '' });
}

/** The tasks that the rows name, or new tasks, or a question where it could be either. */
export function byKey(project: Project, whole: Table, paste: Paste, findings: Finding[]): Destination[] | OpenRows {
  const table = withoutRemarks(whole, findings);
  const find = taskFinder(table, project);
  const isList = !has(table, 'duration') && (!has(table, 'name') || hasCrashFigures(table));
  if (isList && (project.tasks.length > 0 || !has(table, 'name'))) return updates(table, find, false, findings);

  const rowsAre = paste.rowsAre ?? likelyMeaning(table, find, paste);
  if (typeof rowsAre === 'object') return rowsAre;
  if (rowsAre === 'new') return table.rows.map((row) => ({ row }));
  return updates(table, find, paste.rowsAre !== undefined, findings);
}

function hasCrashFigures(table: Table): boolean {
  return CRASH_FIGURES.some((field) => has(table, field));
}

type Find = ReturnType<typeof taskFinder>;

function likelyMeaning(table: Table, find: Find, paste: Paste): NonNullable<Paste['rowsAre']> | OpenRows {
  const counts = countMatches(table, find);
  const { rows, matched, renamed } = counts;
  const isOnEmptyRow = paste.rows.length === 0;
  if (!has(table, 'name')) {
    if (!isOnEmptyRow) return 'updates';
    return matched === 0 ? 'new' : counts;
  }
  const allAgree = matched === rows && renamed === 0;
  if (matched === 0) return 'new';
  if (!has(table, 'duration')) return allAgree ? 'updates' : counts;
  // A price list may show each task's duration, and then looks like a second copy of the tasks.
  if (isOnEmptyRow) return allAgree && hasCrashFigures(table) ? counts : 'new';
  if (renamed === matched) return 'new';
  return allAgree ? 'updates' : counts;
}

function countMatches(table: Table, find: Find): OpenRows {
  const counts = { rows: table.rows.length, matched: 0, renamed: 0 };
  for (const row of table.rows) {
    try {
      const task = find(row);
      if (task) counts.matched++;
      if (task && hasOtherName(table, row, task)) counts.renamed++;
    } catch (error) {
      // The row fits several tasks, which matters only if it is to update one.
      if (!(error instanceof Refusal)) throw error;
      counts.matched++;
    }
  }
  return counts;
}

/** Unless the user has agreed to it, a row that would add or rename a task is refused. */
function updates(table: Table, find: Find, isAgreed: boolean, findings: Finding[]): Destination[] {
  const rowOfTask = new Map<Task, number>();
  const dataFields = (Object.keys(table.columns) as Field[]).filter((field) => !KEYS.some((key) => key === field));
  return table.rows.flatMap((row) => {
    const field = KEYS.find((key) => textIn(table, row, key) !== '');
    const key = excerpt(field ? textIn(table, row, field) : '');
    const task = find(row);
    if (!task) {
      if (isTotal(key)) findings.push(skipped(row, key));
      else if (isAgreed) return [{ row }];
      else if (dataFields.some((other) => isFilled(table, row, other)))
        throw new Refusal(field ? 'crash-row-unmatched' : 'crash-row-unnamed', { row: row.number, key });
      return [];
    }
    const { name } = task;
    if (!isAgreed && hasOtherName(table, row, task)) {
      const given = excerpt(textIn(table, row, 'name'));
      throw new Refusal('paste-other-name', { ...placeOf(table, row, 'name'), given, key, name });
    }
    const first = rowOfTask.get(task);
    if (first !== undefined) throw new Refusal('paste-task-twice', { row: row.number, first, name });
    rowOfTask.set(task, row.number);
    return [{ row, task }];
  });
}

export function hasOtherName(table: Table, row: SheetRow, task: Task): boolean {
  const given = textIn(table, row, 'name');
  return given !== '' && looseKey(given) !== looseKey(task.name);
}

function skipped(row: SheetRow, text: string): Finding {
  return { level: 'warning', code: 'table-row-skipped', params: { row: row.number, text } };
}
