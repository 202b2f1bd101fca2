import { useMemo } from 'react';
import { HOUR } from '../../core/calendar/time.ts';
import { useText } from '../state/locale.ts';
import { useProject } from '../state/session.ts';
import { TASKS } from './common/messages.ts';
import styles from './common/tasks.module.css';
import { GanttKey } from './gantt/GanttKey.tsx';

export function StatusBar({ shown, hasPlan }: { shown: number; hasPlan: boolean }) {
  const text = useText(TASKS);
  const { tasks, units } = useProject();
  const priced = useMemo(() => tasks.filter((task) => task.crash?.options.length).length, [tasks]);
  const facts = [
    shown < tasks.length ? text('shownOf', { shown, count: tasks.length }) : text('taskCount', { count: tasks.length }),
    text('pricedCount', { count: priced }),
    text('dayLength', { hours: units.day / HOUR }),
  ];
  return (
    <div className={styles.status}>
      <span className="grow clipped">{facts.join(' · ')}</span>
      <GanttKey hasPlan={hasPlan} />
    </div>
  );
}
