import { hasActiveChild } from '../../../schedule/passes/forward.ts';
import type { End, LinkRule, Rules } from '../../../schedule/rules/rules.ts';
import type { TimedLink } from '../../model/timed-problem.ts';
import { unchanged } from '../../model/timed-problem.ts';
import { addEnd, type Draft } from './draft.ts';

/** The end that links leave. All the tasks of a summary must be in the draft. */
export function endOf(draft: Draft, task: number, end: End): number {
  draft.linked[task] ??= {};
  const { fixed } = draft.rules.tasks[task];
  if (fixed) draft.linked[task][end] ??= addEnd(draft, [], { floor: fixed.dates[end] });
  else draft.linked[task][end] ??= end === 'start' ? summaryStart(draft, task) : summaryFinish(draft, task);
  return draft.linked[task][end];
}

function spannedChildren(rules: Rules, summary: number): number[] {
  const { end } = rules.outline;
  const skipsInactive = hasActiveChild(rules, summary);
  const children: number[] = [];
  for (let child = summary + 1; child < end[summary]; child = end[child]) {
    if (!skipsInactive || rules.tasks[child].active) children.push(child);
  }
  return children;
}

function summaryFinish(draft: Draft, summary: number): number {
  const finishes = spannedChildren(draft.rules, summary).map((child) => endOf(draft, child, 'finish'));
  return addEnd(
    draft,
    finishes.map((from) => ({ from, after: unchanged })),
  );
}

/**
 * A summary starts with the first of its tasks, and no link can say "one of these". Until that task is chosen, the
 * start is held only by what holds them all.
 */
function summaryStart(draft: Draft, summary: number): number {
  const firstTasks = possibleFirstTasks(draft, summary);
  const starts = firstTasks.map((child) => endOf(draft, child, 'start'));
  const inherited = firstTasks.flatMap((child) => draft.openStarts[child] ?? []);
  draft.openStarts[summary] = starts.length > 1 ? [{ summary, firstTasks }, ...inherited] : inherited;
  if (starts.length === 1) return starts[0];

  const linksFrom = (from: number) =>
    starts.map((start) => draft.ends[start].links.filter((link) => link.from === from));
  const common = [...new Set(draft.ends[starts[0]].links.map(({ from }) => from))].flatMap((from): TimedLink[] => {
    const links = linksFrom(from);
    if (links.some((own) => own.length === 0)) return [];
    return [
      { from, after: (moment) => links.reduce((first, [{ after }]) => Math.min(first, after(moment)), Infinity) },
    ];
  });
  return addEnd(draft, common, {
    floor: starts.reduce((first, start) => Math.min(first, draft.earliest[start]), Infinity),
  });
}

/** Leaves out the tasks that wait for another of the summary's. */
function possibleFirstTasks({ rules, choices, assumed }: Draft, summary: number): number[] {
  const chosen = choices.firstTasks.get(summary);
  if (chosen !== undefined) return [chosen];
  const children = spannedChildren(rules, summary);
  if (assumed)
    return [children.reduce((first, child) => (assumed[child].start < assumed[first].start ? child : first))];

  const spanned = new Set(children);
  const waitsForSibling = ({ from, toEnd, lag }: LinkRule) =>
    spanned.has(from) && toEnd === 'start' && (lag?.amount ?? 0) >= 0;
  return children.filter((child) => {
    const { fixed, pin, delay } = rules.tasks[child];
    const obeysLinks = !rules.outline.isSummary(child) && !fixed && !pin && delay >= 0;
    return !obeysLinks || !rules.into[child].some(waitsForSibling);
  });
}
