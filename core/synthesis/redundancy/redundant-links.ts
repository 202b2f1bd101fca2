/**
 * The one rule for calling a link redundant: without it, every date and slack stays the same at any durations.
 *
 * That is so where another path joins the same two ends through tasks that pass a delay on, and its lags alone come to
 * the link's, since any task may take no time. Lags are compared on the predecessor's calendar, which counts its slack.
 * Invariant: a path lies strictly between the ends of the link that it implies. The graph has no loop, so no links
 * imply each other, and all can go at once. A link that is in doubt stays.
 *
 * One longest-path search runs from each end that has a choice of paths, as far as its furthest link reaches.
 * That is quadratic at worst, so it is held to a linear budget; a search that is cut short only finds fewer.
 */
import { group } from 'd3-array';
import { listAt } from '../../graph/lists.ts';
import type { Project } from '../../project/project.ts';
import { remembered } from '../../project/remembered.ts';
import type { Uid } from '../../project/task.ts';
import type { WorkingTime } from '../../project/working-time.ts';
import { rulesOf } from '../../schedule/rules/compile.ts';
import type { LinkRule, Rules } from '../../schedule/rules/rules.ts';
import { DetourFinder } from '../network/detours.ts';
import { activityOf } from '../network/ends.ts';
import type { Precedence } from '../network/precedence.ts';
import { type DelayGraph, delayGraphOf, obeysLinks } from './delay-graph.ts';
import { leastLength, lengthToImply } from './lags.ts';

const MOST_TASKS_NAMED = 3;

/** Two tasks between which every link can go. */
export interface RedundantLink {
  from: Uid;
  to: Uid;
  /** The last few tasks on a path that implies it, in their order. */
  through: Uid[];
  /** The path has more tasks before those. */
  isLonger: boolean;
}

/**
 * In the order of the successors. Give the project with its manual tasks still manual, even if its terms release them:
 * the terms can change again.
 */
export const redundantLinks = remembered((project: Project): RedundantLink[] => {
  const rules = rulesOf(project);
  const implied = impliedLinks(rules);
  const uidOf = (index: number) => project.tasks[index].uid;
  return [...group(implied.keys(), (link) => link.to)]
    .sort(([one], [other]) => one - other)
    .flatMap(([to, links]) => removablePairs(project, rules, to, links))
    .map((links) => {
      const path = links.map((link) => implied.get(link) ?? []).find((tasks) => tasks.length > 0) ?? [];
      const through = path.slice(-MOST_TASKS_NAMED).map(uidOf);
      return { from: uidOf(links[0].from), to: uidOf(links[0].to), through, isLonger: path.length > through.length };
    });
});

/** The indexes of the relations that stand for redundant links. */
export function redundantRelations({ source, activities, relations }: Precedence): number[] {
  const bySuccessor = group(
    source ? redundantLinks(source) : [],
    (link) => link.to,
    (link) => link.from,
  );
  return [...relations.keys()].filter((index) => {
    const { from, to, outline } = relations[index];
    return !outline && bySuccessor.get(activities[to].uid)?.has(activities[from].uid);
  });
}

/** The `implied` links into a task, by predecessor. Links are removed by their two tasks, so none may be left over. */
function removablePairs(project: Project, rules: Rules, to: number, implied: LinkRule[]): LinkRule[][] {
  const stated = group(project.tasks[to].links, (link) => link.from);
  const pairs = [...group(implied, (link) => link.from)]
    .filter(([from, links]) => links.length === stated.get(project.tasks[from].uid)?.length)
    .sort(([one], [other]) => one - other)
    .map(([, links]) => links);

  // A finish-to-finish link also keeps its task from starting before the project or its manual summary, so one stays.
  const isFinishToFinish = (link: LinkRule) => link.source?.type === 'FF';
  const isKeptAnyway = project.startIsFloor && !hasManualSummary(rules, to);
  const losesAll = pairs.flat().filter(isFinishToFinish).length === rules.into[to].filter(isFinishToFinish).length;
  const kept = losesAll && !isKeptAnyway ? pairs.find((links) => links.some(isFinishToFinish)) : undefined;
  return pairs.filter((links) => links !== kept);
}

function hasManualSummary({ tasks, outline }: Rules, index: number): boolean {
  for (let above = outline.parent[index]; above >= 0; above = outline.parent[above])
    if (tasks[above].fixed) return true;
  return false;
}

/** Each link that a path implies, with the last tasks on that path. */
function impliedLinks(rules: Rules): Map<LinkRule, number[]> {
  const graph = delayGraphOf(rules);
  const { paths, order, links } = graph;
  const finder = new DetourFinder(paths, links.length);
  const lengthsOn = remembered((time: WorkingTime) =>
    new Float64Array(paths.to.length).map((_, arc) => leastLength(links[arc]?.lag, time)),
  );
  const isHeldBack = heldBackTest(rules);
  const countAt = ({ offsets }: typeof paths.leaving, event: number) => offsets[event + 1] - offsets[event];
  const implied = new Map<LinkRule, number[]>();

  for (let event = 0; event < paths.events; event++) {
    if (countAt(paths.leaving, event) < 2) continue;
    const doubtful = Array.from(listAt(paths.leaving, event)).filter(
      (arc) => arc < links.length && countAt(paths.entering, paths.to[arc]) > 1 && isHeldBack(links[arc].to),
    );
    if (doubtful.length === 0) continue;
    const { time } = rules.tasks[activityOf(order[event])];
    finder.search(event, doubtful, lengthsOn(time));
    for (const arc of doubtful) {
      const isImplied = finder.detours[paths.to[arc]] >= lengthToImply(links[arc].lag, time);
      if (isImplied) implied.set(links[arc], lastTasksOnDetour(graph, finder, arc));
    }
  }
  return implied;
}

/** Whether a task, or every task of a summary, obeys links. If not, a link into it limits its predecessor's free slack. */
function heldBackTest(rules: Rules): (index: number) => boolean {
  const disobeysBefore = [0];
  for (const index of rules.tasks.keys())
    disobeysBefore.push(disobeysBefore[index] + Number(!obeysLinks(rules, index)));
  return (index) => disobeysBefore[rules.outline.end[index]] === disobeysBefore[index];
}

/** One more than are named, which shows that the path is longer. */
function lastTasksOnDetour({ paths, order, links }: DelayGraph, finder: DetourFinder, arc: number): number[] {
  const tasks = new Set<number>();
  for (const event of finder.eventsBefore(paths.to[arc])) {
    const task = activityOf(order[event]);
    if (task !== links[arc].from && task !== links[arc].to) tasks.add(task);
    if (tasks.size > MOST_TASKS_NAMED) break;
  }
  return [...tasks].reverse();
}
