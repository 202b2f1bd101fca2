import type { Uid } from '../../../core/project/task.ts';
import { NEAR_CRITICAL_DAYS, type PlanRisk } from '../../../core/schedule/risk.ts';
import { useFigures, useText } from '../../state/locale.ts';
import { useProject } from '../../state/session.ts';
import { useTaskNames } from '../../state/tasks.ts';
import { OPTIMISE } from '../common/messages.ts';
import { OverAllocations } from '../common/OverAllocations.tsx';
import styles from '../common/optimise.module.css';
import { ShowTasks } from './notices.tsx';

const NAMED = 5;

export function Risks({ risk }: { risk: PlanRisk }) {
  const text = useText(OPTIMISE);
  const figures = useFigures();
  const nameOf = useTaskNames();
  const { resources } = useProject();

  const tasks = (key: 'turnCritical' | 'turnNearCritical', uids: Uid[]) =>
    uids.length > 0 && (
      <p>
        {text(key, { count: uids.length, slack: NEAR_CRITICAL_DAYS })}{' '}
        <span className="muted">
          {figures.list(
            uids.map((uid) => nameOf(uid)),
            NAMED,
          )}
          .
        </span>{' '}
        <ShowTasks uids={uids} />
      </p>
    );

  return (
    <section className={styles.group}>
      <h3>{text('risks')}</h3>
      {risk.critical.length + risk.nearCritical.length === 0 && <p className="muted">{text('noneTurnCritical')}</p>}
      {tasks('turnCritical', risk.critical)}
      {tasks('turnNearCritical', risk.nearCritical)}
      <OverAllocations resources={risk.overAllocated} />
      {resources.length > 0 && <p className="muted small">{text('noLevelling')}</p>}
    </section>
  );
}
