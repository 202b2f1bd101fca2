import type { Shown } from '../../core/formats/mspdi/write/changes.ts';
import type { FieldChange } from '../../core/formats/mspdi/write/write.ts';
import { figuresOf } from '../../core/language/figures.ts';
import { translator } from '../../core/language/messages.ts';
import { formatLinks } from '../../core/notation/links.ts';
import { notationOf } from '../../core/notation/notation.ts';
import { formatSpan } from '../../core/notation/spans.ts';
import type { Input } from '../arguments/input.ts';
import { printLine, printTable } from '../output/print.ts';
import { MESSAGES } from './messages.ts';

/** How many values of each kind an export changes. */
export function printChangeCounts(changes: readonly FieldChange[], { locale }: Input): void {
  const text = translator(MESSAGES, locale);
  const counts = new Map<string, number>();
  for (const { field } of changes) counts.set(field, (counts.get(field) ?? 0) + 1);
  const parts = [...counts].map(([field, count]) => `${text('fieldName', { field })} (${count})`);
  printLine(changes.length === 0 ? text('fileUnchanged') : text('fileChanges', { counts: parts.join(', ') }));
}

export function printChanges(changes: readonly FieldChange[], input: Input): void {
  const text = translator(MESSAGES, input.locale);
  printTable(
    (['task', 'field', 'from', 'to'] as const).map((key) => ({ title: text(key) })),
    changes.map(({ name, field, from, to }) => [
      name,
      text('fieldName', { field }),
      show(from, input),
      show(to, input),
    ]),
  );
}

function show(value: Shown | undefined, { project, locale }: Input): string {
  const { dateTime, money } = figuresOf(locale);
  const notation = notationOf(locale, project.units);
  if (value === undefined) return '';
  if ('text' in value) return value.text;
  if ('moment' in value) return dateTime(value.moment);
  if ('span' in value) return formatSpan(value.span, notation);
  if ('money' in value) return money(value);
  if ('links' in value) return formatLinks(value.links, notation, (id) => id);
  const { type, date } = value.constraint;
  return date === undefined ? type : `${type} ${dateTime(date)}`;
}
