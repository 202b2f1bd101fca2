import { OFFICE_HOURS } from '../calendar/calendar.ts';
import type { Moment } from '../calendar/time.ts';
import type { Project } from './project.ts';
import { workingTimeOf } from './working-time.ts';

export type Edge = 'start' | 'finish';

/** When the project's work starts or finishes on a day. A day off is given office hours. */
export function workingEdge(day: Moment, edge: Edge, project: Project): Moment {
  const worked = workingTimeOf(project).shiftsOn(day);
  const shifts = worked.length > 0 ? worked : OFFICE_HOURS;
  return day + (edge === 'start' ? shifts[0].from : shifts[shifts.length - 1].to);
}
