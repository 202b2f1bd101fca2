import { defineMessages } from '../language/messages.ts';

export const CHARTS = defineMessages({
  curveOf: { en: 'Time–cost curve: {name}', ru: 'Кривая «время — стоимость»: {name}' },
  extraCost: {
    en: 'The least extra cost {proof, select, optimal {of} other {found for}} each finish date',
    ru: 'Наименьшая {proof, select, optimal {} other {найденная }}доплата за каждый срок',
  },
  againstNormal: { en: 'Costs against the normal plan:', ru: 'Затраты к исходному плану:' },
  eitherOr: { en: 'Either-or', ru: 'Или-или' },
  convex: { en: 'Convex bound', ru: 'Выпуклая оценка' },
  direct: { en: 'Direct', ru: 'Прямые' },
  indirect: { en: 'Indirect', ru: 'Косвенные' },
  total: { en: 'Total', ru: 'Общие' },
  cheapest: { en: 'Cheapest', ru: 'Выгоднее всего' },
  chosen: { en: 'This plan', ru: 'Этот план' },

  ganttOf: { en: 'Gantt chart: {name}', ru: 'Диаграмма Ганта: {name}' },
  critical: { en: 'Critical', ru: 'Критическая' },
  slack: { en: 'Slack', ru: 'Резерв' },
  withSlack: { en: 'With slack', ru: 'С резервом' },
  shortened: { en: 'Shortened', ru: 'Сокращена' },
  before: { en: 'Before the plan', ru: 'До сокращения' },
});
