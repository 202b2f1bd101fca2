import type { OutputSheet } from '../../formats/tables/sheet/sheet.ts';
import { outlineOf } from '../../project/outline.ts';
import type { Uid } from '../../project/task.ts';
import { arrowRows } from '../../synthesis/arrow-rows.ts';
import type { Synthesised } from './account.ts';

const HEADINGS = ['from', 'to', 'duration', 'kind', 'id', 'name', 'link', 'predecessor', 'successor'];

/** The network as a table that imports again. Durations are in working days. */
export function arrowSheet({ project, precedence, synthesis }: Synthesised): OutputSheet {
  const { indexOf } = outlineOf(project.tasks);
  const taskOf = (uid?: Uid) => (uid === undefined ? undefined : project.tasks[indexOf.get(uid) ?? -1]);
  const rows = arrowRows(precedence, synthesis.network).map(({ from, to, duration, kind, uid, link, ...ties }) => {
    const [task, predecessor, successor] = [uid, ties.predecessor, ties.successor].map(taskOf);
    return [from, to, duration / project.units.day, kind, task?.id, task?.name, link, predecessor?.id, successor?.id];
  });
  return { name: 'Network', rows: [HEADINGS, ...rows] };
}
