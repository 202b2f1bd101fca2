import { defineMessages } from '../../../core/language/messages.ts';

export const CURVE = defineMessages({
  first: { en: 'Back to the normal plan', ru: 'К исходному плану' },
  back: { en: 'Previous step (←)', ru: 'Предыдущий шаг (←)' },
  next: { en: 'Next step (→)', ru: 'Следующий шаг (→)' },
  last: { en: 'Last step', ru: 'Последний шаг' },
  play: { en: 'Play the steps', ru: 'Показать шаги подряд' },
  pause: { en: 'Pause', ru: 'Пауза' },

  finishBy: { en: 'Finish by', ru: 'Срок' },
  duration: { en: 'Duration', ru: 'Длит.' },
  durationHint: {
    en: 'The whole duration, or with a minus how much sooner: -10, -2w. 30ed is 30 calendar days from the start',
    ru: 'Вся длительность или, с минусом, на сколько раньше: -10, -2н. 30ад — 30 календарных дней от начала',
  },
  budget: { en: 'Budget', ru: 'Бюджет' },
  cheapest: { en: 'Cheapest', ru: 'Выгоднее всего' },
  cheapestHint: {
    en: 'The least total cost, with overhead, penalty and bonus',
    ru: 'Наименьшие общие затраты с учётом накладных, штрафа и премии',
  },

  curve: { en: 'Duration, on the time–cost curve', ru: 'Длительность на кривой «время — стоимость»' },
  extraCost: {
    en: 'The least extra cost {proof, select, optimal {of} other {found for}} each finish date. Click or drag to choose.',
    ru: 'Наименьшая {proof, select, optimal {} other {найденная }}доплата за каждый срок. Щёлкните или потяните, чтобы выбрать.',
  },
  againstNormal: { en: 'Against normal:', ru: 'К исходному плану:' },
  eitherOr: { en: 'Either-or', ru: 'Или-или' },
  convex: { en: 'Convex bound', ru: 'Выпуклая оценка' },
  direct: { en: 'Direct', ru: 'Прямые' },
  indirect: { en: 'Indirect', ru: 'Косвенные' },
  total: { en: 'Total cost', ru: 'Общие' },
});
