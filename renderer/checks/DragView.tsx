import { Route } from 'lucide-react';
import type { Drags } from '../../core/analysis/drag.ts';
import { useAnswer } from '../state/answers.ts';
import { useFigures, useText } from '../state/locale.ts';
import { useProject } from '../state/session.ts';
import { AndMore } from '../ui/AndMore.tsx';
import { Answered } from '../ui/Answered.tsx';
import { Callout, EmptyState } from '../ui/feedback.tsx';
import styles from './checks.module.css';
import { CHECKS } from './messages.ts';
import { MOST_SHOWN, Page, TaskLink } from './parts.tsx';
import { useFocusOnArrival, useRows } from './rows.ts';

export function DragView() {
  return <Answered answer={useAnswer('drag', {})}>{(drags) => <DragTable {...drags} />}</Answered>;
}

function DragTable({ tasks, omitted }: Drags) {
  const text = useText(CHECKS);
  const figures = useFigures();
  const { units } = useProject();
  const work = tasks.filter(({ remaining }) => remaining > 0);
  const shown = work.slice(0, MOST_SHOWN);
  const rows = useRows<HTMLTableSectionElement>(
    'drag',
    shown.map(({ uid }) => uid),
  );
  useFocusOnArrival(rows);
  if (work.length === 0) {
    return (
      <EmptyState icon={Route} title={text('noCritical')}>
        {text('noCriticalHint')}
      </EmptyState>
    );
  }
  const isPriced = work[0].cost !== undefined;
  const greatest = Math.max(work[0].drag, 1);

  return (
    <Page label={text('dragView')}>
      <header>
        <h2>{text('dragTitle')}</h2>
        <p className="muted">
          {text('dragMeaning')} {!isPriced && text('needsOverhead')}
        </p>
      </header>
      {shown.some(({ drag }) => drag === 0) && <Callout>{text('zeroDrag')}</Callout>}
      {omitted > 0 && <Callout>{text('dragOmitted', { omitted })}</Callout>}
      <table className={`table ${styles.drags}`}>
        <thead>
          <tr>
            <th>{text('task')}</th>
            <th className="figure">{text('remaining')}</th>
            <th className="figure">{text('drag')}</th>
            <td />
            {isPriced && <th className="figure">{text('dragCost')}</th>}
          </tr>
        </thead>
        <tbody {...rows.body}>
          {shown.map(({ uid, remaining, drag, cost }, index) => (
            <tr key={uid} {...rows.row(index)}>
              <td>
                <TaskLink uid={uid} tabIndex={rows.tabIndexOf(index)} />
              </td>
              <td className="figure muted">{figures.days(remaining / units.day)}</td>
              <td className="figure">{figures.days(drag / units.day)}</td>
              <td>
                <div className={styles.bar} style={{ width: `${(100 * Math.max(0, drag)) / greatest}%` }} />
              </td>
              {cost !== undefined && <td className="figure">{figures.money(cost)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      <AndMore total={work.length} shown={MOST_SHOWN} />
    </Page>
  );
}
