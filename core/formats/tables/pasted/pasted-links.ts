import { type Finding, Refusal } from '../../../language/notices/notices.ts';
import { formatLinks } from '../../../notation/links.ts';
import type { Notation } from '../../../notation/notation.ts';
import type { Project } from '../../../project/project.ts';
import type { Link, Task, Uid } from '../../../project/task.ts';
import type { Choices } from '../../input/choices.ts';
import { idFieldOf, readIdentities } from '../table/identities.ts';
import { headingIn, isFilled, textIn } from '../table/table.ts';
import { addLinks, linkFieldOf } from '../task-table/read-links.ts';
import type { PastedTable } from './paste.ts';
import { clears, type RowOnTask } from './row-changes.ts';

/** The new predecessors of each task whose predecessors the paste changes. The table's rows are those of `rows`. */
export function pastedLinks(
  project: Project,
  table: PastedTable,
  rows: RowOnTask[],
  notation: Notation,
  choices: Choices,
  findings: Finding[],
): Map<Uid, Link[]> {
  const field = linkFieldOf(table);
  if (!field) return new Map();
  const listed =
    asInFile(project, table, rows, notation, choices) ?? amongTasks(project, table, rows, notation, choices);
  findings.push(...listed.findings);

  // A row with an empty list keeps its links, and one with a list has those alone.
  const stating = rows.filter(
    ({ row }, at) =>
      clears(table, row, field) ||
      (field === 'successors' ? isFilled(table, row, field) : listed.own[at].links.length > 0),
  );
  const stated = new Set(stating.map(({ task }) => task.uid));
  const before = new Map(project.tasks.map((task) => [task.uid, task.links]));
  const written = (links: Link[]) =>
    [...new Set(links.map((link) => formatLinks([link], notation, (uid) => uid)))].sort().join();

  const changed = new Map<Uid, Link[]>();
  for (const { uid, links: given } of listed.own.concat(listed.others)) {
    const old = before.get(uid) ?? [];
    const kept = old.filter(({ from }) => !stated.has(field === 'successors' ? from : uid));
    if (given.length === 0 && kept.length === old.length) continue;
    const links = kept.concat(given);
    if (old.length === 0 || written(links) !== written(old)) changed.set(uid, links);
  }
  return changed;
}

/** Tasks that hold only the links that the table lists: one for each row, and the rest of the project's. */
interface Listed {
  own: Task[];
  others: Task[];
  findings: Finding[];
}

/** New tasks without ids call each other by names or row numbers, as in a file, unless some list then makes no sense. */
function asInFile(
  project: Project,
  table: PastedTable,
  rows: RowOnTask[],
  notation: Notation,
  choices: Choices,
): Listed | undefined {
  const isEmpty = project.tasks.length === 0;
  if (!isEmpty && (table.isRange || idFieldOf(table) || rows.some(({ isNew }) => !isNew))) return undefined;
  const own = readIdentities(table).map(({ id, name }, at): Task => ({ ...rows[at].task, id, name, links: [] }));
  try {
    const findings = addLinks(table, own, notation, choices);
    if (isEmpty) return { own, others: [], findings };
    if (findings.some(({ code }) => code === 'table-link-to-itself')) return undefined;
    const field = linkFieldOf(table) ?? 'predecessors';
    if (table.rows.some((row) => /^[1-9]/.test(textIn(table, row, field))))
      findings.push({ level: 'note', code: 'paste-numbers-are-rows', params: { column: headingIn(table, field) } });
    return { own, others: [], findings };
  } catch (error) {
    if (!isEmpty && error instanceof Refusal && error.code === 'cell-predecessor-unknown') return undefined;
    throw error;
  }
}

/** Lists name tasks by the ids in the table, and beyond those by the ids in the grid. */
function amongTasks(
  project: Project,
  table: PastedTable,
  rows: RowOnTask[],
  notation: Notation,
  choices: Choices,
): Listed {
  const idField = idFieldOf(table);
  const own = rows.map(({ row, task, isNew }): Task => {
    const id = idField && (isNew || idField === 'id') ? textIn(table, row, idField) : '';
    return { ...task, id: id || task.id, name: textIn(table, row, 'name') || task.name, links: [] };
  });
  const inTable = new Set(own.map(({ uid }) => uid));
  const others = project.tasks.filter(({ uid }) => !inTable.has(uid)).map((task): Task => ({ ...task, links: [] }));
  return { own, others, findings: addLinks(table, own, notation, choices, others) };
}
