import { defineMessages } from '../../core/language/messages.ts';

export const SETTINGS = defineMessages({
  title: { en: 'Project settings', ru: 'Параметры проекта' },
  start: { en: 'Start', ru: 'Начало' },
  fromFinish: { en: 'Scheduled back from its finish', ru: 'Планируется от даты окончания' },
  statusDate: { en: 'Status date', ru: 'Дата отчёта' },
  statusDateHint: { en: 'No earlier work is shortened', ru: 'Более ранние работы не сокращаются' },
  currency: { en: 'Currency', ru: 'Валюта' },
  currencyHint: { en: 'A code or a sign: EUR, $', ru: 'Код или знак: RUB, ₽' },
  workingWeek: { en: 'Working week', ru: 'Рабочая неделя' },
  hoursOn: { en: 'Working hours, {day}', ru: 'Рабочие часы, {day}' },
  dayOff: { en: 'No work', ru: 'Выходной' },
  holidays: { en: 'Holidays and other exceptions', ru: 'Праздники и другие исключения' },
  name: { en: 'Name', ru: 'Название' },
  first: { en: 'First day', ru: 'Первый день' },
  last: { en: 'Last day', ru: 'Последний день' },
  sameDay: { en: 'Same day', ru: 'Тот же день' },
  hours: { en: 'Working hours', ru: 'Рабочие часы' },
  period: { en: 'Period', ru: 'Период' },
  add: { en: 'Add a holiday', ru: 'Добавить праздник' },
  remove: { en: 'Remove exception {number}', ru: 'Удалить исключение {number}' },
});
