import { type Arrows, addArrow, LoopError, topologicalOrder } from '../../graph/lists.ts';
import { Refusal } from '../../language/notices/notices.ts';
import { labelOf } from '../../project/names.ts';
import { outlineOf } from '../../project/outline.ts';
import type { Task } from '../../project/task.ts';
import type { LinkOrder, LinkRule, Visit } from './rules.ts';

/** Puts each task after the tasks that lead `into` it and inside its summary, or throws the refusal `link-loop`. */
export function linkOrderOf(tasks: readonly Task[], into: LinkRule[][]): LinkOrder {
  const outline = outlineOf(tasks);
  const outOf = tasks.map((): LinkRule[] => []);
  // Task i is entered at node 2i. A summary is left at node 2i + 1, and any other task where it was entered.
  const exitOf = (index: number) => 2 * index + Number(outline.isSummary(index));
  const arrows: Arrows = { from: [], to: [] };
  into.forEach((links, index) => {
    for (const link of links) {
      outOf[link.from].push(link);
      addArrow(arrows, exitOf(link.from), 2 * index);
    }
    const parent = outline.parent[index];
    if (parent < 0) return;
    addArrow(arrows, 2 * parent, 2 * index);
    addArrow(arrows, exitOf(index), exitOf(parent));
  });

  const visits: Visit[] = [];
  for (const node of orderOrRefuse(tasks, arrows)) {
    const index = node >> 1;
    if (outline.isSummary(index)) visits.push({ index, role: node === exitOf(index) ? 'close' : 'open' });
    else if (node === exitOf(index)) visits.push({ index, role: 'task' });
  }
  return { outline, visits, into, outOf };
}

function orderOrRefuse(tasks: readonly Task[], arrows: Arrows): Int32Array {
  try {
    return topologicalOrder(2 * tasks.length, arrows);
  } catch (error) {
    if (!(error instanceof LoopError)) throw error;
    const members = [...new Set(error.nodes.map((node) => tasks[node >> 1]))];
    throw new Refusal('link-loop', { count: members.length, tasks: members.map(labelOf) }, members[0].uid);
  }
}
