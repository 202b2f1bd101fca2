/** What a plan's days and totals are counted from and to, where a planner would expect something else. */

import { inDaysAndHours } from '../language/figures.ts';
import type { Finding, Notice } from '../language/notices/notices.ts';
import { nameOf } from '../project/names.ts';
import { outlineOf } from '../project/outline.ts';
import type { Project } from '../project/project.ts';
import { hasIndirectCosts } from '../project/terms.ts';
import { workingTimeOf } from '../project/working-time.ts';
import { agrees } from './import-report.ts';
import type { PlannedDates } from './schedule.ts';

/**
 * Warns where the normal finish of the aimed milestone, or else of the project, is not the one in the file.
 * Releasing manual tasks has a warning of its own.
 */
export function finishWarnings(project: Project, schedule: PlannedDates): Finding[] {
  const { tasks, terms } = project;
  if (terms.autoSchedule) return [];
  const aimed = tasks.findIndex(({ uid }) => uid === terms.milestone);
  const goals = [
    ...(aimed < 0
      ? []
      : [
          {
            aim: 'milestone',
            task: nameOf(tasks[aimed]),
            stored: tasks[aimed].stored?.finish,
            computed: schedule.tasks[aimed].finish,
          },
        ]),
    { aim: 'project', task: '', stored: storedFinishOf(project, schedule), computed: schedule.finish },
  ];
  const goal = goals.find(({ stored, computed }) => !agrees(stored, computed));
  if (goal?.stored === undefined) return [];
  const params = { ...goal, stored: { date: goal.stored }, computed: { date: goal.computed } };
  return [{ code: 'finish-differs', level: 'warning', params }];
}

/** The file gives no finish for a project that ends with a task which has no dates in it. */
function storedFinishOf(project: Project, schedule: PlannedDates): number | undefined {
  const dated = activeLeaves(project).flatMap((index) => {
    const stored = project.tasks[index].stored?.finish;
    return stored === undefined ? [] : [{ stored, isLast: schedule.tasks[index].finish === schedule.finish }];
  });
  if (!dated.some(({ isLast }) => isLast)) return undefined;
  return dated.reduce((latest, { stored }) => Math.max(latest, stored), -Infinity);
}

/** Says so where durations do not begin with the first task, as a summary's does. */
export function startNotes(project: Project, { start, tasks }: PlannedDates): Notice[] {
  const first = activeLeaves(project).reduce((earliest, index) => Math.min(earliest, tasks[index].start), Infinity);
  const gap = first === Infinity ? 0 : workingTimeOf(project).between(start, first);
  if (gap === 0) return [];
  const params = {
    start: { date: start },
    first: { date: first },
    gap: inDaysAndHours(Math.abs(gap), project.units),
    side: gap < 0 ? 'before' : 'after',
  };
  return [{ code: 'counted-from-start', params }];
}

/** Goes with every total that is given under a milestone. */
export function totalNotes({ tasks, terms }: Project): Notice[] {
  const aimed = tasks.find(({ uid }) => uid === terms.milestone);
  return aimed && hasIndirectCosts(terms) ? [{ code: 'counted-to-milestone', params: { task: nameOf(aimed) } }] : [];
}

function activeLeaves({ tasks }: Project): number[] {
  const outline = outlineOf(tasks);
  return [...tasks.keys()].filter((index) => !outline.isSummary(index) && !tasks[index].inactive);
}
