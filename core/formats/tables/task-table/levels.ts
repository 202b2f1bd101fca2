import { Refusal } from '../../../language/notices/notices.ts';
import { excerpt } from '../../../notation/notation.ts';
import { LIMITS } from '../../input/limits.ts';
import type { Field } from '../table/headings.ts';
import { cellIn, has, readCell, type Table, textIn } from '../table/table.ts';

/** The outline level of each row, from 1: by a column of levels, by outline numbers, or by indents. */
export function readLevels(table: Table): number[] {
  const levels = levelsFrom(depthsIn(table));
  const tooDeep = levels.findIndex((level) => level > LIMITS.nesting);
  if (tooDeep >= 0) throw new Refusal('table-too-deep', { row: table.rows[tooDeep].number, limit: LIMITS.nesting });
  return levels;
}

function depthsIn(table: Table): number[] {
  if (has(table, 'level')) return table.rows.map((row) => readCell(table, row, 'level', parseLevel) ?? 1);
  if (has(table, 'outlineNumber')) return depthsOfNumbers(table, 'outlineNumber');
  // Ids such as 1, 1.1, 1.2 may be mere labels. They are an outline where the headings have no duration.
  const hasHeadings = table.rows.some((row) => textIn(table, row, 'duration') === '');
  const numbered = hasHeadings && has(table, 'id') ? depthsOfNumbers(table, 'id') : [];
  if (numbered.some((depth) => depth > 1)) return numbered;
  return depthsOfIndents(table, 'name') ?? depthsOfIndents(table, 'id') ?? table.rows.map(() => 1);
}

export function parseLevel(text: string): number {
  if (!/^\d{1,9}(?:[.,]0+)?$/.test(text)) throw new Refusal('level-unreadable', { text: excerpt(text) });
  return Number.parseInt(text, 10);
}

/** A row lies under the nearest row above it that is less deep, however many levels it skips. */
function levelsFrom(depths: number[]): number[] {
  const above: number[] = [];
  return depths.map((depth) => {
    while (above.length > 0 && above[above.length - 1] >= depth) above.pop();
    return above.push(depth);
  });
}

function depthsOfNumbers(table: Table, field: Field): number[] {
  const above: string[] = [];
  return table.rows.map((row) => {
    const prefix = `${textIn(table, row, field).replace(/\.$/, '')}.`;
    const isUnder = (other: string) => prefix !== other && prefix.startsWith(other);
    while (above.length > 0 && !isUnder(above[above.length - 1])) above.pop();
    return above.push(prefix);
  });
}

/**
 * In a copy MS Project indents names, and Primavera ids. Uneven indents are stray spaces, and mean nothing.
 * A copy may begin in the middle of the outline, so its first row need not be its shallowest.
 */
function depthsOfIndents(table: Table, field: Field): number[] | undefined {
  const indents = table.rows.map((row) => Math.max(0, String(cellIn(table, row, field)).search(/\S/)));
  const [least, next = least] = [...new Set(indents)].sort((one, other) => one - other);
  const step = next - least;
  const depths = indents.map((indent) => (indent - least) / step);
  const isEven = (depth: number, at: number) => Number.isInteger(depth) && depth <= (depths[at - 1] ?? depth) + 1;
  return step >= 2 && depths.every(isEven) ? depths : undefined;
}
