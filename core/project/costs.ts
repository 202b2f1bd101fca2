/**
 * Rolls costs up the outline. A file states a summary's cost with its subtasks' costs in it, and that figure goes stale
 * at the first edit. So only what each task costs by itself is trusted, and every total is added up from that.
 * Cost: linear in the tasks, once for each task list.
 */
import { type Money, tidyMoney } from './crash-data.ts';
import { outlineOf } from './outline.ts';
import type { Project } from './project.ts';
import { normalCostOf, type Task } from './task.ts';

/** How amounts of one kind add up. */
export interface Addition<Amount> {
  zero: Amount;
  plus(one: Amount, other: Amount): Amount;
}

export interface RolledUp<Amount> {
  /** Each task's amount with its subtasks', in the order of the tasks. */
  totals: Amount[];
  /** The amount of the whole project. */
  whole: Amount;
}

const MONEY: Addition<Money> = { zero: 0, plus: (one, other) => one + other };

/**
 * Asks for each task's total from the last task to the first, and tells it the sum of the totals directly beneath it.
 * An inactive task adds nothing of its own to the summary above it.
 */
export function rollUp<Amount>(
  tasks: readonly Task[],
  { zero, plus }: Addition<Amount>,
  totalOf: (index: number, beneath: Amount) => Amount,
): RolledUp<Amount> {
  const { parent } = outlineOf(tasks);
  const totals = new Array<Amount>(tasks.length).fill(zero);
  let whole = zero;
  for (let index = tasks.length - 1; index >= 0; index--) {
    const beneath = totals[index];
    totals[index] = totalOf(index, beneath);
    const counted = tasks[index].inactive ? beneath : totals[index];
    if (parent[index] < 0) whole = plus(whole, counted);
    else totals[parent[index]] = plus(totals[parent[index]], counted);
  }
  return { totals, whole };
}

/** The direct cost of the project before any task is shortened. */
export function normalCostOfProject({ tasks }: Pick<Project, 'tasks'>): Money {
  return normalCostsOf(tasks).whole;
}

const knownCosts = new WeakMap<readonly Task[], RolledUp<Money>>();

/** The normal cost of every task. A summary's is its own cost and its active subtasks'. */
export function normalCostsOf(tasks: readonly Task[]): RolledUp<Money> {
  let costs = knownCosts.get(tasks);
  if (!costs) {
    const [own, { isSummary }] = [ownCostsOf(tasks), outlineOf(tasks)];
    costs = rollUp(tasks, MONEY, (index, beneath) =>
      isSummary(index) ? own[index] + beneath : normalCostOf(tasks[index]),
    );
    knownCosts.set(tasks, costs);
  }
  return costs;
}

/** Each task's `cost` without its subtasks': for a summary, its fixed cost and that of its own assignments. */
export function ownCostsOf(tasks: readonly Task[]): Money[] {
  return subtaskCostsOf(tasks).map((subtaskCost, index) => tidyMoney((tasks[index].cost ?? 0) - subtaskCost));
}

/**
 * The project with each task costing by itself what it did `before` a change, unless the change priced it anew.
 * Every summary is given a record of the part of its `cost` that is its subtasks', which later changes leave true.
 * For a project that was stored without those records, `before` is its file, read again.
 */
export function keepOwnCosts(project: Project, before: Pick<Project, 'tasks'> = project): Project {
  const [outline, oldOutline] = [outlineOf(project.tasks), outlineOf(before.tasks)];
  let subtaskCosts: Money[] | undefined;
  const tasks = project.tasks.map((task, index) => {
    const oldIndex = oldOutline.indexOf.get(task.uid);
    if (oldIndex === undefined || !oldOutline.isSummary(oldIndex)) {
      return outline.isSummary(index) ? asNewSummary(task) : task;
    }
    const isRepriced = before.tasks[oldIndex].cost !== task.cost;
    const needsRecord = !isRepriced && task.cost !== undefined && task.stored?.subtaskCost === undefined;
    if (outline.isSummary(index) && !needsRecord) return task;
    subtaskCosts ??= subtaskCostsOf(before.tasks);
    const subtaskCost = isRepriced ? 0 : subtaskCosts[oldIndex];
    if (outline.isSummary(index)) return { ...task, stored: { ...task.stored, subtaskCost } };
    return withCosts(task, tidyMoney((task.cost ?? 0) - subtaskCost) || undefined, undefined);
  });
  return tasks.some((task, index) => task !== project.tasks[index]) ? { ...project, tasks } : project;
}

/** All that a task cost before it had subtasks is its own. */
function asNewSummary(task: Task): Task {
  const cost = task.crash?.normalCost ?? task.cost;
  return cost === undefined || task.stored?.subtaskCost !== undefined ? task : withCosts(task, cost, 0);
}

function withCosts(task: Task, cost: Money | undefined, subtaskCost: Money | undefined): Task {
  const crash = task.crash && { ...task.crash, normalCost: undefined };
  return { ...task, cost, crash, stored: { ...task.stored, subtaskCost } };
}

/** The part of each task's `cost` that is its subtasks'. A summary with no record of it is taken to be up to date. */
function subtaskCostsOf(tasks: readonly Task[]): Money[] {
  const { isSummary } = outlineOf(tasks);
  const parts = new Array<Money>(tasks.length).fill(0);
  rollUp(tasks, MONEY, (index, beneath) => {
    const { cost, stored } = tasks[index];
    if (cost !== undefined && isSummary(index)) parts[index] = stored?.subtaskCost ?? Math.min(cost, beneath);
    return (cost ?? 0) - parts[index] + beneath;
  });
  return parts;
}
