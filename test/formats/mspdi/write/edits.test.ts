import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { type Calendar, OFFICE_HOURS } from '../../../../core/calendar/calendar.ts';
import { DAY, HOUR, parseMoment } from '../../../../core/calendar/time.ts';
import { applyEdit } from '../../../../core/editing/apply-edit.ts';
import type { Edit } from '../../../../core/editing/edit.ts';
import { writeProjectXml } from '../../../../core/formats/mspdi/write/write.ts';
import type { Project } from '../../../../core/project/project.ts';
import { bytesOf, datesOf, read, statedIn, storedDatesOf, textOf } from './support/exports.ts';
import { element, evening, linkFrom, morning, planFile, TWO_TASKS, task } from './support/plans.ts';
import { brokenRelations, nodes, parse, records, value } from './support/relations.ts';

const SAMPLE = readFileSync(new URL('../../../../samples/health-centre.xml', import.meta.url));
const at = (date: string) => parseMoment(date) ?? Number.NaN;
const days = (count: number) => ({ seconds: count * 8 * HOUR, unit: 'day' }) as const;
const holiday = (first: string, last = first) => ({ first: at(first), last: at(last), name: 'Closed', shifts: [] });

function exported(original: Uint8Array, edit: Edit) {
  const project = applyEdit(read(original), edit);
  const written = writeProjectXml({ project, original });
  return { ...written, project, again: read(written.bytes), root: parse(textOf(written.bytes)) };
}

function calendarEdit({ calendars: [own, ...rest] }: Project, change: (calendar: Calendar) => Partial<Calendar>): Edit {
  return { kind: 'changeProject', calendars: [{ ...own, ...change(own) }, ...rest] };
}

const sample = read(SAMPLE);
const EDITS: Record<string, Edit> = {
  'a name': { kind: 'changeTasks', changes: [{ uid: '3', name: 'Hoarding' }] },
  'a longer duration': { kind: 'changeTasks', changes: [{ uid: '3', duration: days(9) }] },
  'an elapsed, estimated duration': {
    kind: 'changeTasks',
    changes: [{ uid: '8', duration: { seconds: 3 * DAY, unit: 'day', elapsed: true, estimated: true } }],
  },
  'a milestone made a task, and the other way': {
    kind: 'changeTasks',
    changes: [
      { uid: '1', duration: days(2) },
      { uid: '3', duration: days(0) },
    ],
  },
  'a cost': { kind: 'changeTasks', changes: [{ uid: '3', cost: 20_000.55 }] },
  links: {
    kind: 'changeTasks',
    changes: [
      {
        uid: '9',
        links: [
          { from: '8', type: 'SS', lag: { percent: 50 } },
          { from: '5', type: 'FF', lag: days(-1) },
        ],
      },
    ],
  },
  'a constraint and a deadline': {
    kind: 'changeTasks',
    changes: [
      { uid: '8', constraint: { type: 'SNET', date: at('2027-04-05T08:00') }, deadline: at('2027-04-09T17:00') },
    ],
  },
  'manual dates': {
    kind: 'changeTasks',
    changes: [{ uid: '3', manual: { start: at('2027-03-08T08:00'), finish: at('2027-03-12T17:00') } }],
  },
  'added tasks': { kind: 'insertTasks', at: 3, count: 2 },
  'a deleted task': { kind: 'deleteTasks', uids: ['9'] },
  'a deleted summary': { kind: 'deleteTasks', uids: ['7'] },
  'an indented task': { kind: 'changeTasks', changes: [{ uid: '6', level: 3 }] },
  'an outdented task': { kind: 'changeTasks', changes: [{ uid: '6', level: 1 }] },
  'a summary that loses its tasks': { kind: 'deleteTasks', uids: ['3', '4', '5', '6'] },
  'the name, start and currency': {
    kind: 'changeProject',
    name: 'Clinic',
    start: at('2027-04-01T08:00'),
    currency: { symbol: '₽', code: 'RUB' },
  },
  'a working Saturday': calendarEdit(sample, ({ week }) => ({ week: [...week.slice(0, 6), OFFICE_HOURS] })),
  'a holiday added and one removed': calendarEdit(sample, ({ exceptions }) => ({
    exceptions: [...exceptions.slice(1), holiday('2027-04-05', '2027-04-09')],
  })),
  'a working day inside a holiday': calendarEdit(sample, ({ exceptions }) => ({
    exceptions: [
      ...exceptions,
      holiday('2027-06-07', '2027-06-18'),
      { ...holiday('2027-06-10'), shifts: OFFICE_HOURS },
    ],
  })),
};

describe('exporting edits', () => {
  it.each(Object.entries(EDITS))('carries %s', (_, edit) => {
    const { project, again, root, changes } = exported(SAMPLE, edit);
    expect(statedIn(again)).toEqual(statedIn(project));
    expect(datesOf(again)).toEqual(datesOf(project));
    expect(storedDatesOf(again)).toEqual(datesOf(project));
    expect(brokenRelations(root)).toEqual([]);
    expect(changes).not.toEqual([]);
  });

  it('numbers rows afresh round a blank one, and never reuses a UID', () => {
    const blank = element('Task', { UID: 7, ID: 2, IsNull: 1 });
    const original = bytesOf(planFile(8, { Tasks: [task(1, 8, [4, 4]), blank, task(3, 40, [4, 8])] }));
    const { root } = exported(original, {
      kind: 'together',
      edits: [
        { kind: 'deleteTasks', uids: ['1'] },
        { kind: 'insertTasks', at: 1, count: 1 },
      ],
    });
    expect(records(root, 'Task').map((each) => `${value(each, 'ID')}: ${value(each, 'UID')}`)).toEqual([
      '1: 7',
      '2: 3',
      '3: 8',
    ]);
  });

  it('makes manual tasks automatic when the terms say so', () => {
    const original = bytesOf(
      planFile(20, { Tasks: [task(1, 40, [4, 8]), task(2, 24, [18, 20], { Manual: 1 }, linkFrom(1))] }),
    );
    const { root } = exported(original, { kind: 'changeProject', terms: { autoSchedule: true } });
    expect(records(root, 'Task')[1]).toMatchObject({ Manual: ['0'], Start: [morning(11)], Finish: [evening(13)] });
  });

  it('dates a file whose loop has been mended', () => {
    const original = bytesOf(
      planFile(8, { Tasks: [task(1, 40, [4, 8], {}, linkFrom(2)), task(2, 8, [4, 4], {}, linkFrom(1))] }),
    );
    const { root } = exported(original, { kind: 'removeLinks', links: [{ from: '2', to: '1' }] });
    expect(value(root, 'FinishDate')).toBe(evening(11));
  });

  it('keeps a link that the reader set aside', () => {
    const original = bytesOf(
      planFile(11, { Tasks: [task(1, 40, [4, 8]), task(2, 8, [11, 11], {}, linkFrom(1), linkFrom(99))] }),
    );
    const { root } = exported(original, { kind: 'removeLinks', links: [{ from: '1', to: '2' }] });
    expect(nodes(records(root, 'Task')[1], 'PredecessorLink').map((link) => value(link, 'PredecessorUID'))).toEqual([
      '99',
    ]);
  });

  it('gives a calendar to a file that had none', () => {
    const original = bytesOf(TWO_TASKS);
    const { again } = exported(
      original,
      calendarEdit(read(original), () => ({ exceptions: [holiday('2027-01-05')] })),
    );
    expect(datesOf(again)[1].finish).toBe(at(evening(14)));
  });

  it('takes one day out of a recurring exception', () => {
    const period = element('TimePeriod', { FromDate: morning(4), ToDate: evening(31) });
    const fridays = element('Exception', { Type: 6, Period: 1, DaysOfWeek: 32, DayWorking: 0 }, period);
    const calendar = element('Calendar', { UID: 1, Name: 'Standard' }, element('Exceptions', {}, fridays));
    const original = bytesOf(planFile(19, { Calendars: [calendar], Tasks: [task(1, 80, [4, 19])] }));
    const { again } = exported(
      original,
      calendarEdit(read(original), ({ exceptions }) => ({ exceptions: exceptions.slice(1) })),
    );
    expect(datesOf(again)[0].finish).toBe(at(evening(18)));
  });

  it('warns when resources cost more than their task', () => {
    const { findings } = exported(SAMPLE, { kind: 'changeTasks', changes: [{ uid: '3', cost: 1 }] });
    expect(findings).toMatchObject([{ code: 'export-negative-fixed-cost', uid: '3' }]);
  });

  it('refuses to go on without the original', () => {
    expect(() => writeProjectXml({ project: sample })).toThrow(
      expect.objectContaining({ code: 'export-needs-original' }),
    );
  });
});
