import { BadgeCheck, CalendarCheck, LockOpen } from 'lucide-react';
import { Refusal } from '../../../core/language/notices/notices.ts';
import type { Action, Limit } from '../../../core/plans/plan.ts';
import type { Target } from '../../../core/project/terms.ts';
import type { QueryResult } from '../../service/client.ts';
import type { Answer } from '../../state/answers.ts';
import { useExplanation, useFigures, useText } from '../../state/locale.ts';
import { useProject, useTarget } from '../../state/session.ts';
import { useTaskLookup, useTaskNames } from '../../state/tasks.ts';
import { Answered } from '../../ui/Answered.tsx';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Badge, Callout } from '../../ui/feedback.tsx';
import { setLock } from '../common/locks.ts';
import { OPTIMISE } from '../common/messages.ts';
import styles from '../common/optimise.module.css';
import { ChangeList } from './ChangeList.tsx';
import { LockedTasks } from './LockedTasks.tsx';
import { Findings, Limits, Shortfall } from './notices.tsx';
import { Risks } from './Risks.tsx';

type PlanAnswer = QueryResult<'plan'>;

interface PlanPanelProps {
  plan: Answer<PlanAnswer>;
  limits: Limit[];
  onChoose(target: Target): void;
}

export function PlanPanel({ plan, ...rest }: PlanPanelProps) {
  const text = useText(OPTIMISE);
  const target = useTarget();
  if (target && !plan.error) return <Answered answer={plan}>{(data) => <PlanDetails plan={data} />}</Answered>;
  return (
    <>
      {plan.error ? <NoPlan failure={plan.error} {...rest} /> : <p className="muted">{text('howToChoose')}</p>}
      <LockedTasks />
    </>
  );
}

/** For a target out of reach: the best that can be done, one click away. */
function NoPlan({ failure, limits, onChoose }: Omit<PlanPanelProps, 'plan'> & { failure: Error }) {
  const text = useText(OPTIMISE);
  const explain = useExplanation();
  const { units } = useProject();
  const params = failure instanceof Refusal && failure.code === 'target-too-soon' ? failure.params : {};
  const best = params.duration;
  if (typeof best !== 'object' || !('days' in best)) return <Callout tone="warning">{explain(failure)}</Callout>;
  return (
    <>
      <Callout tone="warning">{text('outOfReach', params)}</Callout>
      <div>
        <Button
          look="primary"
          onClick={() => onChoose({ kind: 'duration', duration: Math.ceil(best.days * units.day) })}
        >
          {text('takeShortest')}
        </Button>
      </div>
      <Limits limits={limits} />
    </>
  );
}

function PlanDetails({ plan }: { plan: PlanAnswer }) {
  const text = useText(OPTIMISE);
  const figures = useFigures();
  const taskOf = useTaskLookup();
  const nameOf = useTaskNames();
  const { units, terms } = useProject();
  const isEstimate = plan.actions.some((action) => action.estimate);

  const price = (action: Action) => (
    <span className="figure">
      {action.estimate && '≈'}
      {figures.money(action.cost)}
    </span>
  );
  const lock = ({ uid }: Action) => (
    <IconButton
      icon={LockOpen}
      label={text('lock', { name: nameOf(uid) })}
      onClick={() => setLock(taskOf(uid), true)}
    />
  );

  return (
    <>
      <section className={styles.group}>
        <div className="row">
          <h2 className="grow">{figures.date(plan.finish)}</h2>
          <Badge tone={plan.exact ? 'shortened' : 'neutral'} icon={plan.exact ? BadgeCheck : CalendarCheck}>
            {text(plan.exact ? 'exact' : 'verified')}
          </Badge>
        </div>
        <p>
          {plan.actions.length > 0
            ? text('soonerFor', {
                days: { days: plan.saved / units.day },
                cost: (isEstimate ? '≈' : '') + figures.money(plan.cost),
              })
            : text('alreadyMet')}
        </p>
        {plan.indirectCost !== 0 && <p>{text('totalIs', { cost: { money: plan.totalCost } })}</p>}
        <Shortfall lead={text(plan.exact ? 'exactMeans' : 'verifiedMeans')} reasons={plan.inexact} />
      </section>
      <Findings findings={plan.findings} />
      <LockedTasks plan={plan} />
      {plan.actions.length > 0 && (
        <section className={styles.group}>
          <h3>{text('actions', { count: plan.actions.length })}</h3>
          <ChangeList changes={plan.actions} detail={price} control={lock} />
          {isEstimate && <p className="muted small">{text('estimates')}</p>}
        </section>
      )}
      {(plan.actions.length > 0 || terms.autoSchedule) && <Risks risk={plan.risk} />}
    </>
  );
}
