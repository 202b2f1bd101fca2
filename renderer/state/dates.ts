import { OFFICE_HOURS } from '../../core/calendar/calendar.ts';
import { type Moment, startOfDay } from '../../core/calendar/time.ts';
import { formatDate, parseDate } from '../../core/notation/dates.ts';
import type { Notation } from '../../core/notation/notation.ts';
import type { Project } from '../../core/project/project.ts';
import { workingTimeOf } from '../../core/project/working-time.ts';

export type Edge = 'start' | 'finish';

/** A date typed without a time means the start or the end of that day's work. */
export function readDate(text: string, edge: Edge, project: Project, notation: Notation): Moment {
  const day = startOfDay(parseDate(text, notation));
  return parseDate(text, notation, workingEdge(day, edge, project) - day);
}

/** Leaves out the time where `readDate` would supply it. */
export function writeDate(moment: Moment, edge: Edge, project: Project): string {
  const text = formatDate(moment);
  return moment === workingEdge(startOfDay(moment), edge, project) ? text.slice(0, 10) : text;
}

function workingEdge(day: Moment, edge: Edge, project: Project): Moment {
  const worked = workingTimeOf(project).shiftsOn(day);
  const shifts = worked.length > 0 ? worked : OFFICE_HOURS;
  return day + (edge === 'start' ? shifts[0].from : shifts[shifts.length - 1].to);
}
