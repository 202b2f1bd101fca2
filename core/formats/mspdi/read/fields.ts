import type { CustomField } from '../../../project/project.ts';
import type { Task } from '../../../project/task.ts';
import { FIELD_SLOTS, HUNDREDTHS, parseDuration, parseNumber } from '../units.ts';
import type { ParsedElement } from './element.ts';

const SLOT_BY_ID = new Map(FIELD_SLOTS.map((slot) => [slot.id, slot]));

/** A declaration in the project's ExtendedAttributes. Resource fields, dates and flags are passed over. */
export function readFieldDeclaration(element: ParsedElement): CustomField[] {
  const slot = SLOT_BY_ID.get(element.text('FieldID') ?? '');
  const alias = element.text('Alias');
  return slot ? [{ ...slot, ...(alias && { alias }) }] : [];
}

/** An unreadable value, such as the #ERROR of a formula, counts as no value. */
export function fieldValuesOf(task: ParsedElement): Task['fields'] {
  let values: Task['fields'];
  for (const element of task.all('ExtendedAttribute')) {
    const slot = SLOT_BY_ID.get(element.text('FieldID') ?? '');
    const text = element.text('Value');
    if (!slot || text === undefined) continue;
    const value = parseValue(slot.kind, text);
    if (typeof value === 'string' || Number.isFinite(value)) values = { ...values, [slot.id]: value };
  }
  return values;
}

/** The fields that are declared or have a value, in the order of their slots. */
export function fieldsInUse(declared: readonly CustomField[], tasks: readonly Task[]): CustomField[] {
  const byId = new Map(declared.map((field) => [field.id, field]));
  const valued = new Set(tasks.flatMap((task) => Object.keys(task.fields ?? {})));
  return FIELD_SLOTS.flatMap((slot) => byId.get(slot.id) ?? (valued.has(slot.id) ? slot : []));
}

function parseValue(kind: CustomField['kind'], text: string): number | string {
  if (kind === 'text') return text;
  if (kind === 'duration') return parseDuration(text) ?? Number.NaN;
  return (parseNumber(text) ?? Number.NaN) / (kind === 'cost' ? HUNDREDTHS : 1);
}
