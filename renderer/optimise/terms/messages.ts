import { defineMessages } from '../../../core/language/messages.ts';

export const TERMS = defineMessages({
  title: { en: 'Costs and terms', ru: 'Затраты и условия' },
  about: {
    en: 'Say what time itself costs, and Tautline finds the duration with the least total cost. Rates are per working day.',
    ru: 'Укажите, во что обходится само время, и Tautline найдёт срок с наименьшими общими затратами. Ставки — за рабочий день.',
  },
  overhead: { en: 'Overhead a day', ru: 'Накладные в день' },
  overheadHint: { en: 'Site, rent, supervision', ru: 'Площадка, аренда, управление' },
  due: { en: 'Due', ru: 'Договорный срок' },
  dueHint: { en: 'A date, or a duration in days', ru: 'Дата или длительность в днях' },
  penalty: { en: 'Penalty for each day late', ru: 'Штраф за день опоздания' },
  bonus: { en: 'Bonus for each day early', ru: 'Премия за день опережения' },
  aimAt: { en: 'Bring forward', ru: 'Что приближать' },
  aimHint: {
    en: 'The project’s finish never gets later for a milestone’s sake',
    ru: 'Ради вехи окончание проекта никогда не отодвигается',
  },
  milestoneHint: {
    en: 'Overhead, penalty and bonus are then counted up to this task, not to the project’s finish, which never gets later',
    ru: 'Накладные, штраф и премия тогда считаются до этой задачи, а не до окончания проекта. Оно при этом не отодвигается',
  },
  projectFinish: { en: 'The project’s finish', ru: 'Окончание проекта' },
  from: { en: 'Shorten no work before', ru: 'Не сокращать работы до' },
  fromHint: { en: 'The status date, if left empty', ru: 'Если не указано — до даты отчёта' },
  unit: { en: 'Shorten in', ru: 'Шаг сокращения' },
  coarsest: { en: 'Days, unless the data is finer', ru: 'Дни, если данные не точнее' },
  day: { en: 'Whole days', ru: 'Целые дни' },
  hour: { en: 'Hours', ru: 'Часы' },
  minute: { en: 'Minutes', ru: 'Минуты' },
  discrete: { en: 'Treat every task’s options as either-or', ru: 'Считать варианты всех задач выбором «или — или»' },
  timeLimit: { en: 'Time limit, in seconds', ru: 'Лимит времени, секунд' },
  timeLimitHint: {
    en: 'For long searches, as with either-or options, several calendars or percentage lags. After it you get the best plan found, and how far off it can be',
    ru: 'На долгий поиск: при вариантах «или-или», разных календарях, запаздываниях в процентах. Затем вы получите лучший найденный план и оценку его погрешности',
  },

  autoSchedule: { en: 'Treat manual tasks as automatic', ru: 'Планировать ручные задачи автоматически' },
  autoScheduleAbout: {
    en: 'They then follow their links, here and in the exported plan. Undo takes it back.',
    ru: 'Тогда они будут следовать за своими связями — и здесь, и в экспортированном плане. Это можно отменить.',
  },
  autoScheduleEffect: {
    en: '{count, plural, one {# task is} other {# tasks are}} manual. Before anything is shortened, {moved, plural, =0 {no task moves} one {# task moves} other {# tasks move}}. The finish is now {before}, and would be {after}.',
    ru: 'Задач с ручным планированием: {count, number}. Ещё до сокращения сдвинется задач: {moved, number}. Окончание сейчас — {before}, станет — {after}.',
  },
  task: { en: 'Task', ru: 'Задача' },
  startsNow: { en: 'Starts now', ru: 'Начало сейчас' },
  wouldStart: { en: 'Would start', ru: 'Станет' },
});
