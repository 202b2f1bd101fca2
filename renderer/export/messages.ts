import { defineMessages } from '../../core/language/messages.ts';

export const EXPORT = defineMessages({
  title: { en: 'Export', ru: 'Экспорт' },
  format: { en: 'What to export', ru: 'Что экспортировать' },
  outOfReach: {
    en: 'No plan meets the target in Optimise, so this exports the project as it is.',
    ru: 'Цель в разделе «Оптимизация» недостижима, поэтому проект будет экспортирован без сокращений.',
  },
  save: { en: 'Save…', ru: 'Сохранить…' },

  xml: { en: 'MS Project XML', ru: 'MS Project XML' },
  xmlHint: {
    en: 'Your own file, with only the changes below. Open it in MS Project with File › Open.',
    ru: 'Ваш исходный файл только с перечисленными изменениями. В MS Project он открывается командой «Файл › Открыть».',
  },
  newXmlHint: {
    en: 'A new file with the tasks, links, calendar and costs. Open it in MS Project with File › Open.',
    ru: 'Новый файл с задачами, связями, календарём и стоимостью. В MS Project он открывается командой «Файл › Открыть».',
  },
  reportPdf: { en: 'Report (PDF)', ru: 'Отчёт (PDF)' },
  reportHtml: { en: 'Report (HTML)', ru: 'Отчёт (HTML)' },
  reportHint: {
    en: 'For the manager who signs: the decision, the actions, the curve, the Gantt chart, the network and the assumptions. It describes the plan chosen in Optimise, or the normal plan if there is none.',
    ru: 'Для руководителя: решение, действия, кривая, диаграмма Ганта, сеть и допущения. Описывает план, выбранный в разделе «Оптимизация», а если его нет — исходный.',
  },
  figuresXlsx: { en: 'Plan, steps and curve (Excel)', ru: 'План, шаги и кривая (Excel)' },
  figuresHint: { en: 'One workbook with a sheet for each.', ru: 'Одна книга, по листу на каждую таблицу.' },
  planCsv: { en: 'Plan (CSV)', ru: 'План (CSV)' },
  planHint: {
    en: 'A row for each task that the chosen plan shortens.',
    ru: 'По строке на каждую задачу, которую сокращает выбранный план.',
  },
  stepsCsv: { en: 'Steps (CSV)', ru: 'Шаги (CSV)' },
  stepsHint: {
    en: 'A row for each cut, cheapest first.',
    ru: 'По строке на каждое сечение, начиная с самого дешёвого.',
  },
  curveCsv: { en: 'Curve (CSV)', ru: 'Кривая (CSV)' },
  curveHint: {
    en: 'A row for each corner of the time–cost curve.',
    ru: 'По строке на каждый излом кривой «время — стоимость».',
  },
  tasksXlsx: { en: 'Task table (Excel)', ru: 'Таблица задач (Excel)' },
  tasksCsv: { en: 'Task table (CSV)', ru: 'Таблица задач (CSV)' },
  tasksHint: {
    en: 'A row for each task, with its normal duration, predecessors, cost and crash data. Tautline can open it again.',
    ru: 'По строке на задачу: обычная длительность, предшественники, стоимость и данные о сокращении. Tautline может открыть её снова.',
  },
  projectFile: { en: 'Tautline project', ru: 'Проект Tautline' },
  projectFileHint: {
    en: 'Everything in one file, for a colleague who has Tautline: the project, its crash data and scenarios, the chosen plan, and the file that you imported.',
    ru: 'Всё в одном файле — для коллеги, у которого есть Tautline: проект, данные о сокращении, сценарии, выбранный план и исходный файл.',
  },

  withPlan: { en: 'Apply the chosen plan', ru: 'Применить выбранный план' },
  noPlan: {
    en: 'Apply a plan (choose one in Optimise first)',
    ru: 'Применить план (сначала выберите его в разделе «Оптимизация»)',
  },
  withCrashFields: {
    en: 'Write crash data to free custom fields, so that it comes back with the file',
    ru: 'Записать данные о сокращении в свободные настраиваемые поля, чтобы они вернулись вместе с файлом',
  },

  changes: { en: 'What changes', ru: 'Что изменится' },
  summary: {
    en: '{changed, plural, =0 {No task changes} one {# task changes} other {# tasks change}}{moved, plural, =0 {} one {, and # only moves} other {, and # only move}}',
    ru: '{changed, plural, =0 {Задачи не изменятся} one {Изменится # задача} few {Изменятся # задачи} other {Изменится # задач}}{moved, plural, =0 {} one {, только сдвинется #} other {, только сдвинутся #}}',
  },
  noChanges: { en: 'Nothing changes', ru: 'Изменений нет' },
  sameBytes: {
    en: 'The file will be the one that you imported, byte for byte.',
    ru: 'Файл совпадёт с исходным байт в байт.',
  },
  asItIs: {
    en: 'The file will hold the project as it is here.',
    ru: 'Проект попадёт в файл в том же виде, что и здесь.',
  },
  task: { en: 'Task', ru: 'Задача' },
  project: { en: 'The whole project', ru: 'Весь проект' },
  field: { en: 'Field', ru: 'Поле' },
  from: { en: 'Before', ru: 'Было' },
  to: { en: 'After', ru: 'Станет' },
  unlisted: {
    en: '{count, plural, one {# more change is} other {# more changes are}} not listed.',
    ru: 'Не показано ещё {count, plural, one {# изменение} few {# изменения} other {# изменений}}.',
  },
  derived: {
    en: 'Late dates, slack, assignments and totals are brought in step. A shortened task’s extra cost goes into its fixed cost.',
    ru: 'Поздние даты, резервы, назначения и итоги пересчитываются. Доплата за сокращение входит в фиксированные затраты задачи.',
  },
  likewise: {
    en: 'The same goes for {count, plural, one {# more task} other {# more tasks}}.',
    ru: 'То же ещё у {count, plural, one {# задачи} other {# задач}}.',
  },
});

export const CHANGED_FIELDS = defineMessages({
  added: { en: 'Added', ru: 'Добавлена' },
  removed: { en: 'Deleted', ru: 'Удалена' },
  name: { en: 'Name', ru: 'Название' },
  level: { en: 'Outline level', ru: 'Уровень структуры' },
  duration: { en: 'Duration', ru: 'Длительность' },
  start: { en: 'Start', ru: 'Начало' },
  finish: { en: 'Finish', ru: 'Окончание' },
  cost: { en: 'Cost', ru: 'Затраты' },
  work: { en: 'Work', ru: 'Трудозатраты' },
  units: { en: 'Assignment units', ru: 'Единицы назначения' },
  links: { en: 'Predecessors', ru: 'Предшественники' },
  constraint: { en: 'Constraint', ru: 'Ограничение' },
  deadline: { en: 'Deadline', ru: 'Крайний срок' },
  manual: { en: 'Scheduled manually', ru: 'Планируется вручную' },
  automatic: { en: 'Scheduled automatically', ru: 'Планируется автоматически' },
  crashData: { en: 'Crash data written', ru: 'Записаны данные о сокращении' },
  statusDate: { en: 'Status date', ru: 'Дата отчёта' },
  currency: { en: 'Currency', ru: 'Валюта' },
  calendar: { en: 'Calendar', ru: 'Календарь' },
  customField: { en: 'Custom field', ru: 'Настраиваемое поле' },
});

export const CRASH_FIELDS = defineMessages({
  title: { en: 'Crash data from custom fields', ru: 'Данные о сокращении из настраиваемых полей' },
  description: {
    en: 'Pick the fields of your MS Project file that hold each task’s shorter duration and its cost.',
    ru: 'Выберите поля файла MS Project, в которых записаны сокращённая длительность задачи и её стоимость.',
  },
  duration: {
    en: 'Crash duration{option, plural, =1 {} other {, option #}}',
    ru: 'Сокращённая длительность{option, plural, =1 {} other {, вариант #}}',
  },
  cost: {
    en: 'Crash cost{option, plural, =1 {} other {, option #}}',
    ru: 'Стоимость при сокращении{option, plural, =1 {} other {, вариант #}}',
  },
  none: { en: 'No field', ru: 'Поле не выбрано' },
  addOption: { en: 'Add an option', ru: 'Добавить вариант' },
  normalCost: { en: 'Normal cost', ru: 'Обычная стоимость' },
  ownCost: { en: 'The task’s own cost', ru: 'Стоимость самой задачи' },
  costIs: { en: 'A crash cost is', ru: 'Стоимость при сокращении — это' },
  total: { en: 'The task’s whole cost', ru: 'Вся стоимость задачи' },
  extra: { en: 'The extra over normal', ru: 'Доплата к обычной' },
  daily: { en: 'The price of a day saved', ru: 'Цена сэкономленного дня' },
  nothingNew: {
    en: 'These fields have crash data, but only for tasks that already have the same, or figures of your own.',
    ru: 'В этих полях есть данные, но только для задач, у которых уже есть такие же или ваши собственные.',
  },
  nothingRead: {
    en: 'No task has crash data in these fields. Pick a duration field and a cost field.',
    ru: 'В этих полях нет данных ни для одной задачи. Выберите поле длительности и поле стоимости.',
  },
  read: {
    en: '{count, plural, one {# task gets} other {# tasks get}} crash data',
    ru: 'Данные {count, plural, one {получит # задача} few {получат # задачи} other {получат # задач}}',
  },
});
