import { describe, expect, it } from 'vitest';
import { HOUR } from '../../../../core/calendar/time.ts';
import { FIELD_SLOTS } from '../../../../core/formats/mspdi/units.ts';
import { writeProjectXml } from '../../../../core/formats/mspdi/write/write.ts';
import type { CrashData } from '../../../../core/project/crash-data.ts';
import type { PlanChange } from '../../../../core/project/plan.ts';
import { normalCostOf } from '../../../../core/project/task.ts';
import { bytesOf, read, shorten, textOf } from './support/exports.ts';
import { element, planFile, TWO_TASKS, task } from './support/plans.ts';

const CRASH: CrashData = {
  normalCost: 1000.5,
  options: [
    { duration: 32 * HOUR, extraCost: 100.25, name: 'Second crew (nights); "fast"' },
    { duration: 19 * HOUR + 60, extraCost: 700 },
    { duration: 0, extraCost: 5000 },
  ],
  discrete: true,
  estimate: true,
  locked: true,
};

function written(original: Uint8Array, crash: CrashData | undefined, plan: PlanChange[] = []) {
  const project = read(original);
  const tasks = project.tasks.map((each, index) => (index === 0 ? { ...each, crash } : each));
  return writeProjectXml({ project: { ...project, tasks }, original, plan, crashFields: true }).bytes;
}

function fileUsing(names: RegExp, declaration = { Alias: 'Ours' } as Record<string, string>) {
  const used = FIELD_SLOTS.filter(({ name }) => names.test(name));
  const fields = used.map(({ id, name }) =>
    element('ExtendedAttribute', { FieldID: id, FieldName: name, ...declaration }),
  );
  return bytesOf(planFile(8, { ExtendedAttributes: fields, Tasks: [task(1, 40, [4, 8])] }));
}

describe('crash data in custom fields', () => {
  it('comes back whole', () => {
    expect(read(written(bytesOf(TWO_TASKS), CRASH)).tasks.map(({ crash }) => crash)).toEqual([CRASH, undefined]);
  });

  it('is written to the same fields the second time', () => {
    const once = written(bytesOf(TWO_TASKS), CRASH);
    expect(textOf(written(once, CRASH))).toBe(textOf(once));
  });

  it('is cleared where the data has gone', () => {
    expect(read(written(written(bytesOf(TWO_TASKS), CRASH), undefined)).tasks[0].fields).toBeUndefined();
  });

  it('keeps, after a plan, the options that are shorter still, at the same total cost', () => {
    const original = bytesOf(TWO_TASKS);
    const [first] = read(written(original, CRASH, [shorten(read(original), '1', 32, 100.25)])).tasks;
    expect(first.cost).toBe(1100.75);
    expect(first.crash?.options.map(({ extraCost }) => extraCost)).toEqual([599.75, 4899.75]);
  });

  it('brings no old normal cost back after a plan that was exported without it', () => {
    const original = written(bytesOf(TWO_TASKS), CRASH);
    const plan = [shorten(read(original), '1', 32, 100.25)];
    const [first] = read(writeProjectXml({ project: read(original), original, plan }).bytes).tasks;
    expect(normalCostOf(first)).toBe(1100.75);
  });

  it.each([{ Alias: 'Ours' }, { Formula: '[Cost]*2' }])('passes over a field with %o', (declaration) => {
    const { customFields } = read(written(fileUsing(/^Duration1$/, declaration), CRASH));
    expect(customFields.find(({ alias }) => alias === 'Crash duration (Tautline)')?.name).toBe('Duration2');
  });

  it.each([/^(Duration|Cost)/, /^(Duration|Cost|Number)/])('falls back on other kinds when %s are taken', (taken) => {
    expect(read(written(fileUsing(taken), CRASH)).tasks[0].crash).toEqual(CRASH);
  });

  it('is refused when no field is free', () => {
    expect(() => written(fileUsing(/./), CRASH)).toThrow(expect.objectContaining({ code: 'export-no-free-fields' }));
  });
});
