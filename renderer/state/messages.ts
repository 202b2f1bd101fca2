import { defineMessages } from '../../core/language/messages.ts';

export const COMMON = defineMessages({
  andMore: { en: 'and {count, number} more', ru: 'и ещё {count, number}' },
  apply: { en: 'Apply', ru: 'Применить' },
  cancel: { en: 'Cancel', ru: 'Отмена' },
  cancelled: { en: 'The calculation is cancelled', ru: 'Расчёт отменён' },
  close: { en: 'Close', ru: 'Закрыть' },
  curveSummary: {
    en: 'Cost curve: from {normal} down to {shortest}, at an extra {cost}',
    ru: 'Кривая стоимости: обычный срок — {normal}, кратчайший — {shortest}, доплата — {cost}',
  },
  name: { en: 'Name', ru: 'Название' },
  noAnswer: { en: 'This cannot be calculated', ru: 'Рассчитать не удалось' },
  saved: { en: 'Saved {fileName}', ru: 'Сохранён файл {fileName}' },
  showMore: { en: 'Show more ({count, number} left)', ru: 'Показать ещё (осталось {count, number})' },
  taskCount: {
    en: '{count, plural, one {# task} other {# tasks}}',
    ru: '{count, plural, one {# задача} few {# задачи} other {# задач}}',
  },
  tryAgain: { en: 'Try again', ru: 'Повторить' },
  undo: { en: 'Undo', ru: 'Отменить' },
  working: { en: 'Calculating…', ru: 'Идёт расчёт…' },
  writing: { en: 'Writing the file…', ru: 'Запись файла…' },
});
