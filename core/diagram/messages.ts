import { defineMessages } from '../language/messages.ts';

export const DIAGRAM_TEXT = defineMessages({
  days: { en: '{count} d', ru: '{count} дн.' },
  hours: { en: '{count} h', ru: '{count} ч' },
  minutes: { en: '{count} min', ru: '{count} мин' },
  elapsedDays: { en: '{count} ed', ru: '{count} кал. дн.' },
  tasks: {
    en: '{count, plural, one {# task} other {# tasks}}',
    ru: '{count, plural, one {# задача} few {# задачи} many {# задач} other {# задачи}}',
  },
  linksOnly: { en: 'Links', ru: 'Связи' },
  unnamed: { en: 'Task {id}', ru: 'Задача {id}' },
  startOf: { en: 'Start: {name}', ru: 'Начало: {name}' },
  finishOf: { en: 'Finish: {name}', ru: 'Конец: {name}' },
  eventTitle: {
    en: 'Event {number}: early time {early}, late time {late}, reserve {reserve}',
    ru: 'Событие {number}: ранний срок {early}, поздний срок {late}, резерв {reserve}',
  },
  mergedTitle: { en: 'Merged events {numbers}', ru: 'Слитые события {numbers}' },
  criticalTitle: { en: '{name}: {duration}, critical', ru: '{name}: {duration}, на критическом пути' },
  reserveTitle: { en: '{name}: {duration}, slack {reserve}', ru: '{name}: {duration}, резерв {reserve}' },
  dummyTitle: { en: 'Dummy from event {from} to event {to}', ru: 'Фиктивная работа от события {from} к событию {to}' },
  gapTitle: {
    en: 'A path that is not drawn: {count, plural, =0 {links only} one {# task} other {# tasks}}, {duration}',
    ru: 'Путь не показан: {count, plural, =0 {только связи} one {# задача} few {# задачи} many {# задач} other {# задачи}}, {duration}',
  },
  linkTitle: { en: 'Link from {from} to {to}', ru: 'Связь: {from} → {to}' },
  levelling: { en: 'levelling delay {delay}', ru: 'выравнивание {delay}' },
  calendar: { en: 'calendar', ru: 'календарь' },
  calendarTitle: { en: '{name} waits for its calendar', ru: '{name}: ожидание рабочего времени по календарю' },
  started: { en: 'started {date}', ru: 'начата {date}' },
  startedTitle: { en: '{name} started on {date}', ru: '{name}: фактическое начало {date}' },
  manual: { en: 'manual {date}', ru: 'вручную {date}' },
  manualTitle: { en: '{name} is scheduled manually for {date}', ru: '{name}: дата {date} задана вручную' },
  startFrom: { en: 'from {date}', ru: 'с {date}' },
  startFromTitle: { en: '{name} starts no earlier than {date}', ru: '{name}: начало не ранее {date}' },
  finishFrom: { en: 'finish from {date}', ru: 'конец с {date}' },
  finishFromTitle: { en: '{name} finishes no earlier than {date}', ru: '{name}: окончание не ранее {date}' },
  startOn: { en: 'must start {date}', ru: 'начать {date}' },
  startOnTitle: { en: '{name} must start on {date}', ru: '{name}: фиксированное начало {date}' },
  finishOn: { en: 'must finish {date}', ru: 'закончить {date}' },
  finishOnTitle: { en: '{name} must finish on {date}', ru: '{name}: фиксированное окончание {date}' },
  startBy: { en: 'start by {date}', ru: 'начать до {date}' },
  startByTitle: { en: '{name} starts no later than {date}', ru: '{name}: начало не позднее {date}' },
  finishBy: { en: 'finish by {date}', ru: 'закончить до {date}' },
  finishByTitle: { en: '{name} finishes no later than {date}', ru: '{name}: окончание не позднее {date}' },
  bySummary: { en: '{title}, the date of its summary {summary}', ru: '{title} — дата суммарной задачи «{summary}»' },
  reserve: { en: 'reserve {reserve}', ru: 'резерв {reserve}' },
  reserveChange: { en: 'reserve {from} → {to}', ru: 'резерв {from} → {to}' },
  arcs: {
    en: '{count, plural, one {# arc} other {# arcs}}',
    ru: '{count, plural, one {# дуга} few {# дуги} many {# дуг} other {# дуги}}',
  },
  limit: { en: 'Λ {limit}', ru: 'Λ {limit}' },
  against: { en: '{along} ⇄ {against}', ru: '{along} ⇄ {against}' },
  shown: {
    en: 'Of {total, number} tasks, {drawn, number} are drawn, {folded, number} folded and {left, number} left out.',
    ru: 'Всего задач: {total, number}. Показано: {drawn, number}, свёрнуто: {folded, number}, скрыто: {left, number}.',
  },
});

/** The planner's words come first, and the method's term follows in brackets. */
export const LEGEND_TEXT = defineMessages({
  task: { en: 'Task', ru: 'Задача' },
  link: { en: 'Link', ru: 'Связь' },
  critical: { en: 'Critical', ru: 'Критический путь' },
  event: { en: 'Tasks start or finish (event)', ru: 'Начало или конец задач (событие)' },
  dummy: { en: 'Link only (dummy)', ru: 'Только связь (фиктивная работа)' },
  lag: { en: 'Wait: lag, date or delay', ru: 'Ожидание: лаг, дата или задержка' },
  part: { en: 'Folded tasks (quasi-arc)', ru: 'Свёрнутые задачи (квазидуга)' },
  gap: { en: 'Path not drawn', ru: 'Пропуск в пути' },
  idle: { en: 'Free slack or wait', ru: 'Свободный резерв или ожидание' },
  hidden: { en: 'Arrows left out', ru: 'Скрытые стрелки' },
  times: {
    en: 'Earliest day left, latest right, slack below (event)',
    ru: 'Слева ранний срок, справа поздний, внизу резерв (событие)',
  },
  cut: { en: 'Time is saved here (cut)', ru: 'Здесь выигрыш (сечение)' },
  moves: { en: 'Moves earlier', ru: 'Наступит раньше' },
  shortened: { en: 'Shortened', ru: 'Сокращается' },
  lengthened: { en: 'Given time back', ru: 'Получает дни назад' },
  saturated: { en: 'Cannot be shorter', ru: 'Короче нельзя' },
  reserve: { en: 'Has slack (reserve subnetwork, limit Λ)', ru: 'Есть запас (резервная подсеть, лимит Λ)' },
  antiparallel: {
    en: 'Tasks run both ways (antiparallel quasi-arc)',
    ru: 'Встречные задачи (антипараллельная квазидуга)',
  },
});

/** Structure and `tautline decompose` tell of the reductions in the same words. */
export const REDUCTION_TEXT = defineMessages({
  arcs: { en: 'Arrows', ru: 'Стрелок' },
  events: { en: 'Events', ru: 'Событий' },
  before: { en: 'As built', ru: 'Исходная сеть' },
  merged: { en: 'Series and parallels merged', ru: 'Цепочки и ветви слиты' },
  after: { en: 'Largest piece left', ru: 'Наибольший остаток' },
  parts: {
    en: 'Series: {series, number}. Parallels: {parallel, number}. Modules: {module, number}.',
    ru: 'Последовательных частей: {series, number}. Параллельных: {parallel, number}. Модулей: {module, number}.',
  },
  nothing: {
    en: 'The reductions gain nothing here: no group of tasks stands apart from the rest.',
    ru: 'Упрощения здесь ничего не дают: ни одна группа задач не отделяется от остальных.',
  },
  little: {
    en: 'The reductions gain little here: links cross between the tasks, so most of the network stays one piece.',
    ru: 'Упрощения здесь дают мало: связи задач переплетены, и большая часть сети остаётся единым целым.',
  },
  much: {
    en: 'The reductions shrink the network. What is left is interlinked, and splits no further.',
    ru: 'Упрощения уменьшают сеть. Остаток связан перекрёстно и дальше не делится.',
  },
  all: {
    en: 'All tasks run one after another or side by side, so the network merges into one arrow.',
    ru: 'Все задачи идут последовательно или параллельно, и сеть сливается в одну стрелку.',
  },
});

export const REDUCTION_STAGES = ['before', 'merged', 'after'] as const;
