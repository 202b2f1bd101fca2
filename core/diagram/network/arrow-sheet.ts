import type { OutputSheet } from '../../formats/tables/sheet/sheet.ts';
import { outlineOf } from '../../project/outline.ts';
import type { Uid } from '../../project/task.ts';
import { workingDuration } from '../../schedule/schedule.ts';
import { type ArrowRow, arrowRows } from '../../synthesis/arrow-rows.ts';
import type { Synthesised } from './scene.ts';

const HEADINGS = ['from', 'to', 'duration', 'kind', 'id', 'name', 'link', 'predecessor', 'successor'];

/** The arcs in the order of their events, each task with its own duration. */
export function scheduledRows({ project, schedule, precedence, synthesis }: Synthesised): ArrowRow[] {
  const { indexOf } = outlineOf(project.tasks);
  return arrowRows(precedence, synthesis.network).map((row) =>
    row.uid === undefined ? row : { ...row, duration: workingDuration(project, schedule, indexOf.get(row.uid) ?? 0) },
  );
}

/** The network as a table that imports again. Durations are in working days. */
export function arrowSheet(model: Synthesised): OutputSheet {
  const { project } = model;
  const { indexOf } = outlineOf(project.tasks);
  const taskOf = (uid?: Uid) => (uid === undefined ? undefined : project.tasks[indexOf.get(uid) ?? -1]);
  const rows = scheduledRows(model).map(({ from, to, duration, kind, uid, link, ...joined }) => {
    const [task, predecessor, successor] = [uid, joined.predecessor, joined.successor].map(taskOf);
    return [from, to, duration / project.units.day, kind, task?.id, task?.name, link, predecessor?.id, successor?.id];
  });
  return { name: 'Network', rows: [HEADINGS, ...rows] };
}
