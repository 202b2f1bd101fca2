/** Faults that people have reported in other tools that read and write MS Project XML, each on a small plan of ours. */
import { describe, expect, it } from 'vitest';
import { HOUR } from '../../core/calendar/time.ts';
import { decodeText, encodeText } from '../../core/formats/input/encodings.ts';
import { writeProjectXml } from '../../core/formats/mspdi/write/write.ts';
import { applyCrashTable } from '../../core/formats/tables/crash-table/apply.ts';
import { writeTable } from '../../core/formats/tables/sheet/write-table.ts';
import { taskSheet } from '../../core/formats/tables/task-table/task-sheet.ts';
import { plainNotation } from '../../core/notation/notation.ts';
import { formatSpan } from '../../core/notation/spans.ts';
import { optimisationOf } from '../../core/plans/optimisation.ts';
import { planFor } from '../../core/plans/targets.ts';
import { importReport } from '../../core/schedule/import-report.ts';
import { scheduleProject } from '../../core/schedule/schedule.ts';
import {
  constrained,
  days,
  documentOf,
  follows,
  hours,
  inside,
  jan,
  link,
  period,
  spansOf,
  standard,
  task,
  tenths,
  week,
  worked,
} from '../schedule/support/xml.ts';
import { shorten } from './mspdi/write/support/exports.ts';
import { bytesOf, codesOf, linksOf, read, refusalOf, WORKDAY } from './support/tables.ts';

const open = (tasks, settings = undefined) => read(documentOf(tasks, settings));
const datesOf = (project) => spansOf(scheduleProject(project));
const reportOn = (project) => importReport(project, scheduleProject(project));
const stored = (from, to) => ({ Start: jan(from), Finish: jan(to, '17:00') });
const withExceptions = (...Exception) => ({ calendars: [standard({ Exceptions: { Exception } })] });
const CREW = { resources: [{ Type: 1 }], assignments: [{ TaskUID: 1, ResourceUID: 1, Units: 2, Work: days(8) }] };

/** Exports `source` with its first task shortened to `length` days, and opens the result. */
async function crashed(source, length, uid = '1') {
  const original = bytesOf(source);
  const project = await read(original);
  const { bytes, changes } = writeProjectXml({ project, original, plan: [shorten(project, uid, length * 8, 100)] });
  return { text: decodeText(bytes).text, project: await read(bytes), changes };
}

async function exportedTable(table) {
  const { bytes } = writeProjectXml({ project: await read(table) });
  return { text: decodeText(bytes).text, project: await read(bytes) };
}

async function planOf(project, prices, length) {
  const optimisation = optimisationOf(await applyCrashTable(project, bytesOf(prices)));
  return planFor(optimisation, { kind: 'duration', duration: length * WORKDAY });
}

describe('on import', () => {
  it('a date that moves is shown beside the stored one, with its cause', async () => {
    const { differences } = reportOn(await open([task(2, stored(4, 5)), task(1, follows(1), stored(5, 5))]));
    expect(differences).toMatchObject([{ uid: '2', cause: { code: 'differs-by-link' } }]);
    expect(differences[0].computed.start - differences[0].stored.start).toBe(24 * HOUR);
  });

  it('the file’s own calendar is used, and the first task to diverge comes first', async () => {
    const tasks = [task(1, follows(2), stored(6, 6)), task(2, stored(4, 5))];
    const project = await open(tasks, withExceptions({ ...period(5), ...worked() }));
    expect(datesOf(project)).toEqual(['7 08:00 - 7 17:00', '4 08:00 - 6 17:00']);
    expect(reportOn(project).differences.map(({ uid }) => uid)).toEqual(['2', '1']);
  });

  it('a lead holds, even from a task later in the file', async () => {
    const project = await open([task(1, follows(link(2, 'FS', -tenths(2), 7))), task(4)]);
    expect(datesOf(project)[0]).toBe('6 08:00 - 6 17:00');
  });

  it('every lag is read and counted', async () => {
    const lags = [link(1, 'FS', 600, 5), link(2, 'SS', 24_000, 9), link(3, 'FF', 25, 19), link(4)];
    const project = await open([task(1), task(1), task(1), task(1), task(1, follows(...lags))]);
    expect([linksOf(project)[4], reportOn(project).counts.lags]).toEqual(['1FS+1h;2SS+1w;3FF+25%;4', 3]);
  });

  it('an elapsed lag is not tripled into working days', async () => {
    const project = await open([task(1), task(1, follows(link(1, 'FS', 55 * 14_400, 8)))]);
    expect([linksOf(project)[1], datesOf(project)[1]]).toEqual(['1FS+55ed', '2027-03-01 08:00 - 2027-03-01 17:00']);
  });

  it('a lag is shown with its unit, never in the file’s tenths of a minute', async () => {
    expect(linksOf(await open([task(1), task(1, follows(link(1, 'FS', 24_000, 7)))]))[1]).toBe('1FS+5d');
  });

  it('a duration is shown in its own unit, by the file’s hours in a day', async () => {
    const tasks = [5, 7].map((DurationFormat) => task(0, { Duration: hours(24), DurationFormat }));
    const project = await open(tasks, { MinutesPerDay: 360 });
    expect(project.tasks.map(({ duration }) => formatSpan(duration, plainNotation(project.units)))).toEqual([
      '24h',
      '4d',
    ]);
  });

  it('a negative duration may have its sign in either place', async () => {
    const FieldID = 188_743_783;
    const tasks = ['-PT416H0M0S', 'PT-416H0M0S'].map((Value) => task(1, { ExtendedAttribute: { FieldID, Value } }));
    expect((await open(tasks)).tasks.map(({ fields }) => fields[FieldID] / HOUR)).toEqual([-416, -416]);
  });

  it('a sparse file gets defaults, which are listed', async () => {
    const project = await read(
      '<Project><Tasks><Task><UID>1</UID><Duration>PT8H0M0S</Duration></Task></Tasks></Project>',
    );
    expect(scheduleProject(project).duration).toBe(WORKDAY);
    expect(codesOf(project)).toEqual(expect.arrayContaining(['xml-start-assumed', 'xml-calendar-assumed']));
  });

  it('a blank row raises nothing, and is still there after an export', async () => {
    const { text, project } = await crashed(documentOf([task(2), { IsNull: 1, Name: undefined }, task(1)]), 1);
    expect([project.tasks.map(({ id }) => id), project.findings]).toEqual([['1', '3'], []]);
    expect(text).toContain('<IsNull>1</IsNull>');
  });

  it('a project with a loop opens, and the loop is listed by id and name', async () => {
    const project = await open([task(1, follows(2)), task(1, follows(1)), task(1)]);
    const { code, message } = await refusalOf(() => scheduleProject(project));
    expect([project.tasks.length, code]).toEqual([3, 'link-loop']);
    expect(message.match(/\d T\d/g).sort()).toEqual(['1 T1', '2 T2']);
  });

  it('a link from a task to itself is named and set aside', async () => {
    const projects = [
      await open([task(1), task(1, follows(2, 1))]),
      await read('id,duration,predecessors\n1,1,\n2,1,2;1'),
    ];
    for (const project of projects) {
      expect(linksOf(project)).toEqual(['', '1']);
      expect(project.findings).toMatchObject([{ level: 'warning', uid: '2' }]);
    }
  });

  it('of two recurring exceptions on one day the rarer wins, in either order', async () => {
    const yearlyHoliday = { ...period(1, 31), Type: 2, Month: 0, MonthDay: 4, ...worked() };
    const shortMondays = { ...period(1, 31), Type: 6, DaysOfWeek: 2, ...worked(['08:00', '12:00']) };
    for (const order of [
      [yearlyHoliday, shortMondays],
      [shortMondays, yearlyHoliday],
    ]) {
      expect(datesOf(await open([task(1)], withExceptions(...order)))).toEqual(['5 08:00 - 5 17:00']);
    }
  });

  it('a long shutdown works, and only a calendar that never works is refused', async () => {
    expect(datesOf(await open([task(2)], withExceptions({ ...period(5, 24), ...worked() })))).toEqual([
      '4 08:00 - 25 17:00',
    ]);
    const calendars = [standard({ WeekDays: week(() => worked()) })];
    expect((await refusalOf(open([task(2)], { calendars }))).code).toBe('xml-calendar-empty');
  });

  it('an exception among the week days is read, and one given twice counts once', async () => {
    const [fifth, sixth] = [5, 6].map((day) => ({ ...period(day), ...worked() }));
    const WeekDay = [...standard().WeekDays.WeekDay, { DayType: 0, ...fifth }, { DayType: 0, ...sixth }];
    const project = await open([task(2)], {
      calendars: [standard({ WeekDays: { WeekDay }, Exceptions: { Exception: fifth } })],
    });
    expect([datesOf(project), project.calendars[0].exceptions.length]).toEqual([['4 08:00 - 7 17:00'], 2]);
  });
});

describe('on export', () => {
  it('a percentage lag stays one, and shrinks with its predecessor', async () => {
    const { project } = await crashed(documentOf([task(4), task(1, follows(link(1, 'SS', 50, 19)))]), 2);
    expect([linksOf(project)[1], datesOf(project)[1]]).toEqual(['1SS+50%', '5 08:00 - 5 17:00']);
  });

  it('parts of a day are kept', async () => {
    const { project } = await crashed('id,duration,predecessors\n1,2.5,\n2,100min,1FS+1.5h', 1.25);
    expect(project.tasks.map(({ duration }) => duration.seconds)).toEqual([10 * HOUR, 6000]);
    expect(linksOf(project)[1]).toBe('1FS+1.5h');
  });

  it('duration and work agree, with a crew and without', async () => {
    const staffed = await crashed(documentOf([task(4, { Work: days(8) })], CREW), 3);
    const [{ duration, assignments }] = staffed.project.tasks;
    expect([duration.seconds, assignments[0].work / assignments[0].units]).toEqual([3 * WORKDAY, 3 * WORKDAY]);
    const { text } = await crashed('id,duration\n1,4', 3);
    expect(text).toContain(`<RemainingDuration>${days(3)}</RemainingDuration>`);
    expect(text).toMatch(/<Assignment>.*<Work>PT24H0M0S<\/Work>/s);
  });

  it('links and constraints hold each task in place without the stored dates', async () => {
    const table =
      'id,duration,predecessors,constraint,constraint date\n1,2,,,\n2,1,1,,\n3,1,,SNET,2027-01-12\n4,5,1FF,,';
    const { text } = await exportedTable(table);
    const undated = await read(text.replace(/<(Start|Finish)>.*?<\/\1>/g, ''));
    expect(datesOf(undated)).toEqual(datesOf(await read(table)));
  });

  it('an unedited file keeps every link and UID', async () => {
    const original = bytesOf(documentOf([task(1, { UID: 40 }), task(1, { UID: 7 }, follows(link(40, 'SS')))]));
    const project = await read(original);
    expect(writeProjectXml({ project, original }).bytes).toEqual(original);
    const again = await read(await writeTable([taskSheet(project).sheet], 'csv'));
    expect([again.tasks.map(({ uid }) => uid), linksOf(again)]).toEqual([
      ['40', '7'],
      ['', '40SS'],
    ]);
  });

  it('a calendar keeps its name, and one of ours has a name that MS Project accepts', async () => {
    const Name = 'Night shift (north site)';
    expect(
      (await crashed(documentOf([task(2)], { calendars: [standard({ Name })] }), 1)).project.calendars[0].name,
    ).toBe(Name);
    expect((await exportedTable('id,duration\n1,1')).project.calendars[0].name).toMatch(/^.{1,51}$/);
  });

  it('a milestone starts when it finishes', async () => {
    const { project } = await exportedTable('id,duration,predecessors\n1,0,\n2,5,1\n3,0,2');
    for (const { stored } of [project.tasks[0], project.tasks[2]]) expect(stored.finish - stored.start).toBe(0);
  });

  it('every kind of constraint is kept, and one that blocks a target is named', async () => {
    const dated = ['MSO', 'MFO', 'SNET', 'SNLT', 'FNET', 'FNLT'].map((type) => task(1, constrained(type, jan(12))));
    const source = documentOf([task(2), task(1, constrained('ALAP')), ...dated]);
    const constraintsOf = ({ tasks }) => tasks.map(({ constraint }) => constraint);
    expect(new Set(constraintsOf(await read(source)).map((each) => each?.type)).size).toBe(8);
    expect(constraintsOf((await crashed(source, 1)).project)).toEqual(constraintsOf(await read(source)));

    const held = await open([task(5), task(1, follows(1), constrained('SNET', jan(8)))]);
    const { code, message } = await refusalOf(planOf(held, 'id,options\n1,1:400', 3));
    expect([code, message]).toEqual(['target-too-soon', expect.stringContaining('T2')]);
  });

  it('an inactive task counts for nothing, and stays inactive', async () => {
    const { project } = await crashed(documentOf([task(2), task(9, { Active: 0 })]), 1);
    expect([project.tasks[1].inactive, scheduleProject(project).duration]).toEqual([true, WORKDAY]);
  });

  it('a link to a summary binds its subtasks, and the outline stays', async () => {
    const { project } = await crashed(documentOf([task(3), task(0, follows(1)), task(1, inside)]), 2);
    expect([project.tasks.map(({ level }) => level), datesOf(project)[2]]).toEqual([[1, 1, 2], '6 08:00 - 6 17:00']);
  });

  it('any script survives, in XML of any encoding and in tables', async () => {
    const Name = 'Монтаж кровли';
    const source = documentOf([task(2, { Name })]).replace('"1.0"', '"1.0" encoding="windows-1251"');
    const { project } = await crashed(encodeText(source, { encoding: 'windows-1251', bom: false }), 1);
    const tables = await Promise.all(
      ['csv', 'xlsx'].map(async (format) => read(await writeTable([taskSheet(project).sheet], format))),
    );
    expect([project, ...tables].map(({ tasks }) => tasks[0].name)).toEqual([Name, Name, Name]);
  });

  it('a task’s type is left alone, and each changed field is listed', async () => {
    const { project, changes } = await crashed(
      documentOf([task(4, { Type: 2, Work: days(8) }, stored(4, 7))], CREW),
      2,
    );
    expect(project.tasks[0].fixed).toBe('work');
    expect(changes.filter(({ uid }) => uid === '1').map(({ field }) => field)).toEqual(
      expect.arrayContaining(['duration', 'finish', 'cost', 'units']),
    );
  });
});

it('crash time and crash cost give the price of a 50-day finish, and the tasks to shorten', async () => {
  const project = await open([task(30), task(25, follows(1))]);
  const plan = await planOf(project, 'name,cost,crash time,crash cost\nT1,1000,27,1300\nT2,2000,20,3000', 50);
  expect(plan.cost).toBe(3 * 100 + 2 * 200);
  expect(plan.changes.map(({ uid, to }) => [uid, to / WORKDAY]).sort()).toEqual([
    ['1', 27],
    ['2', 23],
  ]);
});
