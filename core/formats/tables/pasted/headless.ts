/** Gives headings to cells that come without: MS Project's where they are its Entry table, and otherwise the grid's. */

import { max } from 'd3-array';
import { Refusal } from '../../../language/notices/notices.ts';
import { looseKey } from '../../../notation/keys.ts';
import { excerpt, isNothing } from '../../../notation/notation.ts';
import { splitPasted } from '../../../notation/pasted.ts';
import type { Project } from '../../../project/project.ts';
import { LIMITS } from '../../input/limits.ts';
import { MOST_ROWS } from '../sheet/sheet.ts';
import type { Field } from '../table/headings.ts';
import type { Paste, PastedTable } from './paste.ts';

type Column = { heading: string; field?: Field };

const ID: Column = { heading: 'ID', field: 'id' };
/** From its name column on. Its dates are results, and are passed over without a word. */
const ENTRY_TABLE: Column[] = [
  { heading: 'Task Name', field: 'name' },
  { heading: 'Duration', field: 'duration' },
  { heading: '' },
  { heading: '' },
  { heading: 'Predecessors', field: 'predecessors' },
  { heading: 'Resource Names' },
];
/** Before the name a copy of whole rows has the id, the indicators and the task mode. */
const NAME_PLACES = [0, 1, 2, 3];
const LOOKS_LIKE_DATE = /\d{1,4}[./-]\d\d?[./-]\d{1,4}|\p{L}{3,}\.? (?:\d\d?,? )?'?\d{2,4}/u;
const GRID_DATE = /^\d{4}-\d\d-\d\d/;
const WHOLE_NUMBER = /^\d+$/;

export function headlessTable(project: Project, paste: Paste): PastedTable {
  const lines = splitPasted(paste.text);
  if (lines.length > MOST_ROWS) throw new Refusal('table-too-many-tasks', { limit: LIMITS.tasks });
  const filled = lines.filter((cells) => cells.some((cell) => cell.trim() !== ''));
  const mayBeTable = !paste.isFromGrid && paste.columns[0].field === 'name' && filled.length > 0;
  const own = mayBeTable ? (entryColumns(filled, paste) ?? columnsAfterIds(project, lines, paste)) : undefined;
  const columns = (own ?? paste.columns).slice(
    0,
    max(lines, (cells) => cells.length),
  );

  const tooWide = lines.findIndex((cells) => cells.slice(columns.length).some((cell) => cell.trim() !== ''));
  if (tooWide >= 0) throw new Refusal('paste-too-wide', { row: tooWide + 1 });
  if (!columns.some(({ field }) => field)) throw new Refusal('edit-calculated');
  const isNamed = ({ field }: Column, at: number) => field || (!paste.isFromGrid && filled.some((cells) => cells[at]));
  const rows = lines.map((cells, at) => ({ number: at + 1, cells }));
  const isFilled = new Set(filled);
  return {
    name: '',
    headings: columns.map((column, at) => (isNamed(column, at) ? column.heading : '')),
    headerRow: 0,
    columns: Object.fromEntries(columns.flatMap(({ field }, at) => (field ? [[field, at]] : []))),
    rows: own ? rows.filter(({ cells }) => isFilled.has(cells)) : rows,
    delimiter: '\t',
    isRange: !own,
    passedOver: new Set(),
  };
}

function entryColumns(lines: string[][], paste: Paste): Column[] | undefined {
  const isDated = (column: number, pattern: RegExp) => {
    const texts = lines.map((cells) => cells[column]?.trim() ?? '').filter((text) => !isNothing(text));
    return texts.length > 0 && texts.every((text) => pattern.test(text));
  };
  const name = NAME_PLACES.find((at) => isDated(at + 2, LOOKS_LIKE_DATE) && isDated(at + 3, LOOKS_LIKE_DATE));
  if (name === undefined) return undefined;
  // The grid's own rows, back from a spreadsheet, have their dates where the grid has.
  const gridHasDates = [2, 3].every((at) => {
    const { field = 'deadline' } = paste.columns[name + at] ?? { field: 'name' };
    return field === 'deadline' || field === 'constraintDate';
  });
  if (gridHasDates && isDated(name + 2, GRID_DATE)) return undefined;

  const hasIds = lines.every(([first]) => WHOLE_NUMBER.test(first.trim()));
  const width = max(lines, (cells) => cells.length) ?? 0;
  return Array.from({ length: width }, (_, at) => {
    if (at < name) return at === 0 && hasIds ? ID : { heading: '' };
    return ENTRY_TABLE[at - name] ?? { heading: `#${at + 1}` };
  });
}

/**
 * Cells that begin with ids must not become names. On the empty last row, ids and names are a table of new tasks.
 * Elsewhere nothing says what their figures are, since a price list looks the same, and so they are refused.
 */
function columnsAfterIds({ tasks }: Project, lines: string[][], paste: Paste): Column[] | undefined {
  const [ids, names] = [tasks.map(({ id }) => looseKey(id)), tasks.map(({ name }) => looseKey(name))].map(
    (keys) => new Set(keys),
  );
  const isId = (text: string) => (WHOLE_NUMBER.test(text) || ids.has(text)) && !names.has(text);
  const named = lines.filter(([first]) => first.trim() !== '');
  const withIds = named.filter(([first]) => isId(looseKey(first)));
  if (2 * withIds.length <= named.length) return undefined;

  const hasNames = withIds.every(([, second = '']) => /^\s*\p{L}/u.test(second) || /\p{L}.*\s.*\p{L}/u.test(second));
  const areNew = hasNames && withIds.every(([, second]) => !names.has(looseKey(second)));
  if (areNew && paste.rows.length === 0) return [ID, ...paste.columns];
  if (tasks.length === 0) return undefined;
  const [cells] = withIds;
  const place = { row: lines.indexOf(cells) + 1, column: paste.columns[0].heading };
  throw new Refusal('paste-ids-as-names', { ...place, text: excerpt(cells[0].trim()) });
}
