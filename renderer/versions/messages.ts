import { defineMessages } from '../../core/language/messages.ts';

export const NEWER = defineMessages({
  title: { en: 'A newer version of “{name}”', ru: 'Новая версия проекта «{name}»' },
  poorTitle: { en: 'Is this a version of “{name}”?', ru: 'Это версия проекта «{name}»?' },
  about: {
    en: '{fileName}. Nothing changes until you import it, and Undo brings this version back.',
    ru: '{fileName}. До загрузки ничего не изменится, а команда «Отменить» вернёт нынешнюю версию.',
  },
  matched: {
    en: '{matched, number} of your {before, plural, one {# task is} other {# tasks are}} in this file.',
    ru: 'Найдено в файле ваших задач: {matched, number} из {before, number}.',
  },
  poor: {
    en: 'It looks like another plan: the two share too few names, durations and links. As a newer version, it would take the place of your tasks.',
    ru: 'Похоже, это другой план: слишком мало общих названий, длительностей и связей. Как новая версия он заменит ваши задачи.',
  },
  finishMoves: { en: 'The finish moves from {from} to {to}.', ru: 'Окончание переносится с {from} на {to}.' },
  finishStays: { en: 'The finish stays on {to}.', ru: 'Окончание остаётся прежним: {to}.' },
  import: { en: 'Import this version', ru: 'Загрузить версию' },
  importAnyway: { en: 'Import it anyway', ru: 'Всё равно загрузить' },
  openAsNew: { en: 'Open as a new project', ru: 'Открыть как новый проект' },
  imported: { en: 'Updated from {fileName}.', ru: 'Проект обновлён из {fileName}.' },

  renamed: { en: 'Renamed, or other tasks?', ru: 'Переименованы или это другие задачи?' },
  renamedAbout: {
    en: 'Each has the number or the place of one of your tasks. Tick those that are the same task, to keep their figures.',
    ru: 'У каждой — номер или место одной из ваших задач. Отметьте те же самые задачи, чтобы сохранить их данные.',
  },
  allRenamed: { en: 'All {count, number}', ru: 'Все: {count, number}' },
  hasFigures: { en: 'priced', ru: 'есть цена' },

  figures: { en: 'Costs and crash data', ru: 'Затраты и данные о сокращении' },
  lost: {
    en: 'Lost, since the task is gone or is now a summary',
    ru: 'Пропадут: задачи больше нет или она стала суммарной',
  },
  disputed: { en: 'The file has another cost or price than yours', ru: 'В файле другие затраты или цена, чем у вас' },
  yours: { en: 'yours is {days} for {cost}', ru: 'у вас {days} за {cost}' },
  theirs: { en: 'the file’s is {days} for {cost}', ru: 'в файле {days} за {cost}' },
  takesFilePrices: { en: 'Take the file’s figures in place of mine', ru: 'Взять значения из файла вместо моих' },
  toReview: {
    en: 'Marked for review, since the task has changed',
    ru: 'Будут помечены для проверки: задача изменилась',
  },
  bought: {
    en: 'Shortened and paid for in the file, so not offered again',
    ru: 'В файле уже сокращены и оплачены, повторно не предлагаются',
  },
  priced: { en: 'Given a newer price by the file', ru: 'Получат новую цену из файла' },
  kept: { en: 'Kept', ru: 'Сохранятся' },

  edits: { en: 'Your edits to tasks and links', ru: 'Ваши правки задач и связей' },
  keepsEdits: {
    en: 'Keep those that the file has not overtaken',
    ru: 'Сохранить те, которых не коснулись изменения в файле',
  },
  editsDropped: { en: 'Dropped', ru: 'Будут отброшены' },
  replaced: { en: 'Changed in the file too, which comes first', ru: 'Изменены и в файле, берётся значение из файла' },
  editsCannotStay: {
    en: 'With your edits this version could not be scheduled, so they give way to the file.',
    ru: 'С вашими правками эту версию нельзя рассчитать, поэтому они уступят данным файла.',
  },

  differences: { en: 'What changes', ru: 'Что изменится' },
  noDifferences: {
    en: 'Tasks, durations, costs, links and progress are the same.',
    ru: 'Задачи, длительности, затраты, связи и ход работ не изменятся.',
  },
  added: { en: 'Added', ru: 'Добавлены' },
  removed: { en: 'Removed', ru: 'Удалены' },
  renumbered: { en: 'Another ID', ru: 'Другой номер' },
  durations: { en: 'Another duration', ru: 'Другая длительность' },
  costs: { en: 'Another cost', ru: 'Другие затраты' },
  links: { en: 'Other predecessors', ru: 'Другие предшественники' },
  progress: { en: 'Other progress', ru: 'Другой ход работ' },
});
