import { defineMessages } from './messages.ts';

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
  sameTerms: {
    en: 'All plans are priced under the present terms, whatever terms a scenario was saved with.',
    ru: 'Все планы оценены по нынешним условиям, с какими бы условиями ни был сохранён сценарий.',
  },
  overAllocated: {
    en: '{name} becomes over-allocated from {from}: {peak} against {most}.',
    ru: 'Ресурс «{name}» перегружен с {from}: {peak} при доступных {most}.',
  },
});
