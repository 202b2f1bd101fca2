import { defineMessages } from '../../core/language/messages.ts';

export const CANVAS = defineMessages({
  zoomIn: { en: 'Zoom in (+)', ru: 'Увеличить (+)' },
  zoomOut: { en: 'Zoom out (−)', ru: 'Уменьшить (−)' },
  fit: { en: 'Zoom to fit (0)', ru: 'Показать целиком (0)' },
  minimap: { en: 'Map of the whole diagram', ru: 'Карта всей схемы' },
  legend: { en: 'Legend', ru: 'Условные обозначения' },
  wholeLegend: { en: 'The whole legend', ru: 'Все обозначения' },
  follow: { en: 'Follow this path', ru: 'Перейти по этому пути' },
  fold: { en: 'Fold this part', ru: 'Свернуть эту часть' },
  unfold: { en: 'Unfold', ru: 'Развернуть' },
  keys: {
    en: 'Up and Down move through the diagram. Enter folds or unfolds. Shift with an arrow key pans; plus, minus and 0 zoom.',
    ru: 'Стрелки вверх и вниз — переход по схеме. Enter сворачивает и разворачивает. Shift со стрелкой сдвигает схему; плюс, минус и 0 меняют масштаб.',
  },
  drawn: {
    en: '{drawn, number} of {total, number} tasks drawn',
    ru: 'Показано задач: {drawn, number} из {total, number}',
  },
  folded: { en: '{folded, number} folded', ru: 'свёрнуто: {folded, number}' },
  aboutOmissions: {
    en: 'A large network shows its critical tasks and those with the least slack. On Network, find a task to see what is around it.',
    ru: 'В большой сети показаны критические задачи и задачи с наименьшим резервом. Найдите задачу на экране «Сеть», чтобы увидеть её окружение.',
  },
  noTasks: { en: 'There are no tasks to draw yet', ru: 'Пока нет задач для схемы' },
  addTasks: { en: 'Add tasks', ru: 'Добавить задачи' },
});
