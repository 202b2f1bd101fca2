import { defineMessages } from '../../core/language/messages.ts';
import { PLAN_WORDS } from '../../core/language/plan-words.ts';

export const MESSAGES = defineMessages({
  solving: { en: 'Solving', ru: 'Расчёт' },
  searching: { en: 'Searching', ru: 'Поиск' },
  days: { en: 'Days', ru: 'Дней' },
  finish: { en: 'Finish', ru: 'Окончание' },
  saved: { en: 'Saved', ru: 'Выигрыш' },
  extraCost: { en: 'Extra cost', ru: 'Доп. затраты' },
  perDay: { en: 'Per day', ru: 'За день' },
  indirectCost: { en: 'Indirect', ru: 'Косвенные' },
  totalCost: { en: 'Total cost', ru: 'Общая стоимость' },
  id: { en: 'ID', ru: '№' },
  task: { en: 'Task', ru: 'Задача' },
  from: { en: 'From', ru: 'Было' },
  to: { en: 'To', ru: 'Стало' },
  note: { en: 'Note', ru: 'Примечание' },
  estimate: { en: 'estimate', ru: 'оценка' },
  field: { en: 'Field', ru: 'Поле' },

  aimedAt: { en: 'Days and dates are those of “{task}”.', ru: 'Дни и даты относятся к задаче «{task}».' },
  cheapest: {
    en: 'The total cost is least at {duration}, finishing on {finish}: {total}.',
    ru: 'Общая стоимость наименьшая при длительности {duration} с окончанием {finish}: {total}.',
  },
  stepped: {
    en: 'Some tasks are either-or: a duration between two rows costs as much as the shorter.',
    ru: 'У некоторых задач варианты «или-или»: срок между двумя строками стоит столько же, сколько более короткий.',
  },
  curveEnds: { en: 'What ends the curve:', ru: 'Почему кривая заканчивается:' },

  planned: {
    en: 'Finish on {finish}, in {duration}: {saved} sooner, at an extra cost of {cost}. The total cost is {total}.',
    ru: 'Окончание {finish}, длительность {duration}: выигрыш {saved} при дополнительных затратах {cost}. Общая стоимость — {total}.',
  },
  unchanged: {
    en: '{kind, select, budget {The budget buys no time} cheapest {The normal plan is the cheapest} other {The target is already met}}, so nothing is shortened. Finish on {finish}, in {duration}. The total cost is {total}.',
    ru: '{kind, select, budget {На этот бюджет время не выиграть} cheapest {Обычный план дешевле всех} other {Цель уже достигнута}}, поэтому ничего не сокращается. Окончание {finish}, длительность {duration}. Общая стоимость — {total}.',
  },
  totalSaving: {
    en: '{saves, select, yes {In total it saves} other {In total it adds}} {amount}, against the normal plan.',
    ru: '{saves, select, yes {В целом экономия} other {В целом дороже на}} {amount} по сравнению с обычным планом.',
  },
  budgetTooSmall: PLAN_WORDS.budgetTooSmall,
  noMoneyHelps: { en: 'No larger budget would help:', ru: 'Не поможет и больший бюджет:' },
  projectFinish: { en: 'The project finishes on {finish}.', ru: 'Проект заканчивается {finish}.' },
  tightens: {
    en: '{critical, plural, one {# more task is} other {# more tasks are}} critical in this plan, and {near} more near-critical.',
    ru: 'В этом плане критическими становятся ещё {critical, plural, one {# задача} few {# задачи} other {# задач}}, околокритическими — ещё {near}.',
  },
  overAllocates: {
    en: 'It over-allocates {resources}. Tautline does not level resources.',
    ru: 'План перегружает ресурсы: {resources}. Tautline не выравнивает загрузку.',
  },

  fileUnchanged: { en: 'Nothing changes in the file.', ru: 'В файле ничего не меняется.' },
  fileChanges: { en: 'What changes in the file: {counts}.', ru: 'Что меняется в файле: {counts}.' },
  fieldName: {
    en: '{field, select, crashData {crash data} customField {custom field} statusDate {status date} manual {made manual} automatic {made automatic} other {{field}}}',
    ru: '{field, select, added {добавлена} removed {удалена} name {название} level {уровень} duration {длительность} start {начало} finish {окончание} cost {затраты} work {трудозатраты} links {связи} constraint {ограничение} deadline {крайний срок} manual {стала ручной} automatic {стала автоматической} crashData {данные о сокращении} statusDate {дата отчёта} currency {валюта} calendar {календарь} other {настраиваемое поле}}',
  },
  written: { en: 'Written to {path}.', ru: 'Записано в {path}.' },
  notWritten: { en: 'Nothing is written (--dry-run).', ru: 'Ничего не записано (--dry-run).' },
});
