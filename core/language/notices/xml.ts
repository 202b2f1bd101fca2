import { defineMessages } from '../messages.ts';

export const XML_NOTICES = defineMessages({
  'xml-malformed': {
    en: 'The XML is damaged at line {line} ({cause}). Mend that line, or save the file again from MS Project.',
    ru: 'XML повреждён в строке {line} ({cause}). Исправьте эту строку или сохраните файл заново из MS Project.',
  },
  'xml-cut-off': {
    en: 'The file is cut off: it ends at line {line}, before the project does. Copy or save it again.',
    ru: 'Файл обрезан: он заканчивается на строке {line}, а проект ещё не закончен. Скопируйте или сохраните его заново.',
  },
  'xml-second-root': {
    en: 'Another document begins at line {line}, after the project has ended. Keep one project in the file.',
    ru: 'В строке {line}, после конца проекта, начинается ещё один документ. Оставьте в файле один проект.',
  },
  'xml-doctype': {
    en: 'The file has a DOCTYPE at line {line}. MS Project never writes one, and it is not read for safety. Remove it, or save the file again from MS Project.',
    ru: 'В строке {line} есть DOCTYPE. MS Project его не записывает, и ради безопасности такой файл не читается. Удалите DOCTYPE или сохраните файл заново из MS Project.',
  },
  'xml-not-a-project': {
    en: 'This XML is not an MS Project plan: it begins with <{root}>, not <Project>. In MS Project choose File, Save As, XML Format.',
    ru: 'Этот XML не является планом MS Project: он начинается с <{root}>, а не с <Project>. В MS Project выберите «Файл», «Сохранить как», «Формат XML».',
  },
  'xml-too-deep': {
    en: 'At line {line} the elements are nested more than {most, number} deep, which no project needs. Save it again from MS Project as XML.',
    ru: 'В строке {line} вложенность элементов больше {most, number}, чего в проектах не бывает. Сохраните файл заново из MS Project в формате XML.',
  },
  'xml-too-many-tasks': {
    en: 'The file has more than {most, number} tasks, which is the limit. Divide the plan into several files.',
    ru: 'Число задач в файле больше предельного ({most, number}). Разделите план на несколько файлов.',
  },
  'xml-too-many-links': {
    en: 'The file has more than {most, number} links, which is the limit. Divide the plan into several files.',
    ru: 'Число связей в файле больше предельного ({most, number}). Разделите план на несколько файлов.',
  },
  'xml-too-many-exceptions': {
    en: 'With the calendar at line {line}, the file has more than {most, number} calendar exceptions, which is the limit. End the recurring ones sooner.',
    ru: 'Вместе с календарём в строке {line} число исключений в календарях больше предельного ({most, number}). Сократите срок повторяющихся исключений.',
  },
  'xml-bad-number': {
    en: 'In the record that begins at line {line}, {element} is “{value}”, which is not a number. Correct it, or save the file again from MS Project.',
    ru: 'В записи, которая начинается в строке {line}, значение {element} «{value}» не является числом. Исправьте его или сохраните файл заново из MS Project.',
  },
  'xml-bad-duration': {
    en: 'In the record that begins at line {line}, {element} is “{value}”, which is not a duration. Write it in hours, as in PT16H0M0S.',
    ru: 'В записи, которая начинается в строке {line}, значение {element} «{value}» не является длительностью. Запишите его в часах, например PT16H0M0S.',
  },
  'xml-bad-date': {
    en: 'In the record that begins at line {line}, {element} is “{value}”, which is not a date or a time. Write it as in 2027-01-04T08:00:00 or 08:00:00.',
    ru: 'В записи, которая начинается в строке {line}, значение {element} «{value}» не является датой или временем. Запишите его в виде 2027-01-04T08:00:00 или 08:00:00.',
  },
  'xml-date-out-of-range': {
    en: 'In the record that begins at line {line}, {element} is “{value}”. Dates must lie between the years {first} and {last}: correct it.',
    ru: 'В записи, которая начинается в строке {line}, значение {element} равно «{value}». Допустимы даты с {first} по {last} год: исправьте его.',
  },
  'xml-absurd-value': {
    en: 'In the record that begins at line {line}, {element} is “{value}”, which is outside what it can be. Correct it, or save the file again from MS Project.',
    ru: 'В записи, которая начинается в строке {line}, значение {element} «{value}» выходит за допустимые пределы. Исправьте его или сохраните файл заново из MS Project.',
  },
  'xml-duplicate-uid': {
    en: 'The tasks {tasks}, at lines {firstLine} and {line}, have the same UID {uid}, so links cannot tell them apart. Give one of them another UID.',
    ru: 'У задач {tasks} (строки {firstLine} и {line}) одинаковый UID {uid}, и связи не могут их различить. Дайте одной из них другой UID.',
  },
  'xml-calendar-empty': {
    en: 'The calendar “{calendar}”, at line {line}, has no working time at all, so nothing can be scheduled on it. Give it working hours in MS Project, under Change Working Time.',
    ru: 'В календаре «{calendar}» (строка {line}) совсем нет рабочего времени, и планировать по нему нельзя. Задайте рабочие часы в MS Project, в окне «Изменение рабочего времени».',
  },
  'xml-start-assumed': {
    en: 'The file gives no start date for the project, so {start} is assumed.',
    ru: 'В файле нет даты начала проекта, поэтому принята дата {start}.',
  },
  'xml-calendar-assumed': {
    en: 'The file has no project calendar, so Monday to Friday, 8:00 to 17:00 with an hour for lunch, is assumed.',
    ru: 'В файле нет календаря проекта, поэтому принята неделя с понедельника по пятницу, с 8:00 до 17:00 с часовым перерывом.',
  },
  'xml-calendar-chosen': {
    en: 'The file does not say which of its calendars is the project’s, so “{calendar}” is used.',
    ru: 'В файле не указано, какой из календарей является календарём проекта, поэтому взят «{calendar}».',
  },
  'xml-sorted-by-id': {
    en: 'The tasks in the file are not in the order of their outline, so they are sorted by ID.',
    ru: 'Задачи в файле идут не в порядке структуры, поэтому они упорядочены по ID.',
  },
  'xml-duration-assumed': {
    en: 'Task {task} has no duration in the file. It is taken as {duration}, from its dates where it has them.',
    ru: 'У задачи {task} в файле нет длительности. Она определена по датам, если они есть, и равна {duration}.',
  },
  'xml-self-link': {
    en: 'Task {task} is linked to itself. That link is set aside.',
    ru: 'Задача {task} связана сама с собой. Эта связь не учитывается.',
  },
  'xml-unknown-predecessor': {
    en: 'Task {task} follows UID {from}, which is no task in this file. That link is set aside, so the task may start too early.',
    ru: 'Задача {task} следует за UID {from}, но такой задачи в файле нет. Связь не учитывается, поэтому задача может начаться слишком рано.',
  },
  'xml-constraint-undated': {
    en: 'Task {task} has a constraint ({type}) without a date. It is scheduled as soon as possible.',
    ru: 'У задачи {task} есть ограничение ({type}) без даты. Она планируется как можно раньше.',
  },
  'xml-unknown-calendar': {
    en: 'Task {task} uses calendar {calendar}, which is not in the file. It runs on the project calendar.',
    ru: 'Задача {task} использует календарь {calendar}, которого нет в файле. Она планируется по календарю проекта.',
  },
  'xml-external-task': {
    en: 'Task {task} belongs to another file. It keeps the dates stored here.',
    ru: 'Задача {task} относится к другому файлу. Она сохраняет записанные здесь даты.',
  },
});
