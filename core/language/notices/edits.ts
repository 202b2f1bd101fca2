import { defineMessages } from '../messages.ts';

export const EDIT_NOTICES = defineMessages({
  'edit-unknown-task': {
    en: 'The project has no task with the UID {uid}. It may have been deleted.',
    ru: 'В проекте нет задачи с UID {uid}. Возможно, она удалена.',
  },
  'edit-self-link': {
    en: '“{name}” cannot be its own predecessor.',
    ru: 'Задача «{name}» не может предшествовать самой себе.',
  },
  'edit-finished-task': {
    en: '“{name}” is finished, so its duration is a fact and cannot change.',
    ru: 'Задача «{name}» завершена: её длительность уже не изменить.',
  },
  'edit-shorter-than-done': {
    en: '“{name}” cannot be shorter than the part of it that is already done.',
    ru: 'Задача «{name}» не может быть короче уже выполненной части.',
  },
  'edit-not-shorter': {
    en: 'A crash duration must be shorter than the task’s own {duration}.',
    ru: 'Сокращённая длительность должна быть меньше обычной ({duration}).',
  },
  'edit-below-normal-cost': {
    en: 'The crash cost is the task’s whole cost, so it cannot be below its normal {cost}. To give only the extra, start with a plus: +500.',
    ru: 'Стоимость при сокращении — это вся стоимость задачи, и она не может быть ниже обычной ({cost}). Чтобы указать только доплату, начните с плюса: +500.',
  },
  'edit-needs-crash-duration': {
    en: 'Give the crash duration first.',
    ru: 'Сначала укажите сокращённую длительность.',
  },
  'edit-share-out-of-range': {
    en: 'A task can be shorter by more than 0% and less than 100%.',
    ru: 'Сократить задачу можно больше чем на 0 % и меньше чем на 100 %.',
  },
  'edit-past-other-option': {
    en: 'This is the task’s shortest option, and it would be no shorter than another. Change them in Crash data › Options of this task.',
    ru: 'Это самый короткий вариант задачи, а он стал бы не короче другого. Измените их в «Данные о сокращении › Варианты для этой задачи».',
  },
  'edit-cell-changed': {
    en: 'This cell has become “{value}” since you began to type. Press Enter to replace that, or Esc to keep it.',
    ru: 'Пока вы вводили, в ячейке появилось «{value}». Нажмите Enter, чтобы заменить, или Esc, чтобы оставить.',
  },
  'edit-not-currency': {
    en: 'Give a currency’s code or sign, without digits: EUR or €.',
    ru: 'Укажите код или знак валюты, без цифр: RUB или ₽.',
  },
  'edit-not-seconds': { en: 'Give a number of seconds, such as 30.', ru: 'Укажите число секунд, например 30.' },
  'edit-dates-reversed': {
    en: 'The last day, {last}, is before the first, {first}.',
    ru: 'Последний день ({last}) раньше первого ({first}).',
  },
  'edit-needs-due-date': {
    en: 'A penalty or a bonus needs a due date to count from.',
    ru: 'Для штрафа или премии нужен договорный срок, от которого они считаются.',
  },
  'edit-negative': {
    en: 'This cannot be negative.',
    ru: 'Значение не может быть отрицательным.',
  },
  'edit-not-working-hours': {
    en: '“{text}” is not a list of working hours. Write them in order, such as 08:00–12:00, 13:00–17:00.',
    ru: '«{text}» — не список рабочих часов. Запишите их по порядку, например: 08:00–12:00, 13:00–17:00.',
  },
  'edit-constraint-unknown': {
    en: '“{text}” is not a constraint. The constraints are: {choices}.',
    ru: '«{text}» — не ограничение. Возможны: {choices}.',
  },
  'edit-calculated': {
    en: 'This is calculated from durations and links. To hold a task to a date, give it a constraint.',
    ru: 'Это значение рассчитывается по длительностям и связям. Чтобы привязать задачу к дате, задайте ограничение.',
  },
  'edit-on-summary': {
    en: 'A summary takes this from its subtasks. Enter it on one of them.',
    ru: 'У суммарной задачи это значение складывается из подзадач. Введите его в одной из них.',
  },
});
