import { defineMessages } from '../messages.ts';

export const EXPORT_NOTICES = defineMessages({
  'crash-fields-unreadable': {
    en: '“{text}” does not name crash fields. Give a duration field and a cost field, such as “Duration1,Cost1”, with “;” before each further pair. All cost fields must be of one kind: “Cost1” (whole cost), “+Cost1” (extra) or “Cost1/day”.',
    ru: 'В «{text}» не удалось разобрать поля. Укажите поле длительности и поле стоимости, например «Duration1,Cost1», а следующие пары — через «;». Все поля стоимости должны быть одного вида: «Cost1» (вся стоимость), «+Cost1» (доплата) или «Cost1/day» (за день).',
  },
  'crash-field-unknown': {
    en: 'The project has no custom field “{name}”. {count, plural, =0 {It has none at all: add them in MS Project, or give the crash data as a table.} other {It has {fields}.}}',
    ru: 'В проекте нет настраиваемого поля «{name}». {count, plural, =0 {В нём вообще нет таких полей: добавьте их в MS Project или задайте данные таблицей.} other {Есть поля: {fields}.}}',
  },
  'crash-field-wrong-kind': {
    en: '{name} holds {kind, select, cost {costs, where a duration} other {durations, where a cost}} is needed. Name the duration field first, then the cost field.',
    ru: 'Поле {name} содержит {kind, select, cost {стоимость, а нужна длительность} other {длительность, а нужна стоимость}}. Укажите сначала поле длительности, затем поле стоимости.',
  },
  'crash-fields-not-suggested': {
    en: 'No pair of custom fields has aliases such as “Crash duration” and “Crash cost”. {count, plural, =0 {The project has no custom fields: give the crash data as a table.} other {Name the fields yourself, from {fields}.}}',
    ru: 'Нет пары настраиваемых полей с именами вроде «Сокращённая длительность» и «Стоимость при сокращении». {count, plural, =0 {В проекте нет настраиваемых полей: задайте данные таблицей.} other {Укажите поля сами. Есть поля: {fields}.}}',
  },
  'crash-value-unreadable': {
    en: '“{name}” has “{text}” in a crash field, which is neither a duration nor an amount. It is left out.',
    ru: 'У задачи «{name}» в поле сокращения записано «{text}» — это не длительность и не сумма. Значение пропущено.',
  },
  'crash-value-missing': {
    en: '“{name}” has a crash duration without a cost, or a cost without a duration. That option is left out until it has both.',
    ru: 'У задачи «{name}» указана сокращённая длительность без стоимости или стоимость без длительности. Вариант пропущен: нужны оба значения.',
  },
  'crash-value-not-shorter': {
    en: '“{name}” has a crash duration that is negative or longer than its own. That option is left out.',
    ru: 'У задачи «{name}» сокращённая длительность отрицательна или больше обычной. Вариант пропущен.',
  },
  'crash-value-below-normal': {
    en: '“{name}” has a crash cost below its normal {cost}, so that option is left out. If the field holds only the extra cost, read it as such.',
    ru: 'У задачи «{name}» стоимость при сокращении ниже обычной ({cost}), поэтому вариант пропущен. Если в поле записана только доплата, прочитайте его как доплату.',
  },
  'export-no-free-fields': {
    en: 'The crash data needs {count, plural, one {# custom field} other {# custom fields}}, and the file has too few free ones. Clear some in MS Project, or export without crash data.',
    ru: 'Для данных о сокращении {count, plural, one {нужно # настраиваемое поле} few {нужно # настраиваемых поля} other {нужно # настраиваемых полей}}, а свободных в файле меньше. Освободите поля в MS Project или экспортируйте без этих данных.',
  },
  'export-needs-original': {
    en: 'This project came from MS Project XML, and its export edits that file. The file is missing: import it again.',
    ru: 'Проект загружен из MS Project XML, и экспорт вносит изменения в тот же файл. Исходного файла нет: импортируйте его заново.',
  },
  'export-negative-fixed-cost': {
    en: 'The resources of “{name}” cost more than the task’s {cost}, so its fixed cost becomes {fixed}. If the task costs more than that, correct its cost.',
    ru: 'Ресурсы задачи «{name}» стоят больше, чем она сама ({cost}), поэтому её фиксированные затраты составят {fixed}. Если задача стоит дороже, исправьте её стоимость.',
  },
  'export-estimates': {
    en: 'The extra cost of {count, plural, one {# task} other {# tasks}}, {cost}, is estimated by a rule. The file holds it as plain cost, with nothing to mark it as an estimate.',
    ru: 'Доплата за {count, plural, one {# задачу} few {# задачи} other {# задач}}, {cost}, оценена по правилу. В файл она попадёт как обычные затраты, без пометки об оценке.',
  },
  'export-prices-to-review': {
    en: 'Prices that are waiting for review go into the file as plain costs, with nothing to mark them: {tasks}.',
    ru: 'Цены, которые ещё нужно проверить, попадут в файл как обычные затраты, без пометки: {tasks}.',
  },
  'export-too-large': {
    en: 'The file comes to {size} MB, and Tautline opens none over {most} MB. Keep the project or its table as well.',
    ru: 'Размер файла — {size} МБ, а Tautline открывает файлы до {most} МБ. Сохраните также сам проект или его таблицу.',
  },
  'export-start-held': {
    en: '{count, plural, one {# task gets} other {# tasks get}} a start-no-earlier-than date, because MS Project would let links put {count, plural, one {it} other {them}} before the project’s start: {names}.',
    ru: '{count, plural, one {# задача получает} few {# задачи получают} other {# задач получают}} ограничение «Начало не ранее»: иначе в MS Project связи сдвинули бы работу раньше начала проекта. Это {names}.',
  },
  'export-constraint-replaced': {
    en: '“{name}” loses its own constraint to that start-no-earlier-than date: MS Project allows a task only one.',
    ru: 'У задачи «{name}» ограничение «Начало не ранее» заменяет прежнее: MS Project допускает только одно.',
  },
  'export-stale-dates': {
    en: '{count, plural, one {# task keeps} other {# tasks keep}} the file’s own dates, which differ from those that Tautline computes: {names}. Only what moves is written anew.',
    ru: '{count, plural, one {# задача сохраняет} few {# задачи сохраняют} other {# задач сохраняют}} даты из файла, хотя Tautline рассчитывает другие: {names}. Заново записывается только то, что сдвинулось.',
  },
  'pdf-needs-browser': {
    en: 'A PDF needs Chrome, Edge or Chromium, and none was found. Name one in TAUTLINE_BROWSER, or write .html and print it, or export from the app.',
    ru: 'Для PDF нужен Chrome, Edge или Chromium, но ни один не найден. Укажите путь в TAUTLINE_BROWSER, или запишите .html и распечатайте его, или сохраните отчёт из приложения.',
  },
  'pdf-not-printed': {
    en: '{browser} did not print the report. Write .html and print it, or export from the app.',
    ru: '{browser} не напечатал отчёт. Запишите .html и распечатайте его или сохраните отчёт из приложения.',
  },
});
