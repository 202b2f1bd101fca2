/**
 * Puts a project's tasks in an order in which each comes after everything that places it.
 * A summary comes twice: it opens before its children, taking in its links, and closes after them, giving its span.
 * Kahn's algorithm, O(tasks + links). The order is reused while only durations and dates change.
 */

import { Refusal } from '../../language/notices/notices.ts';
import { labelOf } from '../../project/names.ts';
import { type Outline, outlineOf } from '../../project/outline.ts';
import type { Link, Task } from '../../project/task.ts';

/** A link that takes part in scheduling, between two indexes of tasks. */
export interface Tie {
  from: number;
  to: number;
  link: Link;
}

export interface Visit {
  index: number;
  role: 'task' | 'open' | 'close';
}

export interface LinkOrder {
  outline: Outline;
  visits: Visit[];
  into: Tie[][];
  outOf: Tie[][];
}

/** The latest order, under its first task's links: an object that outlives changes of duration. */
const latest = new WeakMap<readonly Link[], { tasks: readonly Task[]; order: LinkOrder }>();

export function linkOrderOf(tasks: readonly Task[]): LinkOrder {
  const key = tasks[0]?.links ?? [];
  const known = latest.get(key);
  if (known && sameStructure(known.tasks, tasks)) return known.order;
  const order = buildOrder(tasks);
  latest.set(key, { tasks, order });
  return order;
}

export const leavesStart = ({ type }: Link) => type === 'SS' || type === 'SF';
export const reachesStart = ({ type }: Link) => type === 'FS' || type === 'SS';

function sameStructure(before: readonly Task[], after: readonly Task[]): boolean {
  if (before === after) return true;
  const same = (a: Task, b: Task) =>
    a.links === b.links &&
    a.uid === b.uid &&
    a.level === b.level &&
    a.inactive === b.inactive &&
    a.bridged === b.bridged;
  return before.length === after.length && before.every((task, index) => same(task, after[index]));
}

function buildOrder(tasks: readonly Task[]): LinkOrder {
  const outline = outlineOf(tasks);
  const stated = tasks.map((task, to) =>
    task.links
      .map((link) => ({ from: outline.indexOf.get(link.from) ?? -1, to, link }))
      .filter(({ from, link }) => from >= 0 && (reachesStart(link) || !outline.isSummary(to))),
  );
  const into = stated.map((ties, to) => (tasks[to].inactive ? ties : activeTies(tasks, stated, to)));
  const outOf = tasks.map((): Tie[] => []);
  for (const ties of into) for (const tie of ties) outOf[tie.from].push(tie);
  return { outline, into, outOf, visits: sortVisits(tasks, outline, into) };
}

/** Inactive predecessors drop out. A chain of finish-to-start links through bridged ones becomes one plain link. */
function activeTies(tasks: readonly Task[], stated: Tie[][], to: number): Tie[] {
  const isActive = ({ from }: Tie) => !tasks[from].inactive;
  if (stated[to].every(isActive)) return stated[to];

  const ties = stated[to].filter(isActive);
  const isChained = ({ link }: Tie) => link.type === 'FS';
  const reached = new Set(stated[to].filter((tie) => isChained(tie) && !isActive(tie)).map((tie) => tie.from));
  for (const from of reached) {
    if (!tasks[from].inactive) ties.push({ from, to, link: { from: tasks[from].uid, type: 'FS' } });
    else if (tasks[from].bridged) for (const tie of stated[from].filter(isChained)) reached.add(tie.from);
  }
  return ties;
}

/** Task i enters at node 2i. A summary leaves at node 2i + 1, any other task where it entered. */
function sortVisits(tasks: readonly Task[], outline: Outline, into: Tie[][]): Visit[] {
  const exitOf = (index: number) => 2 * index + Number(outline.isSummary(index));
  const next: number[][] = Array.from({ length: 2 * tasks.length }, () => []);
  const waiting = new Int32Array(next.length);
  const connect = (from: number, to: number) => {
    next[from].push(to);
    waiting[to]++;
  };
  into.forEach((ties, index) => {
    for (const tie of ties) connect(exitOf(tie.from), 2 * index);
    const parent = outline.parent[index];
    if (parent < 0) return;
    connect(2 * parent, 2 * index);
    connect(exitOf(index), exitOf(parent));
  });

  const ready = tasks.map((_, index) => 2 * index).filter((node) => waiting[node] === 0);
  for (const node of ready) for (const after of next[node]) if (--waiting[after] === 0) ready.push(after);
  if (waiting.some((count) => count > 0)) throw loopRefusal(tasks, next, waiting);

  return ready.map((node) => {
    const index = node >> 1;
    if (!outline.isSummary(index)) return { index, role: 'task' };
    return { index, role: node === exitOf(index) ? 'close' : 'open' };
  });
}

/** Every node still waiting has a waiting predecessor, so walking backwards among them must come round. */
function loopRefusal(tasks: readonly Task[], next: number[][], waiting: Int32Array): Refusal {
  const previous = new Int32Array(next.length);
  next.forEach((nodes, node) => {
    if (waiting[node] > 0) for (const after of nodes) previous[after] = node;
  });
  const walked = new Set<number>();
  let node = waiting.findIndex((count) => count > 0);
  for (; !walked.has(node); node = previous[node]) walked.add(node);

  const path = [...walked];
  const loop = [node, ...path.slice(path.indexOf(node) + 1).reverse()];
  const members = [...new Set(loop.map((member) => tasks[member >> 1]))];
  return new Refusal('link-loop', { count: members.length, tasks: members.map(labelOf) }, members[0].uid);
}
