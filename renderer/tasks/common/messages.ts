import { defineMessages } from '../../../core/language/messages.ts';
import { COMMON } from '../../state/messages.ts';

export const TASKS = defineMessages({
  grid: { en: 'Tasks', ru: 'Задачи' },
  gantt: { en: 'Gantt chart', ru: 'Диаграмма Ганта' },
  splitter: { en: 'Width of the grid', ru: 'Ширина таблицы' },

  add: { en: 'Add a task (Insert)', ru: 'Добавить задачу (Insert)' },
  delete: { en: 'Delete tasks (Ctrl+Delete)', ru: 'Удалить задачи (Ctrl+Delete)' },
  indent: { en: 'Indent (Alt+Shift+→)', ru: 'Понизить уровень (Alt+Shift+→)' },
  outdent: { en: 'Outdent (Alt+Shift+←)', ru: 'Повысить уровень (Alt+Shift+←)' },
  link: { en: 'Link the selected tasks in order', ru: 'Связать выбранные задачи по порядку' },
  fillDown: { en: 'Fill down (Ctrl+D)', ru: 'Заполнить вниз (Ctrl+D)' },
  search: { en: 'Find a task', ru: 'Найти задачу' },
  sort: { en: 'Sort', ru: 'Сортировка' },
  columns: { en: 'Columns', ru: 'Столбцы' },
  outline: { en: 'As in the outline', ru: 'По структуре' },
  sortAgain: { en: 'Sort again', ru: 'Обновить' },
  filterAgain: { en: 'Filter again', ru: 'Обновить' },
  reapplyHint: {
    en: 'Rows hold still while you edit them. This applies the sort and the filter again.',
    ru: 'Пока вы правите строки, они остаются на месте. Эта кнопка заново применяет сортировку и фильтр.',
  },
  zoomIn: { en: 'Zoom in', ru: 'Приблизить' },
  zoomOut: { en: 'Zoom out', ru: 'Отдалить' },
  fit: { en: 'Fit the whole project', ru: 'Показать весь проект' },

  filter: { en: 'Filter', ru: 'Фильтр' },
  all: { en: 'All tasks', ru: 'Все задачи' },
  critical: { en: 'Critical', ru: 'Критические' },
  nearCritical: { en: 'Critical and near-critical', ru: 'Критические и близкие к ним' },
  withCrashData: { en: 'With crash data', ru: 'С данными о сокращении' },
  withoutCrashData: { en: 'Without crash data', ru: 'Без данных о сокращении' },
  inPlan: { en: 'Shortened by the plan', ru: 'Сокращённые в плане' },
  toReview: { en: 'To review', ru: 'Цену нужно проверить' },
  datesDiffer: { en: 'Dates differ from the file', ru: 'Даты не как в файле' },
  only: {
    en: 'Only {count, plural, one {# chosen task} other {# chosen tasks}}',
    ru: 'Только выбранные задачи: {count, number}',
  },

  blockRefused: {
    en: 'Nothing was changed, because of this cell. {reason}',
    ru: 'Ничего не изменено из-за этой ячейки. {reason}',
  },
  summaryUnpriced: {
    en: 'A summary cannot be shortened itself, so the crash data of {names} is cleared.',
    ru: 'Суммарную задачу нельзя сократить саму по себе, поэтому данные о сокращении удалены: {names}.',
  },
  aimDeleted: {
    en: 'Plans aimed at {name}, which is deleted. They now aim at the project’s finish.',
    ru: 'Планы строились на задачу {name}, а она удалена. Теперь цель — окончание проекта.',
  },
  deleted: {
    en: '{count, plural, one {# task is} other {# tasks are}} deleted, counting subtasks.',
    ru: 'Удалено задач вместе с подзадачами: {count, number}.',
  },
  summaryUnlinked: {
    en: 'A summary cannot be linked to its own subtasks, so {count, plural, one {this link is} other {these links are}} removed: {links}.',
    ru: 'Суммарную задачу нельзя связывать с её же подзадачами, поэтому связи удалены: {links}.',
  },
  gridIsNormal: { en: 'the grid is before the plan, the chart after it', ru: 'таблица — до плана, диаграмма — после' },
  summaryKept: {
    en: 'A summary is not deleted while the search or the filter hides some of its subtasks.',
    ru: 'Суммарная задача не удаляется, пока часть её подзадач скрыта поиском или фильтром.',
  },
  hiddenWouldMove: {
    en: 'That would regroup tasks that are hidden. Show all tasks first.',
    ru: 'Это изменило бы структуру скрытых задач. Сначала покажите все задачи.',
  },

  startHere: {
    en: 'Type a task’s name in the first row, or paste rows from Excel or MS Project. Predecessors are written like 3FS+2d;5SS.',
    ru: 'Введите название задачи в первой строке или вставьте строки из Excel или MS Project. Предшественники пишутся так: 3ОН+2д;5НН.',
  },
  needsCrashData: {
    en: 'Which tasks could be done faster, and at what price? Type it in the crash columns, or start from an estimate.',
    ru: 'Какие задачи можно выполнить быстрее и за какую цену? Заполните столбцы сокращения или начните с оценки.',
  },
  useRule: { en: 'Estimate by a rule…', ru: 'Оценить по правилу…' },
  ready: {
    en: 'Only tasks with a crash duration and a crash cost can be shortened. The critical ones matter first.',
    ru: 'Сокращаются только задачи, у которых указаны сокращённая длительность и её цена. Важнее всего критические.',
  },
  goOptimise: { en: 'See what finishing sooner costs', ru: 'Узнать цену ускорения' },
  importWarnings: {
    en: 'See {count, plural, one {# warning} other {# warnings}} on this file.',
    ru: 'По этому файлу есть {count, plural, one {# предупреждение} few {# предупреждения} other {# предупреждений}}.',
  },

  refused: {
    en: '{count, plural, one {# entry was} other {# entries were}} not accepted. Mend what is marked in red, or press Esc to give it up.',
    ru: 'Не принято значений: {count, number}. Исправьте выделенное красным или нажмите Esc, чтобы отказаться от него.',
  },
  showRefused: { en: 'Go to the cell', ru: 'К ячейке' },
  pricesToReview: {
    en: '{count, plural, one {# task has changed since its crash price was given. Does it} other {# tasks have changed since their crash prices were given. Do they}} still hold?',
    ru: 'Задач, изменившихся после ввода цены сокращения: {count, number}. Проверьте, верны ли цены.',
  },
  confirmPrices: {
    en: 'Confirm {count, plural, one {the price} other {the # prices}} shown',
    ru: 'Подтвердить показанные ({count, number})',
  },
  differFromFile: {
    en: '{count, plural, one {# task has} other {# tasks have}} other dates here than in the file. The import report on Checks says why.',
    ru: 'У {count, plural, one {# задачи} other {# задач}} даты не такие, как в файле. Причины — в отчёте об импорте.',
  },
  differWhenAutomatic: {
    en: 'With manual tasks placed by their links, {count, plural, one {# task has} other {# tasks have}} other dates than in the file.',
    ru: 'Ручные задачи расставлены по связям, и у {count, plural, one {# задачи} other {# задач}} даты не такие, как в файле.',
  },
  fileDatesBelow: { en: 'The file’s dates are in small type.', ru: 'Даты из файла — мелким шрифтом.' },
  showThem: { en: 'Show them', ru: 'Показать' },
  showAll: { en: 'Show all tasks', ru: 'Показать все задачи' },
  closeNotice: { en: 'Close this notice', ru: 'Закрыть сообщение' },

  taskCount: COMMON.taskCount,
  shownOf: {
    en: '{shown, number} of {count, number} tasks shown',
    ru: 'Показано задач: {shown, number} из {count, number}',
  },
  pricedCount: { en: '{count, number} with crash data', ru: 'с данными о сокращении: {count, number}' },
  dayLength: {
    en: 'a day is {hours, plural, one {# working hour} other {# working hours}}',
    ru: 'рабочий день — {hours, number} ч',
  },
  keyCritical: { en: 'Critical', ru: 'Критическая' },
  keySlack: { en: 'Slack', ru: 'Резерв' },
  keyStatusDate: { en: 'Status date', ru: 'Дата отчёта' },
  keyShortened: { en: 'Shortened', ru: 'Сокращена' },
  keyNormal: { en: 'Before the plan', ru: 'До сокращения' },
});
