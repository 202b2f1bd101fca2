import { type Finding, Refusal } from '../../../language/notices/notices.ts';
import { byLooseKey, looseKey } from '../../../notation/keys.ts';
import { excerpt } from '../../../notation/notation.ts';
import type { Project } from '../../../project/project.ts';
import { readCsv } from '../sheet/read-csv.ts';
import { isBlank, type Sheet } from '../sheet/sheet.ts';
import { isNameOrId, scoreHeader } from '../table/columns.ts';
import type { Field } from '../table/headings.ts';
import { idFieldOf } from '../table/identities.ts';
import { checkShape, has, headingIn, type Table, tableIn, textIn, withoutFields } from '../table/table.ts';
import { headlessTable } from './headless.ts';
import type { Paste, PastedTable } from './paste.ts';

/** A task's own cells can spell these headings: `Description`, `No`, or the predecessor `J`. */
const EASILY_SPELT = new Set<string>(['id', 'uid', 'name', 'from', 'to'] satisfies Field[]);

/** The pasted cells under their own headings if they have any, and otherwise under those of the place they are put. */
export function pastedTable(project: Project, paste: Paste, findings: Finding[]): PastedTable {
  if (paste.isFromGrid) return headlessTable(project, paste);
  const sheet = readCsv(paste.text, scoreHeader);
  const table = tableIn(sheet);
  if (!hasHeader(table, sheet, paste)) return headlessTable(project, paste);
  checkShape(table);
  if (table.rows.length === 0) throw new Refusal('table-no-tasks');

  const kept = new Set(table.rows);
  const passedOver = sheet.rows.filter((row) => !kept.has(row));
  // A copy that begins in the middle of a printed report has tasks above its first header.
  const withFigures = passedOver.find(
    ({ number, cells }) => number < table.headerRow && cells.slice(1).some((cell) => /^\d/.test(String(cell))),
  );
  if (withFigures) {
    const params = { row: withFigures.number, text: excerpt(withFigures.cells.join(' ').trim()) };
    findings.push({ level: 'warning', code: 'table-row-skipped', params });
  }
  // The durations in a template are only there to be looked at, and may be out of date.
  const read = has(table, 'saved') ? withoutFields(table, ['duration']) : table;
  return {
    ...withIdsOfProject(project, read),
    isRange: false,
    passedOver: new Set(passedOver.map(({ number }) => number)),
  };
}

/** A column headed `Task` or `Activity` holds ids where they are the project's, and are not its names. */
function withIdsOfProject({ tasks }: Project, table: Table): Table {
  if (idFieldOf(table) || !isNameOrId(headingIn(table, 'name'))) return table;
  const keys = table.rows.map((row) => looseKey(textIn(table, row, 'name')));
  const [byId, byName] = (['id', 'name'] as const).map((field) => byLooseKey(tasks, (task) => task[field]));
  const areIds = 2 * keys.filter((key) => byId.has(key) && !byName.has(key)).length > keys.length;
  const isList = !has(table, 'duration') || keys.every((key) => /^\d+$/.test(key));
  return areIds && isList
    ? withoutFields({ ...table, columns: { ...table.columns, id: table.columns.name } }, ['name'])
    : table;
}

/** A file must have a header, so any row will do as one. Pasted cells need not, so theirs has to be plain. */
function hasHeader(table: Table, sheet: Sheet, paste: Paste): boolean {
  const fields = Object.keys(table.columns) as Field[];
  const hasFigures = table.headings.some((heading) => /^\d/.test(heading));
  if (fields.length > 1) {
    const isPairOfEvents = fields.every((field) => field === 'from' || field === 'to');
    return fields.some((field) => !EASILY_SPELT.has(field)) || !(hasFigures || isPairOfEvents);
  }
  // One known word may be the name of the first task.
  const [field] = fields;
  const [first] = sheet.rows;
  if (!field || hasFigures || table.headerRow !== first.number || first.cells.some(isBlank)) return false;
  if (field === 'name') return table.headings.length > 1 || !isNameOrId(table.headings[0]);
  const figures = table.rows.filter((row) => /^\P{L}*\d/u.test(textIn(table, row, field)));
  return field === paste.columns[0].field || 2 * figures.length >= table.rows.length;
}
