import type { LinkRule, Rules } from '../../../schedule/rules/rules.ts';

/**
 * The tasks of a summary that start it in some plan: all but those that a link keeps behind another of its tasks.
 * A summary with fixed dates counts as one task. Each task that is left makes one more branch of the search.
 */
export function possibleFirstTasks({ tasks, outline, into }: Rules, summary: number): number[] {
  const isCounted = (index: number): boolean => {
    const parent = outline.parent[index];
    return parent === summary || (parent > summary && !tasks[parent].fixed && isCounted(parent));
  };
  const holdsBack = ({ from, fromEnd, toEnd, lag }: LinkRule) => {
    const leastLag = lag?.unit === 'percent' && fromEnd === 'finish' ? -100 : 0;
    return toEnd === 'start' && (lag?.amount ?? 0) >= leastLag && from < outline.end[summary] && isCounted(from);
  };
  const firstUnder = (parent: number, isHeld: boolean): number[] => {
    const first: number[] = [];
    for (let child = parent + 1; child < outline.end[parent]; child = outline.end[child]) {
      const { active, fixed, pin } = tasks[child];
      if (!active) continue;
      const follows = !fixed && !pin && (isHeld || into[child].some(holdsBack));
      if (outline.isSummary(child) && !fixed) first.push(...firstUnder(child, follows));
      else if (!follows) first.push(child);
    }
    return first;
  };
  return firstUnder(summary, false);
}
