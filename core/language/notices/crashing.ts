import { GAP_WORDS } from '../assurance.ts';
import { defineMessages, type Message } from '../messages.ts';
import { PLAN_WORDS } from '../plan-words.ts';

/** Each takes `tasks`, a list of names. */
const LIMITS = defineMessages({
  'limit-date': {
    en: 'A date constraint holds {tasks}.',
    ru: 'Ограничение по дате удерживает: {tasks}.',
  },
  'limit-manual': {
    en: 'Manually scheduled, and so unable to move: {tasks}.',
    ru: 'Запланированы вручную и поэтому не сдвигаются: {tasks}.',
  },
  'limit-past': {
    en: 'Already done, or before the date from which work may be shortened: {tasks}.',
    ru: 'Уже выполнены или идут до даты, с которой можно сокращать работы: {tasks}.',
  },
  'limit-started': {
    en: 'Under way, so the start is fixed and only the work still ahead can be shortened: {tasks}.',
    ru: 'Уже начаты, поэтому начало не сдвигается, а сократить можно только оставшуюся работу: {tasks}.',
  },
  'limit-actual-start': {
    en: 'Held by an actual start, which no link moves: {tasks}.',
    ru: 'Удерживает фактическое начало, которое связи не сдвигают: {tasks}.',
  },
  'limit-locked': {
    en: 'Locked: {tasks}.',
    ru: 'Закреплены: {tasks}.',
  },
  'limit-no-data': {
    en: 'Without crash data: {tasks}.',
    ru: 'Нет данных о сокращении: {tasks}.',
  },
  'limit-lag': {
    en: 'A lag or delay, which is never shortened, comes before {tasks}.',
    ru: 'Запаздывание или задержка не сокращается и стоит перед задачами: {tasks}.',
  },
  'limit-shortest': {
    en: 'Already as short as the options allow: {tasks}.',
    ru: 'Уже сокращены до предела: {tasks}.',
  },
});

/** A refusal repeats each limit that applies. Its list then comes under the limit's code, and is `none` otherwise. */
function limitClauses(language: keyof Message): string {
  const clauses = Object.entries(LIMITS).map(([code, message]) => {
    const name = limitParam(code);
    return `{${name}, select, none {} other { ${message[language].replace('{tasks}', `{${name}}`)}}}`;
  });
  return clauses.join('');
}

export const limitParam = (code: string) => code.replaceAll('-', '_');
export type LimitCode = keyof typeof LIMITS;
export const LIMIT_CODES = Object.keys(LIMITS) as LimitCode[];

/** The one reason for a missing proof that the planner can remove. */
export const isTimeLimit = ({ code }: { code: string }) => code === 'inexact-time-limit';

export const CRASHING_NOTICES = defineMessages({
  ...LIMITS,

  'target-too-soon': {
    en: PLAN_WORDS.tooSoon.en + limitClauses('en'),
    ru: PLAN_WORDS.tooSoon.ru + limitClauses('ru'),
  },
  'target-fixed-finish': {
    en: 'This project is scheduled backwards from {finish}, so shortening it moves its start and not its finish. Ask for a duration instead.',
    ru: 'Проект планируется от даты окончания ({finish}), поэтому сокращение сдвигает его начало, а не окончание. Задайте длительность.',
  },
  'milestone-unknown': {
    en: 'The project has no active task “{uid}” to aim at. Choose another milestone, or aim at the project’s finish.',
    ru: 'В проекте нет активной задачи «{uid}». Выберите другую веху или окончание проекта.',
  },
  'milestone-ambiguous': {
    en: '“{text}” fits {count, number} tasks: {tasks}. Name one by its ID, as in {example}.',
    ru: '«{text}» подходит к нескольким задачам ({count, number}): {tasks}. Укажите одну по номеру, например {example}.',
  },
  'milestone-taken-as-uid': {
    en: '“{text}” is taken as a UID, that of “{task}” (ID {id}). For the task whose ID it is, “{other}”, write id:{text}.',
    ru: '«{text}» понято как UID задачи «{task}» (№ {id}). Чтобы выбрать задачу с таким номером, «{other}», напишите id:{text}.',
  },
  'elapsed-without-start': {
    en: 'This project is scheduled backwards from its finish, so it has no fixed start to count elapsed time from. Give working time.',
    ru: 'Проект планируется от даты окончания, и у него нет постоянного начала, от которого считать календарное время. Задайте рабочее время.',
  },

  'prices-estimated': {
    en: 'Amounts marked ≈ rest on estimates made by a rule, not on quotes.',
    ru: 'Суммы со знаком ≈ опираются на оценки по правилу, а не на настоящие расценки.',
  },
  'prices-to-review': {
    en: 'Review the {count, plural, one {price of a task that has changed since it was} other {prices of tasks that have changed since they were}} priced: {tasks}.',
    ru: 'Проверьте {count, plural, =1 {цену задачи, которая изменилась} other {цены задач, которые изменились}} после расценки: {tasks}.',
  },
  'no-crash-data': {
    en: 'No task has crash data, so nothing can be shortened. Type it, import it from a table or estimate it by a rule.',
    ru: 'Ни у одной задачи нет данных о сокращении, поэтому сокращать нечего. Введите их, загрузите из таблицы или оцените по правилу.',
  },
  'crash-data-in-past': {
    en: 'All tasks with crash data are done or lie before {from}, and no work before that date is shortened. Choose an earlier date if that work is still to come.',
    ru: 'Все задачи с данными о сокращении выполнены или идут до {from}, а работы до этой даты не сокращаются. Если они ещё впереди, выберите более раннюю дату.',
  },
  'manual-tasks-hold': {
    en: '{count, plural, one {# task is} other {# tasks are}} manually scheduled and will not move when earlier work is shortened, which ends the curve. Treat manual tasks as automatic to let them follow their links.',
    ru: 'Вручную {count, plural, one {запланирована # задача} few {запланированы # задачи} other {запланировано # задач}}. Такие задачи не сдвигаются при сокращении предыдущих работ, и на этом кривая заканчивается. Считайте их автоматическими, чтобы они следовали за связями.',
  },
  'actual-starts-hold': {
    en: '{count, plural, one {# task has} other {# tasks have}} an actual start but no work done. Such a task stays where it is when earlier work is shortened, which ends the curve. If the work has not begun, clear the actual starts in the file and import it again.',
    ru: 'У {count, plural, one {# задачи} other {# задач}} есть фактическое начало, но нет выполненной работы. Такие задачи не сдвигаются при сокращении предыдущих, и на этом кривая заканчивается. Если работы не начаты, уберите фактическое начало в файле и загрузите его заново.',
  },
  'finish-differs': {
    en: '{aim, select, milestone {“{task}”} other {The project}} finishes on {stored} in the file, but on {computed} as calculated here. Time saved and its cost are counted from the calculated date.',
    ru: '{aim, select, milestone {Задача «{task}»} other {Проект}} по файлу заканчивается {stored}, а по расчёту — {computed}. Выигрыш и его цена считаются от расчётной даты.',
  },
  'counted-from-start': {
    en: 'Durations are counted from the project’s start, {start}. The first task starts {gap} {side, select, before {earlier} other {later}}, on {first}, so a summary task’s own duration can differ.',
    ru: 'Длительность считается от начала проекта, {start}. Первая задача начинается на {gap} {side, select, before {раньше} other {позже}}, {first}, поэтому длительность суммарной задачи может быть другой.',
  },
  'counted-to-milestone': {
    en: 'Overhead, penalty and bonus are counted up to “{task}”, not to the project’s finish. So is any saving in total.',
    ru: 'Накладные, штраф и премия считаются до задачи «{task}», а не до окончания проекта. Общая экономия — тоже.',
  },
  'manual-tasks-released': {
    en: 'Treating {count, plural, one {# manual task} other {# manual tasks}} as automatic moves {moved, plural, one {# task} other {# tasks}} before anything is shortened. The finish was {before} and is now {after}.',
    ru: 'Ручные задачи ({count}) считаются автоматическими, и ещё до сокращения {moved, plural, one {сдвигается # задача} few {сдвигаются # задачи} other {сдвигается # задач}}. Окончание было {before}, стало {after}.',
  },
  'options-not-convex': {
    en: 'The options of “{task}” are not convex: one costs more than a mix of the others, so their lower convex hull is used. If only the listed options are possible, mark the task as either-or.',
    ru: 'Варианты задачи «{task}» невыпуклы: один из них дороже сочетания других, поэтому взята их нижняя выпуклая оболочка. Если возможны только перечисленные варианты, отметьте задачу как «или-или».',
  },
  'option-not-shorter': {
    en: '“{task}” has an option that is no shorter than the task itself. It is not used: check its duration.',
    ru: 'У задачи «{task}» есть вариант не короче самой задачи. Он не используется: проверьте его длительность.',
  },
  'option-overtaken': {
    en: '“{task}” now costs more than its crash cost, so no plan uses that price. Give the task a new crash cost.',
    ru: 'Задача «{task}» теперь стоит больше, чем при сокращении, поэтому эта цена в планах не используется. Задайте новую стоимость при сокращении.',
  },
  'option-below-normal-cost': {
    en: '“{task}” has an option that is both shorter and cheaper than the normal way. It counts as free: check that its cost is the task’s total, not the extra.',
    ru: 'У задачи «{task}» есть вариант и короче, и дешевле обычного. Он считается бесплатным: проверьте, что указана полная стоимость задачи, а не доплата.',
  },

  'inexact-resource-calendars': {
    en: 'Some tasks have resources with different calendars, so the proof can only approximate what shortening them gains: {tasks}.',
    ru: 'У некоторых задач ресурсы работают по разным календарям, поэтому выигрыш от их сокращения доказательство учитывает лишь приближённо: {tasks}.',
  },
  'inexact-hours': {
    en: 'Tasks are shortened in whole {unit, select, day {days} hour {hours} other {minutes}}, but on calendars with different hours less would often do, and the proof cannot rule that out.',
    ru: 'Задачи сокращаются на целое число {unit, select, day {дней} hour {часов} other {минут}}, но при разных рабочих часах календарей часто хватило бы и меньшего, и доказательство этого не исключает.',
  },
  'inexact-too-large': {
    en: 'The project is too large to prove whole, so the proof covers only the tasks with least slack.',
    ru: 'Проект слишком велик для полного доказательства, поэтому оно охватывает только задачи с наименьшим резервом.',
  },
  'inexact-split': {
    en: 'Split, or with assignments that start apart: {tasks}.',
    ru: 'С перерывами или с назначениями, которые начинаются в разное время: {tasks}.',
  },
  'inexact-percent-lag': {
    en: 'A percentage lag, which shrinks with its predecessor, comes before {tasks}.',
    ru: 'Запаздывание в процентах, которое сокращается вместе с предшественником, стоит перед задачами: {tasks}.',
  },
  'inexact-summary-start': {
    en: 'Linked to the start of a summary, whose first task may change: {tasks}.',
    ru: 'Связаны с началом суммарной задачи, у которой может смениться первая задача: {tasks}.',
  },
  'inexact-overridden': {
    en: 'A date overrides a link, and may cease to: {tasks}.',
    ru: 'Дата перекрывает связь, но может перестать это делать: {tasks}.',
  },
  'inexact-late': {
    en: 'Scheduled as late as possible: {tasks}.',
    ru: 'Запланированы как можно позже: {tasks}.',
  },
  'inexact-time-limit': {
    en: 'The search for a better plan or a closer proof stopped at the time limit of {seconds, number} s.',
    ru: 'Поиск лучшего плана и более точной оценки остановлен по лимиту времени: {seconds, number} с.',
  },
  'inexact-stride': {
    en: 'There are too many durations to try each, so the steps are {stride} apart.',
    ru: 'Сроков слишком много, чтобы проверить каждый, поэтому шаг кривой — {stride}.',
  },
  ...GAP_WORDS,
  'scenario-milestone': { en: 'Aimed at “{task}”.', ru: 'Нацелен на задачу «{task}».' },
  'scenario-finish': { en: 'Aimed at the project’s finish.', ru: 'Нацелен на окончание проекта.' },
  'scenario-milestone-gone': {
    en: 'It was aimed at “{task}”, which has been deleted.',
    ru: 'Он был нацелен на задачу «{task}», а она удалена.',
  },
  'scenario-name-taken': {
    en: 'There is already a scenario called “{name}”. Choose another name.',
    ru: 'Сценарий «{name}» уже есть. Выберите другое название.',
  },
  'scenario-terms': { en: 'Chosen under other terms.', ru: 'Выбран при других условиях.' },
  'scenario-locks': { en: 'Chosen with other locks.', ru: 'Выбран при других закреплённых задачах.' },
  'plan-out-of-date': {
    en: 'The project has changed since this plan was made. Wait for the new plan, and try again.',
    ru: 'После расчёта этого плана проект изменился. Дождитесь нового плана и повторите.',
  },
  'inexact-grain': {
    en: 'Tasks are shortened in whole {unit, select, day {days} hour {hours} other {minutes}}, and the data is finer than that.',
    ru: 'Задачи сокращаются на целое число {unit, select, day {дней} hour {часов} other {минут}}, а данные заданы точнее.',
  },
  'inexact-unproven': {
    en: 'The search ended before it could rule out every cheaper plan.',
    ru: 'Поиск закончился раньше, чем удалось исключить все более дешёвые планы.',
  },
});
