import { defineMessages } from '../../language/messages.ts';

/** Every check, by its code. */
export const CHECK_TITLES = defineMessages({
  'missing-logic': { en: 'Missing links', ru: 'Пропущенные связи' },
  leads: { en: 'Leads', ru: 'Опережения' },
  lags: { en: 'Lags', ru: 'Запаздывания' },
  'link-types': { en: 'Links other than finish-to-start', ru: 'Связи не типа «окончание — начало»' },
  'hard-constraints': { en: 'Hard constraints', ru: 'Жёсткие ограничения' },
  'high-float': { en: 'Slack over 44 working days', ru: 'Резерв более 44 рабочих дней' },
  'negative-float': { en: 'Negative slack', ru: 'Отрицательный резерв' },
  'high-duration': { en: 'Duration over 44 working days', ru: 'Длительность более 44 рабочих дней' },
  'invalid-dates': { en: 'Invalid dates', ru: 'Недопустимые даты' },
  resources: { en: 'No resources or cost', ru: 'Нет ресурсов и затрат' },
  'missed-tasks': { en: 'Missed baseline finishes', ru: 'Нарушенные сроки базового плана' },
  'critical-path-test': { en: 'Critical path test', ru: 'Проверка критического пути' },
  cpli: { en: 'Critical path length index', ru: 'Индекс длины критического пути' },
  bei: { en: 'Baseline execution index', ru: 'Индекс выполнения базового плана' },
  'redundant-links': { en: 'Redundant links', ru: 'Избыточные связи' },
  'summary-links': { en: 'Links on summaries', ru: 'Связи суммарных задач' },
});

/** What it takes to pass. */
export const CHECK_LIMITS: typeof CHECK_TITLES = {
  'missing-logic': { en: 'at most 5%', ru: 'не более 5\u00a0%' },
  leads: { en: 'none', ru: 'ни одного' },
  lags: { en: 'at most 5%', ru: 'не более 5\u00a0%' },
  'link-types': { en: 'at most 10%', ru: 'не более 10\u00a0%' },
  'hard-constraints': { en: 'at most 5%', ru: 'не более 5\u00a0%' },
  'high-float': { en: 'at most 5%', ru: 'не более 5\u00a0%' },
  'negative-float': { en: 'none', ru: 'ни одной' },
  'high-duration': { en: 'at most 5%', ru: 'не более 5\u00a0%' },
  'invalid-dates': { en: 'none', ru: 'ни одной' },
  resources: { en: 'none', ru: 'ни одной' },
  'missed-tasks': { en: 'at most 5%', ru: 'не более 5\u00a0%' },
  'critical-path-test': { en: 'at least 95%', ru: 'не менее 95\u00a0%' },
  cpli: { en: 'at least 0.95', ru: 'не менее 0,95' },
  bei: { en: 'at least 0.95', ru: 'не менее 0,95' },
  'redundant-links': { en: 'none', ru: 'ни одной' },
  'summary-links': { en: 'none', ru: 'ни одной' },
};

/** Why it matters, and what to do. */
export const CHECK_ADVICE: typeof CHECK_TITLES = {
  'missing-logic': {
    en: 'A task without a predecessor or a successor floats free: a delay neither reaches it nor passes on, and its slack is not real. Link it to what it needs and to what needs it.',
    ru: 'Задача без предшественника или последователя висит в воздухе: задержка до неё не доходит или не передаётся дальше, а её резерв мнимый. Свяжите её с тем, что нужно ей и чему нужна она.',
  },
  leads: {
    en: 'A negative lag starts work by a finish that has not happened yet. Split the predecessor, or use a start-to-start link.',
    ru: 'Отрицательное запаздывание привязывает работу к окончанию, которое ещё не наступило. Разделите предшественника или используйте связь «начало — начало».',
  },
  lags: {
    en: 'A lag is time that nobody owns and no plan can shorten. Where it stands for work or waiting, make it a task.',
    ru: 'Запаздывание — это время, за которое никто не отвечает и которое нельзя сократить. Если за ним стоит работа или ожидание, сделайте его задачей.',
  },
  'link-types': {
    en: 'Other link types make the critical path hard to follow, and with them a shorter task can even delay the project. Smaller tasks linked finish to start say the same more plainly.',
    ru: 'С другими типами связей критический путь трудно проследить, а сокращение задачи может даже задержать проект. Более мелкие задачи со связями «окончание — начало» выражают то же самое яснее.',
  },
  'hard-constraints': {
    en: '“Must start on”, “must finish on” and “no later than” hold a date whatever the links say, and so hide delays. A deadline gives the warning without bending the schedule.',
    ru: '«Фиксированное начало», «фиксированное окончание» и «не позднее» удерживают дату вопреки связям и скрывают задержки. Крайний срок предупреждает, не искажая расписания.',
  },
  'high-float': {
    en: 'So much slack usually means that a link to a successor is missing.',
    ru: 'Такой большой резерв обычно означает, что пропущена связь с последователем.',
  },
  'negative-float': {
    en: 'These tasks cannot meet a deadline, a constraint or a manual summary’s finish. Shorten the work before that date, or move it.',
    ru: 'Эти задачи не укладываются в крайний срок, ограничение или окончание суммарной задачи, заданное вручную. Сократите работы до этой даты или перенесите её.',
  },
  'high-duration': {
    en: 'A long task is hard to estimate and to track. Divide it into parts that can be seen to end.',
    ru: 'Длинную задачу трудно оценить и отслеживать. Разделите её на части с понятным результатом.',
  },
  'invalid-dates': {
    en: 'Work is planned before the status date, or recorded as done after it. Update the progress, and move what remains past that date.',
    ru: 'Работа запланирована до даты отчёта или отмечена выполненной после неё. Обновите факт и перенесите оставшуюся работу за эту дату.',
  },
  resources: {
    en: 'Work that has neither a resource nor a cost is missing from the budget and from the load on people.',
    ru: 'Работа без ресурса и без затрат не попадает ни в бюджет, ни в загрузку исполнителей.',
  },
  'missed-tasks': {
    en: 'By the baseline these tasks were due by the status date. They finished late, or have not finished.',
    ru: 'По базовому плану эти задачи должны были завершиться к дате отчёта. Они завершились позже срока или не завершены.',
  },
  'critical-path-test': {
    en: 'A long delay on a critical task must move the finish just as far. If it does not, a link is missing, or a constraint or a manual task holds the date.',
    ru: 'Долгая задержка критической задачи должна на столько же сдвинуть окончание. Если нет, то пропущена связь или дату удерживает ограничение либо задача с ручным планированием.',
  },
  cpli: {
    en: 'The time left until the target finish, divided by the time that the critical path still needs. Below 1, the work must go faster than planned.',
    ru: 'Время до целевого окончания, делённое на время, которое ещё нужно критическому пути. Если индекс меньше 1, работать нужно быстрее плана.',
  },
  bei: {
    en: 'The tasks that are finished, divided by those that the baseline has due by the status date. Below 1, work is falling behind.',
    ru: 'Число завершённых задач, делённое на число задач, которые по базовому плану должны быть завершены к дате отчёта. Если индекс меньше 1, работа отстаёт.',
  },
  'redundant-links': {
    en: 'Other links imply these at any durations, so they change no date or slack and only clutter the network.',
    ru: 'Эти связи следуют из других при любых длительностях: они не меняют ни дат, ни резервов и только загромождают сеть.',
  },
  'summary-links': {
    en: 'A link on a summary binds every task in it, so it hides what really waits for what. Link the tasks themselves, or a milestone.',
    ru: 'Связь суммарной задачи действует на все её задачи и скрывает, что чего ждёт на самом деле. Свяжите сами задачи или веху.',
  },
};

export const CHECK_VERDICTS = defineMessages({
  passed: { en: 'Passed', ru: 'Пройдена' },
  failed: { en: 'Failed', ru: 'Не пройдена' },
  notApplicable: { en: 'Not applicable', ru: 'Неприменима' },
});

export function verdictOf({ passed }: { passed: boolean | null }): keyof typeof CHECK_VERDICTS {
  if (passed === null) return 'notApplicable';
  return passed ? 'passed' : 'failed';
}

export const DRAG_WORDS = defineMessages({
  drag: { en: 'Drag', ru: 'Вклад в срок' },
  dragCost: { en: 'Cost of drag', ru: 'Цена вклада' },
  dragMeaning: {
    en: 'Drag is how much sooner the project would end if a critical task took no more time. Shortening that task alone by more than its drag gains nothing.',
    ru: 'Вклад в срок (drag) показывает, насколько раньше закончился бы проект, если бы критическая задача больше не занимала времени. Сокращать одну эту задачу больше, чем на её вклад, бесполезно.',
  },
  zeroDrag: {
    en: 'A drag of 0 means that something else holds the finish just as long: another critical path, a date, or a link that does not wait for this task’s end. Parallel critical tasks gain time only when they are shortened together.',
    ru: 'Нулевой вклад значит, что окончание так же держит что-то ещё: другой критический путь, дата или связь, которая не ждёт конца этой задачи. Параллельные критические задачи дают выигрыш, только если сокращать их вместе.',
  },
  dragOmitted: {
    en: 'In a plan of this size the {omitted, plural, one {shortest critical task is} other {# shortest critical tasks are}} left out.',
    ru: 'В плане такого размера самые короткие критические задачи ({omitted, number}) пропущены.',
  },
});
