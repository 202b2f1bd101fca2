import { defineMessages } from '../messages.ts';

const LINK_TYPE = {
  en: '{type, select, SS {Start-to-start} FF {Finish-to-finish} SF {Start-to-finish} other {Finish-to-start}}',
  ru: '{type, select, SS {Начало — начало} FF {Окончание — окончание} SF {Начало — окончание} other {Окончание — начало}}',
};
const TIMES = ['minute', 'hour', 'day', 'week', 'month']
  .map((unit) => `${unit} {{size, number, ::measure-unit/duration-${unit} unit-width-full-name .##}}`)
  .join(' ');

/** What a check has found in one task or link. Each is shown after the names of its tasks. */
export const FAULT_NOTICES = defineMessages({
  'fault-no-predecessor': { en: 'No predecessor', ru: 'Нет предшественника' },
  'fault-no-successor': { en: 'No successor', ru: 'Нет последователя' },
  'fault-no-links': { en: 'No predecessor and no successor', ru: 'Нет ни предшественника, ни последователя' },
  'fault-link-type': LINK_TYPE,
  'fault-link-lag': {
    en: `${LINK_TYPE.en}, with a {kind, select, lead {lead} other {lag}} of {unit, select, ${TIMES} other {{size, number}% of the predecessor’s duration}}{time, select, elapsed { (elapsed)} other {}}`,
    ru: `${LINK_TYPE.ru}, {kind, select, lead {опережение} other {запаздывание}} {unit, select, ${TIMES} other {{size, number}\u00a0% длительности предшественника}}{time, select, elapsed { (астрономическое время)} other {}}`,
  },
  'fault-constraint': {
    en: '{type, select, MSO {Must start on} MFO {Must finish on} SNLT {Start no later than} other {Finish no later than}} {date}',
    ru: '{type, select, MSO {Фиксированное начало} MFO {Фиксированное окончание} SNLT {Начало не позднее} other {Окончание не позднее}} {date}',
  },
  'fault-slack': { en: 'Slack of {slack}', ru: 'Резерв {slack}' },
  'fault-too-late': {
    en: 'Slack of {slack}: finishes on {finish}, and is needed by {lateFinish}',
    ru: 'Резерв {slack}: заканчивается {finish}, а нужна к {lateFinish}',
  },
  'fault-held-early': {
    en: 'Slack of {slack}: a constraint asks for an earlier date than its links allow',
    ru: 'Резерв {slack}: ограничение требует более ранней даты, чем позволяют связи',
  },
  'fault-duration': { en: 'Lasts {duration}', ru: 'Длительность {duration}' },
  'fault-start-past': {
    en: 'Not started, yet planned to start on {date}, before the status date of {status}',
    ru: 'Не начата, а начало запланировано на {date}, до даты отчёта {status}',
  },
  'fault-finish-past': {
    en: 'Not finished, yet planned to finish on {date}, before the status date of {status}',
    ru: 'Не завершена, а окончание запланировано на {date}, до даты отчёта {status}',
  },
  'fault-start-future': {
    en: 'Recorded as started on {date}, after the status date of {status}',
    ru: 'Отмечена начатой {date}, после даты отчёта {status}',
  },
  'fault-finish-future': {
    en: 'Recorded as finished on {date}, after the status date of {status}',
    ru: 'Отмечена завершённой {date}, после даты отчёта {status}',
  },
  'fault-no-resources': { en: 'Has neither a resource nor a cost', ru: 'Нет ни ресурса, ни затрат' },
  'fault-unfinished': {
    en: 'Due on {baseline} by the baseline, and not finished: now planned for {finish}',
    ru: 'Срок по базовому плану {baseline}, но не завершена: окончание запланировано на {finish}',
  },
  'fault-finished-late': {
    en: 'Due on {baseline} by the baseline, and finished on {finish}',
    ru: 'Срок по базовому плану {baseline}, а завершена {finish}',
  },
  'fault-delay-lost': {
    en: 'A delay of {delay} here moves the finish by {moved}. Follow its successors to where the delay stops',
    ru: 'Задержка этой задачи на {delay} сдвигает окончание на {moved}. Проследите по последователям, где она теряется',
  },
  'fault-past-target': {
    en: 'Ends the project on {finish}, {late} after the target of {target}',
    ru: 'Завершает проект {finish}, на {late} позже целевого срока {target}',
  },
  'fault-redundant': { en: 'Already linked through {through}', ru: 'Уже связаны через {through}' },
  'fault-summary-link': {
    en: '{end, select, both {Both tasks are summaries} successor {The successor is a summary} other {The predecessor is a summary}}',
    ru: '{end, select, both {Обе задачи суммарные} successor {Последователь — суммарная задача} other {Предшественник — суммарная задача}}',
  },
});
