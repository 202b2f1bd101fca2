import { CHECK_VERDICTS, DRAG_WORDS } from '../../core/analysis/checks/wording.ts';
import { defineMessages } from '../../core/language/messages.ts';
import { REPORT_WORDS } from '../../core/schedule/report-wording.ts';

export const CHECKS = defineMessages({
  ...CHECK_VERDICTS,
  ...DRAG_WORDS,
  ...REPORT_WORDS,
  view: { en: 'View', ru: 'Вид' },
  quality: { en: 'Schedule quality', ru: 'Качество расписания' },
  dragView: { en: 'Critical path drag', ru: 'Вклад в срок' },
  importView: { en: 'Import report', ru: 'Отчёт об импорте' },
  task: { en: 'Task', ru: 'Задача' },
  showInTasks: { en: 'Show in Tasks', ru: 'Показать в задачах' },

  allPass: { en: 'Every check that applies passes', ru: 'Все применимые проверки пройдены' },
  someFail: {
    en: '{failed, number} of {applied, plural, one {# check} other {# checks}} {failed, plural, one {needs} other {need}} a look',
    ru: '{failed, plural, one {Требует} other {Требуют}} внимания {failed, number} из {applied, plural, one {# проверки} other {# проверок}}',
  },
  aboutChecks: {
    en: 'The 14 points by which the US Defense Contract Management Agency (DCMA) judges a schedule, and two more. A failed check is a question to ask, not proof of a mistake.',
    ru: '14 пунктов, по которым расписания оценивает американское агентство DCMA, и ещё два. Непройденная проверка — повод задать вопрос, а не доказательство ошибки.',
  },
  point: { en: 'No.', ru: '№' },
  check: { en: 'Check', ru: 'Проверка' },
  verdict: { en: 'Verdict', ru: 'Итог' },
  found: { en: 'Found', ru: 'Найдено' },
  limit: { en: 'To pass', ru: 'Норма' },
  details: { en: 'About the check', ru: 'О проверке' },
  removeLinks: {
    en: 'Remove {count, plural, one {# link} other {# links}}',
    ru: 'Удалить {count, plural, one {# связь} few {# связи} other {# связей}}',
  },

  dragTitle: { en: 'What holds the finish back', ru: 'Что задерживает окончание' },
  remaining: { en: 'Remaining', ru: 'Осталось' },
  noCritical: { en: 'No critical work remains', ru: 'Критических работ не осталось' },
  noCriticalHint: {
    en: 'Drag is measured on unfinished critical tasks. Add tasks and link them on the Tasks screen.',
    ru: 'Вклад в срок измеряется для незавершённых критических задач. Добавьте и свяжите задачи на экране «Задачи».',
  },
  needsOverhead: {
    en: 'Give a daily overhead on the Optimise screen to see what the drag costs.',
    ru: 'Укажите накладные расходы за день на экране «Оптимизация», чтобы увидеть цену вклада.',
  },

  read: { en: 'What was read', ru: 'Что прочитано' },
  dayLength: { en: 'Hours in a day', ru: 'Часов в дне' },
  assumed: { en: 'What was assumed', ru: 'Допущения и замечания' },
  nothingAssumed: { en: 'Nothing was assumed or set aside.', ru: 'Допущений нет, и ничего не пропущено.' },
  dates: { en: 'Dates against the file', ru: 'Сверка дат с файлом' },
  editsShow: { en: 'Edits made here show as differences too.', ru: 'Сделанные здесь правки тоже видны как отличия.' },
  inFile: { en: 'In the file', ru: 'В файле' },
  computed: { en: 'Computed', ru: 'По расчёту' },
  cause: { en: 'Cause', ru: 'Причина' },
});
