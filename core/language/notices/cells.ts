import { defineMessages, type Message } from '../messages.ts';
import { EDIT_NOTICES } from './edits.ts';
import { SCHEDULE_NOTICES } from './schedule.ts';

/** What is wrong with one entry, whether it is typed in the grid, given as a flag or read from a table. */
const ENTRY_NOTICES = defineMessages({
  'duration-unreadable': {
    en: '“{text}” is not a length of time. Write it as 5, 2.5d, 3 wks or 4h.',
    ru: '«{text}» — не длительность. Напишите, например, «5», «2,5 д», «3 нед» или «4 ч».',
  },
  'duration-negative': {
    en: '“{text}” is negative. A duration is zero or more.',
    ru: '«{text}» — отрицательное значение. Длительность не может быть меньше нуля.',
  },
  'duration-absurd': {
    en: '“{text}” is over {years} years. Check the number and its unit.',
    ru: '«{text}» — это больше {years} лет. Проверьте число и единицу.',
  },
  'unit-unknown': {
    en: '“{unit}” in “{text}” is not a unit of time. Use min, h, d, w or mo, or ed for elapsed days.',
    ru: '«{unit}» в «{text}» — не единица времени. Подойдут мин, ч, д, н, мес, а для астрономических дней — ад.',
  },
  'money-unreadable': {
    en: '“{text}” is not an amount of money. Write it as 1200 or 1200.50.',
    ru: '«{text}» — не сумма. Напишите, например, 1200 или 1200,50.',
  },
  'money-absurd': {
    en: '“{text}” is too large to be a cost. Check the number.',
    ru: '«{text}» — слишком большая сумма. Проверьте число.',
  },
  'date-unreadable': {
    en: '“{text}” is not a date between 1900 and 2199. Write it as 2027-03-15.',
    ru: '«{text}» — не дата между 1900 и 2199 годами. Напишите, например, 15.03.2027.',
  },
  'predecessor-unknown': {
    en: '“{text}” names no task. List the ids of existing tasks, as in 3;5SS+2d.',
    ru: 'Задачи «{text}» нет. Перечислите идентификаторы существующих задач, например 3;5НН+2д.',
  },
  'predecessor-not-unique': {
    en: '“{text}” fits several tasks. Give each task an id of its own, and list the ids.',
    ru: '«{text}» подходит к нескольким задачам. Дайте каждой свой идентификатор и перечислите их.',
  },
  'option-unreadable': {
    en: '“{text}” is not an option. Write duration:total cost, as in 8:5600;7:6200.',
    ru: '«{text}» — не вариант сокращения. Напишите длительность:полная стоимость, например 8:5600;7:6200.',
  },
  'option-other-time': {
    en: '“{text}” mixes working and elapsed time. Give it in the same kind as the task’s duration, {example}.',
    ru: '«{text}» смешивает рабочее и астрономическое время. Задайте его так же, как длительность задачи: {example}.',
  },
  'rule-unreadable': {
    en: '“{text}” is not a rule. Write “25% at 500” for 500 a day saved, or “25% at 40%” for 40% more cost.',
    ru: '«{text}» — не правило. Напишите «25% по 500» (500 за день) или «25% за 40%» (на 40% дороже).',
  },
  'level-unreadable': {
    en: '“{text}” is not an outline level. Write 1 for the top level, 2 for the one under it, and so on.',
    ru: '«{text}» — не уровень структуры. Верхний уровень — 1, следующий — 2 и так далее.',
  },
  'yes-no-unreadable': {
    en: '“{text}” is neither yes nor no. Write one of the two.',
    ru: '«{text}» — не «да» и не «нет». Напишите одно из двух.',
  },
  'constraint-unreadable': {
    en: '“{text}” is not a constraint. Use its name in MS Project, or one of {codes}.',
    ru: '«{text}» — не тип ограничения. Напишите его как в MS Project или кодом: {codes}.',
  },
  'link-type-unreadable': {
    en: '“{text}” is not a link type. Use FS, SS, FF or SF.',
    ru: '«{text}» — не тип связи. Подойдут ОН, НН, ОО и НО.',
  },
  'arrow-kind-unreadable': {
    en: '“{text}” is not a kind of arrow. Use task, dummy or lag.',
    ru: '«{text}» — не вид дуги. Подойдут task, dummy и lag.',
  },
});

/** Those, and what a pasted cell can be refused for although it was read. */
const PLACEABLE_NOTICES = {
  ...ENTRY_NOTICES,
  'edit-finished-task': EDIT_NOTICES['edit-finished-task'],
  'edit-shorter-than-done': EDIT_NOTICES['edit-shorter-than-done'],
  'edit-not-shorter': EDIT_NOTICES['edit-not-shorter'],
  'edit-below-normal-cost': EDIT_NOTICES['edit-below-normal-cost'],
  'edit-negative': EDIT_NOTICES['edit-negative'],
  'link-loop': SCHEDULE_NOTICES['link-loop'],
};

type EntryCode = keyof typeof PLACEABLE_NOTICES;

export function isEntryCode(code: string): code is EntryCode {
  return code in PLACEABLE_NOTICES;
}

/** Each of them again, as `cell-…`, with its place in a table. */
const PLACED_NOTICES = Object.fromEntries(
  Object.entries(PLACEABLE_NOTICES).map(([code, { en, ru }]) => [
    `cell-${code}`,
    { en: `Row {row}, column “{column}”: ${en}`, ru: `Строка {row}, столбец «{column}»: ${ru}` },
  ]),
) as Record<`cell-${EntryCode}`, Message>;

export const CELL_NOTICES = defineMessages({ ...ENTRY_NOTICES, ...PLACED_NOTICES });
