import type { Finding } from '../../../language/notices/notices.ts';
import { outlineOf } from '../../../project/outline.ts';
import type { Task } from '../../../project/task.ts';
import type { TaskRecord } from './tasks.ts';

/** The order of the file, unless its levels make no outline and those in order of ID do, as Primavera writes them. */
export function inOutlineOrder(records: TaskRecord[], findings: Finding[]): TaskRecord[] {
  if (isOutline(records)) return records;
  const byId = [...records].sort((a, b) => Number(a.task.id) - Number(b.task.id));
  if (!isOutline(byId)) return records;
  findings.push({ level: 'note', code: 'xml-sorted-by-id' });
  return byId;
}

function isOutline(records: readonly TaskRecord[]): boolean {
  return records.every(({ task }, index) => task.level <= (records[index - 1]?.task.level ?? 0) + 1);
}

/** Renumbers levels so that the top is 1 and each child is one below its parent, keeping the tree. */
export function withRegularLevels(tasks: Task[]): Task[] {
  const { parent } = outlineOf(tasks);
  tasks.forEach((task, index) => {
    task.level = parent[index] < 0 ? 1 : tasks[parent[index]].level + 1;
  });
  return tasks;
}
