import { type Calendar, standardCalendar } from '../calendar/calendar.ts';
import { commonPeriods, periodsOf } from '../calendar/periods.ts';
import { DAY } from '../calendar/time.ts';
import { WorkingTime } from '../calendar/timeline.ts';
import type { Project } from './project.ts';

export type { WorkingTime };

export type Calendars = Pick<Project, 'calendar' | 'calendars'>;

/** Elapsed time. */
export const ROUND_THE_CLOCK = new WorkingTime('24 hours', [
  { from: -Infinity, week: Array.from({ length: 7 }, () => [{ from: 0, to: DAY }]) },
]);

/** The working times made so far from one list of calendars. A lineage is a calendar followed by its bases. */
interface CalendarCache {
  calendars: Map<string, Calendar>;
  byUid: Map<string, WorkingTime>;
  /** Each resource has a calendar, and most add nothing to their base: its exceptions are compared only once. */
  byFirstOfLineage: Map<Calendar, WorkingTime>;
  byContent: Map<string, WorkingTime>;
}

const caches = new WeakMap<readonly Calendar[], CalendarCache>();
const intersections = new WeakMap<WorkingTime, WeakMap<WorkingTime, WorkingTime>>();

/** The project calendar by default. Calendars that are alike give the same object, so `===` compares them. */
export function workingTimeOf(project: Calendars, calendarUid: string = project.calendar): WorkingTime {
  const cache = cacheOf(project.calendars);
  const known = cache.byUid.get(calendarUid);
  if (known) return known;
  if (!cache.calendars.has(calendarUid) && calendarUid !== project.calendar) return workingTimeOf(project);

  const lineage = lineageOf(calendarUid, cache.calendars);
  const time = cache.byFirstOfLineage.get(lineage[0]) ?? timeOfLineage(lineage, cache);
  cache.byFirstOfLineage.set(lineage[0], time);
  cache.byUid.set(calendarUid, time);
  return time;
}

function timeOfLineage(lineage: readonly Calendar[], { byContent }: CalendarCache): WorkingTime {
  const content = JSON.stringify(lineage.map(({ week, exceptions, workWeeks }) => [week, exceptions, workWeeks]));
  const time = byContent.get(content) ?? new WorkingTime(lineage[0].name, periodsOf(lineage));
  byContent.set(content, time);
  return time;
}

/** The time in which both work. */
export function intersect(one: WorkingTime, other: WorkingTime): WorkingTime {
  if (one === other) return one;
  const known = intersections.get(one) ?? new WeakMap<WorkingTime, WorkingTime>();
  const both = known.get(other) ?? new WorkingTime(one.name, commonPeriods(one.periods, other.periods));
  intersections.set(one, known.set(other, both));
  return both;
}

function cacheOf(calendars: readonly Calendar[]): CalendarCache {
  const known = caches.get(calendars);
  if (known) return known;
  const byUid = new Map(calendars.map((calendar) => [calendar.uid, calendar]));
  const cache: CalendarCache = {
    calendars: byUid,
    byUid: new Map(),
    byFirstOfLineage: new Map(),
    byContent: new Map(),
  };
  caches.set(calendars, cache);
  return cache;
}

/** The calendar and its bases, without those that state nothing. The standard week fills what is left open. */
function lineageOf(uid: string, calendars: ReadonlyMap<string, Calendar>): Calendar[] {
  const lineage = new Set<Calendar>();
  for (let next = calendars.get(uid); next && !lineage.has(next); next = calendars.get(next.base ?? '')) {
    lineage.add(next);
  }
  const statesSomething = ({ week, exceptions, workWeeks }: Calendar) =>
    week.some((day) => day !== null) || exceptions.length > 0 || workWeeks.length > 0;
  return [...[...lineage].filter(statesSomething), standardCalendar()];
}
