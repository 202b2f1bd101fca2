import { outlineOf, taskOf } from './outline.ts';
import { remembered } from './remembered.ts';
import type { Task, Uid } from './task.ts';

export function nameOf({ id, name }: Task): string {
  return name || `#${id}`;
}

/** A task's name after its id, as a list of rows has it: `12 Formwork`. */
export function labelOf({ id, name }: Task): string {
  return name === '' || name === id ? id : `${id} ${name}`;
}

export function labelIn({ tasks }: { tasks: readonly Task[] }, uid: Uid): string {
  const index = outlineOf(tasks).indexOf.get(uid);
  return index === undefined ? uid : labelOf(tasks[index]);
}

/** A task's name after those of the summaries over it: `First floor › Slab › Formwork`. */
export function pathTo({ uid }: Task, tasks: readonly Task[]): string {
  const { indexOf, parent } = outlineOf(tasks);
  const names: string[] = [];
  for (let at = indexOf.get(uid) ?? -1; at >= 0; at = parent[at]) names.push(nameOf(tasks[at]));
  return names.reverse().join(' › ');
}

const repeatedIn = remembered(repeatedNames);

/** A task's name for a sentence. Real plans have a "Formwork" on every floor, so a repeated name comes with the id. */
export function distinctName(tasks: readonly Task[], uid: Uid): string {
  const repeated = repeatedIn(tasks);
  const task = taskOf(tasks, uid);
  return task.name && repeated.has(task.name) ? `${task.name} #${task.id}` : nameOf(task);
}

function repeatedNames(tasks: readonly Task[]): Set<string> {
  const [seen, repeated] = [new Set<string>(), new Set<string>()];
  for (const { name } of tasks) (seen.has(name) ? repeated : seen).add(name);
  return repeated;
}
