import { type Calendar, standardCalendar } from '../calendar/calendar.ts';
import { type Moment, type Seconds, STANDARD_UNITS, type Units } from '../calendar/time.ts';
import type { Currency } from '../language/locale.ts';
import type { Finding } from '../language/notices/notices.ts';
import type { Resource } from './resource.ts';
import type { Task } from './task.ts';
import type { Scenario, Terms } from './terms.ts';

export interface CustomField {
  id: string;
  /** MS Project's own name for the field, such as `Duration1`. */
  name: string;
  alias?: string;
  kind: 'duration' | 'cost' | 'number' | 'text';
}

/** Plain data that survives JSON, and is never changed in place: an edit makes a new project. */
export interface Project {
  name: string;
  origin: 'xml' | 'table' | 'new';
  start: Moment;
  /** Present when the project is scheduled backwards from this finish. */
  fromFinish?: Moment;
  statusDate?: Moment;
  /** In a table no task starts before the project. In MS Project a lead or a finish link may put it there. */
  startIsFloor: boolean;
  /** A hard constraint overrides a link. */
  honourConstraints: boolean;
  /** A task with no more total slack than this is critical. Zero by default. */
  criticalSlack?: Seconds;
  /** Every task without successors ends a critical path of its own. */
  multipleCriticalPaths?: boolean;
  units: Units;
  currency?: Currency;
  /** The uid of the project calendar. */
  calendar: string;
  calendars: Calendar[];
  /** In outline order, without blank rows and without MS Project's project summary. */
  tasks: Task[];
  resources: Resource[];
  customFields: CustomField[];
  terms: Terms;
  scenarios: Scenario[];
  /** What the import assumed or could not honour. */
  findings: Finding[];
}

/** Monday 2027-01-04, 08:00: fixed, so that a table gives the same dates on every day. */
export const DEFAULT_START: Moment = Date.UTC(2027, 0, 4, 8) / 1000;

export function emptyProject(name: string, start: Moment = DEFAULT_START): Project {
  const calendar = standardCalendar();
  return {
    name,
    origin: 'new',
    start,
    startIsFloor: true,
    honourConstraints: true,
    units: STANDARD_UNITS,
    calendar: calendar.uid,
    calendars: [calendar],
    tasks: [],
    resources: [],
    customFields: [],
    terms: {},
    scenarios: [],
    findings: [],
  };
}
