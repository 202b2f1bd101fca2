import { LockOpen } from 'lucide-react';
import { inDaysAndHours } from '../../../core/language/figures.ts';
import { Refusal } from '../../../core/language/notices/notices.ts';
import type { TimeCostCurve } from '../../../core/plans/curve.ts';
import { amountOf } from '../../../core/project/estimates.ts';
import type { PlanChange } from '../../../core/project/plan.ts';
import type { Target } from '../../../core/project/terms.ts';
import { hasIndirectCosts } from '../../../core/project/terms.ts';
import type { QueryResult } from '../../service/client.ts';
import { useAnswer } from '../../state/answers.ts';
import { useExplanation, useFigures, useText } from '../../state/locale.ts';
import { useScheduledPlan } from '../../state/plan.ts';
import { useProject, useTarget } from '../../state/session.ts';
import { useTaskLookup, useTaskNames } from '../../state/tasks.ts';
import { Answered } from '../../ui/Answered.tsx';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Callout } from '../../ui/feedback.tsx';
import { TotalNote } from '../common/CountingNotes.tsx';
import { setLock } from '../common/locks.ts';
import { OPTIMISE } from '../common/messages.ts';
import styles from '../common/optimise.module.css';
import { ChangeList } from './ChangeList.tsx';
import { LockedTasks } from './LockedTasks.tsx';
import { Findings, Limits, PriceCaveats, Proof } from './notices.tsx';
import { Risks } from './Risks.tsx';

interface PlanPanelProps {
  curve: TimeCostCurve;
  onChoose(target: Target): void;
}

export function PlanPanel(props: PlanPanelProps) {
  const plan = useScheduledPlan();
  const text = useText(OPTIMISE);
  const target = useTarget();
  if (target && !plan.error)
    return <Answered answer={plan}>{(data) => <PlanDetails plan={data} curve={props.curve} />}</Answered>;
  return (
    <>
      {plan.error ? <NoPlan failure={plan.error} {...props} /> : <p className="muted">{text('howToChoose')}</p>}
      <LockedTasks />
    </>
  );
}

/** For a target out of reach: why, and the best that can be done, one click away. */
function NoPlan({ failure, curve, onChoose }: PlanPanelProps & { failure: Error }) {
  const text = useText(OPTIMISE);
  const explain = useExplanation();
  const { units } = useProject();
  const params = failure instanceof Refusal && failure.code === 'target-too-soon' ? failure.params : {};
  const best = params.duration;
  if (typeof best !== 'object' || !('days' in best)) return <Callout tone="warning">{explain(failure)}</Callout>;
  return (
    <>
      <Callout tone="warning">{text('tooSoon', params)}</Callout>
      <div>
        <Button
          look="primary"
          onClick={() => onChoose({ kind: 'duration', duration: Math.ceil(best.days * units.day) })}
        >
          {text('takeShortest')}
        </Button>
      </div>
      <Limits limits={curve.limits} open />
    </>
  );
}

/** For a budget that buys nothing: what the least gain costs. */
function FirstGain({ curve: { points, grain } }: { curve: TimeCostCurve }) {
  const text = useText(OPTIMISE);
  const { units } = useProject();
  const { data: plan, stale } = useAnswer('plan', {
    target: { kind: 'duration', duration: points[0].duration - grain },
  });
  if (!plan || stale) return null;
  return (
    <p>
      {text('budgetTooSmall', { days: inDaysAndHours(plan.saved, units), cost: amountOf(plan.cost, plan.changes) })}
    </p>
  );
}

function PlanDetails({ plan, curve }: { plan: QueryResult<'scheduledPlan'>; curve: TimeCostCurve }) {
  const target = useTarget();
  const text = useText(OPTIMISE);
  const figures = useFigures();
  const taskOf = useTaskLookup();
  const nameOf = useTaskNames();
  const { units, terms } = useProject();
  const saves = Math.abs(plan.totalSaving) < 0.005 ? 'same' : plan.totalSaving > 0 ? 'yes' : 'no';
  const isShortened = plan.changes.length > 0;

  const price = (change: PlanChange) => <span className="figure">{figures.money(amountOf(change.cost, change))}</span>;
  const lock = ({ uid }: PlanChange) => (
    <IconButton
      icon={LockOpen}
      label={text('lock', { name: nameOf(uid) })}
      onClick={() => setLock(taskOf(uid), true)}
    />
  );

  return (
    <>
      <section className={styles.group}>
        <h2>{figures.dateAmong(plan.finish, [curve.points[0].finish])}</h2>
        <p>
          {isShortened
            ? text('soonerFor', {
                days: inDaysAndHours(plan.saved, units),
                cost: amountOf(plan.cost, plan.changes),
              })
            : text(target?.kind === 'budget' ? 'buysNothing' : 'alreadyMet')}
        </p>
        {!isShortened && target?.kind === 'budget' && <FirstGain curve={curve} />}
        {terms.milestone !== undefined && (
          <p>{text('projectFinishes', { name: nameOf(terms.milestone), finish: { date: plan.schedule.finish } })}</p>
        )}
        {hasIndirectCosts(terms) && (
          <p>
            {text('totalIs', {
              saves,
              amount: amountOf(Math.abs(plan.totalSaving), plan.changes),
              cost: amountOf(plan.totalCost, plan.changes),
            })}
          </p>
        )}
        <TotalNote />
        {plan.assurance && <Proof assurance={plan.assurance} reasons={plan.reasons} />}
      </section>
      <PriceCaveats changes={plan.changes} />
      <Findings findings={plan.findings} />
      <LockedTasks isPriced />
      {isShortened && (
        <section className={styles.group}>
          <h3>{text('actions', { count: plan.changes.length })}</h3>
          <ChangeList changes={plan.changes} detail={price} control={lock} />
        </section>
      )}
      {(isShortened || terms.autoSchedule) && <Risks risk={plan.risk} />}
    </>
  );
}
