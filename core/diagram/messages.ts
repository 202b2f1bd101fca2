import { defineMessages } from '../language/messages.ts';

export const DIAGRAM_TEXT = defineMessages({
  days: { en: '{count} d', ru: '{count} дн.' },
  elapsedDays: { en: '{count} ed', ru: '{count} кал. дн.' },
  change: { en: '{from} → {to} d', ru: '{from} → {to} дн.' },
  tasks: {
    en: '{count, plural, one {# task} other {# tasks}}',
    ru: '{count, plural, one {# задача} few {# задачи} many {# задач} other {# задачи}}',
  },
  linksOnly: { en: 'Links', ru: 'Связи' },
  unnamed: { en: 'Task {id}', ru: 'Задача {id}' },
  startOf: { en: 'Start: {name}', ru: 'Начало: {name}' },
  finishOf: { en: 'Finish: {name}', ru: 'Конец: {name}' },
  notBefore: { en: 'from {date}', ru: 'с {date}' },
  eventTitle: {
    en: 'Event {number}: early time {early}, late time {late}, reserve {reserve}',
    ru: 'Событие {number}: ранний срок {early}, поздний срок {late}, резерв {reserve}',
  },
  mergedTitle: { en: 'Merged events {numbers}', ru: 'Слитые события {numbers}' },
  criticalTitle: { en: '{name}: {duration}, critical', ru: '{name}: {duration}, на критическом пути' },
  reserveTitle: { en: '{name}: {duration}, reserve {reserve}', ru: '{name}: {duration}, резерв {reserve}' },
  dummyTitle: { en: 'Dummy from event {from} to event {to}', ru: 'Фиктивная работа от события {from} к событию {to}' },
  gapTitle: {
    en: 'A path that is not drawn: {count, plural, =0 {links only} one {# task} other {# tasks}}, {duration}',
    ru: 'Путь не показан: {count, plural, =0 {только связи} one {# задача} few {# задачи} many {# задач} other {# задачи}}, {duration}',
  },
  linkTitle: { en: 'Link from {from} to {to}', ru: 'Связь: {from} → {to}' },
  earliestStartTitle: { en: '{name} starts no earlier than {date}', ru: '{name}: начало не ранее {date}' },
  earliestFinishTitle: { en: '{name} finishes no earlier than {date}', ru: '{name}: окончание не ранее {date}' },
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

export const LEGEND_TEXT = defineMessages({
  task: { en: 'Task', ru: 'Задача' },
  link: { en: 'Link', ru: 'Связь' },
  critical: { en: 'Critical', ru: 'Критический путь' },
  dummy: { en: 'Dummy: order only', ru: 'Фиктивная работа' },
  lag: { en: 'Lag or date', ru: 'Лаг или дата' },
  part: { en: 'Folded part', ru: 'Свёрнутая часть' },
  gap: { en: 'Path not drawn', ru: 'Пропуск в пути' },
  idle: { en: 'Free reserve or wait', ru: 'Свободный резерв или ожидание' },
  hidden: { en: 'Arrows left out', ru: 'Скрытые стрелки' },
  times: {
    en: 'Number; early and late day; reserve below',
    ru: 'Номер; ранний и поздний срок; внизу резерв',
  },
  cut: { en: 'Cut', ru: 'Сечение' },
  moves: { en: 'Moves earlier', ru: 'Наступит раньше' },
  shortened: { en: 'Shortened', ru: 'Сокращается' },
  lengthened: { en: 'Lengthened', ru: 'Удлиняется' },
  saturated: { en: 'At its limit', ru: 'На пределе' },
  reserve: { en: 'Reserve, limit Λ', ru: 'Резерв, лимит Λ' },
  antiparallel: { en: 'Antiparallel quasi-arc', ru: 'Антипараллельная квазидуга' },
});
