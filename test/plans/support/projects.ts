import { DAY, HOUR, type Span } from '../../../core/calendar/time.ts';
import { emptyProject, type Project } from '../../../core/project/project.ts';
import type { Lag, Link, LinkType, Task } from '../../../core/project/task.ts';

export const WORKDAY = 8 * HOUR;
export const days = (count: number): Span => ({ seconds: count * WORKDAY, unit: 'day' });
export const elapsedDays = (count: number): Span => ({ seconds: count * DAY, unit: 'day', elapsed: true });

/** In January 2027, whose 4th is the Monday on which these projects start. */
export const january = (day: number, hour = 8) => Date.UTC(2027, 0, day, hour) / 1000;

export const link = (from: string, type: LinkType = 'FS', lag?: Lag): Link => ({ from, type, lag });

interface Details extends Partial<Omit<Task, 'links'>> {
  after?: (string | Link)[];
  /** Days and extra cost. */
  options?: [number, number][];
}

export function task(uid: string, length: number | Span, { after = [], options, ...rest }: Details = {}): Task {
  const duration = typeof length === 'number' ? days(length) : length;
  const day = duration.elapsed ? DAY : WORKDAY;
  const crash = options && {
    ...rest.crash,
    options: options.map(([count, extraCost]) => ({ duration: count * day, extraCost })),
  };
  const links = after.map((one) => (typeof one === 'string' ? link(one) : one));
  return { uid, id: uid, name: uid, level: 1, duration, links, ...rest, crash: crash ?? rest.crash };
}

export function projectOf(tasks: Task[], rest: Partial<Project> = {}): Project {
  const project = emptyProject('Test');
  const [office] = project.calendars;
  const shifts = office.week[1];
  const calendars = [
    office,
    { ...office, uid: 'every day', week: Array(7).fill(shifts) },
    { ...office, uid: 'three days', week: [[], shifts, shifts, shifts, [], [], []] },
  ];
  return { ...project, calendars, tasks, ...rest };
}
