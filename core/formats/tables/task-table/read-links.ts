import { type Finding, Refusal } from '../../../language/notices/notices.ts';
import { byLooseKey, looseKey } from '../../../notation/keys.ts';
import { type FindTask, formatLinks, parseLinks } from '../../../notation/links.ts';
import { excerpt, isNothing, type Notation } from '../../../notation/notation.ts';
import { taskOf } from '../../../project/outline.ts';
import type { Link, Task } from '../../../project/task.ts';
import { ambiguity, type Choices } from '../../input/choices.ts';
import { LIMITS } from '../../input/limits.ts';
import type { SheetRow } from '../sheet/sheet.ts';
import { LINK_FIELDS } from '../table/clues.ts';
import { notationIn } from '../table/heading-units.ts';
import type { Field } from '../table/headings.ts';
import { idFieldOf } from '../table/identities.ts';
import { has, placed, placeOf, type Table, textIn } from '../table/table.ts';

/** As in `3FS+2,5`. */
const COMMA_AFTER_LAG = /[+-]\s*\d+,\d+\s*(?:,|$)/;
const RANGE = /(?:^|[,;] ?)(\d+)[-–](\d+)(?:[,;]|$)/;
/** No task has this many predecessors, and splitting the cell would be the first thing to exhaust memory. */
const LONGEST_LIST = 10 * LIMITS.tasks;

export function linkFieldOf(table: Table): Field | undefined {
  return LINK_FIELDS.find((field) => has(table, field));
}

/**
 * Gives each task, which stands for the row at its index, the links that the table lists.
 * Where the lists may name `others` too, a number is an id and never a row number. Of two equal ids the table's counts.
 */
export function addLinks(
  table: Table,
  tasks: Task[],
  notation: Notation,
  choices: Choices,
  others?: Task[],
): Finding[] {
  const field = linkFieldOf(table);
  if (!field) return [];
  const findings: Finding[] = [];
  const named = others ? others.concat(tasks) : tasks;
  const byNumber = others || idFieldOf(table) ? undefined : findByRowNumber(table, tasks, choices);
  const readList = listReader(table, field, named, byNumber, notationIn(table, field, notation), choices, findings);
  const successorOf = field === 'successors' ? new Map(named.map((task) => [task.uid, task])) : undefined;
  let count = 0;
  tasks.forEach((task, at) => {
    const row = table.rows[at];
    const listed = readList(row);
    count += listed.length;
    if (count > LIMITS.links) throw new Refusal('table-too-many-links', { limit: LIMITS.links });
    const links = listed.filter((link) => link.from !== task.uid);
    if (links.length < listed.length) {
      const params = { row: row.number, name: task.name };
      findings.push({ level: 'warning', code: 'table-link-to-itself', params, uid: task.uid });
    }
    if (!successorOf) task.links = links;
    else for (const link of links) successorOf.get(link.from)?.links.push({ ...link, from: task.uid });
  });
  return findings;
}

function listReader(
  table: Table,
  field: Field,
  tasks: Task[],
  byNumber: FindTask | undefined,
  notation: Notation,
  choices: Choices,
  findings: Finding[],
) {
  const uidOf = new Map(tasks.map((task) => [field === 'uidPredecessors' ? task.uid : task.id, task.uid]));
  // Pasted tasks have uids of ours, while the lists use those of the table.
  if (field === 'uidPredecessors' && has(table, 'uid')) {
    const own = tasks.slice(tasks.length - table.rows.length);
    for (const [at, row] of table.rows.entries()) uidOf.set(textIn(table, row, 'uid'), own[at].uid);
  }
  const findExactly: FindTask = (id) => (byNumber && /^\d+$/.test(id) ? byNumber(id) : undefined) ?? uidOf.get(id);
  let findLoosely: FindTask | undefined;
  let separator: Notation['separator'] | undefined;

  function parse(text: string, reading: Notation): Link[] {
    try {
      return parseLinks(text, reading, findLoosely ?? findExactly);
    } catch (error) {
      if (findLoosely) throw error;
      findLoosely = looseFinder(tasks, findExactly);
      return parse(text, reading);
    }
  }

  function readOpenList(text: string, row: SheetRow): Link[] {
    const [asList, asDecimal] = ([',', ';'] as const).map((mark) => parse(text, { ...notation, separator: mark }));
    const about = { ...placeOf(table, row, field), text: excerpt(text) };
    if (asList.length > asDecimal.length) {
      separator ??= separatorIn(table, field, notation, choices);
      if (separator === ',') return asList;
      if (!separator) throw ambiguity('linkComma', ['separator', 'decimal'], [asList, asDecimal].map(written), about);
    }
    if (notation.decimal !== ',' && !choices.linkComma) {
      findings.push({ level: 'warning', code: 'table-lag-assumed', params: { ...about, reading: written(asDecimal) } });
    }
    return asDecimal;
  }

  function looksLikeRange(text: string, links: Link[]): boolean {
    const [, first, last] = RANGE.exec(text) ?? [];
    return Number(first) < Number(last) && links.some(({ lag }) => lag) && uidOf.has(last);
  }

  function written(links: Link[]): string {
    return formatLinks(links, { ...notation, decimal: '.' }, (uid) => taskOf(tasks, uid).id);
  }

  return (row: SheetRow): Link[] => {
    const text = textIn(table, row, field);
    if ((isNothing(text) || text === '0') && !uidOf.has(text)) return [];
    if (text.length > LONGEST_LIST) throw new Refusal('table-too-many-links', { limit: LIMITS.links });
    try {
      const isOpen = !text.includes(';') && COMMA_AFTER_LAG.test(text);
      const links = isOpen ? readOpenList(text, row) : parse(text, notation);
      if (looksLikeRange(text, links)) {
        const params = { ...placeOf(table, row, field), text: excerpt(text), reading: written(links) };
        findings.push({ level: 'warning', code: 'table-lead-assumed', params });
      }
      return links;
    } catch (error) {
      throw placed(error, placeOf(table, row, field));
    }
  };
}

/** The mark that separates links in this table, if its other lists or its decimal commas show it. */
function separatorIn(
  table: Table,
  field: Field,
  { decimal }: Notation,
  choices: Choices,
): Notation['separator'] | undefined {
  if (choices.linkComma) return choices.linkComma === 'separator' ? ',' : ';';
  const lists = table.rows.map((row) => textIn(table, row, field));
  const usesSemicolons = lists.some((list) => list.includes(';'));
  const usesCommas = lists.some((list) => /^[^;+-]*,/.test(list));
  if (usesSemicolons !== usesCommas) return usesCommas ? ',' : ';';
  return decimal === ',' && !usesCommas ? ';' : undefined;
}

/** Falls back on ids spelt a little differently, and then on names. */
function looseFinder(tasks: Task[], findExactly: FindTask): FindTask {
  const [byId, byName] = [byLooseKey(tasks, (task) => task.id), byLooseKey(tasks, (task) => task.name)];
  return (text) => {
    const exact = findExactly(text);
    if (exact !== undefined || text === '') return exact;
    const found = byId.get(looseKey(text)) ?? byName.get(looseKey(text));
    if (found && found.length > 1) throw new Refusal('predecessor-not-unique', { text: excerpt(text) });
    return found?.[0].uid;
  };
}

/** MS Project leaves the ID column out of a copy, and numbers its empty rows too. Other tables do not. */
function findByRowNumber(table: Table, tasks: Task[], { emptyRows }: Choices): FindTask {
  const counted = new Map(table.rows.map((row, at) => [row.number - table.headerRow, tasks[at]]));
  const areNamesNumbers = tasks.some((task) => /^\d+$/.test(task.name));
  return (id) => {
    if (areNamesNumbers) return undefined;
    const [ifCounted, ifSkipped] = [counted.get(Number(id)), tasks[Number(id) - 1] as Task | undefined];
    if (emptyRows === 'counted' || ifCounted === ifSkipped) return ifCounted?.uid;
    if (emptyRows === 'skipped') return ifSkipped?.uid;
    const readings = [ifCounted, ifSkipped].map((task) => task?.name ?? '—');
    throw ambiguity('emptyRows', ['counted', 'skipped'], readings, { id });
  };
}
