import { defineMessages } from '../../core/language/messages.ts';

export const CRASH_DATA = defineMessages({
  crashData: { en: 'Crash data', ru: 'Данные о сокращении' },
  options: { en: 'Options of this task', ru: 'Варианты для этой задачи' },
  optionsHint: {
    en: 'Several shorter ways, or either-or choices',
    ru: 'Несколько способов сократить или выбор «или — или»',
  },
  rule: { en: 'Estimate by a rule', ru: 'Оценить по правилу' },
  ruleHint: { en: 'Up to 25% shorter, at 500 a day', ru: 'До 25 % короче, по 500 за день' },
  table: { en: 'From a table', ru: 'Из таблицы' },
  tableHint: { en: 'Excel, CSV or pasted text', ru: 'Excel, CSV или вставленный текст' },
  fields: { en: 'From custom fields', ru: 'Из настраиваемых полей' },
  fieldsHint: { en: 'Filled in within MS Project', ru: 'Заполненных в MS Project' },
  noFields: { en: 'This project has none', ru: 'В этом проекте их нет' },
  template: { en: 'Save a template to fill in', ru: 'Сохранить шаблон для заполнения' },
  templateHint: {
    en: 'Critical tasks first. Bring it back with “From a table”',
    ru: 'Сначала критические задачи. Загружается командой «Из таблицы»',
  },
  clear: { en: 'Clear from the selected tasks', ru: 'Очистить у выбранных задач' },

  cleared: {
    en: '{count, plural, =0 {None of these tasks has crash data} one {The crash data of # task is cleared} other {The crash data of # tasks is cleared}}.',
    ru: '{count, plural, =0 {У этих задач нет данных о сокращении} one {Данные о сокращении удалены у # задачи} other {Данные о сокращении удалены у # задач}}.',
  },

  ruleAbout: {
    en: 'A quick way to see which tasks matter. The figures are marked as estimates (≈) until you type real ones.',
    ru: 'Быстрый способ увидеть, какие задачи важны. Значения помечены как оценки (≈), пока вы не введёте настоящие.',
  },
  shorterBy: { en: 'Shorter by up to, %', ru: 'Короче не более чем на, %' },
  pricing: { en: 'Priced', ru: 'Как считать цену' },
  perDay: { en: 'By the day', ru: 'За день' },
  costShare: { en: 'By the task’s cost', ru: 'От затрат задачи' },
  priceOfDay: { en: 'Cost of a day saved', ru: 'Цена одного дня' },
  moreCost: { en: 'More cost when shortest, %', ru: 'Рост затрат в пределе, %' },
  forExample: { en: 'such as {value}', ru: 'например, {value}' },
  applyTo: { en: 'Apply to', ru: 'Применить' },
  everyTask: { en: 'All tasks ({count, number})', ru: 'Ко всем задачам ({count, number})' },
  tightTasks: {
    en: 'Critical and near-critical tasks ({count, number})',
    ru: 'К критическим и близким к ним ({count, number})',
  },
  selectedTasks: { en: 'Selected tasks ({count, number})', ru: 'К выбранным ({count, number})' },
  givePrice: {
    en: 'Give a share and a price to see what the rule does.',
    ru: 'Укажите долю и цену, чтобы увидеть результат.',
  },
  estimated: {
    en: '{count, plural, =0 {No task gets} one {# task gets} other {# tasks get}} an estimate.',
    ru: '{count, plural, =0 {Ни одна задача не получит оценку} one {Оценку получит # задача} few {Оценку получат # задачи} other {Оценку получат # задач}}.',
  },
  example: { en: '“{name}” can go from {from} to {to} for {cost}.', ru: '«{name}»: {from} → {to} за {cost}.' },
  keepGivenDuration: {
    en: '{count, plural, one {# keeps} other {# keep}} the crash duration that you typed: the rule gives only the price.',
    ru: 'Введённая вами сокращённая длительность сохранится, а правило даст только цену: {count, number}.',
  },
  tooShort: {
    en: '{count, plural, one {# task is} other {# tasks are}} too short for this share to come to a whole day or hour.',
    ru: 'Слишком коротки, чтобы убрать целый день или час: {count, number}.',
  },
  noCost: {
    en: '{count, plural, one {# has} other {# have}} no cost to take a share of.',
    ru: 'Без затрат, от которых брать долю: {count, number}.',
  },
  nothingToShorten: {
    en: '{count, plural, one {# is a milestone,} other {# are milestones,}} finished or inactive.',
    ru: 'Вехи, завершённые и неактивные: {count, number}.',
  },

  normally: {
    en: 'Normally {duration}, at {cost}. List the shorter ways to do it.',
    ru: 'Обычно — {duration} и {cost}. Перечислите способы выполнить быстрее.',
  },
  duration: { en: 'Duration', ru: 'Длительность' },
  extraCost: { en: 'Extra cost', ru: 'Доплата' },
  optionName: { en: 'Name, if any', ru: 'Название, если нужно' },
  halfFilled: {
    en: 'Each option needs a duration and an extra cost.',
    ru: 'У каждого варианта должны быть длительность и доплата.',
  },
  nowEstimated: {
    en: 'A rule estimates {duration} for ≈{cost}. A price that you type here replaces that.',
    ru: 'Оценка по правилу: {duration} за ≈{cost}. Введённая здесь цена заменит её.',
  },
  addOption: { en: 'Add an option', ru: 'Добавить вариант' },
  removeOption: { en: 'Remove option {number}', ru: 'Удалить вариант {number}' },
  eitherOr: {
    en: 'Either-or: only these options, nothing in between',
    ru: '«Или — или»: только эти варианты, без промежуточных',
  },
  locked: { en: 'Locked: no plan shortens this task', ru: 'Закрепить: не сокращать ни в одном плане' },
  notConvex: {
    en: 'An option lies above the line, so plans would price its duration lower than you did. If there is nothing in between the options, choose either-or.',
    ru: 'Один из вариантов лежит выше линии, и в планах его длительность окажется дешевле, чем вы указали. Если промежуточных вариантов нет, выберите «или — или».',
  },
  dominated: {
    en: 'An option above the line is never chosen: a shorter one costs less.',
    ru: 'Вариант выше линии никогда не будет выбран: есть короче и дешевле.',
  },
});
