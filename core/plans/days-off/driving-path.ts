/**
 * Finds, among the paths that drive the goal on the real calendars, the one on which a step buys the most or the least.
 *
 * A path runs from one end of a task to the next, through work and links. The visits of the forward pass are made in
 * reverse, so all the ways from an end to the goal are known when it is reached. Only the ends that drive the goal do
 * any work. Cost: O(tasks + links).
 */

import type { Moment } from '../../calendar/time.ts';
import type { Dates } from '../../project/task.ts';
import { boundFrom } from '../../schedule/passes/links.ts';
import type { End, LinkRule, Rules, TaskRules } from '../../schedule/rules/rules.ts';
import { firstStart } from '../../schedule/rules/shape.ts';
import type { PlannedDates } from '../../schedule/schedule.ts';

/** A plan on the real calendars. */
export interface DatedPlan extends PlannedDates {
  rules: Rules;
}

/** One task of a path, which comes in at one end of it and leaves by the same or the other. */
export interface PathTask {
  task: number;
  entry: End;
  exit: End;
  /** The link that leads to it. The first task has none. */
  link?: LinkRule;
}

export interface DrivingPath {
  /** From the first to the goal. */
  tasks: PathTask[];
  /** The days that the step buys along it, less those that it gives back. */
  bought: number;
}

interface Search {
  /** The milestone, if the goal is not the project's finish. */
  goal?: number;
  boughtOn(task: number): number;
  /** 1 for the path with the most days bought, -1 for that with the least. */
  sign: 1 | -1;
  mayBeginAt(task: number, end: End): boolean;
}

/** The best way known from one end of a task to the goal. */
interface Way {
  bought: number;
  next?: PathTask & { onward: Way };
}

const ENDS = ['start', 'finish'] as const;

/** 1 where the path runs through the task's work, -1 where it runs back from the finish to the start, or else 0. */
export const directionOf = ({ entry, exit }: PathTask) => Number(exit === 'finish') - Number(entry === 'finish');

export function drivingPath(plan: DatedPlan, { goal, boughtOn, sign, mayBeginAt }: Search): DrivingPath | undefined {
  const { rules, tasks: dates } = plan;
  const ways = { start: new Map<number, Way>(), finish: new Map<number, Way>() };
  const better = (way: Way, known?: Way) => (known && sign * (way.bought - known.bought) <= 0 ? known : way);
  const reach = (task: number, end: End, way: Way) => ways[end].set(task, better(way, ways[end].get(task)));
  rules.tasks.forEach(({ active }, task) => {
    const isGoal = goal === undefined ? active && dates[task].finish === plan.finish : task === goal;
    if (isGoal) reach(task, 'finish', { bought: 0 });
  });

  let best: Way | undefined;
  for (let visit = rules.visits.length - 1; visit >= 0; visit--) {
    const { index: task, role } = rules.visits[visit];
    for (const exit of role === 'open' ? [] : ENDS) {
      const onward = ways[exit].get(task);
      if (!onward) continue;
      if (role === 'close' && !rules.tasks[task].fixed) {
        for (const child of childrenAt(plan, task, exit)) reach(child, exit, onward);
        continue;
      }
      const wayFrom = (entry: End, link?: LinkRule): Way => {
        const next = { task, entry, exit, link, onward };
        return { bought: onward.bought + directionOf(next) * boughtOn(task), next };
      };
      const links = drivingLinks(plan, task);
      for (const link of links) reach(link.from, link.fromEnd, wayFrom(link.toEnd, link));
      const end = heldEnd(rules.tasks[task], dates[task]);
      if (links.length === 0 && mayBeginAt(task, end)) best = better(wayFrom(end), best);
    }
  }
  if (!best) return undefined;
  const tasks: PathTask[] = [];
  for (let next = best.next; next; next = next.onward.next) tasks.push(next);
  return { tasks, bought: best.bought };
}

/** The end by which a date holds a task that no link drives. */
function heldEnd({ earliest, pin }: TaskRules, { finish }: Dates): End {
  return [pin, ...earliest].some((bound) => bound?.end === 'finish' && bound.date === finish) ? 'finish' : 'start';
}

function childrenAt({ rules, tasks: dates }: DatedPlan, summary: number, end: End): number[] {
  const children: number[] = [];
  for (let child = summary + 1; child < rules.outline.end[summary]; child = rules.outline.end[child]) {
    if (rules.tasks[child].active && dates[child][end] === dates[summary][end]) children.push(child);
  }
  return children;
}

/** The links, into the task or a summary above it, each of which alone would put it where it is. */
export function drivingLinks({ rules, tasks: dates }: DatedPlan, task: number): LinkRule[] {
  const links: LinkRule[] = [];
  for (let holder = task; holder >= 0 && !rules.tasks[holder].fixed; holder = rules.outline.parent[holder]) {
    for (const link of rules.into[holder]) {
      const bound = boundFrom(rules, dates, link);
      const drives =
        link.toEnd === 'start'
          ? startAfter(rules.tasks[task], bound) === dates[task].start
          : bound === dates[task].finish;
      if (drives) links.push(link);
    }
  }
  return links;
}

function startAfter({ work: { shape }, delay }: TaskRules, bound: Moment): Moment {
  const start = firstStart(shape, bound);
  return delay ? firstStart(shape, start + delay) : start;
}
