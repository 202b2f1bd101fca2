import { defineMessages } from '../messages.ts';

/** A sentence goes on after "so" with a small letter. */
const subject = {
  en: (the: string) =>
    `{kind, select, lag {${the} lag before } delay {${the} levelling delay of } start {${the} start of } other {}}“{task}”`,
  ru: ([lag, delay, start, task]: string[]) =>
    `{kind, select, lag {${lag} перед задачей} delay {${delay} задачи} start {${start} задачи} other {${task}}} «{task}»`,
};
const OPENING = {
  en: subject.en('The'),
  ru: subject.ru(['Запаздывание', 'Выравнивающая задержка', 'Начало', 'Задача']),
};
const FOLLOWING = {
  en: subject.en('the'),
  ru: subject.ru(['запаздывание', 'выравнивающая задержка', 'начало', 'задача']),
};

/** What explains a step that no single cut makes. */
export const STEP_NOTICES = defineMessages({
  'step-either-or': {
    en: 'No single cut makes this step. An either-or option is taken whole or not at all, and the choice changes for {tasks}.',
    ru: 'Этот шаг не сводится к одному сечению. Вариант «или-или» берётся только целиком, а выбор меняется у задач: {tasks}.',
  },
  'step-free': {
    en: 'Free time: on a path that drives the finish, {buys, select, yes {buying {bought} gains {gained}} back {the step gains {gained} although it gives back {bought}} other {the step gains {gained} without buying any more days}}.',
    ru: 'Выигрыш даром: на пути, который определяет срок, {buys, select, yes {сокращение на {bought} даёт {gained}} back {шаг даёт {gained}, хотя возвращает {bought}} other {шаг даёт {gained}, хотя купленных дней не прибавляется}}.',
  },
  'step-dear': {
    en: 'Dear time: on a path that drives the finish, buying {bought} gains only {gained}.',
    ru: 'Дорогой выигрыш: на пути, который определяет срок, сокращение на {bought} даёт только {gained}.',
  },
  'step-days-off': {
    en:
      `{moved, select, yes {“{predecessor}” now ends on {ends}, so ${FOLLOWING.en}} other {${OPENING.en}}} ` +
      '{when, select, now {now} other {no longer}} {offFor, select, project {runs over} other {waits through}} ' +
      '{off, select, weekend {the weekend} holiday {a holiday} day {a day off} other {days off}}' +
      '{offFor, select, project {} other { in the calendar “{calendar}”}}, {days}. ' +
      '{effect, select, gains {That gains} loses {That loses} netGain {In all it gains} other {In all it loses}} {amount}.',
    ru:
      `{moved, select, yes {Окончание задачи «{predecessor}» теперь — {ends}, поэтому ${FOLLOWING.ru}} other {${OPENING.ru}}} ` +
      '{when, select, now {теперь} other {больше не}} {offFor, select, project {захватывает} other {пережидает}} ' +
      '{off, select, weekend {выходные} holiday {праздник} day {нерабочий день} other {нерабочие дни}}' +
      '{offFor, select, project {} other { по календарю «{calendar}»}}: {days}. ' +
      '{effect, select, gains {Это даёт} loses {Это отнимает} netGain {В итоге это даёт} other {В итоге это отнимает}} {amount}.',
  },
  'step-percent-lag': {
    en: 'The lag before “{task}” is a percentage of its predecessor’s duration, and {effect, select, gains {gains} other {loses}} {amount}.',
    ru: 'Запаздывание перед задачей «{task}» задано в процентах от длительности предшественника и {effect, select, gains {даёт} other {отнимает}} {amount}.',
  },
  'step-other-time': {
    en: `${OPENING.en} has working hours or pauses of its own, and at its new dates it {effect, select, gains {gains} other {loses}} {amount}.`,
    ru: `${OPENING.ru} идёт по своим часам или с перерывами и на новых датах {effect, select, gains {даёт} other {отнимает}} {amount}.`,
  },
  'step-rest': {
    en: 'The rest of the difference arises elsewhere in the network.',
    ru: 'Остальная разница возникает в других местах сети.',
  },
  'step-even': {
    en: 'Each task changes by as much as the finish does.',
    ru: 'Каждая задача меняется на столько же, на сколько и срок.',
  },
  'step-several-cuts': {
    en: 'No single cut shows this step: its tasks change by other amounts than the finish does.',
    ru: 'Одним сечением этот шаг не показать: задачи меняются не на столько, на сколько срок.',
  },
  'step-not-examined': {
    en: 'Days off are not looked at this far down a large project’s list. Ask for this step in Optimise, or for the full list.',
    ru: 'В большом проекте выходные разбираются только в первых шагах списка. Откройте этот шаг в оптимизации или запросите полный список.',
  },
});
