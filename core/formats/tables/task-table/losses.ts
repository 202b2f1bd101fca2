import { type Calendar, standardCalendar } from '../../../calendar/calendar.ts';
import { STANDARD_UNITS } from '../../../calendar/time.ts';
import type { Finding, NoticeCode } from '../../../language/notices/notices.ts';
import type { Project } from '../../../project/project.ts';
import { isSame } from '../../../project/same.ts';
import type { Task } from '../../../project/task.ts';

const TASK_LOSSES: [code: NoticeCode, isLost: (task: Task) => unknown][] = [
  ['table-loses-progress', (task) => task.progress],
  ['table-loses-resources', (task) => task.assignments?.length],
  ['table-loses-pauses', (task) => task.splits?.length || task.levellingDelay],
  ['table-loses-fields', (task) => task.baseline || task.fields],
];

/** What a project has that a task table has no column for. */
export function lossesInTable(project: Project): Finding[] {
  const findings: Finding[] = [];
  if (!hasTableCalendar(project)) findings.push({ level: 'warning', code: 'table-loses-calendars' });
  for (const [code, isLost] of TASK_LOSSES) {
    const count = project.tasks.filter(isLost).length;
    if (count > 0) findings.push({ level: 'warning', code, params: { count } });
  }
  const { fromFinish, statusDate, honourConstraints, scenarios, terms } = project;
  if (fromFinish !== undefined || statusDate !== undefined || !honourConstraints) {
    findings.push({ level: 'warning', code: 'table-loses-settings' });
  }
  if (scenarios.length > 0 || Object.keys(terms).length > 0)
    findings.push({ level: 'warning', code: 'table-loses-terms' });
  return findings;
}

/** A calendar with a base is judged by the days that it sets, since its base is judged too. */
function hasTableCalendar({ calendar, calendars, tasks, units }: Project): boolean {
  const used = new Set([calendar, ...tasks.flatMap((task) => task.calendar ?? [])]);
  for (const uid of used) used.add(calendars.find((each) => each.uid === uid)?.base ?? uid);
  const hasStandardUnits = (['day', 'week', 'month'] as const).every((unit) => units[unit] === STANDARD_UNITS[unit]);
  return hasStandardUnits && calendars.every((each) => !used.has(each.uid) || isOfficeWeek(each));
}

function isOfficeWeek({ week, exceptions, workWeeks }: Calendar): boolean {
  const office = standardCalendar().week;
  const isUsual = week.every((shifts, day) => shifts === null || isSame(shifts, office[day]));
  return isUsual && exceptions.length + workWeeks.length === 0;
}
