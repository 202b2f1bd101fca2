import { Redo, Scissors } from 'lucide-react';
import { inDaysAndHours } from '../../../core/language/figures.ts';
import { isWorthSaying } from '../../../core/language/notices/steps.ts';
import { describeStepEnd } from '../../../core/language/plan-words.ts';
import type { TimeCostCurve } from '../../../core/plans/curve.ts';
import { amountOf } from '../../../core/project/estimates.ts';
import type { PlanChange } from '../../../core/project/plan.ts';
import { isShortening } from '../../../core/project/plan.ts';
import { shortenFrom } from '../../../core/project/shorten-from.ts';
import type { Target } from '../../../core/project/terms.ts';
import type { QueryResult } from '../../service/client.ts';
import { useAnswer } from '../../state/answers.ts';
import { useExplanation, useFigures, useLocale, useText } from '../../state/locale.ts';
import { useProject } from '../../state/session.ts';
import { useTaskNames } from '../../state/tasks.ts';
import { Answered } from '../../ui/Answered.tsx';
import { Badge } from '../../ui/feedback.tsx';
import { OPTIMISE } from '../common/messages.ts';
import styles from '../common/optimise.module.css';
import { ChangeList } from './ChangeList.tsx';
import { Findings, Limits, PriceCaveats } from './notices.tsx';

/** The difference between the chosen plan and the one before it on the curve. */
export function StepPanel({ target, curve }: { target: Target; curve: TimeCostCurve }) {
  const answer = useAnswer('step', { target });
  return <Answered answer={answer}>{({ step }) => step && <StepDetails step={step} curve={curve} />}</Answered>;
}

function StepDetails({ step, curve }: { step: NonNullable<QueryResult<'step'>['step']>; curve: TimeCostCurve }) {
  const text = useText(OPTIMISE);
  const explain = useExplanation();
  const figures = useFigures();
  const nameOf = useTaskNames();
  const [project, locale] = [useProject(), useLocale()];
  const length = inDaysAndHours(step.shortening, project.units);
  const { days } = length;
  const [shortened, lengthened] = [
    step.changes.filter(isShortening),
    step.changes.filter((change) => !isShortening(change)),
  ];
  const isCut = step.causes.length === 0;
  const causes = step.causes.filter(isWorthSaying).map(explain);
  const isWhole = step.duration === curve.stepDurations[step.number - 1];
  const isLast = isWhole && step.number === curve.stepDurations.length;
  // Only in a cut does each task change by the step's own days. A step of some hours is plainer as a whole too.
  const isByDay = isCut && days >= 1;
  const price = (change: PlanChange) => (
    <span className="figure">
      {isByDay
        ? text('aDay', { price: amountOf(change.cost / days, change) })
        : figures.money(amountOf(change.cost, change))}
    </span>
  );

  return (
    <>
      <section className={styles.group} aria-live="polite">
        <p className="muted">
          {text(isWhole ? 'stepOf' : 'partOfStep', { position: step.number, count: curve.stepDurations.length })}
        </p>
        <h2>
          {text(isByDay ? 'daysAt' : 'daysFor', {
            days: length,
            price: amountOf(isByDay ? step.slope : step.slope * days, step.changes),
          })}
        </h2>
        <p className="muted">
          {text('soFar', {
            name: curve.milestone?.name ?? '',
            aim: curve.milestone ? 'milestone' : 'project',
            finish: figures.dateAmong(
              step.finish,
              curve.points.map(({ finish }) => finish),
            ),
            cost: amountOf(step.cost, step),
          })}
        </p>
      </section>
      <section className={styles.group}>
        <h3>
          <Badge tone="shortened" icon={Scissors}>
            {text('shorten')}
          </Badge>
        </h3>
        <ChangeList changes={shortened} detail={price} />
        {isCut && shortened.length > 1 && (
          <p className="muted small">{text(step.isMinimumCut ? 'whyMinimumCut' : 'whyTogether')}</p>
        )}
      </section>
      {lengthened.length > 0 && (
        <section className={styles.group}>
          <h3>
            <Badge tone="lengthened" icon={Redo}>
              {text('giveBack')}
            </Badge>
          </h3>
          <ChangeList changes={lengthened} detail={price} />
          <p className="muted small">{text(isCut ? 'whyGiveBack' : 'noLongerNeeded')}</p>
        </section>
      )}
      {causes.length > 0 && (
        <section className={styles.group}>
          <h3>{text('whyNoCut')}</h3>
          {causes.map((cause) => (
            <p key={cause}>{cause}</p>
          ))}
        </section>
      )}
      {isCut && isWhole && (
        <section className={styles.group}>
          <h3>{text('whyStepEnds')}</h3>
          {step.ends.map(({ reason, uids }) => (
            <p key={reason}>{describeStepEnd(reason, uids.map(nameOf), shortenFrom(project), locale)}</p>
          ))}
        </section>
      )}
      <PriceCaveats changes={step.changes} />
      {isLast && <Findings findings={curve.findings} />}
      {isLast && <Limits limits={curve.limits} open />}
    </>
  );
}
