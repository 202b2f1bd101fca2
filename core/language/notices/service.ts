import { defineMessages } from '../messages.ts';

export const SERVICE_NOTICES = defineMessages({
  'project-missing': {
    en: 'This project is no longer here. If it was deleted, restore it from Home.',
    ru: 'Этого проекта больше нет. Если он удалён, восстановите его на главном экране.',
  },
  'project-changed': {
    en: 'Another window changed this project first, so this was not done. The project is now up to date here: check it, and try again.',
    ru: 'Проект только что изменили в другом окне, поэтому действие не выполнено. Теперь здесь свежие данные: проверьте их и повторите.',
  },
  'dialog-outdated': {
    en: 'Another window changed this after the dialog was opened, so nothing was saved. Close the dialog and open it again to see the new values.',
    ru: 'Пока диалог был открыт, эти данные изменили в другом окне, поэтому ничего не сохранено. Закройте диалог и откройте снова, чтобы увидеть новые значения.',
  },
  'project-file-newer': {
    en: 'This file was saved by a newer version of Tautline. Update Tautline to open it.',
    ru: 'Этот файл сохранён более новой версией Tautline. Чтобы открыть его, обновите Tautline.',
  },
  'project-file-damaged': {
    en: 'This Tautline file is damaged or cut off (at {place}). Ask for a new copy.',
    ru: 'Этот файл Tautline повреждён или обрезан (место: {place}). Попросите новую копию.',
  },
  'storage-full': {
    en: 'The disk that holds {path} is full, so this was not saved. Earlier work is safe. Free some space and try again.',
    ru: 'На диске с {path} нет места, поэтому это не сохранено. Прежние данные целы. Освободите место и повторите.',
  },
  'storage-unwritable': {
    en: 'Tautline cannot write to {path}, so this was not saved. Earlier work is safe. Close any program that has it open, or check the permissions and the disk.',
    ru: 'Tautline не может записывать в {path}, поэтому это не сохранено. Прежние данные целы. Закройте программу, в которой это открыто, или проверьте права доступа и диск.',
  },
  'storage-busy': {
    en: 'Another program is using {path}, so this was not saved. Close it and try again.',
    ru: 'Другая программа использует {path}, поэтому это не сохранено. Закройте её и повторите.',
  },
  'database-newer': {
    en: 'The projects in {path} were stored by a newer version of Tautline and have been left untouched. Update Tautline to open them.',
    ru: 'Проекты в {path} сохранены более новой версией Tautline и оставлены без изменений. Чтобы открыть их, обновите Tautline.',
  },
  'database-damaged': {
    en: 'The database in {path} is damaged. Restart Tautline: it will set the file aside and offer the last backup.',
    ru: 'База данных в {path} повреждена. Перезапустите Tautline: он отложит этот файл и предложит последнюю резервную копию.',
  },
  'database-set-aside': {
    en: 'The database of projects was damaged. It has been set aside as {path}, and a new one started.',
    ru: 'База данных проектов была повреждена. Она отложена как {path}, вместо неё создана новая.',
  },
  'backup-missing': {
    en: 'There is no sound backup in {path}.',
    ru: 'В {path} нет исправной резервной копии.',
  },
  'file-unopened': {
    en: '{path} could not be opened. Check that the file exists and that you may read it.',
    ru: 'Не удалось открыть {path}. Проверьте, что файл существует и доступен для чтения.',
  },
  'upload-too-large': {
    en: 'The file is larger than the limit of {megabytes, number} MB. Split the project and open its parts.',
    ru: 'Файл больше предела в {megabytes, number} МБ. Разделите проект и откройте его по частям.',
  },
  'job-cancelled': {
    en: 'The work was cancelled.',
    ru: 'Работа отменена.',
  },
  'job-died': {
    en: 'The calculation stopped unexpectedly ({reason}). Your project is safe. Try again.',
    ru: 'Расчёт неожиданно прервался ({reason}). Проект не пострадал. Попробуйте ещё раз.',
  },
  'service-unreachable': {
    en: 'Tautline’s service cannot be reached, so nothing can be opened or saved. If it was stopped, start it again and open the address that it prints.',
    ru: 'Нет связи со службой Tautline, поэтому ничего нельзя открыть или сохранить. Если она остановлена, запустите её снова и откройте адрес, который она выведет.',
  },
  'node-too-old': {
    en: 'Serving the app needs Node 22.14 or later, and this is {version}. The other commands work on Node 20.',
    ru: 'Для запуска приложения нужен Node 22.14 или новее, а это {version}. Остальные команды работают на Node 20.',
  },
  'port-unavailable': {
    en: 'Port {port} is in use or not allowed. Choose another, or leave out --port.',
    ru: 'Порт {port} занят или запрещён. Выберите другой или не указывайте --port.',
  },
  'request-invalid': {
    en: 'Tautline could not accept this request: {reason}',
    ru: 'Tautline не может принять этот запрос: {reason}',
  },
  'internal-fault': {
    en: 'Something went wrong inside Tautline ({reason}). Your project is safe.',
    ru: 'Внутренняя ошибка Tautline ({reason}). Проект не пострадал.',
  },
});
