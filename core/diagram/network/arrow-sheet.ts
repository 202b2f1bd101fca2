import type { OutputSheet } from '../../formats/tables/sheet/sheet.ts';
import { outlineOf } from '../../project/outline.ts';
import type { Uid } from '../../project/task.ts';
import { type ArrowRow, arrowRows } from '../../synthesis/arrow-rows.ts';
import type { Synthesised } from './account.ts';
import { type Scheduled, workingDuration } from './timing.ts';

const HEADINGS = ['from', 'to', 'duration', 'kind', 'id', 'name', 'link', 'predecessor', 'successor'];

/** The arcs in the order of their events, each task with its own duration. */
export function scheduledRows(model: Synthesised & Scheduled): ArrowRow[] {
  const { indexOf } = outlineOf(model.project.tasks);
  return arrowRows(model.precedence, model.synthesis.network).map((row) =>
    row.uid === undefined ? row : { ...row, duration: workingDuration(model, indexOf.get(row.uid) ?? 0) },
  );
}

/** The network as a table that imports again. Durations are in working days. */
export function arrowSheet(model: Synthesised & Scheduled): OutputSheet {
  const { project } = model;
  const { indexOf } = outlineOf(project.tasks);
  const taskOf = (uid?: Uid) => (uid === undefined ? undefined : project.tasks[indexOf.get(uid) ?? -1]);
  const rows = scheduledRows(model).map(({ from, to, duration, kind, uid, link, ...ties }) => {
    const [task, predecessor, successor] = [uid, ties.predecessor, ties.successor].map(taskOf);
    return [from, to, duration / project.units.day, kind, task?.id, task?.name, link, predecessor?.id, successor?.id];
  });
  return { name: 'Network', rows: [HEADINGS, ...rows] };
}
