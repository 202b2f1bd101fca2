import type { Command } from 'commander';
import { formatMoment, type Moment } from '../../core/calendar/time.ts';
import { figuresOf } from '../../core/language/figures.ts';
import type { Locale } from '../../core/language/locale.ts';
import { defineMessages, translator } from '../../core/language/messages.ts';
import { describe, type Finding } from '../../core/language/notices/notices.ts';
import { labelIn } from '../../core/project/names.ts';
import { outlineOf } from '../../core/project/outline.ts';
import type { Project } from '../../core/project/project.ts';
import { underTerms } from '../../core/schedule/durations.ts';
import { COUNTED, type DateDifference, type ImportReport, importReport } from '../../core/schedule/import-report.ts';
import { REPORT_WORDS } from '../../core/schedule/report-wording.ts';
import { type Schedule, scheduleProject, workingDuration } from '../../core/schedule/schedule.ts';
import { type InputOptions, loadInput, withInput } from '../arguments/input.ts';
import { inDays, printJson, printLine, printLines, printTable, printWarnings } from '../output/print.ts';

const MESSAGES = defineMessages({
  ...REPORT_WORDS,
  id: { en: 'ID', ru: 'ИД' },
  task: { en: 'Task', ru: 'Задача' },
  duration: { en: 'Days', ru: 'Дней' },
  start: { en: 'Start', ru: 'Начало' },
  finish: { en: 'Finish', ru: 'Окончание' },
  slack: { en: 'Slack, days', ru: 'Резерв, дней' },
  critical: { en: 'critical', ru: 'критическая' },
  span: {
    en: '{name}: {start} to {finish}, {days, plural, one {# working day} other {# working days}}',
    ru: '{name}: с {start} по {finish}, {days, plural, one {# рабочий день} many {# рабочих дней} other {# рабочих дня}}',
  },
  read: { en: 'Read', ru: 'Прочитано' },
  inFile: { en: 'In the file', ru: 'В файле' },
  computed: { en: 'Computed', ru: 'По расчёту' },
  cause: { en: 'Cause', ru: 'Причина' },
});

export function addScheduleCommand(program: Command): void {
  const command = program.command('schedule').description('compute dates and slack, and compare them with the file');
  withInput(command).action(async (file: string, options: InputOptions) => {
    const { project: read, locale } = await loadInput(file, options);
    const project = underTerms(read);
    const schedule = scheduleProject(project);
    const report = importReport(project, schedule);
    printWarnings(schedule.findings, locale);
    if (options.json) return printJson(documentOf(project, schedule, report, locale));
    printSchedule(project, schedule, locale);
    printReport(project, report, locale);
  });
}

function documentOf(project: Project, schedule: Schedule, report: ImportReport, locale: Locale) {
  const outline = outlineOf(project.tasks);
  const findings = [...report.findings, ...report.differences.map((each) => findingOf(project, each, locale))];
  return {
    start: formatMoment(schedule.start),
    finish: formatMoment(schedule.finish),
    duration: inDays(schedule.duration, project),
    tasks: schedule.tasks.map((dates, index) => ({
      uid: project.tasks[index].uid,
      id: project.tasks[index].id,
      name: project.tasks[index].name,
      summary: outline.isSummary(index),
      start: formatMoment(dates.start),
      finish: formatMoment(dates.finish),
      duration: inDays(workingDuration(project, schedule, index), project),
      lateStart: formatMoment(dates.lateStart),
      lateFinish: formatMoment(dates.lateFinish),
      totalSlack: inDays(dates.totalSlack, project),
      freeSlack: inDays(dates.freeSlack, project),
      critical: dates.critical,
    })),
    findings: findings.map((each) => ({
      code: each.code,
      level: each.level,
      message: describe(each, locale),
      uid: each.uid,
    })),
    counts: report.counts,
  };
}

function findingOf(project: Project, { uid, computed, cause }: DateDifference, locale: Locale): Finding {
  const dates = { start: { dateTime: computed.start }, finish: { dateTime: computed.finish } };
  const params = { task: labelIn(project, uid), ...dates, cause: describe(cause, locale) };
  return { level: 'warning', code: 'dates-differ', uid, params };
}

function printSchedule(project: Project, schedule: Schedule, locale: Locale): void {
  const text = translator(MESSAGES, locale);
  const days = (seconds: number) => figuresOf(locale).number(inDays(seconds, project));
  printTable(
    [
      { title: text('id'), align: 'right' },
      { title: text('task') },
      { title: text('duration'), align: 'right' },
      { title: text('start') },
      { title: text('finish') },
      { title: text('slack'), align: 'right' },
      { title: '' },
    ],
    schedule.tasks.map(({ start, finish, totalSlack, critical }, index) => {
      const { id, name, level } = project.tasks[index];
      const duration = days(workingDuration(project, schedule, index));
      const mark = critical ? text('critical') : '';
      return [id, '  '.repeat(level - 1) + name, duration, stamp(start), stamp(finish), days(totalSlack), mark];
    }),
  );
  const ends = { start: { date: schedule.start }, finish: { date: schedule.finish } };
  printLines(['', text('span', { name: project.name, ...ends, days: inDays(schedule.duration, project) })]);
}

function printReport(
  project: Project,
  { counts, findings, compared, differences }: ImportReport,
  locale: Locale,
): void {
  const text = translator(MESSAGES, locale);
  const read = COUNTED.filter((kind) => counts[kind] > 0).map((kind) => `${text(kind).toLowerCase()} ${counts[kind]}`);
  printLine(`${text('read')}: ${read.join(', ')}`);
  printLines(findings.filter(({ level }) => level === 'note').map((note) => describe(note, locale)));
  if (compared === 0) return;

  printLine(text(differences.length > 0 ? 'someDiffer' : 'allAgree', { compared, count: differences.length }));
  if (differences.length === 0) return;
  printLine();
  printTable(
    [text('task'), text('inFile'), text('computed'), text('cause')].map((title) => ({ title })),
    differences.map(({ uid, stored, computed, cause }) => [
      labelIn(project, uid),
      `${stamp(stored.start)} – ${stamp(stored.finish)}`,
      `${stamp(computed.start)} – ${stamp(computed.finish)}`,
      describe(cause, locale),
    ]),
  );
}

function stamp(moment: Moment | undefined): string {
  return moment === undefined ? '?' : formatMoment(moment).slice(0, 16).replace('T', ' ');
}
