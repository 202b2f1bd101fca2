// Reads the figures of a network off a schedule, so that a diagram agrees with every other screen.
// Tasks keep the schedule's figures. Events take their times from the tasks that meet there, and hand them on along
// dummies and lags, but never through a task. Cost: linear in the network.

import type { Moment, Seconds } from '../../calendar/time.ts';
import type { Decomposition } from '../../decomposition/parts.ts';
import { earlyTimes, lateTimes } from '../../graph/longest-paths.ts';
import type { Project } from '../../project/project.ts';
import { workingTimeOf } from '../../project/working-time.ts';
import { type Schedule, workingDuration } from '../../schedule/schedule.ts';
import { graphOf } from '../../synthesis/network/arrow-graph.ts';
import { type Arc, type ArrowNetwork, isContiguous } from '../../synthesis/network/arrow-network.ts';

export interface Scheduled {
  project: Project;
  schedule: Schedule;
}

/** The figures that are written on a network. Times are working time on the project calendar since its start. */
export interface Timing {
  /** These three are indexed by event. */
  early: Seconds[];
  late: Seconds[];
  criticalEvents: boolean[];
  /** These three are indexed by arc, and in a scene by part. */
  durations: Seconds[];
  reserves: Seconds[];
  critical: boolean[];
}

export function timeOf({ project, schedule }: Scheduled, moment: Moment): Seconds {
  return workingTimeOf(project).between(schedule.start, moment);
}

/**
 * `rowOfArc` gives the index among the project's tasks of each task arc. The network's dates count from `origin`.
 */
export function scheduledTiming(
  network: ArrowNetwork,
  scheduled: Scheduled,
  rowOfArc: Map<number, number>,
  origin: Moment,
): Timing {
  const { events, arcs } = network;
  const { project, schedule } = scheduled;
  const time = (moment: Moment) => timeOf(scheduled, moment);
  const tasks = [...rowOfArc].map(([arc, row]) => ({ arc, row, dates: schedule.tasks[row] }));
  const timesOf = (some: typeof tasks, end: 'from' | 'to', date: 'start' | 'finish' | 'lateStart' | 'lateFinish') =>
    some.map(({ arc, dates }): EventTime => [arcs[arc][end], time(dates[date])]);
  const [first, last]: EventTime[] = [
    [0, 0],
    [events - 1, schedule.duration],
  ];
  const durations = arcs.map((arc) => arc.duration + (arc.kind === 'lag' && 'bound' in arc.cause ? time(origin) : 0));
  const only = (...kinds: Arc['kind'][]) =>
    Float64Array.from(arcs, ({ kind }, arc) => (kinds.includes(kind) ? durations[arc] : -Infinity));

  // A contiguous task has two events of its own, so it fixes both.
  const contiguous = tasks.filter(({ arc }) => isContiguous(arcs[arc]));
  const arrivals = [first, last, ...timesOf(tasks, 'to', 'finish'), ...timesOf(contiguous, 'from', 'start')];
  // No event comes after a task that starts from it, even if a plan shortens a lag or the task overrides a link.
  const departures = spread(network, 'to', [last, ...timesOf(tasks, 'from', 'start')], only('dummy'));
  const early = spread(network, 'from', arrivals, only('dummy', 'lag')).map((arrival, event) =>
    Math.min(arrival, departures[event]),
  );
  arcs.forEach((arc, index) => {
    if (arc.kind !== 'lag' || 'bound' in arc.cause) return;
    durations[index] = Math.min(durations[index], early[arc.to] - early[arc.from]);
  });
  const links = only('dummy', 'lag');
  const dueTimes = [last, ...timesOf(tasks, 'from', 'lateStart'), ...timesOf(contiguous, 'to', 'lateFinish')];
  const late = spread(network, 'to', dueTimes, links);

  // A dummy or a lag is critical if it lies on a path with no waiting between critical tasks or the project's ends.
  const criticalTasks = tasks.filter(({ dates }) => dates.critical);
  const ends = [first, last, ...timesOf(criticalTasks, 'from', 'start'), ...timesOf(criticalTasks, 'to', 'finish')];
  const anchors = ends.filter(([event, own]) => own === early[event]);
  const [after, before] = [spread(network, 'from', anchors, links), spread(network, 'to', anchors, links)];
  const critical = arcs.map(({ from, to }, arc) => after[from] + links[arc] >= before[to]);
  const reserves = arcs.map(({ from, to }, arc) => late[to] - early[from] - durations[arc]);
  for (const { arc, row, dates } of tasks) {
    durations[arc] = workingDuration(project, schedule, row);
    reserves[arc] = dates.totalSlack;
    critical[arc] = dates.critical;
  }

  const criticalEvents = early.map(() => false);
  for (const event of arcs.flatMap(({ from, to }, arc) => (critical[arc] ? [from, to] : []))) {
    criticalEvents[event] = late[event] - early[event] <= (project.criticalSlack ?? 0);
  }
  return { early, late, criticalEvents, durations, reserves, critical };
}

type EventTime = [event: number, time: Seconds];

/** The earliest time of each event on paths from the given ones, or its latest time on paths to them. */
function spread(network: ArrowNetwork, direction: 'from' | 'to', given: EventTime[], durations: Float64Array) {
  const [pass, stricter] = direction === 'from' ? [earlyTimes, Math.max] : [lateTimes, Math.min];
  const times = new Float64Array(network.events).fill(direction === 'from' ? -Infinity : Infinity);
  for (const [event, time] of given) times[event] = stricter(times[event], time);
  const neverBackwards = durations.map(() => Infinity);
  return [...pass(graphOf(network), times, durations, neverBackwards)];
}

/** Extends reserves and critical marks from arcs to parts: each has the least reserve of anything in it. */
export function withParts(timing: Timing, { parts }: Decomposition): Timing {
  const [reserves, critical] = [[...timing.reserves], [...timing.critical]];
  for (const part of parts) {
    if (part.kind === 'arc') continue;
    reserves.push(part.children.reduce((least, child) => Math.min(least, reserves[child]), Infinity));
    critical.push(part.children.some((child) => critical[child]));
  }
  return { ...timing, reserves, critical };
}
