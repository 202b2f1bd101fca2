/** Brings the other ways in which tables spell their links to one list a row, or to the events of an arrow table. */
import { type Finding, Refusal } from '../../../language/notices/notices.ts';
import { typeOfCode } from '../../../notation/links.ts';
import { isNothing } from '../../../notation/notation.ts';
import { meaningsOfUnit } from '../../../notation/unit-words.ts';
import type { SheetRow } from '../sheet/sheet.ts';
import { matchColumns, splitHeading } from '../table/columns.ts';
import type { Field } from '../table/headings.ts';
import { has, headingIn, readCell, type Table, textIn } from '../table/table.ts';
import { parseLinkType } from '../table/words.ts';
import { isArrowTable } from './read-arrows.ts';
import { linkFieldOf } from './read-links.ts';

const NUMBERED = /^(.*\D)\d+$/s;
const EVENT_PAIR = /^\(?\s*(\d+)\s*(?:->|[-–—→,;])\s*(\d+)\s*\)?$/;

export function withPlainLinks(table: Table, findings: Finding[]): Table {
  if (isArrowTable(table)) return table;
  const joined = withNumberedColumnsJoined(table);
  return linkFieldOf(joined) ? withTypeAndLag(joined) : withEventsOfKeys(table, findings);
}

/** `Predecessor 1`, `Predecessor 2` and so on. The emptied columns lose their headings, since they have been read. */
function withNumberedColumnsJoined(table: Table): Table {
  const isLinks = (heading: string) => matchColumns([NUMBERED.exec(heading)?.[1] ?? '']).predecessors !== undefined;
  const numbered = table.headings.flatMap((heading, column) => (isLinks(heading) ? [column] : []));
  if (numbered.length === 0) return table;
  const first = table.columns.predecessors ?? numbered[0];
  const sources = [...new Set([first, ...numbered])];
  const listOf = ({ cells }: SheetRow) =>
    sources
      .map((column) => String(cells[column] ?? '').trim())
      .filter((text) => !isNothing(text))
      .join(';');
  return {
    ...table,
    headings: table.headings.map((heading, column) => (column !== first && sources.includes(column) ? '' : heading)),
    columns: { ...table.columns, predecessors: first },
    rows: table.rows.map((row) => withCell(row, first, listOf(row))),
  };
}

/** Types and lags in columns of their own: one for each task that the row lists, or one for them all. */
function withTypeAndLag(whole: Table): Table {
  const table = { ...whole, columns: { ...whole.columns, link: typeColumnOf(whole) } };
  const field = linkFieldOf(table);
  if (!field || (!has(table, 'link') && !has(table, 'lag'))) return table;
  const lagUnit = splitHeading(headingIn(table, 'lag')).remark;

  const rows = table.rows.map((row) => {
    const list = textIn(table, row, field);
    if (isNothing(list) || list === '0') return row;
    const entries = partsOf(list);
    const types = readCell(table, row, 'link', (text) => partsOf(text).map(parseLinkType)) ?? [];
    const lags = readCell(table, row, 'lag', (text) => (entries.length > 1 ? partsOf(text) : [text])) ?? [];
    if ([types, lags].some(({ length }) => length > 1 && length !== entries.length)) {
      throw new Refusal('table-link-columns-uneven', { row: row.number, count: entries.length });
    }
    const links = entries.map(
      (entry, at) => `${entry} ${types[at] ?? types[0] ?? ''}${signed(lags[at] ?? lags[0], lagUnit)};`,
    );
    return withCell(row, table.columns[field] ?? 0, links.join(''));
  });
  return { ...table, rows };
}

/** `Type` and `Link` may head anything, so they count only where they hold nothing but link types. */
function typeColumnOf({ headings, columns, rows }: Table): number | undefined {
  const isVague = (heading: string) => /^(?:type|тип|link|relation(?:ship)?)$/i.test(heading);
  if (columns.link !== undefined && !isVague(headings[columns.link])) return columns.link;
  const holdsTypes = (column: number) =>
    rows.every(({ cells }) =>
      partsOf(String(cells[column] ?? '')).every((part) => isNothing(part) || typeOfCode(part)),
    );
  const column = headings.findIndex((heading, at) => isVague(heading) && holdsTypes(at));
  return column < 0 ? undefined : column;
}

function partsOf(list: string): string[] {
  return list.split(list.includes(';') ? ';' : ',').flatMap((part) => part.trim() || []);
}

function signed(lag: string | undefined, unit: string): string {
  if (lag === undefined || lag === '0') return '';
  const hasUnit = /\D$/.test(lag) || meaningsOfUnit(unit).length === 0;
  return (/^[+\-−–]/.test(lag) ? lag : `+${lag}`) + (hasUnit ? '' : unit);
}

/** Textbooks call an activity by its events, `1-2`. Codes that only look so do not join up from one first event. */
function withEventsOfKeys(table: Table, findings: Finding[]): Table {
  for (const key of ['id', 'name'] satisfies Field[]) {
    const pairs = table.rows.map((row) => EVENT_PAIR.exec(textIn(table, row, key))?.slice(1) ?? []);
    if (pairs.length < 2 || pairs.some(([from, to]) => from === to)) continue;
    const reached = new Set(pairs.map(([, to]) => to));
    if (new Set(pairs.map(([from]) => from).filter((from) => !reached.has(from))).size !== 1) continue;

    const width = table.headings.length;
    const params = { text: textIn(table, table.rows[0], key), from: pairs[0][0], to: pairs[0][1] };
    findings.push({ level: 'note', code: 'table-events-assumed', params });
    return {
      ...table,
      columns: { ...table.columns, from: width, to: width + 1 },
      rows: table.rows.map((row, at) => withCell(withCell(row, width, pairs[at][0]), width + 1, pairs[at][1])),
    };
  }
  return table;
}

function withCell(row: SheetRow, column: number, text: string): SheetRow {
  const cells = [...row.cells];
  cells[column] = text;
  return { ...row, cells };
}
