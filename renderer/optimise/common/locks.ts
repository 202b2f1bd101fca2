import type { Project } from '../../../core/project/project.ts';
import type { Task, Uid } from '../../../core/project/task.ts';
import { edit } from '../../state/session.ts';

export function lockedUids({ tasks }: Project): Uid[] {
  return tasks.filter((task) => task.crash?.locked).map((task) => task.uid);
}

export function withLock({ uid, crash }: Task, locked: boolean) {
  return { uid, crash: crash && { ...crash, locked: locked || undefined } };
}

export function setLock(task: Task | undefined, locked: boolean): void {
  if (task) void edit({ kind: 'changeTasks', changes: [withLock(task, locked)] });
}
