import type { PartDetails } from '../../core/diagram/network/part-rows.ts';
import { describeAssurance } from '../../core/language/assurance.ts';
import { amountOf, markOf } from '../../core/project/estimates.ts';
import { Facts, TaskList, useTimeText } from '../canvas/panel.tsx';
import { useFigures, useLocale, useText } from '../state/locale.ts';
import { showTasks, useProject } from '../state/session.ts';
import { Button } from '../ui/Button.tsx';
import { CurvePlot } from '../ui/CurvePlot.tsx';
import { STRUCTURE } from './messages.ts';
import styles from './structure.module.css';

/** Three columns: what kind of part it is, its own cost curve, and its tasks. */
export function PartSummary({ details }: { details: PartDetails }) {
  const text = useText(STRUCTURE);
  const { terms } = useProject();
  const { name, kind, curve, uids } = details;
  const { label, meaning } = describeAssurance(curve.assurance, useLocale());
  return (
    <>
      <div>
        <h2 className="clipped" title={name}>
          {name}
        </h2>
        <p className="muted small">{text(`${kind}Means`)}</p>
        <Figures {...details} />
        {terms.milestone !== undefined && <p className="muted small">{text('wholeProject')}</p>}
      </div>
      <div className="stack">
        <h3>{text('curve')}</h3>
        {curve.points.length > 1 ? (
          <>
            <CurvePlot points={curve.points.map((point) => ({ ...point, ...markOf(curve) }))} height={135} />
            {curve.estimate && <p className="muted small">{text('estimated')}</p>}
            {!curve.assurance.isProven && (
              <p className="muted small">
                {label}. {meaning}
              </p>
            )}
          </>
        ) : (
          <>
            <p className="muted">{text('fixed')}</p>
            <div>
              <Button onClick={() => showTasks(uids)}>{text('showInTasks')}</Button>
            </div>
          </>
        )}
      </div>
      <div className={styles.tasks}>
        <TaskList title={text('tasks', { count: uids.length })} tasks={uids} />
      </div>
    </>
  );
}

function Figures({ curve, reserve }: PartDetails) {
  const { points } = curve;
  const text = useText(STRUCTURE);
  const { money } = useFigures();
  const time = useTimeText();
  const cost = (amount: number) => money(amountOf(amount, curve));
  const { day } = useProject().units;
  const [normal, next] = points;
  const shortest = points[points.length - 1];
  const facts: [string, string][] = [
    [text('duration'), time(normal.duration)],
    [text('reserve'), reserve === null ? '∞' : time(reserve)],
  ];
  if (next) {
    facts.push(
      [text('shortest'), time(shortest.duration)],
      [text('firstDay'), cost((next.cost * day) / (normal.duration - next.duration))],
      [text('fullCost'), cost(shortest.cost)],
    );
  }
  return <Facts facts={facts} />;
}
