import type { ReactNode } from 'react';
import { nameOf } from '../../core/project/names.ts';
import type { Uid } from '../../core/project/task.ts';
import { showTasks } from '../state/session.ts';
import { useTaskLookup } from '../state/tasks.ts';
import styles from './checks.module.css';

/** Of any list, so that a huge plan does not freeze the window. */
export const MOST_SHOWN = 200;

export function Page({ label, children }: { label: string; children: ReactNode }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be reachable by keyboard
    <section className={styles.page} aria-label={label} tabIndex={0}>
      <div className={styles.column}>{children}</div>
    </section>
  );
}

/** A task's ID and name, which lead to its row on the Tasks screen. */
export function TaskLink({ uid, tabIndex }: { uid: Uid; tabIndex: number }) {
  const task = useTaskLookup()(uid);
  return (
    <button type="button" className={styles.task} tabIndex={tabIndex} onClick={() => showTasks([uid])}>
      {task?.id !== task?.name && <span className="muted">{task?.id}</span>} {task && nameOf(task)}
    </button>
  );
}
