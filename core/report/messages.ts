import { defineMessages } from '../language/messages.ts';
import { PLAN_WORDS } from '../language/plan-words.ts';

export const REPORT = defineMessages({
  ...PLAN_WORDS,
  report: { en: 'Report', ru: 'Отчёт' },
  title: { en: 'A plan to finish sooner', ru: 'План сокращения сроков' },
  decision: {
    en: 'Shorten {count, plural, one {# task} other {# tasks}} for an extra {cost}, and {aim, select, milestone {“{name}”} other {the project}} finishes on {finish} instead of {normal}.',
    ru: 'Если сократить {count, plural, one {# задачу} few {# задачи} other {# задач}}, доплатив {cost}, {aim, select, milestone {задача «{name}»} other {проект}} завершится {finish} вместо {normal}.',
  },
  noChange: {
    en: 'Nothing is shortened: {aim, select, milestone {“{name}”} other {the project}} finishes on {normal}.',
    ru: 'Ничего не сокращается: {aim, select, milestone {задача «{name}»} other {проект}} завершится {normal}.',
  },
  targetMissed: {
    en: 'No plan meets the chosen target, so this report is about the normal plan.',
    ru: 'Выбранной цели не достигает ни один план, поэтому отчёт составлен по исходному плану.',
  },
  saved: { en: 'Working time saved', ru: 'Выигрыш рабочего времени' },
  totalSaved: { en: 'Saved in total', ru: 'Общая экономия' },
  totalAdded: { en: 'Added to the total cost', ru: 'Рост общих затрат' },
  cannotShorten: {
    en: 'With this crash data, the finish{aim, select, milestone { of “{name}”} other {}} cannot move.',
    ru: 'С такими данными срок{aim, select, milestone { задачи «{name}»} other {}} сократить нельзя.',
  },
  shortestIs: {
    en: 'The earliest {end, select, proven {possible finish} other {finish found}}{aim, select, milestone { of “{name}”} other {}} is {finish}: {saved} sooner than normal, for {cost}.',
    ru: 'Самое раннее {end, select, proven {возможное} other {найденное}} окончание{aim, select, milestone { задачи «{name}»} other {}} — {finish}: выигрыш {saved} за {cost}.',
  },
  signature: { en: 'Approved by, and date', ru: 'Утверждаю, дата' },

  curve: { en: 'What each date costs', ru: 'Сколько стоит каждый срок' },
  actions: { en: 'Actions', ru: 'Действия' },
  risks: { en: 'What it risks', ru: 'Риски' },
  daysOff: {
    en: 'Free and dear days in the last steps to this plan',
    ru: 'Даровые и дорогие дни в последних шагах к этому плану',
  },
  stepCauses: {
    en: 'Step {number, number}, to {finish}. {causes}',
    ru: 'Шаг {number, number}, окончание {finish}. {causes}',
  },
  alternatives: { en: 'Alternatives', ru: 'Другие варианты' },
  assumptions: { en: 'Assumptions', ru: 'Допущения' },
  gantt: { en: 'Gantt chart', ru: 'Диаграмма Ганта' },
  network: { en: 'The network under this plan', ru: 'Сетевой график по этому плану' },
  strip: { en: 'The network, part {number} of {count}', ru: 'Сетевой график, часть {number} из {count}' },
  someRows: {
    en: '{shown, number} of {count, number} tasks, with their summaries: the shortened ones, then the top of the outline and the critical ones.',
    ru: 'Задач: {shown, number} из {count, number}. Прежде всего сокращённые, затем верхний уровень и критические, вместе с суммарными.',
  },
  whyNoShorter: { en: 'What limits the earliest finish', ru: 'Что ограничивает самый ранний срок' },

  steps: { en: 'Steps', ru: 'Шаги' },
  curveSheet: { en: 'Curve', ru: 'Кривая' },
  scenario: { en: 'Scenario {letter}, “{name}”', ru: 'Сценарий {letter}, «{name}»' },
  outOfReach: { en: 'out of reach', ru: 'цель недостижима' },
  thisPlan: { en: 'This plan', ru: 'Этот план' },

  uid: { en: 'UID', ru: 'UID' },
  id: { en: 'ID', ru: '№' },
  task: { en: 'Task', ru: 'Задача' },
  option: { en: 'Option', ru: 'Вариант' },
  bound: { en: 'Proven least extra cost', ru: 'Доказанный минимум доплаты' },
  prices: { en: 'Prices', ru: 'Цены' },
  estimate: { en: '≈ estimate', ru: '≈ оценка' },
  review: { en: 'to be reviewed', ru: 'нужно проверить' },
  from: { en: 'From', ru: 'Было' },
  to: { en: 'To', ru: 'Станет' },
  fromDays: { en: 'From (days)', ru: 'Было (дней)' },
  toDays: { en: 'To (days)', ru: 'Станет (дней)' },
  inAll: { en: 'In all', ru: 'Итого' },
  start: { en: 'Start', ru: 'Начало' },
  durationDays: { en: 'Duration (days)', ru: 'Длительность (дней)' },
  directCost: { en: 'Direct cost', ru: 'Прямые затраты' },
  step: { en: 'Step', ru: 'Шаг' },
  daysGained: { en: 'Days gained', ru: 'Выигрыш (дней)' },
  priceOfDay: { en: 'Price of a day', ru: 'Цена дня' },
  shortened: { en: 'Shortened', ru: 'Сокращаются' },
  note: { en: 'Note', ru: 'Примечание' },
  lengthened: { en: 'Given days back', ru: 'Получают дни обратно' },

  turnCritical: {
    en: '{count, plural, one {# task turns} other {# tasks turn}} critical: {tasks}.',
    ru: '{count, plural, one {# задача становится критической} few {# задачи становятся критическими} other {# задач становятся критическими}}: {tasks}.',
  },
  turnNearCritical: {
    en: '{count, plural, one {# task is} other {# tasks are}} left with {slack} days of slack or less: {tasks}.',
    ru: 'У {count, plural, one {# задачи} other {# задач}} остаётся не больше {slack} дней резерва: {tasks}.',
  },

  calendar: {
    en: 'The project starts on {start}. Days are working days of {hours, number} hours.',
    ru: 'Проект начинается {start}. Дни — рабочие, по {hours, number} ч.',
  },
  crashData: {
    en: '{count, plural, one {# task has} other {# tasks have}} crash data{all, select, yes {, all estimated by a rule (≈)} other {{estimates, plural, =0 {} other {, estimated by a rule (≈) for # of them}}}}. No other task is shortened.',
    ru: 'Данные о сокращении есть у {count, plural, one {# задачи} other {# задач}}{all, select, yes {, и всё это оценки по правилу (≈)} other {{estimates, plural, =0 {} other {, из них у # это оценка по правилу (≈)}}}}. Остальные задачи не сокращаются.',
  },
  overhead: { en: 'Overhead is {rate} a day.', ru: 'Накладные расходы — {rate} в день.' },
  due: {
    en: 'Due: {due}. A day late costs {penalty}, and a day early earns {bonus}.',
    ru: 'Договорный срок: {due}. Штраф за день опоздания — {penalty}, премия за день опережения — {bonus}.',
  },
  nothingBefore: { en: 'No work before {from} is shortened.', ru: 'Работы до {from} не сокращаются.' },
  locked: { en: 'Locked at their normal duration: {tasks}.', ru: 'Закреплена обычная длительность: {tasks}.' },
  autoSchedule: {
    en: 'Manually scheduled tasks are treated as automatic.',
    ru: 'Задачи с ручным планированием считаются автоматическими.',
  },
  noLevelling: {
    en: 'Resources are not levelled: the people and plant for the earlier dates are taken to be available.',
    ru: 'Загрузка ресурсов не выравнивается: считается, что люди и техника к новым срокам найдутся.',
  },
});
