/**
 * Reads cells that are pasted into the grid as one edit, with the readers that read a file and the project's own units.
 * Invariant: a table that is pasted into an empty project gives the tasks that it gives as a file.
 * Cost: linear in the cells and the project's tasks, and one scheduling where links change.
 */

import { applyEdit } from '../../../editing/apply-edit.ts';
import type { Edit, SingleEdit, TaskChange } from '../../../editing/edit.ts';
import { type Finding, Refusal } from '../../../language/notices/notices.ts';
import { excerpt, type Notation } from '../../../notation/notation.ts';
import { outlineOf } from '../../../project/outline.ts';
import type { Project } from '../../../project/project.ts';
import { detectNotation } from '../table/detect-notation.ts';
import type { Field } from '../table/headings.ts';
import { has, isFilled, placed, placeOf, unreadHeadings, withoutFields } from '../table/table.ts';
import { withoutRemarks } from '../table/task-rows.ts';
import { withPlainLinks } from '../task-table/link-columns.ts';
import { isArrowTable, readArrows } from '../task-table/read-arrows.ts';
import { linkFieldOf } from '../task-table/read-links.ts';
import { currencyIn, startIn } from '../task-table/read-table.ts';
import { byKey, byPosition, CRASH_FIGURES, type Destination, keyOf } from './destinations.ts';
import { asNewTasks, rowsOnTasks, withOwnCosts } from './new-tasks.ts';
import type { OpenRows, Paste, PastedTable, PasteEdit } from './paste.ts';
import { pastedLinks } from './pasted-links.ts';
import { pastedTable } from './pasted-table.ts';
import { changeReader, type RowOnTask } from './row-changes.ts';

const PROJECT_FIELDS: Field[] = ['projectStart', 'currency'];
const NEW_TASK_FIELDS: Field[] = ['outlineNumber', 'milestone'];
const ARROW_FIELDS: Field[] = ['from', 'to', 'kind'];

export function readPaste(project: Project, paste: Paste): PasteEdit | OpenRows {
  const findings: Finding[] = [];
  const given = pastedTable(project, paste, findings);
  const key = keyOf(given);
  const destinations = destinationsOf(project, given, paste, findings);
  if (!Array.isArray(destinations)) return destinations;

  const table = tableToRead(project, given, destinations, findings);
  const notation = detectNotation(table, project.units, paste.choices, findings);
  // A template has columns that are only there to be looked at.
  const columns = has(table, 'saved') ? [] : unreadHeadings(table);
  if (columns.length > 0) findings.unshift({ level: 'note', code: 'table-columns-unread', params: { columns } });
  if (isArrowTable(table)) {
    const changes = asNewTasks(project, readArrows(table, notation));
    return {
      edit: editOf(project, table, notation, changes.length, changes),
      added: changes.length,
      changed: 0,
      findings,
    };
  }

  const rows = rowsOnTasks(project, table, destinations);
  const changeOf = new Map(
    withOwnCosts(rows, rows.map(changeReader(project, table, notation))).map((change) => [change.uid, change]),
  );
  const links = pastedLinks(project, table, rows, notation, paste.choices, findings);
  for (const [uid, list] of links) changeOf.set(uid, { ...changeOf.get(uid), uid, links: list });
  const changes = [...changeOf.values()].map(withoutAbsent).filter((change) => Object.keys(change).length > 1);
  const added = rows.filter(({ isNew }) => isNew).length;
  const edit = editOf(project, table, notation, added, changes);
  if (links.size > 0) checkLoops(project, edit, table, rows);
  if (!paste.isFromGrid) findings.push(...leftOnSummaries(project, table, rows));
  return { edit, added, changed: changes.length - added, key: added < rows.length ? key : undefined, findings };
}

function destinationsOf(project: Project, table: PastedTable, paste: Paste, findings: Finding[]) {
  if (keyOf(table)) return byKey(project, table, paste, findings);
  if (!isArrowTable(table) || !has(table, 'duration')) return byPosition(project, table, paste, findings);
  return withoutRemarks(table, findings).rows.map((row): Destination => ({ row }));
}

/** A row for each destination, and only the columns that these can take. */
function tableToRead(
  project: Project,
  given: PastedTable,
  destinations: Destination[],
  findings: Finding[],
): PastedTable {
  const table = { ...given, rows: destinations.map(({ row }) => row) };
  if (table.isRange) return table;
  const areNew = destinations.map(({ task }) => task === undefined);
  const mayBeArrows = has(table, 'duration') && !areNew.includes(false);
  const plain = withPlainLinks(table, mayBeArrows ? findings : []);
  const read = withoutFields(plain, [
    ...(project.tasks.length > 0 ? PROJECT_FIELDS : []),
    ...(areNew.includes(true) ? [] : NEW_TASK_FIELDS),
    ...(mayBeArrows && isArrowTable(plain) ? [] : ARROW_FIELDS),
    ...(linkFieldOf(plain) || isArrowTable(plain) ? [] : (['link', 'lag'] as const)),
  ]);
  if (Object.keys(read.columns).length === 0) {
    throw new Refusal('paste-nothing-to-read', { found: excerpt(table.headings.join(', ')) });
  }
  return { ...table, ...read };
}

/** An edit says by its fields what it touches, even by those that are undefined. */
function withoutAbsent(change: TaskChange): TaskChange {
  return { uid: change.uid, ...Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined)) };
}

function editOf(project: Project, table: PastedTable, notation: Notation, count: number, changes: TaskChange[]): Edit {
  const change: SingleEdit = { kind: 'changeTasks', changes };
  if (count === 0) return change;
  const edits: SingleEdit[] = [{ kind: 'insertTasks', at: project.tasks.length, count }, change];
  if (project.tasks.length > 0) return { kind: 'together', edits };
  const [start, currency] = [startIn(table, notation), project.currency ? undefined : currencyIn(table)];
  if (start !== undefined || currency) edits.unshift({ kind: 'changeProject', start, currency });
  return { kind: 'together', edits };
}

/** The edit would be refused for a loop anyway. Here the refusal can name a row. */
function checkLoops(project: Project, edit: Edit, table: PastedTable, rows: RowOnTask[]): void {
  try {
    applyEdit(project, edit);
  } catch (error) {
    const field = linkFieldOf(table) ?? 'predecessors';
    const listing = rows.filter(({ row }) => isFilled(table, row, field));
    const named = error instanceof Refusal && listing.find(({ task }) => task.uid === error.uid);
    const culprit = listing.length === 1 ? listing[0] : named;
    throw culprit ? placed(error, placeOf(table, culprit.row, field)) : error;
  }
}

/** A summary's duration and cost are only worth a word where its subtasks, which make them up, were not pasted too. */
function leftOnSummaries({ tasks }: Project, table: PastedTable, rows: RowOnTask[]): Finding[] {
  const pasted = new Set(rows.map(({ task }) => task.uid));
  return rows.flatMap(({ row, task, isNew, isSummary }): Finding[] => {
    if (!isSummary) return [];
    const isAlone = !isNew && !pasted.has(tasks[(outlineOf(tasks).indexOf.get(task.uid) ?? 0) + 1].uid);
    const fields: Field[] = isAlone ? [...CRASH_FIGURES, 'duration', 'cost'] : CRASH_FIGURES;
    if (!fields.some((field) => isFilled(table, row, field))) return [];
    return [{ level: 'warning', code: 'paste-on-summary', params: { row: row.number, name: task.name } }];
  });
}
