import { useCallback, useMemo } from 'react';
import { type Notation, notationOf } from '../../core/notation/notation.ts';
import { distinctName } from '../../core/project/names.ts';
import { isSummaryIn, outlineOf } from '../../core/project/outline.ts';
import type { Project } from '../../core/project/project.ts';
import type { Task, Uid } from '../../core/project/task.ts';
import { NEAR_CRITICAL_DAYS } from '../../core/schedule/risk.ts';
import type { Schedule, TaskDates } from '../../core/schedule/schedule.ts';
import { useLocale } from './locale.ts';
import { useProject } from './session.ts';

/** Finds nothing for a task that a stale answer names and an edit has since deleted. */
export function useTaskLookup(): (uid: Uid) => Task | undefined {
  const { tasks } = useProject();
  return useCallback((uid) => tasks[outlineOf(tasks).indexOf.get(uid) ?? -1], [tasks]);
}

export function isSummary({ uid }: Task, { tasks }: Project): boolean {
  return isSummaryIn(tasks, uid);
}

export type DatesOf = (uid: Uid) => TaskDates | undefined;

/** By uid, because the schedule may be that of a revision with other rows. */
export function datesIn(project: Project | undefined, schedule: Schedule | undefined): DatesOf {
  return (uid) => project && schedule?.tasks[outlineOf(project.tasks).indexOf.get(uid) ?? -1];
}

/** Critical or nearly so: the tasks whose price matters. */
export function isTight(task: Task, dates: TaskDates | undefined, { units }: Project): boolean {
  if (!dates || task.progress?.actualFinish !== undefined) return false;
  return dates.critical || dates.totalSlack <= NEAR_CRITICAL_DAYS * units.day;
}

/** Names tasks by uid, so that two of one name can be told apart. */
export function useTaskNames(): (uid: Uid) => string {
  const { tasks } = useProject();
  return useCallback((uid) => (outlineOf(tasks).indexOf.has(uid) ? distinctName(tasks, uid) : '…'), [tasks]);
}

/** How this user writes durations, links, money and dates. */
export function useNotation(): Notation {
  const locale = useLocale();
  const { units } = useProject();
  return useMemo(() => notationOf(locale, units), [locale, units]);
}
