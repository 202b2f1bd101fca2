import { type Moment, STANDARD_UNITS } from '../../../calendar/time.ts';
import type { Currency } from '../../../language/locale.ts';
import { type Finding, Refusal } from '../../../language/notices/notices.ts';
import { excerpt, type Notation } from '../../../notation/notation.ts';
import { splitAmount } from '../../../notation/numbers.ts';
import { keepOwnCosts } from '../../../project/costs.ts';
import { emptyProject, type Project } from '../../../project/project.ts';
import type { InputFile, TableDefaults } from '../../input/input-file.ts';
import { LIMITS } from '../../input/limits.ts';
import { splitHeading } from '../table/columns.ts';
import { detectNotation } from '../table/detect-notation.ts';
import { idFieldOf, readIdentities } from '../table/identities.ts';
import { checkShape, has, headingIn, type Table, textIn, unreadHeadings } from '../table/table.ts';
import { tableInFile } from '../table/table-in-file.ts';
import { withoutRemarks } from '../table/task-rows.ts';
import { readLevels } from './levels.ts';
import { withPlainLinks } from './link-columns.ts';
import { isArrowTable, readArrows } from './read-arrows.ts';
import { addLinks, linkFieldOf } from './read-links.ts';
import { readTasks } from './read-tasks.ts';
import { taskCells } from './task-cells.ts';

function isTaskTable(table: Table): boolean {
  return has(table, 'duration') && (has(table, 'name') || idFieldOf(table) !== undefined || isArrowTable(table));
}

export async function readTaskTable(file: InputFile, name: string, defaults: TableDefaults): Promise<Project> {
  const { start, units = STANDARD_UNITS } = defaults;
  const [whole, { choices }] = [await tableInFile(file, isTaskTable), file];
  if (!isTaskTable(whole)) throw noHeader(whole);
  const findings: Finding[] = [];
  const given = withoutRemarks(whole, findings);
  checkShape(given);
  if (given.rows.length === 0) throw new Refusal('table-no-tasks');
  if (given.rows.length > LIMITS.tasks) throw new Refusal('table-too-many-tasks', { limit: LIMITS.tasks });

  const table = withPlainLinks(given, findings);
  const notation = detectNotation(table, units, choices, findings);
  const hasArrows = isArrowTable(table);
  const tasks = hasArrows
    ? readArrows(table, notation)
    : readTasks(table, readIdentities(table), readLevels(table), notation);
  const linkFindings = hasArrows ? [] : addLinks(table, tasks, notation, choices);
  const currency = currencyIn(table);
  return keepOwnCosts({
    ...emptyProject(name, start ?? startIn(table, notation)),
    origin: 'table',
    units,
    ...(currency && { currency }),
    tasks,
    findings: findings.concat(linkFindings, unreadColumns(table)),
  });
}

function noHeader(table: Table): Refusal {
  const params = { row: table.headerRow, found: excerpt(table.headings.join(', ')) };
  if (Object.keys(table.columns).length === 0) return new Refusal('table-no-header', params);
  return new Refusal(has(table, 'duration') ? 'table-no-id-column' : 'table-no-duration-column', params);
}

export function startIn(table: Table, notation: Notation): Moment | undefined {
  const row = table.rows.find((candidate) => textIn(table, candidate, 'projectStart') !== '');
  return row && taskCells(table, notation).date(row, 'projectStart', 'start');
}

export function currencyIn(table: Table): Currency | undefined {
  const { remark } = splitHeading(headingIn(table, 'cost'));
  const symbols = new Set([splitAmount(remark).currency]);
  for (const row of table.rows) {
    const cost = textIn(table, row, 'cost');
    symbols.add(textIn(table, row, 'currency') || (/[^\d.]/.test(cost) ? splitAmount(cost).currency : undefined));
  }
  const [symbol] = [...symbols].filter((found) => found !== undefined);
  if (symbol === undefined) return undefined;
  return /^[A-Z]{3}$/.test(symbol) ? { symbol, code: symbol } : { symbol };
}

/** An unknown heading may be the predecessors under a name that we lack, and that changes every date. */
function unreadColumns(table: Table): Finding[] {
  const columns = unreadHeadings(table);
  if (columns.length === 0) return [];
  if (linkFieldOf(table) || isArrowTable(table))
    return [{ level: 'note', code: 'table-columns-unread', params: { columns } }];
  return [{ level: 'warning', code: 'table-no-links', params: { columns } }];
}
