import type { ReactNode } from 'react';
import { openRule } from '../crash-data/RuleDialog.tsx';
import { useAnswer } from '../state/answers.ts';
import { useExplanation, useText } from '../state/locale.ts';
import { showScreen, useProject } from '../state/session.ts';
import { Button } from '../ui/Button.tsx';
import { Callout } from '../ui/feedback.tsx';
import { TASKS } from './common/messages.ts';
import styles from './common/tasks.module.css';

/** The one thing to do next. It keeps its place once shown, so that the rows do not jump under the cursor. */
export function Advice({ failure }: { failure?: Error }) {
  const text = useText(TASKS);
  const explain = useExplanation();
  const { tasks, findings } = useProject();
  const schedule = useAnswer('schedule', {});
  const warnings = [...findings, ...(schedule.data?.findings ?? [])].filter((finding) => finding.level === 'warning');
  const button = (label: keyof typeof TASKS, onClick: () => void) => <Button onClick={onClick}>{text(label)}</Button>;
  const report = warnings.length > 0 && (
    <Button look="link" onClick={() => showScreen('checks')}>
      {text('importWarnings', { count: warnings.length })}
    </Button>
  );

  let advice: ReactNode;
  if (failure) advice = <Callout tone="error">{explain(failure)}</Callout>;
  else if (tasks.length === 0) advice = <Callout>{text('startHere')}</Callout>;
  else if (!tasks.some((task) => task.crash?.options.length)) {
    advice = (
      <Callout action={button('useRule', () => openRule([]))}>
        {text('needsCrashData')} {report}
      </Callout>
    );
  } else {
    advice = (
      <Callout action={button('goOptimise', () => showScreen('optimise'))}>
        {text('ready')} {report}
      </Callout>
    );
  }
  return <div className={styles.advice}>{advice}</div>;
}
