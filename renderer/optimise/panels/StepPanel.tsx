import { Redo, Scissors } from 'lucide-react';
import type { TimeCostCurve } from '../../../core/plans/plan.ts';
import type { TaskStep } from '../../../core/plans/task-steps.ts';
import { useText } from '../../state/locale.ts';
import { useProject } from '../../state/session.ts';
import { useTaskNames } from '../../state/tasks.ts';
import { Badge } from '../../ui/feedback.tsx';
import { OPTIMISE } from '../common/messages.ts';
import styles from '../common/optimise.module.css';
import type { Stepping } from '../common/stepping.ts';
import { ChangeList } from './ChangeList.tsx';
import { Findings, Limits } from './notices.tsx';

export function StepPanel({ step, stepping, curve }: { step: TaskStep; stepping: Stepping; curve: TimeCostCurve }) {
  const text = useText(OPTIMISE);
  const nameOf = useTaskNames();
  const { units } = useProject();
  // Otherwise the step's totals are the model's, and would contradict the plan's in the header.
  const isOfRealPlan = curve.exact && !curve.convex;
  const isLast = stepping.position === stepping.count;

  return (
    <>
      <section className={styles.group} aria-live="polite">
        <p className="muted">{text('stepOf', { position: stepping.position, count: stepping.count })}</p>
        <h2>{text('daysAt', { days: { days: step.shortening / units.day }, price: { money: step.slope } })}</h2>
        {isOfRealPlan && (
          <p className="muted">{text('soFar', { finish: { date: step.finish }, cost: { money: step.cost } })}</p>
        )}
      </section>
      {curve.convex && <Findings findings={[{ code: 'steps-are-convex', level: 'note' }]} />}
      <section className={styles.group}>
        <h3>
          <Badge tone="shortened" icon={Scissors}>
            {text('shorten')}
          </Badge>
        </h3>
        <ChangeList changes={step.shortened} />
        {step.shortened.length > 1 && <p className="muted small">{text('whyTogether')}</p>}
      </section>
      {step.lengthened.length > 0 && (
        <section className={styles.group}>
          <h3>
            <Badge tone="lengthened" icon={Redo}>
              {text('giveBack')}
            </Badge>
          </h3>
          <ChangeList changes={step.lengthened} />
          <p className="muted small">{text('whyGiveBack')}</p>
        </section>
      )}
      <section className={styles.group}>
        <h3>{text('whyStepEnds')}</h3>
        {step.ends.map(({ reason, uids }) => (
          <p key={reason}>
            {text(`ends_${reason}`, {
              count: uids.length,
              tasks: uids.map((uid) => text('quoted', { name: nameOf(uid) })),
            })}
          </p>
        ))}
      </section>
      {!curve.exact && !curve.convex && <p className="muted small">{text('stepsAreOfModel')}</p>}
      {isLast && <Findings findings={curve.findings} />}
      {isLast && <Limits limits={curve.limits} open />}
    </>
  );
}
