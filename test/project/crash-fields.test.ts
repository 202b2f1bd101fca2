import { describe, expect, it } from 'vitest';
import { HOUR } from '../../core/calendar/time.ts';
import {
  applyCrashFields,
  parseCrashFields,
  recogniseCrashFields,
  suggestCrashFields,
} from '../../core/notation/crash-fields/crash-fields.ts';
import { type CustomField, emptyProject, type Project } from '../../core/project/project.ts';
import type { Task } from '../../core/project/task.ts';

const DAY = 8 * HOUR;
const SLOTS = { 1: 'Duration1', 2: 'Cost1', 3: 'Number1', 4: 'Text1', 5: 'Duration2', 6: 'Cost2' };

/** One task of ten days that costs 1,000. */
function projectWith(fields: Task['fields'], aliases: Record<string, string> = {}): Project {
  const customFields = Object.entries(SLOTS).map(([id, name]) => ({
    id,
    name,
    alias: aliases[id],
    kind: name.slice(0, -1).toLowerCase() as CustomField['kind'],
  }));
  const task: Task = {
    uid: '1',
    id: '1',
    name: 'Walls',
    level: 1,
    duration: { seconds: 10 * DAY, unit: 'day' },
    links: [],
    cost: 1000,
    fields,
  };
  return { ...emptyProject('Plan'), customFields, tasks: [task] };
}

function applied(text: string, fields: Task['fields']) {
  const project = projectWith(fields, { 1: 'Fast', 2: 'Dear' });
  const { tasks, findings } = applyCrashFields(project, parseCrashFields(text, project));
  return { crash: tasks[0].crash, codes: findings.map(({ code }) => code) };
}

describe('reading crash data from custom fields', () => {
  it.each([
    ['fast, DEAR', { 1: 8 * DAY, 2: 1600 }],
    ['Duration 1,Cost1', { 1: 8 * DAY, 2: 1600 }],
    ['1,2', { 1: 8 * DAY, 2: 1600 }],
    ['Number1,+Cost1', { 3: 8, 2: 600 }, 'extra'],
    ['Text1,Cost1/day', { 4: '64 hrs', 2: 300 }, 'perDay'],
    ['Duration1,Text1', { 1: 8 * DAY, 4: '1 600,00 €' }],
  ])('reads “%s”', (text, fields, givenAs) => {
    expect(applied(text, fields)).toEqual({
      crash: { options: [{ duration: 8 * DAY, extraCost: 600, givenAs }] },
      codes: [],
    });
  });

  it('reads several options and a normal cost', () => {
    const { crash } = applied('Duration1,Cost1; Duration2,Cost2; normal=Number1', {
      1: 8 * DAY,
      2: 1600,
      5: 7 * DAY,
      6: 2000,
      3: 1500,
    });
    expect(crash).toMatchObject({ normalCost: 1500, options: [{ extraCost: 100 }, { extraCost: 500 }] });
  });

  it.each([
    ['zeros', { 1: 0, 2: 0 }, []],
    ['the normal duration', { 1: 10 * DAY, 2: 1000 }, []],
    ['no cost', { 1: 8 * DAY }, ['crash-value-missing']],
    ['no duration', { 2: 1600 }, ['crash-value-missing']],
    ['a longer duration', { 1: 12 * DAY, 2: 1600 }, ['crash-value-not-shorter']],
    ['a cost below the normal one', { 1: 8 * DAY, 2: 600 }, ['crash-value-below-normal']],
    ['words', { 1: 8 * DAY, 2: 'ask Anna' }, ['crash-value-unreadable']],
  ])('makes no option of %s', (_, fields, codes) => {
    expect(applied('Duration1,Cost1', fields)).toEqual({ crash: undefined, codes });
  });

  it.each([
    ['Duration1', 'crash-fields-unreadable'],
    ['', 'crash-fields-unreadable'],
    ['Duration1,+Cost1;Duration2,Cost2', 'crash-fields-unreadable'],
    ['Duration9,Cost1', 'crash-field-unknown'],
    ['Cost1,Duration1', 'crash-field-wrong-kind'],
    ['auto', 'crash-fields-not-suggested'],
  ])('refuses “%s”', (text, code) => {
    expect(() => applied(text, {})).toThrow(expect.objectContaining({ code }));
  });
});

describe('suggesting fields', () => {
  it.each([
    ['Crash Duration', 'Crash Cost', 'total'],
    ['CrashTime', 'crash_cost', 'total'],
    ['Min. duration', 'Extra cost to crash', 'extra'],
    ['Expedited', 'Cost slope', 'daily'],
    ['Сокращённая длительность', 'Стоимость при сокращении', 'total'],
    ['Минимальная продолжительность', 'Доплата за ускорение', 'extra'],
    ['Ускоренный срок', 'Цена дня сокращения', 'daily'],
  ])('pairs “%s” with “%s”', (duration, cost, costIs) => {
    expect(suggestCrashFields(projectWith({}, { 5: duration, 6: cost }))).toEqual({
      pairs: [{ duration: '5', cost: '6' }],
      costIs,
    });
  });

  it.each([{}, { 1: 'Optimistic duration', 2: 'Budget' }, { 3: 'Max crash days', 2: 'Crash cost' }])(
    'suggests nothing for %o',
    (aliases) => {
      expect(suggestCrashFields(projectWith({ 1: 8 * DAY, 2: 1600 }, aliases))).toBeUndefined();
    },
  );

  it('reads nothing unasked from fields that Tautline did not write', () => {
    const project = projectWith({ 1: 8 * DAY, 2: 1600 }, { 1: 'Crash duration', 2: 'Crash cost' });
    expect(recogniseCrashFields(project)).toBe(project);
  });
});
