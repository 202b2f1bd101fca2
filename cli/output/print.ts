import type { Seconds } from '../../core/calendar/time.ts';
import type { Locale } from '../../core/language/locale.ts';
import type { Finding } from '../../core/language/notices/notices.ts';
import type { Project } from '../../core/project/project.ts';
import { explain } from './hints.ts';

export interface Column {
  title: string;
  align?: 'left' | 'right';
}

/** Control codes drive a terminal, and direction marks reorder the rest of the line. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;
/** A longer cell is cut short, unless it is the last of its row. JSON has it whole. */
const WIDEST_COLUMN = 60;
const MOST_WARNINGS_OF_A_KIND = 10;

/** A user's text, safe to put on one line of a terminal. */
export function printable(text: string): string {
  return text.replace(UNSAFE, ' ');
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

export function printLine(line = ''): void {
  printLines([line]);
}

/** Infinity is written as null. */
export function printJson(document: unknown): void {
  process.stdout.write(`${JSON.stringify(document, undefined, process.stdout.isTTY ? 2 : undefined)}\n`);
}

/** A length of time as JSON gives it: in the project's working days. */
export function inDays(seconds: Seconds, project: Project): number {
  return seconds / project.units.day;
}

export function printTable(columns: readonly Column[], rows: readonly (readonly string[])[]): void {
  const lines = [columns.map(({ title }) => title), ...rows].map((cells) =>
    cells.map((cell, column) => (column < columns.length - 1 ? clipped(printable(cell)) : printable(cell))),
  );
  const widths = columns.map((_, column) =>
    lines.reduce((most, cells) => Math.max(most, Math.min(WIDEST_COLUMN, widthOf(cells[column] ?? ''))), 0),
  );
  const pad = (cell: string, column: number) => {
    const space = ' '.repeat(Math.max(0, widths[column] - widthOf(cell)));
    return columns[column].align === 'right' ? space + cell : cell + space;
  };
  const [header, ...body] = lines.map((cells) => cells.map(pad).join('  ').trimEnd());
  printLines([header, widths.map((width) => '─'.repeat(width)).join('  '), ...body]);
}

function clipped(text: string): string {
  if (widthOf(text) <= WIDEST_COLUMN) return text;
  let width = 0;
  const kept = [...text].filter((character) => {
    width += widthOf(character);
    return width < WIDEST_COLUMN;
  });
  return `${kept.join('')}…`;
}

/** In the cells of a terminal, where a Chinese character takes two and an accent none. */
function widthOf(text: string): number {
  if (!/\P{ASCII}/u.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    if (!ZERO_WIDTH.test(character)) width += DOUBLE_WIDTH.test(character) ? 2 : 1;
  }
  return width;
}

const warned = new Set<string>();

/** Prints the warnings among `findings` on standard error, each once a run. Notes are left out. */
export function printWarnings(findings: readonly Finding[], locale: Locale): void {
  const counts = new Map<string, number>();
  for (const finding of findings.filter(({ level }) => level === 'warning')) {
    const count = (counts.get(finding.code) ?? 0) + 1;
    counts.set(finding.code, count);
    if (count <= MOST_WARNINGS_OF_A_KIND) warn(explain(finding, locale), locale);
  }
  for (const [code, count] of counts) {
    if (count > MOST_WARNINGS_OF_A_KIND) warn(`… +${count - MOST_WARNINGS_OF_A_KIND} (${code})`, locale);
  }
}

function warn(sentence: string, { language }: Locale): void {
  if (warned.has(sentence)) return;
  warned.add(sentence);
  process.stderr.write(`${{ en: 'warning', ru: 'внимание' }[language]}: ${printable(sentence)}\n`);
}
