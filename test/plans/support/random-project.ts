import type { Calendar } from '../../../core/calendar/calendar.ts';
import { DAY, HOUR } from '../../../core/calendar/time.ts';
import { outlineOf } from '../../../core/project/outline.ts';
import type { Project } from '../../../core/project/project.ts';
import { type Lag, LINK_TYPES, type Task } from '../../../core/project/task.ts';
import { workingTimeOf } from '../../../core/project/working-time.ts';
import { seeded } from '../../support/random.ts';
import { days, elapsedDays, january, link, projectOf, task, WORKDAY } from './projects.ts';

export const FEATURES = [
  'summaries',
  'earliest dates',
  'pinned tasks',
  'calendars',
  'elapsed time',
  'percentage lags',
  'levelling delays',
  'splits',
  'summary starts',
  'late tasks',
] as const;
/** These put tasks off the whole days of the project calendar, or off any one calendar. */
export const FINE_FEATURES = ['other hours', 'holidays', 'resource calendars', 'odd durations'] as const;
export type Feature = (typeof FEATURES)[number] | (typeof FINE_FEATURES)[number];

interface Recipe {
  tasks: number;
  /** The most days that a task may lose. */
  range?: number;
  features?: readonly Feature[];
}

type Random = ReturnType<typeof seeded>;
type Sometimes = (feature: Feature, share: number) => boolean;

/** Always with all four link types, lags, leads and costs of several segments. Links point down the list. */
export function randomProject(seed: number, { tasks: count, range = 4, features = [] }: Recipe): Project {
  const random = seeded(seed);
  const sometimes: Sometimes = (feature, share) => features.includes(feature) && random.chance(share);
  const tasks: Task[] = [];
  for (let level = 1, leaves = 0; leaves < count; ) {
    const isSummary = level < 3 && (sometimes('summaries', 0.2) || sometimes('summary starts', 0.25));
    const uid = String(tasks.length + 1);
    tasks.push({ ...(isSummary ? task(uid, 0) : randomTask(uid, range, random, sometimes)), level });
    if (!isSummary) leaves++;
    level = isSummary ? level + 1 : random.chance(0.35) ? random.between(1, level) : level;
  }
  const project = projectOf(tasks, { startIsFloor: random.chance(0.5) });
  addFineFeatures(project, random, sometimes);
  const outline = outlineOf(tasks);
  tasks.forEach((_, index) => {
    addLinks(tasks, index, random, sometimes, features.includes('summary starts'));
    addDates(project, tasks[index], outline.isSummary(index), random, sometimes);
  });
  return project;
}

function randomTask(uid: string, range: number, random: Random, sometimes: Sometimes): Task {
  const length = random.chance(0.08) ? 0 : random.between(2, 9);
  const options: [number, number][] = [];
  let left = random.chance(0.85) ? Math.min(range, length - 1) : 0;
  for (let duration = length, cost = 0, price = 0; left > 0 && (options.length === 0 || random.chance(0.6)); ) {
    const saved = random.between(1, left);
    price += random.between(1, 9) * 10;
    [left, duration, cost] = [left - saved, duration - saved, cost + price * saved];
    options.push([duration, cost]);
  }
  if (sometimes('elapsed time', 0.25)) return task(uid, elapsedDays(length), { options });
  return task(uid, length, {
    options,
    calendar: sometimes('calendars', 0.4) ? random.pick(['every day', 'three days']) : undefined,
    levellingDelay: sometimes('levelling delays', 0.3) ? random.between(1, 4) * DAY : undefined,
    splits: length > 1 && sometimes('splits', 0.4) ? [{ after: (length - 1) * WORKDAY, gap: 2 * WORKDAY }] : undefined,
  });
}

function addFineFeatures(project: Project, random: Random, sometimes: Sometimes): void {
  const [office] = project.calendars;
  const weekOf = (from: number, to: number, days: number) =>
    Array.from({ length: 7 }, (_, day) => ((day + 6) % 7 < days ? [{ from: from * HOUR, to: to * HOUR }] : []));
  const daysOff = () =>
    [1, 2, 3].map(() => january(random.between(5, 40), 0)).map((day) => ({ first: day, last: day, shifts: [] }));
  const addCalendar = (details: Partial<Calendar>) => {
    const uid = `own ${project.calendars.length}`;
    project.calendars.push({ ...office, uid, ...details });
    return uid;
  };
  for (const one of project.tasks.filter(({ duration }) => duration.seconds > 0 && !duration.elapsed)) {
    if (sometimes('other hours', 0.5)) {
      one.calendar = addCalendar({ week: random.pick([weekOf(6, 14, 6), weekOf(7, 17, 4), weekOf(14, 23, 5)]) });
    }
    if (sometimes('holidays', 0.4)) one.calendar = addCalendar({ exceptions: daysOff() });
    if (sometimes('odd durations', 0.3)) {
      const more = random.between(1, 7) * HOUR + random.pick([0, 1104]);
      one.duration = { ...one.duration, seconds: one.duration.seconds + more };
      for (const option of one.crash?.options ?? []) option.duration += more;
    }
    if (!sometimes('resource calendars', 0.6)) continue;
    one.assignments = [1, 2].map(() => {
      const uid = String(project.resources.length + 1);
      const calendar = addCalendar(random.chance(0.2) ? { week: weekOf(6, 14, 6) } : { exceptions: daysOff() });
      project.resources.push({ uid, name: uid, kind: 'work', calendar, maxUnits: 1 });
      return { uid, resource: uid, units: 1, work: one.duration.seconds - (random.chance(0.1) ? WORKDAY : 0) };
    });
  }
}

function addLinks(tasks: Task[], to: number, random: Random, sometimes: Sometimes, fromSummaryStarts: boolean): void {
  const outline = outlineOf(tasks);
  const sources = new Set(Array.from({ length: random.between(0, 3) }, () => to - random.between(1, 5)));
  for (const from of sources) {
    if (from < 0 || outline.end[from] > to) continue;
    const type = random.chance(0.55) ? 'FS' : random.pick(LINK_TYPES);
    if (outline.isSummary(to) && type[1] === 'F') continue;
    const leavesSummary = outline.isSummary(from) && (fromSummaryStarts ? 'S' : 'F');
    const chosen = LINK_TYPES.find((one) => one === `${leavesSummary || type[0]}${type[1]}`);
    tasks[to].links.push(link(tasks[from].uid, chosen, randomLag(random, sometimes)));
  }
}

function randomLag(random: Random, sometimes: Sometimes): Lag | undefined {
  if (sometimes('percentage lags', 0.4)) return { percent: random.pick([-50, 25, 50, 100]) };
  if (sometimes('elapsed time', 0.2)) return elapsedDays(random.between(1, 4));
  return random.chance(0.35) ? days(random.between(-3, 4)) : undefined;
}

function addDates(project: Project, one: Task, isSummary: boolean, random: Random, sometimes: Sometimes): void {
  const time = workingTimeOf(project);
  const start = time.nextStart(january(random.between(4, 22)));
  const finish = time.add(start, Math.max(WORKDAY, one.duration.seconds));
  if (sometimes('earliest dates', 0.15)) {
    one.constraint = isSummary || random.chance(0.6) ? { type: 'SNET', date: start } : { type: 'FNET', date: finish };
  }
  if (isSummary && sometimes('pinned tasks', 0.15)) one.manual = { start, finish: time.add(start, 4 * WORKDAY) };
  if (isSummary) return;
  if (sometimes('late tasks', 0.2)) one.constraint = { type: 'ALAP' };
  if (one.duration.elapsed || one.duration.seconds === 0 || !sometimes('pinned tasks', 0.3)) return;

  const kind = random.pick(['manual', 'started', 'inactive', 'MSO', 'SNLT', 'MFO', 'FNLT'] as const);
  if (kind === 'manual') one.manual = { start, finish };
  else if (kind === 'started') one.progress = { actualStart: start, actualDuration: WORKDAY };
  else if (kind === 'inactive') one.inactive = true;
  else one.constraint = { type: kind, date: kind === 'MSO' || kind === 'SNLT' ? start : finish };
}
