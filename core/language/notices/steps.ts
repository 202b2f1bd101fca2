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

/** `step-even` tells a program that the step is not drawn as a cut. A reader sees all it says in the step's changes. */
export const isWorthSaying = ({ code }: { code: string }) => code !== 'step-even';

/** What explains a step that no single cut makes. */
export const STEP_NOTICES = defineMessages({
  'step-either-or': {
    en: 'No single cut makes this step. An either-or option is taken whole or not at all, and the choice changes for {tasks}.',
    ru: 'Этот шаг не сводится к одному сечению. Вариант «или-или» берётся только целиком, а выбор меняется у задач: {tasks}.',
  },
  'step-free': {
    en: 'On one path that drives the finish, {buys, select, yes {buying {bought} gains {gained}} back {the tasks get {bought} longer in all, yet the path gains {gained}} other {the tasks get no shorter in all, yet the path gains {gained}}}.',
    ru: 'На одном из путей, определяющих срок, {buys, select, yes {сокращение на {bought} даёт {gained}} back {задачи в сумме удлиняются на {bought}, но путь выигрывает {gained}} other {задачи в сумме не сокращаются, но путь выигрывает {gained}}}.',
  },
  'step-dear': {
    en: 'On one path that drives the finish, buying {bought} gains only {gained}.',
    ru: 'На одном из путей, определяющих срок, сокращение на {bought} даёт только {gained}.',
  },
  'step-days-off': {
    en:
      `{moved, select, yes {“{predecessor}” now ends on {ends}, so ${FOLLOWING.en}} other {${OPENING.en}}} ` +
      '{when, select, now {now} other {no longer}} {offFor, select, project {runs over} other {waits through}} ' +
      '{off, select, weekend {the weekend} holiday {a holiday} day {a day off} other {days off}}' +
      '{offFor, select, project {} other { in the calendar “{calendar}”}}, {days}. ' +
      '{offFor, select, project {{kind, select, task {The task goes on} delay {A delay counts calendar days, even} lag {The lag counts days even} other {That time passes even}} when the project is not working} other {The project is working then}}, ' +
      'so {effect, select, gains {this gains} loses {this loses} netGain {in all this gains} other {in all this loses}} {amount}.',
    ru:
      `{moved, select, yes {Окончание задачи «{predecessor}» теперь — {ends}, поэтому ${FOLLOWING.ru}} other {${OPENING.ru}}} ` +
      '{when, select, now {теперь} other {больше не}} {offFor, select, project {захватывает} other {пережидает}} ' +
      '{off, select, weekend {выходные} holiday {праздник} day {нерабочий день} other {нерабочие дни}}' +
      '{offFor, select, project {} other { по календарю «{calendar}»}}: {days}. ' +
      '{offFor, select, project {{kind, select, task {Задача идёт} delay {Задержка считается в календарных днях и идёт} lag {Запаздывание отсчитывается} other {Это время идёт}} и тогда, когда проект не работает} other {Проект в это время работает}}, ' +
      'так что {effect, select, gains {это даёт} loses {это отнимает} netGain {в итоге это даёт} other {в итоге это отнимает}} {amount}.',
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
