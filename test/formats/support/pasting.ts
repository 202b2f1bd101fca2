import { applyEdit } from '../../../core/editing/apply-edit.ts';
import { editSchema } from '../../../core/editing/edit.ts';
import { readPaste } from '../../../core/formats/tables/pasted/read-paste.ts';

const GRID = [
  ['Task name', 'name'],
  ['Duration', 'duration'],
  ['Predecessors', 'predecessors'],
  ['Cost', 'cost'],
  ['Crash duration', 'crashDuration'],
  ['Crash cost', 'crashCost'],
  ['Cost per day saved', 'costPerDay'],
  ['Start'],
  ['Finish'],
].map(([heading, field]) => ({ heading, field }));

/** Cells are written with bars for tabs. */
export const cells = (...lines) => lines.join('\r\n').replaceAll('|', '\t');

/** Pastes on a row and a column of the whole outline: by default on the name in the empty last row. */
export function paste(project, text, { row = project.tasks.length, column = 'name', ...rest } = {}) {
  const columns = GRID.slice(GRID.findIndex(({ field }) => field === column));
  const rows = project.tasks.slice(row).map(({ uid }) => uid);
  const read = readPaste(project, { text, columns, rows, choices: {}, ...rest });
  if (!('edit' in read)) return { question: read };
  const edited = applyEdit(project, editSchema.parse(read.edit));
  return { ...read, project: edited, tasks: edited.tasks };
}
