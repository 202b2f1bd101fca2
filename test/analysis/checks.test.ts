import { describe, expect, it } from 'vitest';
import { checkSchedule } from '../../core/analysis/checks/check-schedule.ts';
import { ENGLISH, RUSSIAN } from '../../core/language/locale.ts';
import { describe as inWords } from '../../core/language/notices/notices.ts';
import { emptyProject } from '../../core/project/project.ts';
import {
  constrained,
  follows,
  inside,
  jan,
  link,
  manual,
  OFFICE,
  period,
  projectOf,
  standard,
  task,
  tenths,
  week,
  worked,
} from '../schedule/support/xml.ts';

const END = '17:00';
const chain = (count, changes = {}) =>
  Array.from({ length: count }, (_, index) => task(1, index > 0 ? follows(index) : {}, changes[index + 1] ?? {}));
const checkOf = (code, tasks, rest) => checkSchedule(projectOf(tasks, rest)).find((check) => check.code === code);
const outcomeOf = (code, tasks, rest) => {
  const { passed, uids } = checkOf(code, tasks, rest);
  return [passed, uids];
};

const faultsOf = (code, tasks, rest, locale = ENGLISH) =>
  checkOf(code, tasks, rest).faults.map(
    (fault) => `${fault.from ? `${fault.from}→` : ''}${fault.uid}: ${inWords(fault, locale)}`,
  );

describe('a fault says what to mend', () => {
  const linked = (...details) => chain(2, { 2: follows(link(1, ...details)) });

  it.each([
    [
      'missing-logic',
      [...chain(3), task(1, follows(1)), task(1)],
      ['4: No successor', '5: No predecessor and no successor'],
    ],
    ['missing-logic', [task(2), task(1), task(1, follows(1, 2))], ['2: No predecessor']],
    ['leads', linked('SS', tenths(-2)), ['1→2: Start-to-start, with a lead of 2 days']],
    ['leads', linked('FS', -50, 19), ['1→2: Finish-to-start, with a lead of 50% of the predecessor’s duration']],
    ['lags', linked('FF', 1800, 5), ['1→2: Finish-to-finish, with a lag of 3 hours']],
    ['lags', linked('FS', 14_400, 8), ['1→2: Finish-to-start, with a lag of 1 day (elapsed)']],
    ['link-types', linked('SF'), ['1→2: Start-to-finish']],
    ['hard-constraints', [task(1, constrained('FNLT', jan(8, END)))], ['1: Finish no later than 8 Jan 2027']],
    ['high-float', [task(46), task(1)], ['2: Slack of 45 days']],
    [
      'negative-float',
      [task(3, { Deadline: jan(4, END) })],
      ['1: Slack of -2 days: finishes on 6 Jan 2027, and is needed by 4 Jan 2027'],
    ],
    ['high-duration', [task(45)], ['1: Lasts 45 days']],
    ['resources', [task(1, { Cost: 100 }), task(1)], ['2: Has neither a resource nor a cost']],
    [
      'cpli',
      [task(10, { Deadline: jan(14, END) })],
      ['1: Ends the project on 15 Jan 2027, 1 day after the target of 14 Jan 2027'],
    ],
    ['redundant-links', chain(3, { 2: { Name: 'Walls' }, 3: follows(1, 2) }), ['1→3: Already linked through 2 Walls']],
    ['summary-links', [task(0), task(1, inside), task(1, follows(1))], ['1→3: The predecessor is a summary']],
  ])('%s, case %#', (code, tasks, faults) => {
    expect(faultsOf(code, tasks)).toEqual(faults);
  });

  it('where a constraint holds a task ahead of its links', () => {
    expect(faultsOf('negative-float', [task(3), task(1, follows(1), constrained('MSO', jan(5)))]).at(-1)).toBe(
      '2: Slack of -2 days: a constraint asks for an earlier date than its links allow',
    );
  });

  it('in Russian too', () => {
    expect(faultsOf('leads', linked('SS', tenths(-2)), {}, RUSSIAN)).toEqual([
      '1→2: Начало — начало, опережение 2 дня',
    ]);
  });
});

describe('the checks', () => {
  it('pass on a plain chain, or do not apply where their data is missing', () => {
    const checks = checkSchedule(projectOf(chain(3)));
    expect(checks.map((check) => check.point ?? 0)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 0, 0]);
    expect(checks.filter((check) => check.passed === null).map((check) => check.point)).toEqual([9, 10, 11, 13, 14]);
    expect(checks.filter((check) => check.passed === false)).toEqual([]);
  });

  it('leave out only the critical path test where a calendar has no room for its delay', () => {
    const Exceptions = { Exception: { ...period(4, 15), ...OFFICE } };
    const calendars = [standard(), { UID: 2, Name: 'Shutdown', WeekDays: week(() => worked()), Exceptions }];
    const { passed, result } = checkOf('critical-path-test', chain(3, { 2: { CalendarUID: 2 } }), { calendars });
    expect([passed, result.code]).toEqual([null, 'check-needs-working-time']);
  });

  it('do not apply to an empty project', () => {
    expect(new Set(checkSchedule(emptyProject('')).map((check) => check.passed))).toEqual(new Set([null]));
  });

  it.each([
    ['lags', (from) => follows(link(from, 'FS', tenths(1))), 21, 1],
    ['link-types', (from) => follows(link(from, 'SS')), 21, 2],
    ['leads', (from) => follows(link(from, 'FS', -50, 19)), 21, 0],
    ['hard-constraints', () => constrained('FNLT', '2028-01-03T08:00:00'), 20, 1],
    ['high-duration', () => ({ Duration: 'PT353H0M0S' }), 20, 1],
  ])('%s passes at its threshold and fails just past it', (code, fault, length, allowed) => {
    const faulty = (count) => Array.from({ length: count }, (_, index) => index + 5);
    const tasks = (count) => chain(length, Object.fromEntries(faulty(count).map((uid) => [uid, fault(uid - 1)])));
    expect(outcomeOf(code, tasks(allowed))).toEqual([true, faulty(allowed).map(String)]);
    expect(outcomeOf(code, tasks(allowed + 1))).toEqual([false, faulty(allowed + 1).map(String)]);
  });

  it.each([
    ['missing-logic', [...chain(3), task(1, follows(1)), task(1)], ['4', '5']],
    ['high-float', [task(46), task(2), task(1)], ['3']],
    ['negative-float', chain(3, { 2: { Deadline: jan(4, END) } }), ['1', '2']],
    ['resources', [task(1, { Cost: 100 }), task(1), task(0)], ['2']],
    ['critical-path-test', chain(3, { 3: constrained('MSO', jan(6)) }), ['1']],
    ['critical-path-test', chain(3, { 2: manual(jan(5), jan(5, END)) }), ['1']],
    ['cpli', [task(10, { Deadline: jan(14, END) })], ['1']],
    ['redundant-links', chain(3, { 3: follows(1, 2) }), ['3']],
    ['summary-links', [task(0), task(1, inside), task(1, follows(1))], ['1']],
  ])('%s fails, naming its tasks', (code, tasks, uids) => {
    expect(outcomeOf(code, tasks)).toEqual([false, uids]);
  });

  it('count a link on a summary as logic for its tasks', () => {
    const tasks = [task(1), task(0, follows(1)), task(1, inside), task(2, inside), task(1, follows(2))];
    expect(outcomeOf('missing-logic', tasks)).toEqual([true, []]);
  });

  it('leave finished work out', () => {
    const done = { ActualStart: jan(4), ActualFinish: jan(4, END) };
    expect(outcomeOf('leads', chain(3, { 2: { ...follows(link(1, 'FS', tenths(-1))), ...done } }))).toEqual([true, []]);
  });

  it('name both ends of a redundant link', () => {
    expect(checkOf('redundant-links', chain(3, { 3: follows(1, 2) })).links).toEqual([{ from: '1', to: '3' }]);
  });

  it('call a link redundant only where no needed one joins the same tasks', () => {
    const { links } = checkOf('redundant-links', chain(3, { 2: follows(1, link(1, 'SS')), 3: follows(1, 2) }));
    expect(links).toEqual([{ from: '1', to: '3' }]);
  });

  it('pass a critical path length index of exactly 0.95, against the due date', () => {
    const project = { ...projectOf([task(20)]), terms: { due: { duration: 19 * 28_800 } } };
    expect(checkSchedule(project)[12]).toMatchObject({ passed: true, result: { params: { index: 0.95 } } });
  });
});

describe('the checks on progress', () => {
  const due = (day) => ({ Baseline: { Number: 0, Finish: jan(day, END) } });
  const done = (day) => ({ ActualStart: jan(4), ActualFinish: jan(day, END) });
  const tasks = [
    task(1, due(4), done(4)),
    task(1, due(4), done(5)),
    task(1, due(6)),
    task(1, due(20), done(12)),
    task(1, due(21), constrained('SNET', jan(11))),
  ];
  const status = { StatusDate: jan(8, END) };

  it('find forecasts before the status date and actuals after it', () => {
    expect(outcomeOf('invalid-dates', tasks, status)).toEqual([false, ['3', '4']]);
  });

  it('find the tasks that missed their baseline finish', () => {
    expect(outcomeOf('missed-tasks', tasks, status)).toEqual([false, ['2', '3']]);
  });

  it('give the dates that disagree', () => {
    expect(faultsOf('invalid-dates', tasks, status)).toEqual([
      '3: Not started, yet planned to start on 4 Jan 2027, before the status date of 8 Jan 2027',
      '4: Recorded as finished on 12 Jan 2027, after the status date of 8 Jan 2027',
    ]);
    expect(faultsOf('missed-tasks', tasks, status)).toEqual([
      '2: Due on 4 Jan 2027 by the baseline, and finished on 5 Jan 2027',
      '3: Due on 6 Jan 2027 by the baseline, and not finished: now planned for 4 Jan 2027',
    ]);
  });

  it('divide tasks finished by tasks due', () => {
    expect(checkOf('bei', tasks, status)).toMatchObject({ passed: true, result: { params: { finished: 3, due: 3 } } });
    expect(outcomeOf('bei', tasks.slice(0, 3), status)).toEqual([false, ['3']]);
  });

  it('say which data is missing', () => {
    expect(checkOf('bei', tasks).result.code).toBe('check-needs-status-date');
    expect(checkOf('bei', chain(2), status).result.code).toBe('check-needs-baseline');
  });
});
