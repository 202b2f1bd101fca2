import { defineMessages } from '../../core/language/messages.ts';
import { COMMON } from '../state/messages.ts';

export const HOME = defineMessages({
  purpose: {
    en: 'Which tasks to shorten, by how much, at what least cost, and why.',
    ru: 'Какие задачи сократить, на сколько, с какими наименьшими затратами и почему.',
  },
  newProject: { en: 'New project', ru: 'Новый проект' },
  openFile: { en: 'Open a plan, or drop it here', ru: 'Откройте план или перетащите его сюда' },
  fileKinds: {
    en: 'MS Project XML (File › Save As › XML Format), a CSV or Excel table, or a Tautline file',
    ru: 'MS Project XML (Файл › Сохранить как › Формат XML), таблица CSV или Excel, файл Tautline',
  },
  samples: { en: 'Samples', ru: 'Примеры' },
  recent: { en: 'Recent projects', ru: 'Недавние проекты' },
  taskCount: COMMON.taskCount,
  actionsFor: { en: 'Actions for {name}', ru: 'Действия с проектом «{name}»' },
  deleted: { en: 'Deleted projects: {count, number}', ru: 'Удалённые проекты: {count, number}' },
  restore: { en: 'Restore', ru: 'Восстановить' },
  purge: { en: 'Delete for good', ru: 'Удалить навсегда' },
  purgeWarning: {
    en: 'Its crash data, scenarios and history will be gone, with no way back. The file that you imported is not touched.',
    ru: 'Данные о сокращении, сценарии и история исчезнут безвозвратно. Исходный файл затронут не будет.',
  },
  restoreBackup: { en: 'Restore the backup of {time}', ru: 'Восстановить копию от {time}' },
});
