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

  sameTerms: {
    en: 'All plans are priced under the present terms, whatever terms a scenario was saved with.',
    ru: 'Все планы оценены по нынешним условиям, с какими бы условиями ни был сохранён сценарий.',
  },
  overAllocated: {
    en: '{name} becomes over-allocated from {from}: {peak} against {most}.',
    ru: 'Ресурс «{name}» перегружен с {from}: {peak} при доступных {most}.',
  },
});
