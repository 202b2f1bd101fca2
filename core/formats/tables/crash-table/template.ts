import type { Seconds } from '../../../calendar/time.ts';
import type { Language } from '../../../language/locale.ts';
import type { Notation } from '../../../notation/notation.ts';
import { plainNotation } from '../../../notation/notation.ts';
import { formatOptions } from '../../../notation/options.ts';
import { givenDurationOf, hasGivenPrice, usableOptions } from '../../../project/crash-data.ts';
import { outlineOf } from '../../../project/outline.ts';
import { priceOf } from '../../../project/prices.ts';
import type { Project } from '../../../project/project.ts';
import { isFinished, normalCostOf, type Task } from '../../../project/task.ts';
import type { Schedule } from '../../../schedule/schedule.ts';
import type { Cell, OutputSheet } from '../sheet/sheet.ts';
import { type Field, headingOf } from '../table/headings.ts';
import { keyCell, spanCell } from '../task-table/task-sheet.ts';
import type { FilledField } from './saved-cells.ts';
import { FILLED_FIELDS, savedCell } from './saved-cells.ts';

const SHEET_NAME = { en: 'Crash data', ru: 'Данные о сокращении' };
const SLACK_HEADING = { en: 'total slack', ru: 'общий резерв' };
const DAYS = { en: 'days', ru: 'дни' };
const LEAVE = { en: 'leave as it is', ru: 'не меняйте' };
const PRICE_FIELDS = { total: 'crashCost', extra: 'extraCost', perDay: 'costPerDay' } as const;

/** A crash table to fill in: the tasks that could be shortened, the critical first and then by growing slack. */
export function crashTemplate(project: Project, schedule: Schedule, language: Language): OutputSheet {
  const notation = { ...plainNotation(project.units), language };
  const { isSummary } = outlineOf(project.tasks);
  const listed = project.tasks
    .map((task, index) => ({ task, index, slack: schedule.tasks[index].totalSlack }))
    .filter(({ task, index }) => !isSummary(index) && hasWorkLeft(task))
    .sort((one, other) => one.slack - other.slack);

  const heading = (field: Field) => headingOf(field, language);
  const inDays = (field: Field) => `${heading(field)} (${DAYS[language]})`;
  const header = [
    heading('id'),
    heading('name'),
    inDays('duration'),
    `${SLACK_HEADING[language]} (${DAYS[language]})`,
    ...FILLED_FIELDS.map((field) => (field === 'crashDuration' ? inDays(field) : heading(field))),
    heading('uid'),
    `${heading('saved')} (${LEAVE[language]})`,
  ];
  const rows = listed.map(({ task, slack }) => {
    const figures = figuresOf(task, notation);
    const filled = FILLED_FIELDS.map((field) => figures[field]);
    return [
      keyCell(task.id),
      task.name,
      daysCell(task, task.duration.seconds, notation),
      Math.round((slack / project.units.day) * 100) / 100,
      ...filled,
      keyCell(task.uid),
      savedCell(filled),
    ];
  });
  return { name: SHEET_NAME[language], rows: [header, ...rows] };
}

/** A price stands in the column in which it was given. An estimate is left out: it would come back as a real figure. */
function figuresOf(task: Task, notation: Notation): Partial<Record<FilledField, Cell>> {
  const cost = normalCostOf(task);
  const options = hasGivenPrice(task.crash) ? usableOptions(task.crash) : [];
  if (options.length > 1 || options[0]?.name) {
    return { cost, options: formatOptions(options, { duration: { ...task.duration, unit: 'day' }, cost }, notation) };
  }
  const duration = givenDurationOf(task.crash);
  if (duration === undefined || duration >= task.duration.seconds) return { cost };
  const price = options[0]?.duration === duration ? priceOf(task, options[0], notation.units) : undefined;
  const crashDuration = daysCell(task, duration, notation);
  return { cost, crashDuration, ...(price && { [PRICE_FIELDS[price.form]]: price.amount }) };
}

/** Always days, since that is what a bare number beside it will be taken for. */
function daysCell({ duration: { elapsed } }: Task, seconds: Seconds, notation: Notation): Cell {
  return spanCell({ seconds, unit: 'day', elapsed }, notation);
}

function hasWorkLeft(task: Task): boolean {
  return task.duration.seconds > 0 && !task.inactive && !isFinished(task);
}
