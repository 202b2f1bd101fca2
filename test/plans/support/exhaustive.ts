import { secondsIn } from '../../../core/calendar/time.ts';
import type { Project } from '../../../core/project/project.ts';
import type { Task } from '../../../core/project/task.ts';
import { workingTimeOf } from '../../../core/project/working-time.ts';
import { applyDurations } from '../../../core/schedule/durations.ts';
import { plannedDates } from '../../../core/schedule/schedule.ts';

interface Way {
  duration: number;
  cost: number;
}

/** The options of an either-or task; else every whole-day duration, where options are convex and come longest first. */
function waysOf(project: Project, { duration, crash, progress, inactive }: Task): Way[] {
  const day = secondsIn('day', project.units, duration.elapsed);
  const ways = [{ duration: duration.seconds, cost: 0 }];
  for (const option of inactive ? [] : (crash?.options ?? [])) {
    if (crash?.discrete) {
      ways.push({ duration: option.duration, cost: option.extraCost });
      continue;
    }
    const from = ways[ways.length - 1];
    const count = (from.duration - option.duration) / day;
    for (let step = 1; step <= count; step++) {
      ways.push({
        duration: from.duration - step * day,
        cost: from.cost + ((option.extraCost - from.cost) * step) / count,
      });
    }
  }
  return ways.filter((way) => way.duration >= (progress?.actualDuration ?? 0));
}

/** Whether the task has a latest date, and its links alone put it no later. */
function keepsDate(project: Project, index: number): boolean {
  const { constraint, inactive, manual, progress } = project.tasks[index];
  const earliest = { MSO: 'SNET', MFO: 'FNET', SNLT: 'ASAP', FNLT: 'ASAP' }[constraint?.type];
  if (!earliest || inactive || manual || progress) return false;
  const tasks = project.tasks.with(index, { ...project.tasks[index], constraint: { ...constraint, type: earliest } });
  const end = constraint.type.includes('S') ? 'start' : 'finish';
  const date = Math.max(constraint.date, plannedDates(project).tasks[index][end]);
  return plannedDates({ ...project, tasks }).tasks[index][end] <= date;
}

/** Schedules every combination of whole-day durations, and gives the least cost of a deadline: Infinity if none meets it. */
export function exhaustiveSearch(project: Project): {
  costBy(deadline: number): number;
  shortest: number;
  cheapest: Map<number, number>;
  /** The least cost of each moment at which the goal can be reached. */
  byFinish: Map<number, number>;
} {
  const ways = project.tasks.map((task) => waysOf(project, task));
  const milestone = project.tasks.findIndex(({ uid }) => uid === project.terms.milestone);
  const normalFinish = plannedDates(project).finish;
  const kept = [...project.tasks.keys()].filter(
    (index) => project.fromFinish === undefined && keepsDate(project, index),
  );
  const cheapest = new Map<number, number>();
  const byFinish = new Map<number, number>();
  const combinations = ways.reduce((count, { length }) => count * length, 1);

  for (let combination = 0; combination < combinations; combination++) {
    const durations = new Map<string, number>();
    let [rest, cost] = [combination, 0];
    ways.forEach((own, index) => {
      const way = own[rest % own.length];
      rest = Math.floor(rest / own.length);
      durations.set(project.tasks[index].uid, way.duration);
      cost += way.cost;
    });
    const planned = applyDurations(project, durations);
    const dates = plannedDates(planned);
    const { finish } = dates.tasks[milestone] ?? dates;
    const duration = workingTimeOf(project).between(dates.start, finish);
    if (dates.finish > normalFinish || !kept.every((index) => keepsDate(planned, index))) continue;
    cheapest.set(duration, Math.min(cost, cheapest.get(duration) ?? Infinity));
    byFinish.set(finish, Math.min(cost, byFinish.get(finish) ?? Infinity));
  }
  return {
    costBy: (deadline) =>
      Math.min(...[...cheapest].map(([duration, cost]) => (duration <= deadline ? cost : Infinity))),
    cheapest,
    byFinish,
    shortest: Math.min(...cheapest.keys()),
  };
}
