/** What a schedule cannot honour, or honours in a way that its planner may not expect. */

import type { Finding, NoticeCode } from '../language/notices/notices.ts';
import { labelOf } from '../project/names.ts';
import type { Project } from '../project/project.ts';
import { type Dates, isFinished, type Task } from '../project/task.ts';
import { overrunOf } from './passes/links.ts';
import type { Rules } from './rules/rules.ts';

/** Enough to name in a sentence; the count tells the rest. */
const MOST_NAMED = 5;

type Test = (task: Task, index: number) => boolean;

export function findingsOf({ tasks }: Project, rules: Rules, dates: readonly Dates[]): Finding[] {
  const { outline, into } = rules;
  const breaksLink = (index: number) =>
    into[index].some((link) => overrunOf(rules, dates, link, rules.tasks[index].time) > 0);
  const isOpenWork: Test = (task, index) => !outline.isSummary(index) && !isFinished(task);

  const gather = (level: Finding['level'], code: NoticeCode, test: Test): Finding[] => {
    const found = tasks.filter((task, index) => !task.inactive && test(task, index));
    if (found.length === 0) return [];
    const names = found.slice(0, MOST_NAMED).map(labelOf);
    const params = { count: found.length, tasks: names.join(', '), more: found.length - names.length };
    return [{ level, code, uid: found[0].uid, params }];
  };

  const constraintOverridesLink: Test = (task, index) => {
    const isConstrained = task.constraint?.date !== undefined && !task.manual && !task.progress;
    return isConstrained && isOpenWork(task, index) && breaksLink(index);
  };
  const manualOverridesLink: Test = (task, index) => !!task.manual && !task.progress && breaksLink(index);
  const missesDeadline: Test = (task, index) => dates[index].finish > (task.deadline ?? Infinity);
  const hasLinkToSummaryFinish: Test = (task, index) =>
    outline.isSummary(index) && task.links.some(({ type }) => type[1] === 'F');
  const startedOutOfSequence: Test = (task, index) => !!task.progress && isOpenWork(task, index) && breaksLink(index);
  const startedWithoutWork: Test = (task, index) => task.progress?.actualDuration === 0 && isOpenWork(task, index);
  const followsInactive: Test = (task) =>
    task.links.some(({ from }) => tasks[outline.indexOf.get(from) ?? -1]?.inactive);

  return [
    ...gather('warning', 'constraint-overrides-link', constraintOverridesLink),
    ...gather('warning', 'manual-overrides-link', manualOverridesLink),
    ...gather('warning', 'deadline-missed', missesDeadline),
    ...gather('warning', 'summary-finish-link', hasLinkToSummaryFinish),
    ...gather('note', 'started-out-of-sequence', startedOutOfSequence),
    ...gather('note', 'started-without-work', startedWithoutWork),
    ...gather('note', 'inactive-predecessor', followsInactive),
  ];
}
