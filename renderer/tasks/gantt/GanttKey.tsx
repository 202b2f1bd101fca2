import { useText } from '../../state/locale.ts';
import { useProject } from '../../state/session.ts';
import { TASKS } from '../common/messages.ts';
import styles from './gantt.module.css';

export function GanttKey({ hasPlan }: { hasPlan: boolean }) {
  const text = useText(TASKS);
  const bar = <rect className={styles.bar} y={1} width={18} height={10} rx={2} />;
  const { statusDate } = useProject();
  const entries = [
    { kind: 'critical', label: text('keyCritical'), shape: bar },
    { kind: 'plain', label: text('keySlack'), shape: <path className={styles.slack} d="M0 8.5H17.5v-5" /> },
  ];
  if (statusDate !== undefined) {
    entries.push({
      kind: 'plain',
      label: text('keyStatusDate'),
      shape: <path className={styles.status} d="M12.5 0V12" />,
    });
  }
  if (hasPlan) {
    const before = <rect className={styles.normal} y={5} width={18} height={3} rx={1.5} />;
    entries.push(
      { kind: 'shortened', label: text('keyShortened'), shape: bar },
      { kind: 'plain', label: text('keyNormal'), shape: before },
    );
  }
  return entries.map(({ kind, label, shape }) => (
    <span key={label} className={styles.key}>
      <svg className={styles.task} data-kind={kind} width={18} height={12} aria-hidden="true">
        {shape}
      </svg>
      {label}
    </span>
  ));
}
