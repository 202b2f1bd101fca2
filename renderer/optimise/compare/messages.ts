import { defineMessages } from '../../../core/language/messages.ts';
import { CRASHING_NOTICES } from '../../../core/language/notices/crashing.ts';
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
  lockedCount: { en: '{count, number} locked', ru: 'закреплено: {count, number}' },
  milestoneGone: CRASHING_NOTICES['scenario-milestone-gone'],

  target: { en: 'Target', ru: 'Цель' },
  milestone: { en: 'Aimed at', ru: 'Веха' },
  overhead: { en: 'Overhead a day', ru: 'Накладные в день' },
  due: { en: 'Due', ru: 'Договорный срок' },
  penalty: { en: 'Penalty a day', ru: 'Штраф в день' },
  bonus: { en: 'Bonus a day', ru: 'Премия в день' },
  from: { en: 'Shorten from', ru: 'Сокращать с' },
  unit: { en: 'Shorten in whole', ru: 'Шаг сокращения' },
  autoSchedule: { en: 'Manual tasks as automatic', ru: 'Ручные задачи как автоматические' },
  discrete: { en: 'All options either-or', ru: 'Все варианты «или-или»' },
  timeLimit: { en: 'Time limit, s', ru: 'Лимит времени, с' },
  locked: { en: 'Locked', ru: 'Закреплены' },
  units: {
    en: '{unit, select, day {days} hour {hours} other {minutes}}',
    ru: '{unit, select, day {день} hour {час} other {минута}}',
  },
  yes: { en: 'yes', ru: 'да' },

  useTitle: { en: 'Use “{name}”?', ru: 'Выбрать «{name}»?' },
  useReplaces: {
    en: 'A scenario brings its own target, terms and locks. These would change:',
    ru: 'У сценария свои цель, условия и закреплённые задачи. Вот что изменится:',
  },
  aimsAtFinish: {
    en: 'Its target would now apply to the whole project.',
    ru: 'Теперь его цель будет относиться ко всему проекту.',
  },
  setting: { en: 'What', ru: 'Что' },
  now: { en: 'Now', ru: 'Сейчас' },
  inScenario: { en: 'In the scenario', ru: 'В сценарии' },
  used: {
    en: 'Using “{name}”, with its {what}.',
    ru: 'Выбран сценарий «{name}». Из него взято: {what}.',
  },
  alreadyUsed: { en: '“{name}” is already in use.', ru: 'Сценарий «{name}» уже выбран.' },
  part_target: { en: 'target', ru: 'цель' },
  part_terms: { en: 'terms', ru: 'условия' },
  part_locks: { en: 'locks', ru: 'закреплённые задачи' },
});
