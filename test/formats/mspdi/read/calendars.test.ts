import { describe, expect, it } from 'vitest';
import { DAY, formatMoment, parseMoment } from '../../../../core/calendar/time.ts';
import { readProjectXml } from '../../../../core/formats/mspdi/read/read.ts';
import { workingTimeOf } from '../../../../core/project/working-time.ts';
import {
  datesOf,
  OFFICE,
  period,
  projectOf,
  refusalOf,
  standard,
  task,
  week,
  worked,
} from '../../../schedule/support/xml.ts';
import { hasCases, readCase } from '../../../support/shared.ts';

const withExceptions = (...Exception) => ({ calendars: [standard({ Exceptions: { Exception } })] });
const oldForm = (...entries) => ({
  WeekDay: [...standard().WeekDays.WeekDay, ...entries.map((entry) => ({ DayType: 0, ...entry }))],
});

describe('a calendar', () => {
  it('loses and gains days by its exceptions', () => {
    const settings = withExceptions({ ...period(5, 8), ...worked() }, { ...period(9), ...OFFICE });
    expect(datesOf([task(2)], settings)).toEqual(['4 08:00 - 9 17:00']);
  });

  it('survives a shutdown of years', () => {
    const shutdown = { TimePeriod: { FromDate: '2027-01-05T00:00:00', ToDate: '2030-12-31T23:59:00' }, ...worked() };
    expect(datesOf([task(2)], withExceptions(shutdown))).toEqual(['4 08:00 - 2031-01-01 17:00']);
  });

  it('reads exceptions in the old form, and counts one in both forms once', () => {
    const [fifth, sixth] = [5, 6].map((day) => ({ ...period(day), ...worked() }));
    const settings = { calendars: [standard({ WeekDays: oldForm(fifth, sixth), Exceptions: { Exception: fifth } })] };
    expect(projectOf([], settings).calendars[0].exceptions).toHaveLength(2);
    expect(datesOf([task(2)], settings)).toEqual(['4 08:00 - 7 17:00']);
  });

  it('follows a work week within its dates, but not on a holiday of its base', () => {
    const long = worked(['08:00', '00:00']);
    const WorkWeeks = { WorkWeek: { ...period(5, 6), WeekDays: week(() => long) } };
    const repeated = { WeekDay: [5, 6].map((day) => ({ DayType: 0, ...period(day), ...long })) };
    const base = standard({ Exceptions: { Exception: { ...period(6), ...worked() } } });
    const calendars = [base, { UID: 2, BaseCalendarUID: 1, WorkWeeks, WeekDays: repeated }];
    expect(datesOf([task(4)], { calendars, CalendarUID: 2 })).toEqual(['4 08:00 - 7 17:00']);
  });

  it('lets a plain exception beat a recurring one, and a yearly one a weekly, in any order', () => {
    const exceptions = [
      { ...period(4), ...worked(['08:00', '09:00']) },
      { ...period(1, 31), Type: 2, Month: 0, MonthDay: 11, ...worked(['08:00', '10:00']) },
      { ...period(1, 31), Type: 6, DaysOfWeek: 2, ...worked(['08:00', '11:00']) },
    ];
    for (const order of [exceptions, exceptions.toReversed()]) {
      const time = workingTimeOf(projectOf([], withExceptions(...order)));
      expect(['04', '11', '18'].map((day) => time.shiftsOn(parseMoment(`2027-01-${day}`))[0].to / 3600)).toEqual([
        9, 10, 11,
      ]);
    }
  });

  it('that is its own ancestor still works', () => {
    const calendars = [standard({ BaseCalendarUID: 2 }), { UID: 2, BaseCalendarUID: 1 }];
    expect(datesOf([task(1)], { calendars })).toEqual(['4 08:00 - 4 17:00']);
  });

  it('without working time is refused for the project or a task, and not while unused', () => {
    const calendars = [standard(), { UID: 2, Name: 'Never', WeekDays: week(() => worked()) }];
    const refused = { code: 'xml-calendar-empty', params: { calendar: 'Never' } };
    expect(refusalOf(() => projectOf([task(1)], { calendars, CalendarUID: 2 }))).toMatchObject(refused);
    expect(refusalOf(() => projectOf([task(1, { CalendarUID: 2 })], { calendars }))).toMatchObject(refused);
    expect(datesOf([task(1)], { calendars })).toEqual(['4 08:00 - 4 17:00']);
  });

  it('is refused when its exceptions recur past the limit', () => {
    const always = {
      TimePeriod: { FromDate: '0001-01-01T00:00:00', ToDate: '9999-01-01T00:00:00' },
      Type: 6,
      DaysOfWeek: 127,
    };
    expect(refusalOf(() => projectOf([], withExceptions(always, always))).code).toBe('xml-too-many-exceptions');
  });
});

describe('a recurring exception', () => {
  it.each([
    ['every 40 days', { Type: 7, Period: 40 }, ['01-06', '02-15', '03-27']],
    [
      'Monday and Friday of every fifth week',
      { Type: 6, Period: 5, DaysOfWeek: 34 },
      ['01-08', '02-08', '02-12', '03-15', '03-19'],
    ],
    ['the 31st of each month', { Type: 4, MonthDay: 31 }, ['01-31', '02-28', '03-31']],
    [
      'the last Friday of every second month',
      { Type: 5, Period: 2, MonthItem: 8, MonthPosition: 4 },
      ['01-29', '03-26'],
    ],
    ['the first weekday of each month', { Type: 5, MonthItem: 1, MonthPosition: 0 }, ['02-01', '03-01']],
    ['each 8 March', { Type: 2, Month: 2, MonthDay: 8 }, ['03-08']],
    ['the third Monday of February', { Type: 3, Month: 1, MonthItem: 4, MonthPosition: 2 }, ['02-15']],
  ])('covers %s', (_, pattern, expected) => {
    const TimePeriod = { FromDate: '2027-01-06T00:00:00', ToDate: '2027-03-31T23:59:00' };
    const [{ exceptions }] = projectOf([], withExceptions({ TimePeriod, ...pattern })).calendars;
    expect(exceptions.map(({ first }) => formatMoment(first).slice(5, 10))).toEqual(expected);
  });

  it.skipIf(!hasCases).each(['2007', '2016'])('covers the days that MS Project %s spells out for it', (year) => {
    const xml = new TextDecoder().decode(readCase(`mspdi/features/calendar-recurring-exceptions-${year}.xml`));
    const [computed, spelled] = [xml, xml.replace(/<Exceptions>[\s\S]*<\/Exceptions>/, '')].map((text) => {
      const time = workingTimeOf(readProjectXml(text, ''));
      return Array.from({ length: 4000 }, (_, day) => time.shiftsOn(parseMoment('2000-01-01') + day * DAY));
    });
    expect(computed).toEqual(spelled);
  });
});
