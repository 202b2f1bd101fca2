import { defineMessages } from '../messages.ts';
import { FAULT_NOTICES } from './faults.ts';

export const CHECK_NOTICES = defineMessages({
  ...FAULT_NOTICES,
  'check-tasks-found': {
    en: '{count, plural, =0 {None of {total, number}} other {# of {total, number}}} {total, plural, one {task} other {tasks}}{count, plural, =0 {} other { ({share, number, ::percent .#})}}',
    ru: '{count, number} из {total, plural, one {# задачи} other {# задач}}{count, plural, =0 {} other { ({share, number, ::percent .#})}}',
  },
  'check-links-found': {
    en: '{count, plural, =0 {None of {total, number}} other {# of {total, number}}} {total, plural, one {link} other {links}}{count, plural, =0 {} other { ({share, number, ::percent .#})}}',
    ru: '{count, number} из {total, plural, one {# связи} other {# связей}}{count, plural, =0 {} other { ({share, number, ::percent .#})}}',
  },
  'check-delay-found': {
    en: 'The finish moves by {moved} when task {task} is {delay} late',
    ru: 'Окончание сдвигается на {moved} при задержке задачи {task} на {delay}',
  },
  'check-cpli-found': {
    en: '{index, number, ::.00}: ends {finish}, against a target of {target}',
    ru: '{index, number, ::.00}: окончание {finish} при целевом {target}',
  },
  'check-bei-found': {
    en: '{index, number, ::.00}: {finished, number} finished, {due, number} due',
    ru: '{index, number, ::.00}: завершено {finished, number}, по плану {due, number}',
  },
  'check-needs-tasks': {
    en: 'No unfinished work',
    ru: 'Нет незавершённых работ',
  },
  'check-needs-links': {
    en: 'No links to check',
    ru: 'Нет связей для проверки',
  },
  'check-needs-resources': {
    en: 'The plan has no resources or costs',
    ru: 'В плане нет ресурсов и затрат',
  },
  'check-needs-status-date': {
    en: 'The plan has no status date',
    ru: 'В плане нет даты отчёта о состоянии',
  },
  'check-needs-baseline': {
    en: 'The plan has no baseline',
    ru: 'Нет базового плана',
  },
  'check-needs-due-tasks': {
    en: 'No task is due by the status date',
    ru: 'К дате отчёта ни одна задача не должна быть завершена',
  },
  'check-needs-critical-task': {
    en: 'No critical work remains',
    ru: 'Критических работ не осталось',
  },
  'check-needs-working-time': {
    en: 'A calendar has too little working time for the trial delay',
    ru: 'В одном из календарей не хватает рабочего времени для пробной задержки',
  },
  'check-needs-target': {
    en: 'No due date, deadline or baseline to aim at',
    ru: 'Нет договорного срока, крайнего срока или базового плана',
  },
});
