import { defineMessages } from '../../core/language/messages.ts';
import { COMMON } from '../state/messages.ts';

export const STRUCTURE = defineMessages({
  tree: { en: 'Parts of the project', ru: 'Части проекта' },
  diagram: { en: 'Network of this part', ru: 'Сеть этой части' },
  about: { en: 'About this part', ru: 'Об этой части' },
  foldAll: { en: 'Fold all', ru: 'Свернуть всё' },
  unfoldAll: { en: 'Unfold all', ru: 'Развернуть всё' },
  reductions: { en: 'What the reductions did', ru: 'Что дали упрощения' },
  estimated: { en: '≈ rests on prices that a rule estimated.', ru: '≈ — с ценами, оценёнными по правилу.' },
  series: { en: 'One after another', ru: 'Последовательно' },
  parallel: { en: 'Side by side', ru: 'Параллельно' },
  module: { en: 'Interlinked', ru: 'Взаимосвязанные' },
  arc: { en: 'Task', ru: 'Задача' },
  seriesMeans: {
    en: 'A series: durations add up, so the cheapest days are bought first, wherever they are.',
    ru: 'Последовательное соединение: длительности складываются, и первыми покупаются самые дешёвые дни.',
  },
  parallelMeans: {
    en: 'Parallel branches: the longest sets the duration, and a day must be bought in every branch that is as long.',
    ru: 'Параллельные ветви: срок задаёт самая длинная, и день нужно купить в каждой ветви такой же длины.',
  },
  moduleMeans: {
    en: 'A module: it has one way in and one way out, but splits no further, so its curve is found by minimum cuts.',
    ru: 'Модуль: у него один вход и один выход, но дальше он не делится, и его кривая строится по минимальным сечениям.',
  },
  arcMeans: { en: 'One task, with its own price for each day.', ru: 'Одна задача со своей ценой каждого дня.' },
  more: COMMON.showMore,
  critical: { en: 'Critical', ru: 'На критическом пути' },
  duration: { en: 'Duration', ru: 'Длительность' },
  reserve: { en: 'Slack', ru: 'Резерв' },
  shortest: { en: 'Shortest', ru: 'Кратчайший срок' },
  firstDay: { en: 'Price of the first day', ru: 'Цена первого дня' },
  fullCost: { en: 'Cost at the shortest', ru: 'Доплата за кратчайший' },
  curve: { en: 'Cost of shortening this part', ru: 'Стоимость сокращения этой части' },
  wholeProject: {
    en: 'These figures are for the project’s finish. Optimise aims at a milestone.',
    ru: 'Эти цифры относятся к окончанию проекта. В оптимизации цель — веха.',
  },
  fixed: {
    en: 'This part cannot be shortened. Give crash data to the tasks on its longest path.',
    ru: 'Эту часть сократить нельзя. Задайте варианты сокращения для задач её самого длинного пути.',
  },
  showInTasks: { en: 'Open in Tasks', ru: 'К списку задач' },
  tasks: COMMON.taskCount,
});
