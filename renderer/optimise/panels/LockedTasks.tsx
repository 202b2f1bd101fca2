import { Lock } from 'lucide-react';
import { inDaysAndHours } from '../../../core/language/figures.ts';
import { amountOf } from '../../../core/project/estimates.ts';
import type { QueryResult } from '../../service/client.ts';
import { useAnswer } from '../../state/answers.ts';
import { useText } from '../../state/locale.ts';
import { useProject, useTarget } from '../../state/session.ts';
import { useTaskLookup, useTaskNames } from '../../state/tasks.ts';
import { IconButton } from '../../ui/Button.tsx';
import { lockedUids, setLock } from '../common/locks.ts';
import { OPTIMISE } from '../common/messages.ts';
import styles from '../common/optimise.module.css';

/** The locked tasks. If `isPriced`, also what the locks cost against the same target without them. */
export function LockedTasks({ isPriced = false }: { isPriced?: boolean }) {
  const text = useText(OPTIMISE);
  const project = useProject();
  const taskOf = useTaskLookup();
  const nameOf = useTaskNames();
  const target = useTarget() ?? { kind: 'cheapest' };
  const uids = lockedUids(project);
  const { data: price, stale } = useAnswer('lockCost', { target }, { enabled: isPriced && uids.length > 0 });
  if (uids.length === 0) return null;

  function sentenceOf(price: QueryResult<'lockCost'>) {
    if ('duration' in price) return text('locksCostDays', { days: inDaysAndHours(price.duration, project.units) });
    if (price.cost < 0.005) return text('locksAreFree');
    return text(target.kind === 'cheapest' ? 'locksCostTotal' : 'locksCost', { cost: amountOf(price.cost, price) });
  }

  return (
    <section className={styles.group}>
      <h3>{text('locked')}</h3>
      {price && !stale && <p role="status">{sentenceOf(price)}</p>}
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
