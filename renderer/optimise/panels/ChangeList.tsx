import { type ReactNode, useState } from 'react';
import { formatRounded, inUnitOf } from '../../../core/notation/spans.ts';
import { pathTo } from '../../../core/project/names.ts';
import type { PlanChange } from '../../../core/project/plan.ts';
import { useText } from '../../state/locale.ts';
import { select, useProject, useSelection } from '../../state/session.ts';
import { useNotation, useTaskLookup } from '../../state/tasks.ts';
import { Button } from '../../ui/Button.tsx';
import { OPTIMISE } from '../common/messages.ts';
import styles from '../common/optimise.module.css';

const PAGE = 50;

interface ChangeListProps {
  changes: PlanChange[];
  /** Below the durations. */
  detail?(change: PlanChange): ReactNode;
  /** At the end of the row. */
  control?(change: PlanChange): ReactNode;
}

/** Tasks and their durations before and after. Choosing one selects it on every screen. */
export function ChangeList({ changes, detail, control }: ChangeListProps) {
  const text = useText(OPTIMISE);
  const taskOf = useTaskLookup();
  const { tasks } = useProject();
  const notation = useNotation();
  const [selected] = useSelection();
  const [shown, setShown] = useState(PAGE);

  return (
    <ul className={styles.changes}>
      {changes.slice(0, shown).map((change) => {
        const task = taskOf(change.uid);
        return (
          <li key={change.uid} data-selected={change.uid === selected || undefined}>
            <button type="button" className={styles.change} onClick={() => select([change.uid])}>
              <span className={styles.changed} title={task && pathTo(task, tasks)}>
                {task && task.id !== task.name && <span className="muted">{task.id} </span>}
                {task?.name}
                {change.option && <span className="muted"> · {change.option}</span>}
              </span>
              <span className="figure">
                {task &&
                  inUnitOf(task.duration, [change.from, change.to], notation)
                    .map((span) => formatRounded(span, notation))
                    .join(' → ')}
              </span>
              {detail?.(change)}
            </button>
            {control?.(change)}
          </li>
        );
      })}
      {changes.length > shown && (
        <li>
          <Button look="link" onClick={() => setShown(shown + 4 * PAGE)}>
            {text('more', { count: changes.length - shown })}
          </Button>
        </li>
      )}
    </ul>
  );
}
