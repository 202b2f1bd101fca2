import { defineMessages } from '../../core/language/messages.ts';

export const AMBIGUITY = defineMessages({
  title: { en: 'How should {fileName} be read?', ru: 'Как читать {fileName}?' },
  readings: { en: 'Readings', ru: 'Варианты прочтения' },
  read: { en: 'Read it this way', ru: 'Читать так' },
  decimal: {
    en: 'As {reading}: the table has a decimal {answer}',
    ru: 'Как {reading}: дробную часть в таблице отделяет {answer, select, point {точка} other {запятая}}',
  },
  linkComma: {
    en: '{reading}: the comma {answer, select, separator {parts two links} other {belongs to the lag}}',
    ru: '{reading}: запятая {answer, select, separator {разделяет две связи} other {входит в запаздывание}}',
  },
  dateOrder: {
    en: '{reading}: the {answer, select, day_first {day} other {month}} comes first',
    ru: '{reading}: сначала {answer, select, day_first {день} other {месяц}}',
  },
  emptyRows: {
    en: '“{reading}”: empty rows {answer, select, counted {count, as in MS Project} other {do not count}}',
    ru: '«{reading}»: пустые строки {answer, select, counted {считаются, как в MS Project} other {не считаются}}',
  },
  sheet: { en: '{reading}', ru: '{reading}' },
});

export const CRASH_TABLE = defineMessages({
  title: { en: 'Crash data from a table', ru: 'Данные о сокращении из таблицы' },
  description: {
    en: 'A row for each task: its id or name, how short it can be, and what it then costs.',
    ru: 'По строке на задачу: её идентификатор или название, до какого срока её можно сократить и сколько она тогда стоит.',
  },
  chooseFile: { en: 'Choose a file…', ru: 'Выбрать файл…' },
  fileKinds: { en: 'CSV or xlsx', ru: 'CSV или xlsx' },
  paste: { en: 'Or paste the cells, with their headings', ru: 'Или вставьте ячейки вместе с заголовками' },
  pasteExample: {
    en: 'id, crash duration, crash cost\n12, 8, 5600',
    ru: 'ид; сокращённая длительность; стоимость при сокращении\n12; 8; 5600',
  },
  preview: { en: 'Preview', ru: 'Просмотреть' },
  pasted: { en: 'Pasted cells', ru: 'Вставленные ячейки' },
  another: { en: 'Use another table', ru: 'Взять другую таблицу' },
  templateOffer: {
    en: 'No table yet? The template lists your tasks, the critical ones first: theirs are the prices that matter.',
    ru: 'Таблицы ещё нет? В шаблоне перечислены ваши задачи, сначала критические: важны именно их цены.',
  },
  saveTemplate: { en: 'Save the template', ru: 'Сохранить шаблон' },
  columns: { en: 'Columns', ru: 'Столбцы' },
  columnNumber: { en: 'Column {number}', ru: 'Столбец {number}' },
  columnsMissing: {
    en: 'Say which column names the task, and which holds its crash duration or its options.',
    ru: 'Укажите, в каком столбце названа задача и в каком — её сокращённая длительность или варианты.',
  },
  rows: { en: 'Rows', ru: 'Строки' },
  row: { en: 'Row', ru: 'Строка' },
  task: { en: 'Task', ru: 'Задача' },
  duration: { en: 'Duration', ru: 'Длительность' },
  shortensTo: { en: 'Can be shortened to', ru: 'Можно сократить до' },
  option: { en: '{duration} for {cost}', ru: '{duration} за {cost}' },
  noOptions: { en: 'No shorter way', ru: 'Без сокращения' },
  unpriced: { en: '{duration}, without a price', ru: '{duration}, без цены' },
  replaces: { en: 'Replaces {figures}', ru: 'Вместо: {figures}' },
  costChanges: { en: 'Its cost goes from {from} to {to}', ru: 'Затраты меняются с {from} на {to}' },
  replaceTyped: {
    en: 'Also replace the figures that you gave for {count, plural, one {# task} other {# tasks}}',
    ru: 'Заменить и ваши собственные данные у {count, plural, one {# задачи} other {# задач}}',
  },
  asBefore: { en: '{count, number} unchanged', ru: 'Без изменений: {count, number}' },
  ready: { en: '{count, number} ready', ru: 'Готово: {count, number}' },
  doubtful: { en: '{count, number} of them to check', ru: 'Из них проверьте: {count, number}' },
  faulty: { en: '{count, number} left out', ru: 'Пропущено: {count, number}' },
  empty: { en: '{count, number} without data', ru: 'Без данных: {count, number}' },
  moreRows: {
    en: '{count, plural, one {# more row is} other {# more rows are}} not shown.',
    ru: 'Не показано строк: {count, number}.',
  },
  apply: {
    en: '{count, plural, =0 {Apply} one {Apply to # task} other {Apply to # tasks}}',
    ru: '{count, plural, =0 {Применить} one {Применить к # задаче} other {Применить к # задачам}}',
  },
  applied: {
    en: 'Crash data is set for {count, plural, one {# task} other {# tasks}}',
    ru: 'Данные о сокращении заданы для {count, plural, one {# задачи} other {# задач}}',
  },
});

/** What a column can hold, in the order offered. */
export const COLUMN_ROLES = defineMessages({
  unread: { en: 'Not read', ru: 'Не читать' },
  uid: { en: 'Unique ID', ru: 'Уникальный ид.' },
  id: { en: 'ID', ru: 'Идентификатор' },
  name: { en: 'Task name', ru: 'Название задачи' },
  cost: { en: 'Normal cost', ru: 'Обычная стоимость' },
  crashDuration: { en: 'Crash duration', ru: 'Сокращ. длительность' },
  reduction: { en: 'Most time saved', ru: 'Наибольшее сокращение' },
  crashCost: { en: 'Total crash cost', ru: 'Стоимость с доплатой' },
  extraCost: { en: 'Extra cost', ru: 'Доплата' },
  costPerDay: { en: 'Cost of a day saved', ru: 'Цена дня' },
  options: { en: 'Options', ru: 'Варианты' },
  discrete: { en: 'Either-or', ru: 'Или-или' },
  estimate: { en: 'Is an estimate', ru: 'Это оценка' },
  locked: { en: 'Locked', ru: 'Не сокращать' },
});
