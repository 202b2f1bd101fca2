import type { Moment } from '../../../core/calendar/time.ts';
import type { Task } from '../../../core/project/task.ts';
import { agrees } from '../../../core/schedule/import-report.ts';
import type { Edge } from '../../state/dates.ts';
import { isSummary } from '../../state/tasks.ts';
import type { CellContext } from './column.ts';

/** The file's start or finish, where the computed one is another. As in the import report, summaries do not count. */
export function differingFileDate(task: Task, edge: Edge, { project, datesOf }: CellContext): Moment | undefined {
  const stored = task.stored?.[edge];
  if (stored === undefined) return undefined;
  const computed = datesOf(task.uid)?.[edge];
  return computed === undefined || agrees(stored, computed) || isSummary(task, project) ? undefined : stored;
}

export function differsFromFile(task: Task, context: CellContext): boolean {
  return (differingFileDate(task, 'start', context) ?? differingFileDate(task, 'finish', context)) !== undefined;
}
