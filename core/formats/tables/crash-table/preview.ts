import type { Finding } from '../../../language/notices/notices.ts';
import { Refusal } from '../../../language/notices/notices.ts';
import { looseKey } from '../../../notation/keys.ts';
import type { Project } from '../../../project/project.ts';
import type { Choices } from '../../input/choices.ts';
import { LINK_FIELDS } from '../table/clues.ts';
import type { Columns } from '../table/columns.ts';
import type { Field } from '../table/headings.ts';
import type { Table } from '../table/table.ts';
import { has } from '../table/table.ts';
import { readCrashTable } from './apply.ts';
import { isCrashTable, matchCrashTable, type RowMatch } from './match.ts';

/** The columns that a crash table can have. */
export const CRASH_FIELDS = [
  'uid',
  'id',
  'name',
  'cost',
  'crashDuration',
  'reduction',
  'crashCost',
  'extraCost',
  'costPerDay',
  'options',
  'discrete',
  'estimate',
  'locked',
] as const satisfies Field[];

export type CrashField = (typeof CRASH_FIELDS)[number];

export interface CrashPreview {
  /** `field` is null for a column that is not read. `example` is its first entry. */
  columns: { heading: string; example: string; field: CrashField | null }[];
  /** Absent until the columns say which task a row is about, and how far it can be shortened. */
  rows?: RowMatch[];
  /** It is our own template, whose columns need no look. */
  isTemplate: boolean;
  findings: Finding[];
}

/** How a table would be read. `fields` says what each column holds, in place of what its heading says. */
export async function previewCrashTable(
  project: Project,
  bytes: Uint8Array,
  choices: Choices,
  fields?: (CrashField | null)[],
): Promise<CrashPreview> {
  const { table: found, findings } = await readCrashTable(bytes, choices);
  const table = fields ? { ...found, columns: chosenColumns(found, fields) } : found;
  const columns = table.headings.map((heading, column) => ({
    heading,
    example: String(table.rows.find(({ cells }) => (cells[column] ?? '') !== '')?.cells[column] ?? ''),
    field: CRASH_FIELDS.find((field) => table.columns[field] === column) ?? null,
  }));
  const rows = isCrashTable(table) ? matchCrashTable(table, project, choices, findings) : undefined;
  return { columns, rows: rows && withoutMisplaced(rows, project), isTemplate: has(table, 'saved'), findings };
}

/**
 * Leaves out the rows whose figures would land where they were not meant to: on a summary, or on the task that has
 * taken another's number since the table was made. The command line has nobody to ask, and only warns.
 */
function withoutMisplaced(rows: RowMatch[], { tasks }: Project): RowMatch[] {
  const names = new Set(tasks.map((task) => looseKey(task.name)));
  return rows.map(({ doubt, crash, ...match }) => {
    if (doubt?.code === 'crash-row-summary') return { ...match, isAsBefore: false, fault: doubt };
    const isRenumbered = doubt?.code === 'crash-row-other-name' && names.has(looseKey(String(doubt.params?.given)));
    return isRenumbered
      ? { ...match, isAsBefore: false, fault: { ...doubt, code: 'crash-row-renumbered' } }
      : { ...match, crash, doubt };
  });
}

function chosenColumns({ columns: { duration, saved } }: Table, fields: (CrashField | null)[]): Columns {
  // The duration is not read, but its heading may give the unit of the others.
  const columns: Columns = { ...(duration !== undefined && { duration }), ...(saved !== undefined && { saved }) };
  for (const [column, field] of fields.entries()) if (field) columns[field] = column;
  return columns;
}

/** Whether a file is a table of crash data that lacks the project's durations or its links, and so is no version of it. */
export async function isPriceList({ tasks }: Project, bytes: Uint8Array): Promise<boolean> {
  try {
    const { table } = await readCrashTable(bytes, {});
    const hasLinks = has(table, 'from') || LINK_FIELDS.some((field) => has(table, field));
    const lacksLinks = !hasLinks && tasks.some(({ links }) => links.length > 0);
    return isCrashTable(table) && (lacksLinks || !has(table, 'duration'));
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
