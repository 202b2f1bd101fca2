import { defineMessages } from '../../../core/language/messages.ts';
import { PLAN_WORDS } from '../../../core/language/plan-words.ts';
import { COMMON } from '../../state/messages.ts';

export const OPTIMISE = defineMessages({
  view: { en: 'What to show', ru: 'Что показывать' },
  step: { en: 'Step', ru: 'Шаг' },
  plan: { en: 'Plan', ru: 'План' },
  compare: { en: 'Compare', ru: 'Сравнение' },
  terms: { en: 'Costs and terms', ru: 'Затраты и условия' },
  more: COMMON.showMore,
  showTasks: { en: '{count, plural, one {Show it} other {Show them}}', ru: 'Показать' },

  noCrashData: { en: 'First say what can be done faster', ru: 'Сначала укажите, что можно ускорить' },
  whatCrashDataIs: {
    en: 'Tautline needs to know how much shorter each task could be, and at what extra cost. A rule gives a first estimate in seconds, and shows which tasks are worth a real quote.',
    ru: 'Tautline нужно знать, насколько можно сократить каждую задачу и за какую доплату. Правило за несколько секунд даст первую оценку и покажет, для каких задач стоит узнать настоящую цену.',
  },
  useRule: { en: 'Estimate by a rule…', ru: 'Оценить по правилу…' },
  useTable: { en: 'Import a table…', ru: 'Загрузить таблицу…' },
  typeCrashData: { en: 'Type crash data', ru: 'Ввести данные о сокращении' },
  cannotShorten: { en: 'With this crash data, the finish cannot move', ru: 'С такими данными срок сократить нельзя' },
  why: { en: 'Why', ru: 'Почему' },
  openCompare: { en: 'Compare and scenarios', ru: 'Сравнение и сценарии' },
  whyNoShorter: { en: 'Why it can get no shorter', ru: 'Почему нельзя ещё короче' },
  seeAutoSchedule: { en: 'See what that would change…', ru: 'Посмотреть, что изменится…' },
  changeTimeLimit: { en: 'Allow more time…', ru: 'Дать больше времени…' },
  seeImportReport: { en: 'See why', ru: 'Узнать почему' },
  changeFrom: { en: 'Change the date…', ru: 'Изменить дату…' },

  upTo: { en: 'Up to {saved} sooner', ru: 'Можно выиграть {saved}' },
  range: {
    en: 'The finish can move from {normal} to as early as {shortest}, for an extra {cost}.',
    ru: 'Окончание можно перенести с {normal} самое раннее на {shortest}, доплатив {cost}.',
  },
  milestoneRange: {
    en: '“{name}” can move from {normal} to as early as {shortest}, for an extra {cost}.',
    ru: '«{name}» можно перенести с {normal} самое раннее на {shortest}, доплатив {cost}.',
  },
  howToChoose: {
    en: 'Click the curve, or type a date, a duration (-10 is ten days sooner) or a budget. Or step through the cuts, cheapest first, to see why.',
    ru: 'Щёлкните по кривой или введите дату, длительность (-10 — на десять дней раньше) либо бюджет. А чтобы понять, почему так, пройдите по шагам, начиная с самого дешёвого.',
  },
  curveIsStepped: {
    en: 'Some tasks are either-or, so the cost rises in steps. The thin line, the convex bound, is what it would be if any duration between the options were possible.',
    ru: 'У некоторых задач варианты «или-или», поэтому затраты растут ступенями. Тонкая линия, выпуклая оценка, — какими они были бы, будь возможна любая длительность между вариантами.',
  },
  takeFirstStep: { en: 'Take the first step', ru: 'Сделать первый шаг' },

  stepOf: { en: 'Step {position, number} of {count, number}', ru: 'Шаг {position, number} из {count, number}' },
  partOfStep: {
    en: 'Part of step {position, number} of {count, number}',
    ru: 'Часть шага {position, number} из {count, number}',
  },
  aDay: { en: '{price} a day', ru: '{price} за день' },
  daysFor: { en: '{days} for {price}', ru: '{days} за {price}' },
  daysAt: { en: '{days} at {price} a day', ru: '{days} по {price} за день' },
  soFar: {
    en: '{aim, select, milestone {“{name}”} other {Finish}} {finish}, for {cost} so far',
    ru: '{aim, select, milestone {«{name}»} other {Окончание}} {finish}, всего доплата {cost}',
  },
  shorten: { en: 'Shorten', ru: 'Сократить' },
  giveBack: { en: 'Give days back', ru: 'Вернуть дни' },
  whyTogether: {
    en: 'They lie on different critical paths, so they gain time only together.',
    ru: 'Они лежат на разных критических путях и дают выигрыш только вместе.',
  },
  whyMinimumCut: {
    en: 'They lie on different critical paths, so they gain time only together. No cheaper set crosses every path: this is the minimum cut.',
    ru: 'Они лежат на разных критических путях и дают выигрыш только вместе. Более дешёвого набора, пересекающего все пути, нет: это минимальное сечение.',
  },
  whyGiveBack: {
    en: 'This step shortens their path twice, so an earlier shortening is no longer needed and its money comes back.',
    ru: 'Этот шаг сокращает их путь дважды, поэтому прежнее сокращение больше не нужно и деньги за него возвращаются.',
  },
  noLongerNeeded: {
    en: 'With the new changes these days are no longer needed, and their money comes back.',
    ru: 'После новых сокращений эти дни больше не нужны, и деньги за них возвращаются.',
  },
  whyNoCut: { en: 'What explains this step', ru: 'Чем объясняется этот шаг' },
  whyStepEnds: { en: 'Why the step ends here', ru: 'Почему шаг заканчивается' },

  whyNotExact: { en: 'Why it is not exact', ru: 'Почему расчёт не точный' },
  soonerFor: { en: '{days} sooner, for an extra {cost}.', ru: 'Выигрыш — {days}, доплата — {cost}.' },
  alreadyMet: {
    en: 'The normal plan is the answer: nothing is shortened.',
    ru: 'Подходит исходный план: ничего сокращать не нужно.',
  },
  buysNothing: {
    en: 'This budget buys no time, so the normal plan stays.',
    ru: 'Этого бюджета не хватает на выигрыш в сроке, поэтому остаётся исходный план.',
  },
  budgetTooSmall: PLAN_WORDS.budgetTooSmall,
  tooSoon: PLAN_WORDS.tooSoon,
  takeShortest: { en: 'Choose that plan', ru: 'Выбрать этот план' },
  totalIs: {
    en: '{saves, select, yes {It saves {amount} in total} no {It adds {amount} in total} other {The total does not change}}: the total cost is {cost}.',
    ru: '{saves, select, yes {В целом экономия {amount}} no {В целом дороже на {amount}} other {В целом затраты те же}}. Общие затраты: {cost}.',
  },
  projectFinishes: {
    en: 'That is the date of “{name}”. The project finishes on {finish}.',
    ru: 'Это срок задачи «{name}». Проект заканчивается {finish}.',
  },
  actions: {
    en: 'Shorten {count, plural, one {# task} other {# tasks}}',
    ru: 'Сократить {count, plural, one {# задачу} few {# задачи} other {# задач}}',
  },
  lock: { en: 'Lock {name} at its normal duration', ru: 'Закрепить обычную длительность: {name}' },
  unlock: { en: 'Unlock {name}', ru: 'Открепить: {name}' },
  locked: { en: 'Locked', ru: 'Закреплены' },
  locksCost: { en: 'Keeping these as they are costs {cost}.', ru: 'Не трогать их стоит {cost}.' },
  locksCostTotal: {
    en: 'Keeping these as they are adds {cost} to the total cost.',
    ru: 'Если их не трогать, общие затраты больше на {cost}.',
  },
  locksAreFree: {
    en: 'These locks make no difference to this target.',
    ru: 'Для этой цели закрепление ничего не меняет.',
  },
  locksCostDays: { en: 'Keeping these as they are costs {days}.', ru: 'Если их не трогать, срок больше на {days}.' },

  risks: { en: 'What it risks', ru: 'Чем это рискованно' },
  noneTurnCritical: { en: 'No task turns critical.', ru: 'Новых критических задач нет.' },
  turnCritical: {
    en: '{count, plural, one {# task turns} other {# tasks turn}} critical:',
    ru: '{count, plural, one {# задача становится критической} few {# задачи становятся критическими} other {# задач становятся критическими}}:',
  },
  turnNearCritical: {
    en: '{count, plural, one {# task is} other {# tasks are}} left with {slack} days of slack or less:',
    ru: 'У {count, plural, one {# задачи} other {# задач}} остаётся не больше {slack} дней резерва:',
  },
  overAllocated: PLAN_WORDS.overAllocated,
  noLevelling: { en: 'Tautline does not level resources.', ru: 'Tautline не выравнивает загрузку ресурсов.' },
});
