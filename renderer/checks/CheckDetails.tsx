import { CornerDownRight, ListFilter, Unlink } from 'lucide-react';
import type { Check } from '../../core/analysis/checks/check.ts';
import { CHECK_ADVICE, CHECK_TITLES } from '../../core/analysis/checks/wording.ts';
import { useExplanation, useText } from '../state/locale.ts';
import { edit, showTasks } from '../state/session.ts';
import { AndMore } from '../ui/AndMore.tsx';
import { Button } from '../ui/Button.tsx';
import { SidePanel } from '../ui/layout.tsx';
import styles from './checks.module.css';
import { CHECKS } from './messages.ts';
import { MOST_SHOWN, TaskLink } from './parts.tsx';

export function CheckDetails({ check }: { check: Check }) {
  const [text, titleOf, adviceOn] = [useText(CHECKS), useText(CHECK_TITLES), useText(CHECK_ADVICE)];
  const explain = useExplanation();
  const { code, uids, links, removable = [] } = check;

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
      <ul className={styles.list}>
        {links
          ? links.slice(0, MOST_SHOWN).map(({ from, to }, index) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: two tasks may be linked twice, and the list never reorders
              <li key={index}>
                <TaskLink uid={from} />
                <div className="row">
                  <CornerDownRight className="muted" aria-hidden />
                  <TaskLink uid={to} />
                </div>
              </li>
            ))
          : uids.slice(0, MOST_SHOWN).map((uid) => (
              <li key={uid}>
                <TaskLink uid={uid} />
              </li>
            ))}
      </ul>
      <AndMore total={(links ?? uids).length} shown={MOST_SHOWN} />
    </SidePanel>
  );
}
