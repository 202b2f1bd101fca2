import { defineMessages } from '../messages.ts';

export const TABLE_NOTICES = defineMessages({
  'table-no-header': {
    en: 'This is neither MS Project XML nor a task table: row {row} reads “{found}”. A table needs a header row such as id, name, duration, predecessors.',
    ru: 'Это не XML из MS Project и не таблица задач: в строке {row} — «{found}». Таблице нужна строка заголовков, например: ид, название, длительность, предшественники.',
  },
  'table-no-duration-column': {
    en: 'The header in row {row} (“{found}”) has no duration column. Add one headed “duration”.',
    ru: 'В заголовке (строка {row}: «{found}») нет столбца длительности. Добавьте столбец «длительность».',
  },
  'table-no-id-column': {
    en: 'The header in row {row} (“{found}”) has no column that names the tasks. Add one headed “id” or “name”.',
    ru: 'В заголовке (строка {row}: «{found}») нет столбца, называющего задачи. Добавьте столбец «ид» или «название».',
  },
  'table-no-tasks': {
    en: 'The table has a header and no tasks. Add a row for each task.',
    ru: 'В таблице есть заголовок, но нет задач. Добавьте по строке на задачу.',
  },
  'table-column-twice': {
    en: 'Two columns are headed “{column}”, and they differ. Remove or rename one.',
    ru: 'Два разных столбца названы «{column}». Удалите или переименуйте один из них.',
  },
  'table-row-too-long': {
    en: 'Row {row} has {cells} cells, and the header has {width}. Put quotes round any cell that holds the separator.',
    ru: 'В строке {row} ячеек: {cells}, а в заголовке: {width}. Возьмите в кавычки ячейки, в которых есть разделитель.',
  },
  'table-quote-open': {
    en: 'Row {row} has a quote that is not closed properly, or the file is cut off there. Close it, and double any quote inside a cell.',
    ru: 'В строке {row} не закрыта кавычка, или файл на ней оборван. Закройте её, а кавычки внутри ячейки удвойте.',
  },
  'table-cell-empty': {
    en: 'Row {row}, column “{column}”: the cell is empty. Fill it in, or remove the row.',
    ru: 'Строка {row}, столбец «{column}»: ячейка пуста. Заполните её или удалите строку.',
  },
  'table-duration-missing': {
    en: 'Row {row}, column “{column}”: the task has no duration, or the file is cut off there. Give one; a milestone has 0.',
    ru: 'Строка {row}, столбец «{column}»: у задачи нет длительности, или файл здесь оборван. Укажите её; у вехи это 0.',
  },
  'table-id-twice': {
    en: 'Row {row} has the duplicate id “{id}”, which row {first} already uses. Give each task an id of its own.',
    ru: 'В строке {row} повторяется идентификатор «{id}» из строки {first}. Дайте каждой задаче свой.',
  },
  'table-finish-before-start': {
    en: 'In row {row} the manual finish comes before the manual start. Correct one of them.',
    ru: 'В строке {row} заданное вручную окончание раньше начала. Исправьте одну из дат.',
  },
  'table-elapsed-arrow': {
    en: 'Row {row} is a lag in elapsed time, which a table of arrows cannot add to its other lags. Give it in working days, or use a predecessors column.',
    ru: 'В строке {row} запаздывание задано в календарном времени, а в таблице стрелок его нельзя сложить с другими. Задайте его в рабочих днях или используйте столбец предшественников.',
  },
  'table-crash-cost-missing': {
    en: 'Row {row} has a crash duration and no crash cost. Give both, or neither.',
    ru: 'В строке {row} есть сокращённая длительность, но нет её стоимости. Укажите оба значения или ни одного.',
  },
  'table-crash-duration-missing': {
    en: 'Row {row} has a crash cost and no crash duration. Give both, or neither.',
    ru: 'В строке {row} есть стоимость сокращения, но нет сокращённой длительности. Укажите оба значения или ни одного.',
  },
  'table-reduction-too-long': {
    en: 'Row {row}, column “{column}”: the reduction is longer than the task. Give at most its duration.',
    ru: 'Строка {row}, столбец «{column}»: сокращение длиннее самой задачи. Оно не может превышать её длительность.',
  },
  'table-too-many-tasks': {
    en: 'The table has more than the limit of {limit, number} tasks. Split the project.',
    ru: 'Задач в таблице больше предела ({limit, number}). Разделите проект.',
  },
  'table-too-many-links': {
    en: 'The table has more than the limit of {limit, number} links. Split the project.',
    ru: 'Связей в таблице больше предела ({limit, number}). Разделите проект.',
  },
  'table-too-long': {
    en: 'The table has more than the limit of {limit, number} rows. Remove the empty ones, or split the project.',
    ru: 'Строк в таблице больше предела ({limit, number}). Удалите пустые или разделите проект.',
  },
  'table-too-wide': {
    en: 'The table has more than the limit of {limit, number} cells. Remove the columns that are not needed.',
    ru: 'Ячеек в таблице больше предела ({limit, number}). Удалите лишние столбцы.',
  },
  'table-too-deep': {
    en: 'At row {row} the outline is deeper than the limit of {limit, number} levels. Flatten it.',
    ru: 'В строке {row} структура глубже предела ({limit, number} уровней). Уменьшите вложенность.',
  },
  'table-dummy-loop': {
    en: 'The dummies and lags in rows {rows} lead round in a loop, or out of one. Remove or turn round one of them.',
    ru: 'Фиктивные работы и запаздывания в строках {rows} образуют цикл или выходят из него. Удалите или разверните одну из дуг.',
  },
  'table-loses-calendars': {
    en: 'A table holds no calendars: it runs Monday to Friday, 8 hours a day, so its dates may differ.',
    ru: 'В таблице нет календарей: работа идёт с понедельника по пятницу по 8 часов, поэтому даты могут быть другими.',
  },
  'table-loses-progress': {
    en: 'A table holds no progress, so {count, plural, one {# started task is} other {# started tasks are}} written as not begun.',
    ru: 'В таблице нет хода выполнения, поэтому {count, plural, one {# начатая задача записана} few {# начатые задачи записаны} other {# начатых задач записаны}} без него.',
  },
  'table-loses-resources': {
    en: 'A table holds no resources. Those of {count, plural, one {# task} other {# tasks}} are left out, with their calendars.',
    ru: 'В таблице нет ресурсов. У {count, plural, one {# задачи} other {# задач}} они не записаны, как и их календари.',
  },
  'table-loses-pauses': {
    en: 'A table holds no splits or levelling delays, so {count, plural, one {# task} other {# tasks}} may finish sooner in it.',
    ru: 'В таблице нет перерывов и выравнивающих задержек, поэтому у {count, plural, one {# задачи} other {# задач}} окончание может стать раньше.',
  },
  'table-loses-fields': {
    en: 'The baselines and custom fields of {count, plural, one {# task} other {# tasks}} are left out of the table.',
    ru: 'Базовые планы и настраиваемые поля {count, plural, one {# задачи} other {# задач}} в таблицу не записаны.',
  },
  'table-loses-settings': {
    en: 'A table has no status date, is scheduled from its start, and lets constraints override links. This project is set otherwise.',
    ru: 'В таблице нет даты отчёта, она планируется от начала, а ограничения в ней важнее связей. Этот проект настроен иначе.',
  },
  'table-loses-terms': {
    en: 'A table holds no scenarios, and no terms such as the overhead or the due date. They are left out.',
    ru: 'В таблице нет сценариев и условий, таких как накладные расходы и срок сдачи. Они не записаны.',
  },
  'table-row-skipped': {
    en: 'Row {row} (“{text}”) is taken for a heading, a total or a remark, and is left out.',
    ru: 'Строка {row} («{text}») принята за заголовок, итог или примечание и пропущена.',
  },
  'table-thousands-assumed': {
    en: 'Row {row}, column “{column}”: “{text}” is read as {reading}, and the others like it likewise. If the mark is a decimal one, write two decimals.',
    ru: 'Строка {row}, столбец «{column}»: «{text}» прочитано как {reading}, и остальные такие числа тоже. Если это дробь, оставьте в ней два знака.',
  },
  'table-lag-assumed': {
    en: 'Row {row}, column “{column}”: the comma in “{text}” is read as a decimal mark, giving {reading}. To separate two links, use a semicolon.',
    ru: 'Строка {row}, столбец «{column}»: запятая в «{text}» прочитана как десятичная: {reading}. Две связи разделяйте точкой с запятой.',
  },
  'table-lead-assumed': {
    en: 'Row {row}, column “{column}”: “{text}” is read with a lead, as {reading}. If it is a range of tasks, list each of them.',
    ru: 'Строка {row}, столбец «{column}»: «{text}» прочитано как связь с опережением: {reading}. Если это диапазон задач, перечислите каждую.',
  },
  'table-link-columns-uneven': {
    en: 'Row {row} lists {count, plural, one {# link} other {# links}}, and another number of types or lags. Give one for all of them, or one for each.',
    ru: 'В строке {row} связей {count, number}, а типов или запаздываний другое число. Укажите одно значение для всех или по одному на каждую связь.',
  },
  'table-events-assumed': {
    en: 'The table is read as an arrow network: “{text}” leads from event {from} to event {to}.',
    ru: 'Таблица прочитана как сетевой график: работа «{text}» ведёт от события {from} к событию {to}.',
  },
  'table-link-to-itself': {
    en: 'Row {row}: “{name}” is linked to itself. That link is left out.',
    ru: 'Строка {row}: задача «{name}» связана сама с собой. Эта связь пропущена.',
  },
  'table-columns-unread': {
    en: 'Columns that are not read: {columns}.',
    ru: 'Столбцы, которые не читаются: {columns}.',
  },
  'table-no-links': {
    en: 'No column lists predecessors, so all tasks start together. If one of these does, head it “predecessors”: {columns}.',
    ru: 'Столбца предшественников нет, и все задачи начинаются сразу. Если это один из следующих, назовите его «предшественники»: {columns}.',
  },
  'crash-table-is-xml': {
    en: 'This is XML, and crash data comes as a table. Give a CSV or xlsx file with the columns id, cost and options.',
    ru: 'Это XML, а данные о сокращении задаются таблицей. Нужен файл CSV или xlsx со столбцами «ид», «стоимость» и «варианты».',
  },
  'crash-table-no-header': {
    en: 'Row {row} (“{found}”) is not the header of crash data. It needs uid, id or name, and either options or crash duration and crash cost.',
    ru: 'Строка {row} («{found}») — не заголовок данных о сокращении. Нужны «uid», «ид» или «название», а также «варианты» либо «сокращённая длительность» и «стоимость при сокращении».',
  },
  'crash-table-empty': {
    en: 'No row of the crash table gives any crash data. Fill in crash durations and their costs.',
    ru: 'Ни в одной строке таблицы нет данных о сокращении. Заполните сокращённые длительности и их стоимость.',
  },
  'crash-row-unnamed': {
    en: 'Row {row} does not say which task it is about. Give its uid, id or name.',
    ru: 'В строке {row} не указана задача. Укажите её uid, идентификатор или название.',
  },
  'crash-row-unmatched': {
    en: 'Row {row}: “{key}” matches no task of the project. Correct it, or remove the row.',
    ru: 'Строка {row}: в проекте нет задачи «{key}». Исправьте или удалите строку.',
  },
  'crash-row-several': {
    en: 'Row {row}: “{key}” matches several tasks, among them {ids}. Add an id or uid column to say which.',
    ru: 'Строка {row}: «{key}» подходит к нескольким задачам, среди которых {ids}. Добавьте столбец «ид» или «uid».',
  },
  'crash-row-twice': {
    en: 'Rows {first} and {row} are both about “{name}”. Keep one, and list all its options there, as in 8:5600;7:6200.',
    ru: 'Строки {first} и {row} относятся к одной задаче «{name}». Оставьте одну и перечислите в ней все варианты, например 8:5600;7:6200.',
  },
  'crash-row-other-name': {
    en: 'Row {row} of the crash data is named “{given}”, but its id is that of “{name}”. Check that the table is for this version of the project.',
    ru: 'Строка {row} данных о сокращении названа «{given}», но её идентификатор — у задачи «{name}». Проверьте, для этой ли версии проекта таблица.',
  },
  'crash-row-renumbered': {
    en: 'Row {row} is named “{given}”, but its id is now that of “{name}”. To go by the names, unfold Columns and set those of ids to “Not read”.',
    ru: 'Строка {row} названа «{given}», но её идентификатор теперь у задачи «{name}». Чтобы искать по названиям, раскройте «Столбцы» и выберите для идентификаторов «Не читать».',
  },
  'crash-row-summary': {
    en: 'Row {row} of the crash data is about the summary “{name}”, which cannot be shortened itself. Give its subtasks the options.',
    ru: 'Строка {row} данных о сокращении относится к суммарной задаче «{name}», которую нельзя сократить. Задайте варианты её подзадачам.',
  },
  'sheet-unknown': {
    en: 'The workbook has no sheet “{sheet}”. It has {sheets}.',
    ru: 'В книге нет листа «{sheet}». В ней есть {sheets}.',
  },
  'ambiguous-number': {
    en: 'Row {row}, column “{column}”: the mark in “{text}” may be a decimal mark or separate thousands, and nothing else in the table says which.',
    ru: 'Строка {row}, столбец «{column}»: знак в «{text}» может отделять дробную часть или тысячи, и по таблице этого не понять.',
  },
  'ambiguous-links': {
    en: 'Row {row}, column “{column}”: the comma in “{text}” may separate two links or belong to the lag, and nothing else in the table says which.',
    ru: 'Строка {row}, столбец «{column}»: запятая в «{text}» может разделять две связи или входить в запаздывание, и по таблице этого не понять.',
  },
  'ambiguous-date': {
    en: 'Row {row}, column “{column}”: “{text}” may begin with the day or the month, and no other date says which.',
    ru: 'Строка {row}, столбец «{column}»: «{text}» может начинаться с дня или с месяца, и по другим датам этого не понять.',
  },
  'ambiguous-row-number': {
    en: 'The table has no id column, so predecessor {id} is a row number. Which task it means depends on whether empty rows are counted.',
    ru: 'В таблице нет столбца идентификаторов, поэтому предшественник {id} — номер строки. Какая это задача, зависит от того, считать ли пустые строки.',
  },
  'ambiguous-sheet': {
    en: 'Several sheets of the workbook hold such a table: {readings}.',
    ru: 'Подходящая таблица есть на нескольких листах книги: {readings}.',
  },
});
