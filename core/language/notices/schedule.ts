import { defineMessages } from '../messages.ts';

export const SCHEDULE_NOTICES = defineMessages({
  'link-loop': {
    en: 'The links go round in a loop through {tasks}: each waits for the one before, so none can start. Remove one of these links.',
    ru: 'Связи образуют цикл, в который входят {tasks}: каждая задача ждёт предыдущую, и ни одна не может начаться. Удалите одну из этих связей.',
  },
  'schedule-too-long': {
    en: 'The durations and lags add up to more than 100,000 years. Check their units.',
    ru: 'Длительности и запаздывания в сумме превышают 100 000 лет. Проверьте их единицы измерения.',
  },
  'calendar-runs-out': {
    en: 'The calendar “{calendar}” has too little working time for the work planned on it. Give its week some working hours.',
    ru: 'В календаре «{calendar}» не хватает рабочего времени для запланированных работ. Задайте в нём рабочие часы недели.',
  },
  'constraint-overrides-link': {
    en: 'A date constraint overrides a link on {count, plural, one {# task} other {# tasks}}: {tasks}{more, plural, =0 {} other { and # more}}. The work is planned before its predecessors allow; relax the constraint or shorten them.',
    ru: 'Ограничение по дате нарушает связь ({count, plural, one {# задача} few {# задачи} other {# задач}}): {tasks}{more, plural, =0 {} other { и ещё #}}. Работа стоит раньше, чем позволяют предшественники; ослабьте ограничение или сократите их.',
  },
  'manual-overrides-link': {
    en: 'Manual dates override a link on {count, plural, one {# task} other {# tasks}}: {tasks}{more, plural, =0 {} other { and # more}}. The work is planned before its predecessors allow; move it, or schedule it automatically.',
    ru: 'Даты, заданные вручную, нарушают связь ({count, plural, one {# задача} few {# задачи} other {# задач}}): {tasks}{more, plural, =0 {} other { и ещё #}}. Работа стоит раньше, чем позволяют предшественники; сдвиньте её или планируйте автоматически.',
  },
  'deadline-missed': {
    en: 'The deadline is missed on {count, plural, one {# task} other {# tasks}}: {tasks}{more, plural, =0 {} other { and # more}}.',
    ru: 'Нарушен крайний срок ({count, plural, one {# задача} few {# задачи} other {# задач}}): {tasks}{more, plural, =0 {} other { и ещё #}}.',
  },
  'summary-finish-link': {
    en: 'A link to the finish of a summary has no effect, since a summary ends with its tasks: {tasks}{more, plural, =0 {} other { and # more}}. Link to its last task instead.',
    ru: 'Связь с окончанием суммарной задачи не действует, потому что она заканчивается вместе со своими задачами: {tasks}{more, plural, =0 {} other { и ещё #}}. Свяжите последнюю из них.',
  },
  'started-out-of-sequence': {
    en: 'Work began before its links allow on {count, plural, one {# task} other {# tasks}}: {tasks}{more, plural, =0 {} other { and # more}}. The actual start is kept, and those links no longer move it.',
    ru: 'Работа началась раньше, чем позволяют связи ({count, plural, one {# задача} few {# задачи} other {# задач}}): {tasks}{more, plural, =0 {} other { и ещё #}}. Фактическое начало сохранено, и эти связи её больше не сдвигают.',
  },
  'started-without-work': {
    en: 'There is an actual start but no work done on {count, plural, one {# task} other {# tasks}}: {tasks}{more, plural, =0 {} other { and # more}}. Started work stays where it is when its predecessors are shortened.',
    ru: 'Фактическое начало указано, но работа не выполнялась ({count, plural, one {# задача} few {# задачи} other {# задач}}): {tasks}{more, plural, =0 {} other { и ещё #}}. Начатая работа не сдвигается, когда сокращают её предшественников.',
  },
  'inactive-predecessor': {
    en: 'An inactive predecessor takes no time and holds nothing back. That concerns {count, plural, one {# task} other {# tasks}}: {tasks}{more, plural, =0 {} other { and # more}}.',
    ru: 'Неактивный предшественник не занимает времени и ничего не задерживает ({count, plural, one {# задача} few {# задачи} other {# задач}}): {tasks}{more, plural, =0 {} other { и ещё #}}.',
  },
  'dates-differ': {
    en: 'Task {task} is scheduled from {start} to {finish}, which is not what the file says. {cause}',
    ru: 'Задача {task} запланирована с {start} по {finish}, а в файле указано иное. {cause}',
  },
  'differs-with-predecessor': {
    en: 'It follows {predecessor}, whose dates differ too.',
    ru: 'Она следует за задачей {predecessor}, даты которой тоже отличаются.',
  },
  'differs-in-length': {
    en: 'It starts as in the file, but its duration on its calendar gives another finish.',
    ru: 'Начало совпадает с файлом, но длительность по её календарю даёт другое окончание.',
  },
  'differs-by-progress': {
    en: 'Its actual start is not the start in the file.',
    ru: 'Фактическое начало не совпадает с началом в файле.',
  },
  'differs-by-constraint': {
    en: 'Its constraint ({type}) places it here.',
    ru: 'Сюда её ставит ограничение ({type}).',
  },
  'differs-by-link': {
    en: 'Its link ({type}) from {predecessor} places it here.',
    ru: 'Сюда её ставит связь ({type, select, FS {ОН} SS {НН} FF {ОО} other {НО}}) с задачей {predecessor}.',
  },
  'differs-unlinked': {
    en: 'No link or constraint holds it on the date in the file, so it starts as early as it can.',
    ru: 'Ни связь, ни ограничение не удерживают её на дате из файла, поэтому она начинается как можно раньше.',
  },
});
