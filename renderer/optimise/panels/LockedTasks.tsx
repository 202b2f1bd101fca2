import { Lock } from 'lucide-react';
import type { Plan } from '../../../core/plans/plan.ts';
import { useAnswer } from '../../state/answers.ts';
import { useText } from '../../state/locale.ts';
import { useProject, useTarget } from '../../state/session.ts';
import { useTaskLookup, useTaskNames } from '../../state/tasks.ts';
import { IconButton } from '../../ui/Button.tsx';
import { lockedUids, setLock } from '../common/locks.ts';
import { OPTIMISE } from '../common/messages.ts';
import styles from '../common/optimise.module.css';

/** With a plan, also what the locks cost: the same target is solved again without them. */
export function LockedTasks({ plan }: { plan?: Pick<Plan, 'cost' | 'duration'> }) {
  const text = useText(OPTIMISE);
  const project = useProject();
  const taskOf = useTaskLookup();
  const nameOf = useTaskNames();
  const target = useTarget() ?? { kind: 'cheapest' };
  const uids = lockedUids(project);
  const free = useAnswer('plan', { target, locked: [] }, { enabled: plan !== undefined && uids.length > 0 });
  if (uids.length === 0) return null;

  const days = plan && free.data ? (plan.duration - free.data.duration) / project.units.day : 0;
  return (
    <section className={styles.group}>
      <h3>{text('locked')}</h3>
      {plan && free.data && !free.stale && (
        <p role="status">
          {days > 0
            ? text('locksCostDays', { days: { days } })
            : text('locksCost', { cost: { money: plan.cost - free.data.cost } })}
        </p>
      )}
      {uids.map((uid) => (
        <div key={uid} className="row">
          <span className="grow clipped">{nameOf(uid)}</span>
          <IconButton
            icon={Lock}
            aria-pressed
            label={text('unlock', { name: nameOf(uid) })}
            onClick={() => setLock(taskOf(uid), false)}
          />
        </div>
      ))}
    </section>
  );
}
