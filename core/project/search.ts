/** Finds tasks by what a planner types. Every search field uses this, so that all of them find the same tasks. */

import { remembered } from './remembered.ts';
import type { Task } from './task.ts';

/** Text without case, accents and extra spaces: `Excavación` is `excavacion`, and `Ёмкость` is `емкость`. */
export function searchKey(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .trim();
}

const keysOf = remembered(({ id, name }: Task) => ({ id: searchKey(id), name: searchKey(name) }));

/** Tests for a task's ID, for a part of its name, or for both as the app writes them: `12 Formwork`, `Formwork #12`. */
export function matcherOf(search: string): (task: Task) => boolean {
  const sought = searchKey(search);
  return (task) => {
    const { id, name } = keysOf(task);
    if (sought === id || sought === `#${id}` || name.includes(sought)) return true;
    if (sought.startsWith(`${id} `)) return name.includes(sought.slice(id.length + 1));
    return sought.endsWith(` #${id}`) && name.includes(sought.slice(0, -id.length - 2));
  };
}

/** The task with that ID comes first, then those with that very name, then the rest in row order. */
export function searchTasks(tasks: readonly Task[], search: string): Task[] {
  const sought = searchKey(search);
  if (!sought) return [];
  const rankOf = (task: Task) => (keysOf(task).id === sought ? 0 : keysOf(task).name === sought ? 1 : 2);
  return tasks.filter(matcherOf(search)).sort((one, other) => rankOf(one) - rankOf(other));
}
