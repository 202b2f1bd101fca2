import loadHighs from 'highs';
import { DAY, HOUR } from '../../../core/calendar/time.ts';
import type { Project } from '../../../core/project/project.ts';
import type { Task } from '../../../core/project/task.ts';
import { WORKDAY } from './projects.ts';

const highs = await loadHighs();

/**
 * The least cost of reaching the goal in `deadline` days, or undefined, from the task list alone: no scheduler, no
 * junctions, no arrow network. Knows links, summaries, earliest dates and convex options on the standard calendar.
 */
export function leastCost(project: Project, deadline: number, finishBy = deadline): number | undefined {
  const { tasks, terms } = project;
  const leavesOf = (index: number) => leavesUnder(tasks, index);
  const leaves = [...tasks.keys()].filter((index) => leavesOf(index)[0] === index);
  const [objective, rows, bounds] = [['0 nothing'], [] as string[], [] as string[]];

  for (const leaf of leaves) {
    const savings = segmentsOf(tasks[leaf]).map(({ length, price }, segment) => {
      objective.push(`${price} x${leaf}_${segment}`);
      bounds.push(`0 <= x${leaf}_${segment} <= ${length}`);
      return `+ x${leaf}_${segment}`;
    });
    rows.push(`F${leaf} - S${leaf} ${savings.join(' ')} = ${tasks[leaf].duration.seconds / WORKDAY}`);
    rows.push(`F${leaf} <= ${finishBy}`);
    bounds.push(`S${leaf} free`, `F${leaf} free`);
  }

  const placed = new Set<number>();
  tasks.forEach(({ uid, links, constraint }, index) => {
    for (const leaf of leavesOf(index)) {
      if (links.length > 0 || (constraint && leaf === index)) placed.add(leaf);
      if (constraint?.date) rows.push(`${constraint.type[0]}${leaf} >= ${workingDays(project.start, constraint.date)}`);
      if (uid === terms.milestone) rows.push(`F${leaf} <= ${deadline}`);
      for (const { from, type, lag } of links) {
        if (type === 'FF') rows.push(`S${leaf} >= 0`);
        const least = lag && 'seconds' in lag ? lag.seconds / WORKDAY : 0;
        const sources = leavesOf(tasks.findIndex((task) => task.uid === from));
        for (const source of sources) rows.push(`${type[1]}${leaf} - ${type[0]}${source} >= ${least}`);
      }
    }
  });
  for (const leaf of leaves) if (project.startIsFloor || !placed.has(leaf)) rows.push(`S${leaf} >= 0`);

  const text = ['Minimize', objective.join(' + '), 'Subject To', ...rows, 'Bounds', ...bounds, 'End'].join('\n');
  const answer = highs.solve(text, { output_flag: false });
  return answer.Status === 'Optimal' ? answer.ObjectiveValue : undefined;
}

function leavesUnder(tasks: Task[], index: number): number[] {
  const isLeaf = (at: number) => (tasks[at + 1]?.level ?? 0) <= tasks[at].level;
  const leaves = isLeaf(index) ? [index] : [];
  for (let at = index + 1; tasks[at]?.level > tasks[index].level; at++) if (isLeaf(at)) leaves.push(at);
  return leaves;
}

function segmentsOf({ duration, crash }: Task) {
  const ways = [{ duration: duration.seconds, extraCost: 0 }, ...(crash?.options ?? [])];
  return ways.slice(1).map((way, index) => {
    const length = (ways[index].duration - way.duration) / WORKDAY;
    return { length, price: (way.extraCost - ways[index].extraCost) / length };
  });
}

/** From a Monday at 08:00 to any 08:00 or 17:00. */
function workingDays(start: number, moment: number): number {
  const count = Math.floor((moment - start + 15 * HOUR) / DAY);
  return Math.floor(count / 7) * 5 + Math.min(5, count % 7);
}
