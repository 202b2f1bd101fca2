import { defineMessages } from '../../../core/language/messages.ts';

export const PASTE = defineMessages({
  added: {
    en: 'Added {count, plural, one {# task} other {# tasks}} at the end.',
    ru: 'В конец добавлено задач: {count, number}.',
  },
  changed: {
    en: 'Changed {count, plural, one {# task} other {# tasks}}{key, select, id {, found by ID} uid {, found by UID} name {, found by name} other {}}.',
    ru: 'Изменено задач: {count, number}{key, select, id { (найдены по номеру)} uid { (найдены по UID)} name { (найдены по названию)} other {}}.',
  },
  unchanged: { en: 'The pasted cells change nothing.', ru: 'Вставленные ячейки ничего не меняют.' },
  more: {
    en: 'And {count, plural, one {# more remark} other {# more remarks}}.',
    ru: 'И ещё замечаний: {count, number}.',
  },
});

export const PASTE_QUESTIONS = defineMessages({
  cells: { en: 'the pasted cells', ru: 'вставленные ячейки' },
  title: { en: 'New tasks, or changes to yours?', ru: 'Новые задачи или изменения в ваших?' },
  description: {
    en: 'Pasted rows that have the ID or the name of a task in this project: {matched, number} of {rows, number}.',
    ru: 'Вставленных строк с номером или названием задачи из этого проекта: {matched, number} из {rows, number}.',
  },
  updates: {
    en: 'Change {matched, plural, one {that task} other {those # tasks}}{renamed, plural, =0 {} other {, renaming #}}{others, plural, =0 {} one {, and add the other row as a new task} other {, and add the other # rows as new tasks}}',
    ru: 'Изменить эти задачи{renamed, plural, =0 {} other {, переименовав # из них}}{others, plural, =0 {} other {, а остальные строки (#) добавить как новые}}',
  },
  new: {
    en: 'Add every row as a new task, and leave the others as they are',
    ru: 'Добавить все строки как новые задачи, не трогая прежние',
  },
  paste: { en: 'Paste', ru: 'Вставить' },
});
