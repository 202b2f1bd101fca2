/** Puts Tautline's own data in custom fields that nobody uses, so that it survives a trip through MS Project. */

import { max } from 'd3-array';
import { secondsIn } from '../../../calendar/time.ts';
import { Refusal } from '../../../language/notices/notices.ts';
import { type OwnRole, ownAlias, ownRole } from '../../../notation/crash-fields/aliases.ts';
import { formatMarks } from '../../../notation/crash-fields/values.ts';
import { usableOptions } from '../../../project/crash-data.ts';
import { outlineOf } from '../../../project/outline.ts';
import type { CustomField, Project } from '../../../project/project.ts';
import { normalCostOf, type Task } from '../../../project/task.ts';
import { FIELD_SLOTS, rounded } from '../units.ts';

type FieldValue = number | string | undefined;

interface OwnField {
  alias: string;
  /** The kinds of field that will do, the best first. */
  kinds: CustomField['kind'][];
  valueFor(task: Task, kind: CustomField['kind']): FieldValue;
}

/** MS Project keeps no more of a text field. */
const LONGEST_TEXT = 255;

/** Fields that Tautline wrote before are used again, and cleared where the data has gone. */
export function withCrashFields(project: Project, reserved: ReadonlySet<string>): Project {
  const { isSummary } = outlineOf(project.tasks);
  const leaves = project.tasks.filter((_, index) => !isSummary(index));
  const mostOptions = max(leaves, (task) => usableOptions(task.crash).length) ?? 0;
  const roles: OwnRole[] = [];
  for (let option = 1; option <= mostOptions; option++) {
    roles.push({ holds: 'duration', option }, { holds: 'total', option }, { holds: 'name', option });
  }
  roles.push({ holds: 'normalCost', option: 1 }, { holds: 'marks', option: 1 });

  const needed = roles
    .map((role) => crashField(project, role))
    .filter((own) => leaves.some((task) => own.valueFor(task, own.kinds[0]) !== undefined));
  const earlier = project.customFields.flatMap((field) => {
    const role = needed.some(({ alias }) => alias === field.alias) ? undefined : ownRole(field);
    return role ? [crashField(project, role)] : [];
  });
  return withOwnFields(project, [...needed, ...earlier], reserved);
}

/** A table's ids may be any text, and MS Project's may not: where they differ from the UIDs, a field keeps them. */
export function withTableIds(project: Project): Project {
  if (project.origin !== 'table' || project.tasks.every(({ id, name }) => /^[1-9]\d*$/.test(id) || id === name))
    return project;
  return withOwnFields(project, [{ alias: 'Table id', kinds: ['text'], valueFor: (task) => task.id }], new Set());
}

function crashField({ units }: Project, role: OwnRole): OwnField {
  const alias = ownAlias(role);
  const optionOf = (task: Task) => usableOptions(task.crash).at(role.option - 1);
  const money = (valueFor: OwnField['valueFor']): OwnField => ({ alias, kinds: ['cost', 'number', 'text'], valueFor });
  const text = (valueFor: OwnField['valueFor']): OwnField => ({ alias, kinds: ['text'], valueFor });
  switch (role.holds) {
    case 'duration':
      return {
        alias,
        kinds: ['duration', 'number', 'text'],
        valueFor(task, kind) {
          const seconds = optionOf(task)?.duration;
          if (kind === 'duration' || seconds === undefined) return seconds;
          return Number((seconds / secondsIn('day', units, task.duration.elapsed)).toFixed(6));
        },
      };
    case 'total':
      return money((task) => {
        const option = optionOf(task);
        return option && rounded(normalCostOf(task) + option.extraCost);
      });
    case 'normalCost':
      return money((task) => (normalCostOf(task) === (task.cost ?? 0) ? undefined : normalCostOf(task)));
    case 'name':
      return text((task) => optionOf(task)?.name?.slice(0, LONGEST_TEXT) || undefined);
    case 'marks':
      return text((task) => (task.crash && formatMarks(task.crash)) || undefined);
  }
}

function withOwnFields(project: Project, ownFields: OwnField[], reserved: ReadonlySet<string>): Project {
  const placed = placeOwnFields(project, ownFields, reserved);
  const tasks = project.tasks.map((task) => {
    const fields = { ...task.fields };
    for (const { own, field } of placed) {
      const value = own.valueFor(task, field.kind);
      if (value === undefined) delete fields[field.id];
      else fields[field.id] = field.kind === 'text' ? String(value) : value;
    }
    return { ...task, fields: Object.keys(fields).length > 0 ? fields : undefined };
  });
  const byId = new Map(project.customFields.map((field) => [field.id, field]));
  for (const { field } of placed) byId.set(field.id, field);
  return { ...project, tasks, customFields: [...byId.values()] };
}

function placeOwnFields({ customFields, tasks }: Project, ownFields: OwnField[], reserved: ReadonlySet<string>) {
  const taken = new Set(reserved);
  for (const { id, alias } of customFields) if (alias) taken.add(id);
  for (const task of tasks) for (const id in task.fields) taken.add(id);
  const freeSlot = (kind: CustomField['kind']) => FIELD_SLOTS.find((slot) => slot.kind === kind && !taken.has(slot.id));

  return ownFields.map((own) => {
    const { alias, kinds } = own;
    const slot = customFields.find((field) => field.alias === alias) ?? kinds.map(freeSlot).find(Boolean);
    if (!slot) throw new Refusal('export-no-free-fields', { count: ownFields.length });
    taken.add(slot.id);
    return { own, field: { ...slot, alias } };
  });
}
