import { parseMoment, type Seconds } from '../../../calendar/time.ts';
import {
  CONSTRAINT_TYPES,
  type Constraint,
  type Dates,
  type Link,
  type Progress,
  type Task,
} from '../../../project/task.ts';
import { LIMITS } from '../../input/limits.ts';
import { uidOf } from '../task-rows.ts';
import {
  isElapsedFormat,
  isPercentFormat,
  LINK_TYPE_CODES,
  NO_CALENDAR,
  parseNumber,
  spanOf,
  TASK_TYPE_CODES,
  TENTH,
} from '../units.ts';
import type { ParsedElement } from './element.ts';
import { fieldValuesOf } from './fields.ts';

const DAYS_FORMAT = 7;
const LARGEST_PERCENT = 100_000;

/** A task as its own element gives it, before the rest of the file is known. */
export interface TaskRecord {
  task: Task;
  line: number;
  /** The file gives no duration, and does not call the task a milestone. */
  lacksDuration: boolean;
  /** The file gives a fixed cost and no total, so the task's cost includes none of its subtasks'. */
  hasOnlyFixedCost: boolean;
  /** The row of a project that was inserted from another file. */
  isSubproject: boolean;
}

/** `row` stands in for a missing ID or UID. */
export function readTask(element: ParsedElement, row: number): TaskRecord {
  const stored = storedDatesOf(element);
  const stated = element.duration('Duration') ?? sumOfParts(element);
  const duration = spanOf(stated ?? 0, element.number('DurationFormat') ?? DAYS_FORMAT);
  if (element.flag('Estimated')) duration.estimated = true;
  const calendar = element.text('CalendarUID');
  const external = element.flag('ExternalTask');
  const total = element.money('Cost');

  const task: Task = {
    uid: uidOf(element, row),
    id: element.text('ID') ?? `${row}`,
    name: element.verbatim('Name') ?? '',
    level: Math.round(element.number('OutlineLevel', 0, LIMITS.nesting) ?? levelByNumber(element)),
    duration,
    links: element.all('PredecessorLink').flatMap(readLink),
    ...withoutBlanks({
      cost: total || element.money('FixedCost') || undefined,
      constraint: constraintOf(element),
      deadline: element.optionalMoment('Deadline'),
      manual: element.flag('Manual') || external ? manualDatesOf(element) : undefined,
      inactive: element.flag('Active') === false || undefined,
      external: external || undefined,
      progress: progressOf(element, duration.seconds),
      calendar: calendar === NO_CALENDAR ? undefined : calendar,
      ignoresResourceCalendars: element.flag('IgnoreResourceCalendar') || undefined,
      fixed: element.code('Type', TASK_TYPE_CODES),
      levellingDelay: Math.max(0, element.tenths('LevelingDelay') ?? 0) || undefined,
      baseline: baselineOf(element),
      stored: withoutBlanks({ ...stored, totalSlack: storedSlackOf(element) }),
      fields: fieldValuesOf(element),
    }),
  };
  return {
    task,
    line: element.line,
    lacksDuration: stated === undefined && !element.flag('Milestone'),
    hasOnlyFixedCost: !total && task.cost !== undefined,
    isSubproject: element.flag('IsSubproject') === true && element.text('SubprojectName') !== undefined,
  };
}

function withoutBlanks<Values extends object>(values: Values): Partial<Values> | undefined {
  const present = Object.entries(values).filter(([, value]) => value !== undefined);
  return present.length > 0 ? (Object.fromEntries(present) as Partial<Values>) : undefined;
}

function levelByNumber(element: ParsedElement): number {
  return Math.min(element.text('OutlineNumber')?.split('.').length ?? 1, LIMITS.nesting);
}

function sumOfParts(element: ParsedElement): Seconds | undefined {
  const remaining = element.duration('RemainingDuration');
  return remaining === undefined ? undefined : remaining + (element.duration('ActualDuration') ?? 0);
}

function readLink(element: ParsedElement): Link[] {
  const from = element.text('PredecessorUID');
  if (from === undefined) return [];
  const link: Link = { from, type: element.code('Type', LINK_TYPE_CODES) ?? 'FS' };
  const format = element.number('LagFormat') ?? DAYS_FORMAT;
  if (isPercentFormat(format)) {
    const percent = element.number('LinkLag', -LARGEST_PERCENT, LARGEST_PERCENT);
    if (percent) link.lag = isElapsedFormat(format) ? { percent, elapsed: true } : { percent };
  } else {
    const seconds = element.tenths('LinkLag');
    if (seconds) link.lag = spanOf(seconds, format);
  }
  return [link];
}

/** A constraint that lacks its date is dropped later, with a finding. */
function constraintOf(element: ParsedElement): Constraint | undefined {
  const type = element.text('ConstraintType') === '-1' ? 'ASAP' : element.code('ConstraintType', CONSTRAINT_TYPES);
  if (type === undefined || type === 'ASAP') return undefined;
  return type === 'ALAP' ? { type } : { type, date: element.optionalMoment('ConstraintDate') };
}

/** A manual task without dates is placed by its links. One with a start alone gets its finish later. */
function manualDatesOf(element: ParsedElement): Dates | undefined {
  const start = element.moment('Start') ?? element.moment('ManualStart');
  if (start === undefined) return undefined;
  return { start, finish: Math.max(start, element.moment('Finish') ?? element.moment('ManualFinish') ?? start) };
}

function progressOf(element: ParsedElement, duration: Seconds): Progress | undefined {
  const percent = element.number('PercentComplete');
  const share = percent === undefined ? shareByStop(element, duration) : Math.min(1, Math.max(0, percent / 100));
  const actualFinish = element.optionalMoment('ActualFinish') ?? (share === 1 ? element.moment('Finish') : undefined);
  const hasBegun = share > 0 || actualFinish !== undefined;
  const actualStart = element.optionalMoment('ActualStart') ?? (hasBegun ? element.moment('Start') : undefined);
  if (actualStart === undefined) return undefined;
  if (actualFinish !== undefined) {
    return { actualStart, actualFinish: Math.max(actualStart, actualFinish), actualDuration: duration };
  }

  const remaining = element.duration('RemainingDuration', -Infinity);
  const done = remaining === undefined ? element.duration('ActualDuration') : duration - remaining;
  const actualDuration = Math.min(duration, Math.max(0, done ?? Math.round(duration * share)));
  const resume = element.optionalMoment('Resume');
  return { actualStart, actualDuration, ...(resume !== undefined && resume >= actualStart && { resume }) };
}

/** OpenProj and its heirs write no actual dates and no percentage: only where work stopped, and what remains. */
function shareByStop(element: ParsedElement, duration: Seconds): number {
  const { start, finish } = storedDatesOf(element) ?? {};
  const stop = parseMoment(element.text('Stop') ?? '');
  if (stop === undefined || start === undefined || finish === undefined || stop <= start) return 0;
  const remaining = element.duration('RemainingDuration', -Infinity);
  if (!remaining) return stop >= finish ? 1 : 0;
  return remaining > 0 && remaining < duration ? 1 - remaining / duration : 0;
}

function baselineOf(element: ParsedElement): Partial<Dates> | undefined {
  const baseline = element.all('Baseline').find((each) => (each.text('Number') ?? '0') === '0');
  return baseline && storedDatesOf(baseline);
}

/** Nothing is computed from these, so an unreadable one is no reason to refuse the file. */
function storedDatesOf(element: ParsedElement): Partial<Dates> | undefined {
  return withoutBlanks({
    start: parseMoment(element.text('Start') ?? ''),
    finish: parseMoment(element.text('Finish') ?? ''),
  });
}

function storedSlackOf(element: ParsedElement): Seconds | undefined {
  const seconds = Math.round((parseNumber(element.text('TotalSlack') ?? '') ?? Number.NaN) * TENTH);
  return Number.isSafeInteger(seconds) ? seconds : undefined;
}
