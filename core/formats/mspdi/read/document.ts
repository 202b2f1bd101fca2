import type { Calendar } from '../../../calendar/calendar.ts';
import { Refusal } from '../../../language/notices/notices.ts';
import type { CustomField } from '../../../project/project.ts';
import type { Resource } from '../../../project/resource.ts';
import { LIMITS } from '../../input/limits.ts';
import { isBlankRow, isProjectSummary } from '../task-rows.ts';
import type { ElementName } from '../vocabulary.ts';
import { type AssignmentRecord, readAssignment, readResource } from './assignments.ts';
import { MOST_EXCEPTIONS, readCalendar } from './calendars.ts';
import { ParsedElement } from './element.ts';
import { readFieldDeclaration } from './fields.ts';
import { readRecords } from './records.ts';
import { readTask, type TaskRecord } from './tasks.ts';

/** A file's records, each read by itself. */
export interface DocumentRecords {
  /** The element that holds a setting of the project; it is empty where the file lacks the setting. */
  setting(name: ElementName): ParsedElement;
  calendars: Calendar[];
  calendarLines: Map<string, number>;
  tasks: TaskRecord[];
  resources: Resource[];
  assignments: AssignmentRecord[];
  fields: CustomField[];
}

const NO_SETTING = new ParsedElement('', 1);

export function readDocument(text: string): DocumentRecords {
  if (exceeds(text, /<(?:[\w.-]{1,40}:)?Task[\s>/]/g, LIMITS.tasks + 1)) {
    throw new Refusal('xml-too-many-tasks', { most: LIMITS.tasks });
  }
  if (exceeds(text, /<(?:[\w.-]{1,40}:)?PredecessorLink[\s>/]/g, LIMITS.links)) {
    throw new Refusal('xml-too-many-links', { most: LIMITS.links });
  }

  const settings = new Map<string, ParsedElement>();
  const setting = (name: ElementName) => settings.get(name) ?? NO_SETTING;
  const records: DocumentRecords = {
    setting,
    calendars: [],
    calendarLines: new Map(),
    tasks: [],
    resources: [],
    assignments: [],
    fields: [],
  };
  let exceptions = 0;

  readRecords(text, (kind, element) => {
    if (kind === 'Task' && (isBlankRow(element) || isProjectSummary(element))) return;
    if (kind === 'Task') records.tasks.push(readTask(element, records.tasks.length + 1));
    else if (kind === 'Assignment') records.assignments.push(...readAssignment(element));
    else if (kind === 'Resource') records.resources.push(...readResource(element));
    else if (kind === 'ExtendedAttribute') records.fields.push(...readFieldDeclaration(element));
    else if (kind === 'Calendar') exceptions += addCalendar(records, element, MOST_EXCEPTIONS - exceptions);
    else settings.set(kind, element);
  });
  return records;
}

/** Counting tags takes a moment, so a file past a limit is refused before it is parsed. */
function exceeds(text: string, tag: RegExp, most: number): boolean {
  let count = 0;
  while (count <= most && tag.test(text)) count++;
  return count > most;
}

/** Returns the number of its exceptions. */
function addCalendar({ calendars, calendarLines }: DocumentRecords, element: ParsedElement, room: number): number {
  const calendar = readCalendar(element, room);
  if (calendarLines.has(calendar.uid)) return 0;
  calendars.push(calendar);
  calendarLines.set(calendar.uid, element.line);
  return calendar.exceptions.length;
}
