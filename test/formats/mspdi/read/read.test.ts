import { describe, expect, it } from 'vitest';
import { checkSchedule } from '../../../../core/analysis/checks/check-schedule.ts';
import { dragOf } from '../../../../core/analysis/drag.ts';
import { parseMoment } from '../../../../core/calendar/time.ts';
import { LIMITS } from '../../../../core/formats/input/limits.ts';
import { readProjectXml } from '../../../../core/formats/mspdi/read/read.ts';
import { formatDuration, parseDuration } from '../../../../core/formats/mspdi/units.ts';
import { RUSSIAN } from '../../../../core/language/locale.ts';
import { describe as explain } from '../../../../core/language/notices/notices.ts';
import { projectSchema } from '../../../../core/project/schema.ts';
import {
  constrained,
  days,
  documentOf,
  follows,
  hours,
  inside,
  jan,
  link,
  manual,
  period,
  projectOf,
  refusalOf,
  standard,
  task,
  tenths,
  worked,
} from '../../../schedule/support/xml.ts';
import { seeded } from '../../../support/random.ts';

const read = (text) => readProjectXml(text, 'Plan');
const codesOf = (project) => project.findings.map((finding) => finding.code);

const RICH = documentOf(
  [
    task(0, { Name: 'Фундамент &amp; 地基' }),
    task(2, inside, {
      Cost: 12_550,
      ExtendedAttribute: [
        { FieldID: 188743786, Value: '1050,5' },
        { FieldID: 188743783, Value: hours(8) },
      ],
    }),
    task(3, inside, follows(link(2, 'SS', 50, 19)), { DurationFormat: 41, Baseline: { Number: 0, Finish: jan(8) } }),
    task(2, follows(link(1, 'FS', tenths(-1))), constrained('FNLT', jan(20)), {
      LevelingDelay: 600,
      Deadline: jan(22),
    }),
    task(3, { ActualStart: jan(4), RemainingDuration: days(2), Resume: jan(7), PercentComplete: 33 }),
    task(1, manual(jan(11), jan(11, '17:00')), follows(5)),
  ],
  {
    Title: 'Depot',
    CurrencySymbol: '€',
    MinutesPerDay: 480,
    StatusDate: jan(6),
    ExtendedAttributes: { ExtendedAttribute: { FieldID: 188743783, Alias: 'Crash duration' } },
    calendars: [
      standard({ Exceptions: { Exception: { ...period(1, 31), Type: 6, Period: 2, DaysOfWeek: 32, ...worked() } } }),
    ],
    resources: [{ Type: 1, MaxUnits: 1, CalendarUID: 1 }],
    assignments: [
      {
        TaskUID: 2,
        ResourceUID: 1,
        Units: 1,
        Work: days(2),
        Delay: 600,
        WorkContour: 8,
        Start: jan(4),
        Finish: jan(6),
      },
    ],
  },
);

describe('reading', () => {
  it('converts money, formats and custom fields', () => {
    const { name, currency, tasks, customFields } = read(RICH);
    expect([name, currency, tasks[0].name]).toEqual(['Depot', { symbol: '€' }, 'Фундамент & 地基']);
    expect(tasks[1]).toMatchObject({ cost: 125.5, fields: { 188743786: 10.505, 188743783: 28_800 } });
    expect(tasks[2].duration).toEqual({ seconds: 86_400, unit: 'week', estimated: true });
    expect([tasks[2].links[0].lag, tasks[3].links[0].lag]).toEqual([
      { percent: 50 },
      { seconds: -28_800, unit: 'day' },
    ]);
    expect(customFields.map((field) => field.alias ?? field.name)).toEqual(['Crash duration', 'Cost1']);
  });

  it.each([
    ['a namespace prefix', (xml) => xml.replace(/<(\/?)(\w)/g, '<$1p:$2').replace('xmlns=', 'xmlns:p=')],
    ['CDATA', (xml) => xml.replace(/>([^<&\n]+)</g, '><![CDATA[$1]]><')],
    ['comments', (xml) => xml.replace(/<(Task|UID|Duration)>/g, '<!-- <Task> --><$1><!-- x -->')],
    ['zeros at the end', (xml) => `${xml}\0\0\x1a`],
    ['CRLF', (xml) => xml.replaceAll('\n', '\r\n')],
    ['one line', (xml) => xml.replaceAll('\n', '')],
    ['padded values', (xml) => xml.replace(/>(-?\d[^<]*|PT[^<]*)</g, '>\n  $1\n<')],
    ['true and false', (xml) => xml.replace('<Manual>1', '<Manual>true')],
    ['unknown elements', (xml) => xml.replaceAll('<Task>', '<Task><Extra><UID>9</UID><_>x</_></Extra><__proto__/>')],
    ['blank rows', (xml) => xml.replaceAll('<Task>', '<Task><UID>77</UID><IsNull>1</IsNull></Task><Task/><Task>')],
    [
      'a project summary',
      (xml) => xml.replace('<Task>', '<Task><UID>0</UID><Name>All</Name><OutlineLevel>0</OutlineLevel></Task><Task>'),
    ],
    ['settings last', (xml) => xml.replace(/(<StartDate>[\s\S]*<\/Calendars>)([\s\S]*)(<\/Project>)/, '$2$1$3')],
  ])('gives the same project with %s', (_, change) => {
    expect(change(RICH)).not.toBe(RICH);
    expect(read(change(RICH))).toEqual(read(RICH));
  });

  it('reads references that XML forbids and programs write', () => {
    const [{ name }] = projectOf([task(1, { Name: 'a&#11;b&#x0;&#55357;&#xDE00;&#10;&#233;&amp;' })]).tasks;
    expect(name).toBe('a b 😀\né&');
  });

  it('assumes what a sparse file leaves out, and says so', () => {
    const project = read(
      `<Project><Tasks><Task><Start>${jan(5)}</Start><Finish>${jan(6, '17:00')}</Finish></Task></Tasks></Project>`,
    );
    expect(project.tasks).toMatchObject([{ id: '1', level: 1, duration: { seconds: 57_600 } }]);
    expect(codesOf(project)).toEqual(['xml-start-assumed', 'xml-calendar-assumed', 'xml-duration-assumed']);
  });

  it('sets aside what refers to nothing, and names the task', () => {
    const project = projectOf([task(1), task(1, follows(1, 2, 9), constrained('SNET'), { CalendarUID: 8 })]);
    expect(project.tasks[1]).toEqual({
      ...project.tasks[0],
      uid: '2',
      id: '2',
      name: 'T2',
      links: [{ from: '1', type: 'FS' }],
    });
    expect(codesOf(project)).toEqual([
      'xml-self-link',
      'xml-unknown-predecessor',
      'xml-constraint-undated',
      'xml-unknown-calendar',
    ]);
    expect(project.findings.every((finding) => explain(finding, RUSSIAN).includes('2 T2'))).toBe(true);
  });

  it('reads progress that is given only by where work stopped', () => {
    const dates = { Start: jan(11), Finish: jan(14, '17:00') };
    const { tasks } = projectOf([
      task(4, dates, { Stop: jan(11, '17:00'), RemainingDuration: days(3) }),
      task(4, dates, { Stop: jan(14, '17:00') }),
      task(4, dates, { Stop: jan(11), RemainingDuration: days(0) }),
    ]);
    const [actualStart, actualFinish] = [parseMoment(dates.Start), parseMoment(dates.Finish)];
    expect(tasks.map((each) => each.progress)).toEqual([
      { actualStart, actualDuration: 28_800 },
      { actualStart, actualFinish, actualDuration: 4 * 28_800 },
      undefined,
    ]);
  });

  it.each(['0001-01-01T00:00:00', '1969-12-31T19:00:00', '1984-01-01T00:00:00'])('takes %s for no date', (zero) => {
    const blanks = { Deadline: zero, ActualStart: zero, ActualFinish: zero };
    expect(projectOf([task(1, blanks)], { StatusDate: zero })).toEqual(projectOf([task(1)]));
  });

  it('keeps a first task that is numbered zero', () => {
    expect(projectOf([task(1, { UID: 0, ID: 0 })]).tasks).toHaveLength(1);
  });

  it('sorts by ID only where the file’s order makes no outline', () => {
    const namesOf = (tasks) => projectOf(tasks).tasks.map((each) => each.name);
    expect(namesOf([task(1, inside, { ID: 2 }), task(0, { ID: 1 })])).toEqual(['T2', 'T1']);
    expect(namesOf([task(1, { ID: 2 }), task(0, { ID: 1 })])).toEqual(['T1', 'T2']);
  });

  it('takes a duration’s sign in either place, and writes it inside', () => {
    expect(['-PT416H0M0S', 'PT-416H0M0S', 'PT0H1M6.76S', 'PT'].map(parseDuration)).toEqual([
      -1_497_600,
      -1_497_600,
      67,
      undefined,
    ]);
    expect(formatDuration(-1_497_600)).toBe('PT-416H0M0S');
  });
});

describe('a bad file', () => {
  const lineOf = (xml, text) => `${xml.slice(0, xml.indexOf(text)).split('\n').length}`;

  it.each([
    ['xml-bad-duration', { Duration: 'five days' }],
    ['xml-absurd-value', { Duration: hours(1e11) }],
    ['xml-absurd-value', { Duration: hours(-8) }],
    ['xml-absurd-value', { Cost: '1e999' }],
    ['xml-absurd-value', { ConstraintType: 12 }],
    ['xml-absurd-value', { OutlineLevel: 5000 }],
    ['xml-bad-number', { Cost: 'NaN' }],
    ['xml-bad-date', { Deadline: '2027-02-30T08:00:00' }],
    ['xml-date-out-of-range', { Deadline: '9999-01-01T08:00:00' }],
  ])('gets %s for %o, with the task’s line', (code, fields) => {
    const xml = documentOf([task(1), task(1, fields)]);
    const [[element, value]] = Object.entries(fields);
    const params = { element, value: `${value}`, line: lineOf(xml, '<Task>\n<UID>2') };
    expect(refusalOf(() => read(xml))).toMatchObject({ code, params });
  });

  it.each([
    ['xml-cut-off', RICH.slice(0, RICH.length / 2)],
    ['xml-cut-off', ''],
    ['xml-malformed', RICH.replace('</Name>', '</Nome>')],
    ['xml-malformed', RICH.replace('&amp;', '& ')],
    ['xml-doctype', RICH.replace('<Project', '<!DOCTYPE Project [<!ENTITY a "b">]><Project')],
    ['xml-not-a-project', '<html><body/></html>'],
    ['xml-second-root', `${RICH}<Project/>`],
    ['xml-too-deep', `<Project>${'<a>'.repeat(LIMITS.nesting)}`],
    ['xml-too-many-tasks', `<Project><Tasks>${'<Task/>'.repeat(LIMITS.tasks + 2)}`],
    ['xml-duplicate-uid', documentOf([task(1), task(1, { UID: 1 })])],
  ])('gets %s', (code, xml) => {
    const refusal = refusalOf(() => read(xml));
    expect(refusal.code).toBe(code);
    expect(explain(refusal, RUSSIAN)).toMatch(/[а-я]/);
  });

  it('gives a storable, checkable project or a refusal, whatever is done to its values and lines', () => {
    const values = [
      '',
      '0',
      '-1',
      '1',
      '2',
      '7',
      '8',
      '0.5',
      '1e9',
      'x',
      hours(0),
      hours(900_000),
      jan(2),
      '1901-01-01T00:00:00',
      '00:00:00',
    ];
    let results = 0;
    for (let seed = 1; seed <= 400; seed++) {
      const random = seeded(seed);
      const mutate = (line) => {
        if (!line.includes('</') || line.startsWith('</') || !random.chance(0.015)) return line;
        return random.pick([
          '',
          line + line,
          line.replace(/>.*</, `>${random.pick(values)}<`),
          line.replace(/>.*</, `>${random.pick(values)}<`),
        ]);
      };
      try {
        const project = read(RICH.split('\n').map(mutate).join('\n'));
        expect(projectSchema.parse(JSON.parse(JSON.stringify(project))), `seed ${seed}`).toEqual(project);
        expect(
          checkSchedule(project)
            .map((check) => explain(check.result))
            .join(),
          `seed ${seed}`,
        ).not.toMatch(/NaN|∞/);
        expect(
          dragOf(project).tasks.every(({ drag }) => Number.isInteger(drag)),
          `seed ${seed}`,
        ).toBe(true);
        results++;
      } catch (error) {
        if (error.name !== 'Refusal') throw error;
      }
    }
    expect(results).toBeGreaterThan(100);
  });
});

describe('an inserted project', () => {
  const inserted = { IsSubproject: 1, SubprojectName: 'C:/Plans/Roof.mpp', Start: jan(11), Finish: jan(12, '17:00') };

  it('keeps its dates where its tasks are in a document of their own', () => {
    const { tasks, findings } = projectOf([task(2, inserted, { Project: { Tasks: { Task: task(2, { UID: 1 }) } } })]);
    const manual = { start: parseMoment(inserted.Start), finish: parseMoment(inserted.Finish) };
    expect(tasks).toMatchObject([{ external: true, manual }]);
    expect(findings.map(({ code }) => code)).toEqual(['xml-external-task']);
  });

  it('is an ordinary summary where its tasks follow it', () => {
    const { tasks, findings } = projectOf([task(2, inserted), task(2, inside)]);
    expect([tasks[0].manual, findings]).toEqual([undefined, []]);
  });
});
