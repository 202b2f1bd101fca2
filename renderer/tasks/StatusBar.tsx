import { useMemo } from 'react';
import { HOUR } from '../../core/calendar/time.ts';
import { useText } from '../state/locale.ts';
import { useProject } from '../state/session.ts';
import { isSummary } from '../state/tasks.ts';
import { TASKS } from './common/messages.ts';
import styles from './common/tasks.module.css';
import { GanttKey } from './gantt/GanttKey.tsx';
import { Zoom } from './gantt/Zoom.tsx';

export function StatusBar({ shown, hasPlan, fitted }: { shown: number; hasPlan: boolean; fitted: number }) {
  const text = useText(TASKS);
  const project = useProject();
  const { tasks, units } = project;
  const priced = useMemo(
    () => project.tasks.filter((task) => task.crash?.options.length && !isSummary(task, project)).length,
    [project],
  );
  const facts = [
    shown < tasks.length ? text('shownOf', { shown, count: tasks.length }) : text('taskCount', { count: tasks.length }),
    ...(hasPlan ? [text('gridIsNormal')] : []),
    text('pricedCount', { count: priced }),
    text('dayLength', { hours: units.day / HOUR }),
  ];
  return (
    <div className={styles.status}>
      <span className="grow clipped">{facts.join(' · ')}</span>
      <GanttKey hasPlan={hasPlan} />
      <Zoom fitted={fitted} />
    </div>
  );
}
