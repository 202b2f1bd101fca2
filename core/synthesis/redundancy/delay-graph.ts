/** The ways along which a delay is sure to travel, whatever the durations are. Linear in tasks and links. */
import { type Arrows, addArrow } from '../../graph/lists.ts';
import { type Graph, upwardGraph } from '../../graph/longest-paths.ts';
import type { End, LinkRule, Rules } from '../../schedule/rules/rules.ts';
import { finishOf, startOf } from '../network/ends.ts';

/**
 * The ends of the tasks. An arc says that its head never comes before its tail, lag aside. A summary's start stands
 * for the moment that the links into it allow its tasks.
 */
export interface DelayGraph {
  /** Its event k is the end `order[k]`. */
  paths: Graph;
  order: Int32Array;
  /** The first arcs are these links. The others join a task's start to its finish, and a summary to its tasks. */
  links: LinkRule[];
}

export function delayGraphOf(rules: Rules): DelayGraph {
  const { tasks, outline, into, outOf } = rules;
  const links = into.flat().filter((link) => carriesDelay(rules, link));
  const arrows: Arrows = {
    from: links.map(({ from, fromEnd }) => endOf(from, fromEnd)),
    to: links.map(({ to, toEnd }) => endOf(to, toEnd)),
  };
  // Most summaries have no links, on themselves or above, and so lead nowhere.
  const [isEntered, isLeft] = [new Uint8Array(tasks.length), new Uint8Array(tasks.length)];
  tasks.forEach(({ active, time }, index) => {
    const parent = outline.parent[index];
    isEntered[index] = isEntered[parent] || Number(into[index].length > 0);
    isLeft[index] = isLeft[parent] || Number(outOf[index].length > 0);
    if (!active) return;
    if (!outline.isSummary(index)) addArrow(arrows, startOf(index), finishOf(index));
    if (isEntered[parent] && obeysLinks(rules, index)) addArrow(arrows, startOf(parent), startOf(index));
    // Free slack is handed down from a summary, and is the same only if it is counted on the same calendar.
    if (isLeft[parent] && obeysLinks(rules, parent) && tasks[parent].time === time)
      addArrow(arrows, finishOf(index), finishOf(parent));
  });
  const { graph: paths, order } = upwardGraph(2 * tasks.length, arrows);
  return { paths, order, links };
}

/** An inactive, manual, started or finished task passes no delay on, and nor does one that a constraint pins. */
export function obeysLinks({ tasks }: Rules, index: number): boolean {
  const { active, fixed, finished, pin } = tasks[index];
  return active && !fixed && !finished && !pin;
}

/** Which task starts a summary depends on durations, so a link from a summary's start is sure of nothing. */
function carriesDelay(rules: Rules, { from, fromEnd, to, source }: LinkRule): boolean {
  const leavesSummaryStart = fromEnd === 'start' && rules.outline.isSummary(from);
  return source !== undefined && rules.tasks[from].active && !leavesSummaryStart && obeysLinks(rules, to);
}

const endOf = (index: number, end: End) => (end === 'start' ? startOf(index) : finishOf(index));
