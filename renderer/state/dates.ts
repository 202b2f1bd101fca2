import { type Moment, startOfDay } from '../../core/calendar/time.ts';
import { formatDate, parseDate } from '../../core/notation/dates.ts';
import type { Notation } from '../../core/notation/notation.ts';
import type { Project } from '../../core/project/project.ts';
import { type Edge, workingEdge } from '../../core/project/working-edge.ts';

export type { Edge };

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
