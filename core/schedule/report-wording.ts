import { defineMessages } from '../language/messages.ts';

/** The import report's words, for the app and the command line alike. */
export const REPORT_WORDS = defineMessages({
  tasks: { en: 'Tasks', ru: 'Задачи' },
  summaries: { en: 'Summaries', ru: 'Суммарные задачи' },
  milestones: { en: 'Milestones', ru: 'Вехи' },
  links: { en: 'Links', ru: 'Связи' },
  lags: { en: 'Lags and leads', ru: 'Запаздывания и опережения' },
  constraints: { en: 'Constraints', ru: 'Ограничения' },
  manual: { en: 'Manually scheduled', ru: 'С ручным планированием' },
  started: { en: 'Started or finished', ru: 'Начатые и завершённые' },
  inactive: { en: 'Inactive', ru: 'Неактивные' },
  calendars: { en: 'Calendars', ru: 'Календари' },
  resources: { en: 'Resources', ru: 'Ресурсы' },
  assignments: { en: 'Assignments', ru: 'Назначения' },
  allAgree: {
    en: 'The computed dates agree with the file to the minute on {compared, plural, one {its one task} other {all # tasks}}.',
    ru: 'Рассчитанные даты совпадают с файлом до минуты у всех задач ({compared, number}).',
  },
  someDiffer: {
    en: 'The computed dates differ from the file’s on {count, number} of {compared, plural, one {# task} other {# tasks}}. Those that differ by themselves come first, the largest difference at the top.',
    ru: 'Рассчитанные даты отличаются от файла у {count, number} из {compared, plural, one {# задачи} other {# задач}}. Сначала идут задачи, которые отличаются сами по себе, начиная с наибольшего отличия.',
  },
});
