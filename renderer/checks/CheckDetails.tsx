import { CornerDownRight, ListFilter, Unlink } from 'lucide-react';
import type { ComponentProps } from 'react';
import type { Check } from '../../core/analysis/checks/check.ts';
import { CHECK_ADVICE, CHECK_TITLES } from '../../core/analysis/checks/wording.ts';
import { useExplanation, useText } from '../state/locale.ts';
import { edit, showTasks } from '../state/session.ts';
import { AndMore } from '../ui/AndMore.tsx';
import { Button } from '../ui/Button.tsx';
import { SidePanel } from '../ui/layout.tsx';
import styles from './checks.module.css';
import { CHECKS } from './messages.ts';
import { TaskLink } from './parts.tsx';
import { useRows } from './rows.ts';

/** The other properties go to the box around the list of faults. */
export function CheckDetails({ check, ...box }: { check: Check } & ComponentProps<'div'>) {
  const [text, titleOf, adviceOn] = [useText(CHECKS), useText(CHECK_TITLES), useText(CHECK_ADVICE)];
  const explain = useExplanation();
  const { code, uids, links = [] } = check;
  const removable = code === 'redundant-links' ? links : [];

  return (
    <SidePanel label={text('details')}>
      <div className="stack">
        <h2>{titleOf(code)}</h2>
        <strong>{explain(check.result)}</strong>
        <p className="muted">{adviceOn(code)}</p>
      </div>
      {uids.length > 0 && (
        <div className={styles.actions}>
          <Button icon={ListFilter} onClick={() => showTasks(uids)}>
            {text('showInTasks')}
          </Button>
          {removable.length > 0 && (
            <Button icon={Unlink} onClick={() => edit({ kind: 'removeLinks', links: removable })}>
              {text('removeLinks', { count: removable.length })}
            </Button>
          )}
        </div>
      )}
      <div {...box}>
        <Faults {...check} />
      </div>
      <AndMore total={(check.links ?? uids).length} shown={check.faults.length} />
    </SidePanel>
  );
}

function Faults({ code, faults }: Check) {
  const explain = useExplanation();
  const pairs = faults.map(({ from, uid }) => JSON.stringify([from, uid]));
  // Two tasks may be linked more than once.
  const keys = pairs.map((pair, index) => `${pair} ${index - pairs.indexOf(pair)}`);
  const rows = useRows<HTMLUListElement>(code, keys);
  return (
    <ul {...rows.body} className={`${rows.body.className} ${styles.list}`}>
      {faults.map((fault, index) => (
        <li key={keys[index]} {...rows.row(index)}>
          {fault.from !== undefined && <TaskLink uid={fault.from} tabIndex={rows.tabIndexOf(index)} />}
          <div className={styles.successor}>
            {fault.from !== undefined && <CornerDownRight className="muted" aria-hidden />}
            <TaskLink uid={fault.uid} tabIndex={rows.tabIndexOf(index)} />
          </div>
          <p className="muted small">{explain(fault)}</p>
        </li>
      ))}
    </ul>
  );
}
