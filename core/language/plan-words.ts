import type { Amount, Days } from './figures.ts';
import type { Locale } from './locale.ts';
import { defineMessages, translator } from './messages.ts';

/** The app and the report speak of plans in the same words. */
export const PLAN_WORDS = defineMessages({
  plan: { en: 'Plan', ru: 'План' },
  normal: { en: 'Normal', ru: 'Исходный' },
  cheapest: { en: 'Cheapest in total', ru: 'Самый выгодный' },
  shortest: { en: 'Shortest, at least cost', ru: 'Кратчайший без переплаты' },
  everything: { en: 'Everything crashed', ru: 'Сокращено всё' },

  finish: { en: 'Finish', ru: 'Окончание' },
  projectFinish: { en: 'Project finish', ru: 'Окончание проекта' },
  duration: { en: 'Duration', ru: 'Длительность' },
  extraCost: { en: 'Extra cost', ru: 'Доплата' },
  indirectCost: { en: 'Indirect cost', ru: 'Косвенные затраты' },
  totalCost: { en: 'Total cost', ru: 'Общие затраты' },

  tooSoon: {
    en:
      '{proven, select, yes {The target cannot be met} other {The target cannot be met by any plan that was found}}: {reason, select, ' +
      'start {it falls before the project starts, on {date}} ' +
      'from {it falls before {date}, and no earlier work is shortened} ' +
      'limit_date {a date constraint holds “{task}”} ' +
      'limit_manual {“{task}” is scheduled manually and does not move} ' +
      'limit_locked {the critical path can get no shorter, and part of it is locked} ' +
      'limit_no_data {the critical path can get no shorter, and part of it has no crash data} ' +
      'other {the critical path can get no shorter}}. ' +
      '{moves, select, yes {The earliest finish is {finish}, in {duration}, for an extra {cost}} other {The finish stays {finish}, in {duration}}}.',
    ru:
      '{proven, select, yes {Цель недостижима} other {Ни один из найденных планов не достигает цели}}: {reason, select, ' +
      'start {этот срок раньше начала проекта, {date}} ' +
      'from {этот срок раньше {date}, а более ранние работы не сокращаются} ' +
      'limit_date {задачу «{task}» удерживает ограничение по дате} ' +
      'limit_manual {задача «{task}» запланирована вручную и не сдвигается} ' +
      'limit_locked {критический путь больше не сократить, а часть его задач закреплена} ' +
      'limit_no_data {критический путь больше не сократить, а у части его задач нет данных о сокращении} ' +
      'other {критический путь больше не сократить}}. ' +
      '{moves, select, yes {Самое раннее окончание — {finish}: {duration}, доплата — {cost}} other {Окончание остаётся прежним — {finish}: {duration}}}.',
  },
  budgetTooSmall: {
    en: 'To finish {days} sooner takes a budget of {cost}.',
    ru: 'Чтобы выиграть {days}, нужен бюджет {cost}.',
  },
  sameTerms: {
    en: 'All plans are priced under the present terms, whatever terms a scenario was saved with.',
    ru: 'Все планы оценены по нынешним условиям, с какими бы условиями ни был сохранён сценарий.',
  },
  overAllocated: {
    en: '{name} becomes over-allocated from {from}: {peak} against {most}.',
    ru: 'Ресурс «{name}» перегружен с {from}: {peak} при доступных {most}.',
  },
});

const STEP_ENDS = defineMessages({
  quoted: { en: '“{name}”', ru: '«{name}»' },
  progress: {
    en: '{tasks} can lose no more: the rest of the work is already done.',
    ru: 'Больше не сократить {tasks}: остальная работа уже выполнена.',
  },
  from: {
    en: '{tasks} can lose no more: the rest of the work lies before {from}, and no earlier work is shortened.',
    ru: 'Больше не сократить {tasks}: остальная работа идёт до {from}, а более ранние работы не сокращаются.',
  },
  unit: {
    en: '{tasks} can lose no more: what is left to gain is less than the unit in which tasks are shortened.',
    ru: 'Больше не сократить {tasks}: остаток меньше шага сокращения.',
  },
  shortest: {
    en: '{count, plural, =0 {A task is at its} one {{tasks} is at its} other {{tasks} are at their}} shortest.',
    ru: '{count, plural, =0 {Одна из задач сокращена} =1 {Задача {tasks} сокращена} other {Задачи {tasks} сокращены}} до предела.',
  },
  price: {
    en: 'From here a day of {count, plural, =0 {a task} other {{tasks}}} has another price.',
    ru: 'Дальше меняется цена дня: {count, plural, =0 {у одной из задач} other {{tasks}}}.',
  },
  normal: {
    en: '{count, plural, =0 {A task is back at its} one {{tasks} is back at its} other {{tasks} are back at their}} normal duration.',
    ru: '{count, plural, =0 {Одна из задач вернулась} =1 {Задача {tasks} вернулась} other {Задачи {tasks} вернулись}} к обычной длительности.',
  },
  other: { en: 'The next day is best gained in another way.', ru: 'Следующий день выгоднее выиграть иначе.' },
  critical: {
    en: '{count, plural, =0 {Another path turns} one {{tasks} turns} other {{tasks} turn}} critical.',
    ru: '{count, plural, =0 {Ещё один путь становится критическим} =1 {Задача {tasks} становится критической} other {Задачи {tasks} становятся критическими}}.',
  },
});

export type StepEndReason = Exclude<keyof typeof STEP_ENDS, 'quoted'>;

/** Why a step goes no further. `from` is the date before which no work is shortened. */
export function describeStepEnd(
  reason: StepEndReason,
  names: string[],
  from: number | undefined,
  locale: Locale,
): string {
  const text = translator(STEP_ENDS, locale);
  const tasks = names.map((name) => text('quoted', { name }));
  return text(reason, { count: names.length, tasks, ...(from !== undefined && { from: { date: from } }) });
}

/** The plan that a search has reached: its finish or its duration, and its extra cost. */
export interface BestPlan {
  time: { date: number } | Days;
  cost: Amount;
  /** It is the end of a curve that is being traced, and so gets dearer as it gets sooner. */
  endsCurve: boolean;
}

const SEARCH = defineMessages({
  best: { en: 'Best so far: {time}, for {cost}', ru: 'Пока лучший план: {time}, за {cost}' },
  curve: { en: 'So far: down to {time}, for {cost}', ru: 'Кривая пока дошла до отметки {time}, за {cost}' },
});

export const describeBestPlan = ({ time, cost, endsCurve }: BestPlan, locale: Locale) =>
  translator(SEARCH, locale)(endsCurve ? 'curve' : 'best', { time, cost });

/** The mark of a scenario on the chart and in tables, by its place in the project's list. */
export function scenarioLetter(index: number): string {
  return index < 26 ? String.fromCharCode(65 + index) : String(index + 1);
}
