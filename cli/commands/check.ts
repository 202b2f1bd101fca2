import type { Command } from 'commander';
import type { Check } from '../../core/analysis/checks/check.ts';
import { checkSchedule } from '../../core/analysis/checks/check-schedule.ts';
import {
  CHECK_ADVICE,
  CHECK_LIMITS,
  CHECK_TITLES,
  CHECK_VERDICTS,
  DRAG_WORDS,
  verdictOf,
} from '../../core/analysis/checks/wording.ts';
import { type Drags, dragOf } from '../../core/analysis/drag.ts';
import { figuresOf } from '../../core/language/figures.ts';
import type { Locale } from '../../core/language/locale.ts';
import { defineMessages, translator } from '../../core/language/messages.ts';
import { describe, NOTICES } from '../../core/language/notices/notices.ts';
import { labelIn } from '../../core/project/names.ts';
import type { Project } from '../../core/project/project.ts';
import { underTerms } from '../../core/schedule/durations.ts';
import { scheduleProject } from '../../core/schedule/schedule.ts';
import { type InputOptions, loadInput, withInput } from '../arguments/input.ts';
import { inDays, printJson, printLine, printLines, printTable, printWarnings } from '../output/print.ts';
import { progressBar } from '../output/progress.ts';

const MOST_FAULTS_PRINTED = 12;

const MESSAGES = defineMessages({
  ...CHECK_VERDICTS,
  ...DRAG_WORDS,
  check: { en: 'Check', ru: 'Проверка' },
  verdict: { en: 'Verdict', ru: 'Итог' },
  limit: { en: 'To pass', ru: 'Норма' },
  found: { en: 'Found', ru: 'Найдено' },
  more: {
    en: 'And {count, number} more: --json lists them all.',
    ru: 'И ещё {count, number}: полный список даёт --json.',
  },
  task: { en: 'Critical task', ru: 'Критическая задача' },
});

export function addCheckCommand(program: Command): void {
  const command = program.command('check').description('run the DCMA 14 points, and give critical path drag');
  withInput(command).action(async (file: string, options: InputOptions) => {
    const { project: read, locale } = await loadInput(file, options);
    const project = underTerms(read);
    const schedule = scheduleProject(project);
    const checks = checkSchedule(project, schedule, read);
    const progress = progressBar(translator(MESSAGES, locale)('drag'));
    const drags = dragOf(project, schedule, progress.report);
    progress.finish();

    printWarnings(schedule.findings, locale);
    if (options.json) return printJson(documentOf(project, checks, drags, locale));
    printChecks(project, checks, locale);
    printDrags(project, drags, locale);
  });
}

function documentOf(project: Project, checks: Check[], drags: Drags, locale: Locale) {
  const explain = translator(NOTICES, locale);
  return {
    checks: checks.map(({ code, point, passed, uids, links, result, faults }) => ({
      code,
      point,
      passed,
      uids,
      links,
      applicable: passed !== null,
      message: describe(result, locale),
      faults: faults.map((fault) => ({
        uid: fault.uid,
        from: fault.from,
        code: fault.code,
        message: explain(fault.code, fault.params),
      })),
    })),
    drag: drags.tasks.map(({ uid, drag, cost }) => ({ uid, drag: inDays(drag, project), cost })),
    dragOmitted: drags.omitted,
  };
}

function printChecks(project: Project, checks: Check[], locale: Locale): void {
  const text = translator(MESSAGES, locale);
  const [titleOf, limitOf, adviceOn] = [CHECK_TITLES, CHECK_LIMITS, CHECK_ADVICE].map((each) =>
    translator(each, locale),
  );
  printTable(
    [
      { title: '', align: 'right' },
      ...[text('check'), text('verdict'), text('limit'), text('found')].map((title) => ({ title })),
    ],
    checks.map((check) => {
      const { point = '', code, result } = check;
      return [`${point}`, titleOf(code), text(verdictOf(check)), limitOf(code), describe(result, locale)];
    }),
  );
  for (const { code, faults } of checks.filter(({ passed }) => passed === false)) {
    const lines = faults.slice(0, MOST_FAULTS_PRINTED).map((fault) => {
      const tasks = fault.from === undefined ? [fault.uid] : [fault.from, fault.uid];
      return `${tasks.map((uid) => labelIn(project, uid)).join(' → ')}: ${describe(fault, locale)}`;
    });
    if (faults.length > lines.length) lines.push(text('more', { count: faults.length - lines.length }));
    printLines(['', `${titleOf(code)}. ${adviceOn(code)}`, ...lines.map((line) => `  ${line}`)]);
  }
}

function printDrags(project: Project, { tasks, omitted }: Drags, locale: Locale): void {
  if (tasks.length === 0) return;
  const text = translator(MESSAGES, locale);
  const figures = figuresOf(locale);
  const measures = [text('drag'), ...(project.terms.overhead ? [text('dragCost')] : [])];
  printLines(['', text('dragMeaning'), '']);
  printTable(
    [{ title: text('task') }, ...measures.map((title) => ({ title, align: 'right' as const }))],
    tasks.map(({ uid, drag, cost }) => [
      labelIn(project, uid),
      figures.days(inDays(drag, project)),
      ...(cost === undefined ? [] : [figures.money(cost)]),
    ]),
  );
  if (tasks.some(({ drag }) => drag === 0)) printLine(text('zeroDrag'));
  if (omitted > 0) printLine(text('dragOmitted', { omitted }));
}
