import { defineMessages } from '../messages.ts';

export const PASTE_NOTICES = defineMessages({
  'paste-refused': { en: 'Nothing was pasted. {reason}', ru: 'Ничего не вставлено. {reason}' },
  'paste-nothing-to-read': {
    en: 'No column of these cells holds anything that a task can be given. Their headings are: {found}.',
    ru: 'Ни в одном столбце нет того, что можно задать задаче. Заголовки: {found}.',
  },
  'paste-too-wide': {
    en: 'Row {row} runs past the grid’s last column. Paste further to the left, or copy the headings too.',
    ru: 'Строка {row} выходит за последний столбец. Вставьте левее или скопируйте ячейки вместе с заголовками.',
  },
  'paste-too-long': {
    en: 'Row {row} runs past the last task on screen. Paste higher up, or copy the cells with their IDs and headings.',
    ru: 'Строка {row} выходит за последнюю показанную задачу. Вставьте выше или скопируйте ячейки вместе с номерами задач и заголовками.',
  },
  'paste-ids-as-names': {
    en: 'Row {row}, column “{column}”: “{text}” looks like an ID, not a name. Copy the headings too, such as ID, Crash duration and Crash cost, and each row will find its task.',
    ru: 'Строка {row}, столбец «{column}»: «{text}» похоже на номер задачи, а не на название. Скопируйте и заголовки, например «№», «Сокращённая длительность» и «Затраты при сокращении», и каждая строка найдёт свою задачу.',
  },
  'paste-prices-differ': {
    en: 'Row {row}: “{column}” and “{other}” give two different prices. Keep one. If the cells begin with IDs, copy their headings too.',
    ru: 'Строка {row}: в столбцах «{column}» и «{other}» две разные цены. Оставьте одну. Если в первом столбце номера задач, скопируйте и заголовки.',
  },
  'paste-other-name': {
    en: 'Row {row}, column “{column}”: the row is named “{given}”, but {key} is “{name}”. Correct it, or leave the names out.',
    ru: 'Строка {row}, столбец «{column}»: здесь указано «{given}», но {key} — это «{name}». Исправьте строку или не копируйте названия.',
  },
  'paste-on-other-task': {
    en: 'Row {row}, column “{column}”: “{given}” is another task, and would take the place of “{name}”. Copy the headings too, and each row will find its task.',
    ru: 'Строка {row}, столбец «{column}»: «{given}» — другая задача, и она заняла бы место задачи «{name}». Скопируйте и заголовки, и каждая строка найдёт свою задачу.',
  },
  'paste-task-twice': {
    en: 'Rows {first} and {row} are both about “{name}”. Keep one.',
    ru: 'Строки {first} и {row} относятся к одной задаче «{name}». Оставьте одну.',
  },
  'paste-on-summary': {
    en: 'Row {row}: “{name}” is a summary, and takes its figures from its subtasks. Those pasted are left out.',
    ru: 'Строка {row}: «{name}» — суммарная задача, её значения складываются из подзадач. Вставленные пропущены.',
  },
  'paste-numbers-are-rows': {
    en: 'The numbers in “{column}” are taken for rows of the pasted cells.',
    ru: 'Номера в столбце «{column}» поняты как строки вставленных ячеек.',
  },
});
