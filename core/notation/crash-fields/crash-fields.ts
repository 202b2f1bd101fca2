import { z } from 'zod';
import { type Finding, Refusal } from '../../language/notices/notices.ts';
import { outlineOf } from '../../project/outline.ts';
import type { CustomField, Project } from '../../project/project.ts';
import { excerpt } from '../notation.ts';
import { type FieldRole, guessRole, ownRole } from './aliases.ts';
import { crashDataReader } from './values.ts';

export const crashFieldsSchema = z.object({
  /** One for each option. */
  pairs: z.array(z.object({ duration: z.string(), cost: z.string(), name: z.string().optional() })),
  /** What a cost field holds: the task's whole cost, the cost over normal, or the price of a day saved. */
  costIs: z.enum(['total', 'extra', 'daily']),
  normalCost: z.string().optional(),
  marks: z.string().optional(),
});

/** The custom fields that hold crash data, by field id. */
export type CrashFields = z.infer<typeof crashFieldsSchema>;

/** A task with nothing in these fields keeps the crash data that it has, and one that is locked or either-or stays so. */
export function applyCrashFields(project: Project, fields: CrashFields): Project {
  const findings: Finding[] = [];
  const read = crashDataReader(project, fields, findings);
  const { isSummary } = outlineOf(project.tasks);
  const tasks = project.tasks.map((task, index) => {
    const crash = isSummary(index) ? undefined : read(task);
    const { locked, discrete } = task.crash ?? {};
    return crash ? { ...task, crash: { ...crash, ...(locked && { locked }), ...(discrete && { discrete }) } } : task;
  });
  return { ...project, tasks, findings: project.findings.concat(findings) };
}

/** Reads the fields that Tautline itself wrote. Any others wait until the user picks them. */
export function recogniseCrashFields(project: Project): Project {
  const fields = fieldsByRole(project, ownRole);
  return fields ? applyCrashFields(project, fields) : project;
}

/** The fields that seem to hold crash data, judged by their aliases alone: every company uses the slots its own way. */
export function suggestCrashFields(project: Project): CrashFields | undefined {
  const guessed = fieldsByRole(project, guessRole);
  return guessed?.pairs.length ? guessed : fieldsByRole(project, ownRole);
}

function fieldsByRole(
  project: Project,
  roleOf: (field: CustomField) => FieldRole | undefined,
): CrashFields | undefined {
  const known = project.customFields.flatMap((field) => {
    const role = roleOf(field);
    return role ? [{ ...role, id: field.id }] : [];
  });
  if (known.length === 0) return undefined;
  const find = (holds: FieldRole['holds'], option = 1) =>
    known.find((field) => field.holds === holds && field.option === option)?.id;
  const options = [...new Set(known.map((field) => field.option))].sort((a, b) => a - b);
  const costIs =
    crashFieldsSchema.shape.costIs.options.find((kind) => known.some(({ holds }) => holds === kind)) ?? 'total';
  const pairs = options.flatMap((option) => {
    const [duration, cost] = [find('duration', option), find(costIs, option)];
    return duration && cost ? [{ duration, cost, name: find('name', option) }] : [];
  });
  return { pairs, costIs, normalCost: find('normalCost'), marks: find('marks') };
}

const NORMAL_COST = /^normal\s*=(.*)$/is;
const COST = /^(\+?)(.*?)(\/day)?$/is;

/**
 * Reads `Crash duration,Crash cost`, with `;` before each further option, or `auto`. A field goes by its alias, slot
 * or id. `+Cost1` holds the cost over normal, `Cost1/day` the price of a day, and `normal=Cost2` the normal cost.
 */
export function parseCrashFields(text: string, project: Project): CrashFields {
  if (text.trim().toLowerCase() === 'auto') return suggestedOrRefused(project);
  const fields: CrashFields = { pairs: [], costIs: 'total' };
  const unreadable = () => new Refusal('crash-fields-unreadable', { text: excerpt(text) });
  for (const entry of text.split(';').filter((part) => part.trim())) {
    const normalCost = NORMAL_COST.exec(entry.trim())?.[1];
    if (normalCost !== undefined) {
      fields.normalCost = findField(normalCost, project, 'duration');
      continue;
    }
    const names = entry.split(',');
    if (names.length !== 2) throw unreadable();
    const [, plus, cost, perDay] = COST.exec(names[1].trim()) ?? [];
    const costIs = perDay ? 'daily' : plus ? 'extra' : 'total';
    if (fields.pairs.length > 0 && costIs !== fields.costIs) throw unreadable();
    fields.costIs = costIs;
    fields.pairs.push({ duration: findField(names[0], project, 'cost'), cost: findField(cost, project, 'duration') });
  }
  if (fields.pairs.length === 0) throw unreadable();
  return fields;
}

function suggestedOrRefused(project: Project): CrashFields {
  const fields = suggestCrashFields(project);
  if (fields) return fields;
  throw new Refusal('crash-fields-not-suggested', listOfFields(project));
}

function findField(name: string, project: Project, wrongKind: CustomField['kind']): string {
  const folded = (text = '') => text.toLowerCase().replace(/\s+/g, '');
  const by = (key: 'alias' | 'name' | 'id') =>
    project.customFields.find((field) => field[key] && folded(field[key]) === folded(name));
  const field = by('alias') ?? by('name') ?? by('id');
  if (!field) throw new Refusal('crash-field-unknown', { name: excerpt(name.trim()), ...listOfFields(project) });
  if (field.kind === wrongKind)
    throw new Refusal('crash-field-wrong-kind', { name: fieldLabel(field), kind: wrongKind });
  return field.id;
}

function listOfFields({ customFields }: Project) {
  const aliasedFirst = [...customFields].sort((a, b) => Number(!a.alias) - Number(!b.alias));
  return { count: customFields.length, fields: aliasedFirst.map(fieldLabel) };
}

/** `Crash cost (Cost1)`, as MS Project lists it. */
export function fieldLabel({ name, alias }: CustomField): string {
  if (!alias) return name;
  return alias.endsWith(')') ? `${alias.slice(0, -1)}, ${name})` : `${alias} (${name})`;
}
