import { CircleAlert, CirclePause } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeBestPlan } from '../../core/language/plan-words.ts';
import type { Answer } from '../state/answers.ts';
import { useExplanation, useLocale, useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { Button } from './Button.tsx';
import styles from './feedback.module.css';
import { EmptyState, Progress } from './feedback.tsx';
import { IfFirst } from './OneAtATime.tsx';

interface AnsweredProps<Data> {
  answer: Answer<Data>;
  /** What else the user can do after cancelling. */
  instead?: ReactNode;
  children(data: Data): ReactNode;
}

/** Shows an answer once there is one; until then its progress with a way to cancel, or why there is none. */
export function Answered<Data>({ answer, instead, children }: AnsweredProps<Data>) {
  const text = useText(COMMON);
  const explain = useExplanation();
  const retry = <Button onClick={answer.retry}>{text('tryAgain')}</Button>;

  if (answer.cancelled)
    return (
      <IfFirst kind="cancelled">
        <EmptyState
          icon={CirclePause}
          title={text('cancelled')}
          actions={
            <>
              {retry}
              {instead}
            </>
          }
        />
      </IfFirst>
    );
  if (answer.error) {
    return (
      <EmptyState icon={CircleAlert} title={text('noAnswer')} actions={retry}>
        {explain(answer.error)}
      </EmptyState>
    );
  }
  if (answer.data === undefined) return <Working answer={answer} className={styles.waiting} />;
  return (
    <>
      {children(answer.data)}
      {answer.stale && <Working answer={answer} className={styles.refreshing} />}
    </>
  );
}

function Working({ answer, className }: { answer: Answer<unknown>; className: string }) {
  const text = useText(COMMON);
  return (
    <IfFirst kind="working">
      <div className={className} data-working>
        <span className="muted">{text('working')}</span>
        <Progress label={text('working')} share={answer.progress?.share} />
        <BestSoFar progress={answer.progress} />
        <Button look="quiet" onClick={answer.cancel}>
          {text('cancel')}
        </Button>
      </div>
    </IfFirst>
  );
}

export function BestSoFar({ progress }: Pick<Answer<unknown>, 'progress'>) {
  const locale = useLocale();
  return progress?.best && <span className={styles.best}>{describeBestPlan(progress.best, locale)}</span>;
}
