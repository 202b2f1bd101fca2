import { MINUTE, parseMoment, type Seconds } from '../../../calendar/time.ts';
import type { Assignment, Resource, Split } from '../../../project/resource.ts';
import type { Dates, Task } from '../../../project/task.ts';
import type { WorkingTime } from '../../../project/working-time.ts';
import {
  assignmentTimeOf,
  lengthOf,
  pausesIn,
  placesTask,
  resourceOf,
  type Setting,
} from '../../../schedule/rules/shape.ts';
import { FLAT_CONTOUR, NO_CALENDAR, NO_RESOURCE, parseDuration, REMAINING_WORK } from '../units.ts';
import type { ParsedElement } from './element.ts';

const RESOURCE_KINDS = ['material', 'work', 'cost'] as const;
const ACTUAL_WORK = '2';
/** Shorter gaps in contoured work are rounding. */
const SHORTEST_SPLIT: Seconds = 5 * MINUTE;

/** An assignment as its own element gives it, before its task and calendars are known. */
export interface AssignmentRecord {
  task: string;
  assignment: Assignment;
  contoured: boolean;
  /** Where the file puts the work. It counts only where that cannot be computed, as for a contour or a split. */
  worked: Dates[];
}

export function readResource(element: ParsedElement): Resource[] {
  const uid = element.text('UID');
  if (uid === undefined || element.flag('IsNull') || (uid === '0' && !element.text('Name'))) return [];
  const kind = element.flag('IsCostResource') ? 'cost' : (element.code('Type', RESOURCE_KINDS) ?? 'work');
  const calendar = element.text('CalendarUID') ?? NO_CALENDAR;
  const maxUnits = element.number('MaxUnits', 0) ?? 1;
  return [{ uid, name: element.verbatim('Name') ?? '', kind, maxUnits, ...(calendar !== NO_CALENDAR && { calendar }) }];
}

/** The placeholder assignment of a task without resources is read only where it shows a split. */
export function readAssignment(element: ParsedElement): AssignmentRecord[] {
  const task = element.text('TaskUID');
  const resource = element.text('ResourceUID') ?? NO_RESOURCE;
  const contoured = (element.number('WorkContour') ?? FLAT_CONTOUR) !== FLAT_CONTOUR;
  const worked = workedPeriodsOf(element);
  if (task === undefined || (resource === NO_RESOURCE && worked.length < 2)) return [];

  const assignment: Assignment = {
    uid: element.text('UID') ?? `${task}-${resource}`,
    resource,
    units: element.number('Units', 0) ?? 1,
    work: element.work('Work') ?? 0,
  };
  const delay = (element.tenths('Delay') ?? 0) + (element.tenths('LevelingDelay') ?? 0);
  if (delay > 0) assignment.delay = delay;
  const overtime = element.work('OvertimeWork');
  if (overtime) assignment.length = lengthOf({ ...assignment, work: Math.max(0, assignment.work - overtime) });
  return [{ task, assignment, contoured, worked }];
}

/** The timephased periods that hold work, joined where they touch; failing those, the assignment's own dates. */
function workedPeriodsOf(element: ParsedElement): Dates[] {
  const periods = element
    .all('TimephasedData')
    .filter((data) => data.text('Type') === REMAINING_WORK || data.text('Type') === ACTUAL_WORK)
    .filter((data) => parseDuration(data.text('Value') ?? ''))
    .flatMap(datesOf)
    .sort((a, b) => a.start - b.start);
  const [whole] = datesOf(element);
  if (periods.length === 0) return whole ? [whole] : [];

  const joined: Dates[] = [];
  for (const period of periods) {
    const last = joined.at(-1);
    if (last && period.start <= last.finish) last.finish = Math.max(last.finish, period.finish);
    else joined.push(period);
  }
  if (whole) joined[joined.length - 1].finish = whole.finish;
  if (whole) joined[0].start = whole.start;
  return joined;
}

function datesOf(element: ParsedElement): Dates[] {
  const [start, finish] = [parseMoment(element.text('Start') ?? ''), parseMoment(element.text('Finish') ?? '')];
  return start !== undefined && finish !== undefined && start <= finish ? [{ start, finish }] : [];
}

/** Gives `task` its assignments, with each contour and split measured on the calendar that it runs on. */
export function attachAssignments(setting: Setting, task: Task, records: readonly AssignmentRecord[]): void {
  const assignments = records.map((record) => record.assignment).filter((each) => resourceOf(setting, each));
  if (assignments.length > 0) task.assignments = assignments;
  const hasCrew = assignments.some((assignment) => placesTask(setting, assignment));

  for (const { assignment, contoured, worked } of records) {
    const { length, splits } = measure(assignmentTimeOf(setting, task, assignment), worked);
    const kind = resourceOf(setting, assignment)?.kind;
    const isUneven = contoured || splits.length > 0 || (kind === 'work' && hasStaleUnits(task, assignment, length));
    if (length === 0 || !isUneven) continue;
    if (kind === 'work' || (kind === 'material' && hasCrew && task.progress && length > task.duration.seconds)) {
      assignment.length = length;
      if (splits.length > 0) assignment.splits = splits;
    } else if (!hasCrew && isAbout(length, task.duration.seconds) && pausesIn(splits) > pausesIn(task.splits)) {
      task.splits = splits;
    }
  }
}

/**
 * From MS Project 2010 on, Units stay as first assigned when the work or the duration changes. The stored dates count
 * instead where the task's duration sides with them: they fill it, or they fit in it and work / units does not.
 */
function hasStaleUnits(task: Task, assignment: Assignment, storedLength: Seconds): boolean {
  const [room, byUnits] = [task.duration.seconds - (assignment.delay ?? 0), lengthOf(assignment)];
  if (isAbout(byUnits, storedLength) || isAbout(byUnits, room)) return false;
  return isAbout(storedLength, room) || (storedLength < room && byUnits > room);
}

/** Timephased data that does not add up to the duration is left over from an earlier one. */
function isAbout(length: Seconds, duration: Seconds): boolean {
  return Math.abs(length - duration) < SHORTEST_SPLIT;
}

function measure(time: WorkingTime, periods: readonly Dates[]): { length: Seconds; splits: Split[] } {
  const worked = periods.filter(({ start, finish }) => time.between(start, finish) > 0);
  const splits: Split[] = [];
  let length = 0;
  worked.forEach(({ start, finish }, index) => {
    const gap = index === 0 ? 0 : time.between(worked[index - 1].finish, start);
    if (gap < SHORTEST_SPLIT) length += gap;
    else splits.push({ after: length, gap });
    length += time.between(start, finish);
  });
  return { length, splits };
}
