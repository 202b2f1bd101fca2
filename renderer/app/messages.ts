import { defineMessages } from '../../core/language/messages.ts';

export const APP = defineMessages({
  screens: { en: 'Screens', ru: 'Экраны' },
  tasks: { en: 'Tasks', ru: 'Задачи' },
  network: { en: 'Network', ru: 'Сеть' },
  optimise: { en: 'Optimise', ru: 'Оптимизация' },
  structure: { en: 'Structure', ru: 'Структура' },
  checks: { en: 'Checks', ru: 'Проверки' },

  home: { en: 'Home', ru: 'На главную' },
  undo: { en: 'Undo', ru: 'Отменить' },
  redo: { en: 'Redo', ru: 'Вернуть' },
  export: { en: 'Export', ru: 'Экспорт' },
  standing: { en: 'Finish date, days saved and extra cost', ru: 'Окончание, выигрыш в днях и доплата' },
  finish: { en: 'Finish', ru: 'Окончание' },
  becomes: { en: 'becomes', ru: 'переносится на' },
  saved: {
    en: '{count, plural, one {# day} other {{count, number, ::.##} days}} saved',
    ru: 'Выигрыш {count, plural, one {# день} few {# дня} many {# дней} other {{count, number, ::.##} дня}}',
  },
  extraCost: { en: 'Extra cost', ru: 'Доплата' },
  released: { en: 'With manual dates: {finish}', ru: 'При ручных датах: {finish}' },
  noSchedule: { en: 'No schedule', ru: 'Нет расписания' },
  noPlan: { en: 'The plan is not calculated', ru: 'План не рассчитан' },
  noConnection: { en: 'No connection', ru: 'Нет связи' },
  targetMissed: { en: 'No plan meets the target', ru: 'Цель недостижима' },

  languageAndTheme: { en: 'Language and theme', ru: 'Язык и тема' },
  language: { en: 'Language', ru: 'Язык' },
  theme: { en: 'Theme', ru: 'Тема' },
  system: { en: 'As the system', ru: 'Как в системе' },
  light: { en: 'Light', ru: 'Светлая' },
  dark: { en: 'Dark', ru: 'Тёмная' },

  newProject: { en: 'New project', ru: 'Новый проект' },
  create: { en: 'Create', ru: 'Создать' },
  projectSettings: { en: 'Project settings…', ru: 'Параметры проекта…' },
  rename: { en: 'Rename', ru: 'Переименовать' },
  duplicate: { en: 'Duplicate', ru: 'Создать копию' },
  copyOf: { en: '{name} (copy)', ru: '{name} (копия)' },
  delete: { en: 'Delete', ru: 'Удалить' },
  deleted: { en: '“{name}” is deleted.', ru: 'Проект «{name}» удалён.' },
  restore: { en: 'Restore', ru: 'Восстановить' },

  dropToOpen: { en: 'Drop the file to open it', ru: 'Отпустите файл, чтобы открыть его' },
  dropToUpdate: {
    en: 'Drop a newer version, a table of prices or another plan',
    ru: 'Отпустите новую версию, таблицу цен или другой план',
  },
  dropToRead: { en: 'Drop the table to read it', ru: 'Отпустите таблицу, чтобы прочитать её' },
  reading: { en: 'Reading the file…', ru: 'Чтение файла…' },
  refused: { en: '{fileName} cannot be opened', ru: 'Не удалось открыть {fileName}' },
  nothingChanged: { en: 'Your projects are as they were.', ru: 'Ваши проекты не изменились.' },

  importNewer: { en: 'Import a newer version…', ru: 'Загрузить новую версию…' },
  importNewerHint: { en: 'Keeps your crash data and scenarios', ru: 'Данные о сокращении и сценарии сохранятся' },
});
