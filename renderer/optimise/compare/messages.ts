import { defineMessages } from '../../../core/language/messages.ts';
import { PLAN_WORDS } from '../../../core/language/plan-words.ts';

export const COMPARE = defineMessages({
  ...PLAN_WORDS,
  table: { en: 'Plans side by side', ru: 'Сравнение планов' },
  shortened: { en: 'Tasks shortened', ru: 'Сокращено задач' },
  turnedCritical: { en: 'Turn critical', ru: 'Новых критич.' },
  chosen: { en: 'Chosen now', ru: 'Выбранный сейчас' },

  scenarios: { en: 'Scenarios', ru: 'Сценарии' },
  about: {
    en: 'A scenario keeps the target, the terms and the locks under a name. It is solved again whenever the project changes.',
    ru: 'Сценарий запоминает цель, условия и закреплённые задачи. При изменении проекта он пересчитывается.',
  },
  chooseFirst: {
    en: 'Choose a plan on the curve, then save it here to compare it with others.',
    ru: 'Выберите план на кривой и сохраните его здесь, чтобы сравнить с другими.',
  },
  save: { en: 'Save as a scenario', ru: 'Сохранить как сценарий' },
  saveIt: { en: 'Save', ru: 'Сохранить' },
  use: { en: 'Use', ru: 'Выбрать' },
  rename: { en: 'Rename', ru: 'Переименовать' },
  delete: { en: 'Delete', ru: 'Удалить' },
  actionsFor: { en: 'Actions for {name}', ru: 'Действия со сценарием «{name}»' },
  aim_finish: { en: 'Finish by {date}', ru: 'Закончить к {date}' },
  aim_duration: { en: 'Duration {days}', ru: 'Длительность {days}' },
  aim_budget: { en: 'Budget {budget}', ru: 'Бюджет {budget}' },
  aim_cheapest: { en: 'Least total cost', ru: 'Наименьшие общие затраты' },
  overhead: { en: 'overhead {rate} a day', ru: 'накладные {rate} в день' },
  milestone: { en: 'aimed at “{name}”', ru: 'цель — «{name}»' },
  due: { en: 'due {due}', ru: 'договорный срок {due}' },
  penalty: { en: 'penalty {rate} a day', ru: 'штраф {rate} в день' },
  bonus: { en: 'bonus {rate} a day', ru: 'премия {rate} в день' },
  lockedCount: { en: '{count, number} locked', ru: 'закреплено: {count, number}' },
});
